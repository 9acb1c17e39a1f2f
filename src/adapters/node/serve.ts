import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { createServer as createTlsServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import type { WebhookHandler } from "../../runtime/updates/webhook/types.js";
import { endpointOf } from "../../runtime/updates/webhook/web.js";
import { nodeHandler } from "./handlers.js";

export interface ServeOptions {
  /** The public URL to register. The server answers at its path and below, and nowhere else. */
  readonly url: string;
  /** 0 takes a free one. */
  readonly port: number;
  /** The address to listen on. By default, all. */
  readonly host?: string | undefined;
  /** The path to answer at, when a proxy rewrites that of `url`. */
  readonly path?: string | undefined;
  /** `key` and `cert`, to serve HTTPS with no proxy in front. */
  readonly tls?: ServerOptions | undefined;
  /** Skips the updates that came while the bot was away. */
  readonly dropPending?: boolean | undefined;
  /** Whether SIGINT and SIGTERM stop the dispatcher gracefully. Default true. */
  readonly handleSignals?: boolean | undefined;
}

export interface WebhookServer {
  readonly port: number;
  /** Resolves when the dispatcher has stopped and the server has closed. */
  readonly stopped: Promise<void>;
}

/** How long answers may take to leave once every handler has ended. */
const flushMs = 1000;

/**
 * Runs the start-up hooks, listens, and registers the webhook. `dp.stop()` closes the server and
 * leaves the webhook registered, so that the platform keeps updates for the next start.
 *
 * @example
 * await serveWebhook(dp.webhook(bot, { secretToken }), { url: "https://example.com/hook", port: 8080 });
 */
export async function serveWebhook(
  webhook: WebhookHandler,
  options: ServeOptions,
): Promise<WebhookServer> {
  const endpoint = endpointOf(webhook);
  if (!URL.canParse(options.url)) {
    throw new TypeError(
      `url is ${options.url}. Give the full public URL: https://example.com/hook.`,
    );
  }
  if (options.path && !options.path.startsWith("/")) {
    throw new TypeError('path must begin with a slash, as in "/hook".');
  }
  const listener = atPath(options.path ?? new URL(options.url).pathname, nodeHandler(webhook));
  const server = options.tls ? createTlsServer(options.tls, listener) : createServer(listener);
  endpoint.outlivesRequests = true;
  const { lifecycle } = endpoint;
  lifecycle.sources.add({ ended: Promise.resolve(), close: () => close(server) });
  if (options.handleSignals ?? true) lifecycle.stopOnSignals();
  try {
    await endpoint.start();
    lifecycle.throwIfStopping();
    await once(server.listen(options.port, options.host), "listening");
    const { port } = server.address() as AddressInfo;
    await webhook.register(options.url, { dropPending: options.dropPending ?? false });
    return { port, stopped: lifecycle.stopped };
  } catch (error) {
    await lifecycle.stop();
    throw error;
  }
}

function atPath(path: string, listener: RequestListener): RequestListener {
  const folder = path.replace(/\/?$/, "/");
  return (request, response) => {
    if (`${request.url?.split("?", 1)[0]}/`.startsWith(folder)) listener(request, response);
    else response.writeHead(404).end();
  };
}

async function close(server: Server): Promise<void> {
  if (!server.listening) return;
  const closed = once(server.close(), "close");
  // A connection that was busy at `close` would otherwise stay until its keep-alive ends.
  const sweep = setInterval(() => server.closeIdleConnections(), 10);
  const limit = setTimeout(() => server.closeAllConnections(), flushMs);
  await closed;
  clearInterval(sweep);
  clearTimeout(limit);
}
