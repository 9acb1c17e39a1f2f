import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Emulator, PlatformTypes } from "../../testing/emulator.js";
import { CliError } from "../errors.js";
import { perform, populate } from "./actions.js";
import { chatAsset, pageAsset } from "./assets.js";
import { Feed } from "./feed.js";
import type { ActionReply, BotControl } from "./protocol.js";

export interface PlaygroundOptions {
  /** The platform's name as the page shows it. */
  readonly platform: string;
  /** By default 4040, or any free port if that one is taken. */
  readonly port?: number | undefined;
  readonly bot?: BotControl | undefined;
}

export interface Playground {
  readonly url: string;
  close(): Promise<void>;
}

interface Site {
  readonly emulator: Emulator;
  readonly feed: Feed;
  readonly bot: BotControl | undefined;
}

const USUAL_PORT = 4040;
/** 20 MB of files in base64, and a little more. */
const MAX_BODY_BYTES = 28 * 2 ** 20;
const HEADERS = new Map([
  [
    "content-security-policy",
    "default-src 'self'; img-src 'self' https:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  ],
  ["cross-origin-resource-policy", "same-origin"],
  ["x-content-type-options", "nosniff"],
  ["referrer-policy", "same-origin"],
  ["cache-control", "no-store"],
]);

/** Serves the chat page for an emulator on 127.0.0.1. Closing it leaves the emulator running. */
export async function servePlayground<Types extends PlatformTypes>(
  given: Emulator<Types>,
  { platform, port, bot }: PlaygroundOptions,
): Promise<Playground> {
  const emulator = given as unknown as Emulator;
  const server = createServer();
  await listen(server, port);
  populate(emulator);
  const feed = new Feed(emulator.world, platform, bot);
  server.on("request", (request, response) => {
    respond(request, response, { emulator, feed, bot }).catch((error: unknown) => {
      const isRefusal = [RangeError, SyntaxError, URIError].some((type) => error instanceof type);
      reply(response, isRefusal ? 400 : 500, { error: (error as Error).message });
    });
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      feed.close();
      const closed = new Promise<void>((resolve) => server.close(() => resolve()));
      server.closeAllConnections();
      return closed;
    },
  };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "is taken" : `cannot be used (${code})`;
    throw new CliError(`Port ${port} ${reason}. Choose another with --port.`, { cause: error });
  }
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  site: Site,
): Promise<void> {
  response.setHeaders(HEADERS);
  const path = (request.url ?? "/").split("?")[0]!;
  if (isForeign(request, path)) {
    return reply(response, 403, {
      error: "The playground answers only its own page on localhost.",
    });
  }
  if (request.method === "POST" && path === "/actions") return act(request, response, site);
  if (request.method !== "GET")
    return reply(response, 405, { error: "This method is not allowed." });
  if (path === "/events") return site.feed.attach(response);
  const file =
    path.startsWith("/files/") && site.emulator.world.files.get(decodeURIComponent(path.slice(7)));
  const asset = file ? chatAsset(file) : pageAsset(path.slice(1) || "index.html");
  if (asset === undefined) return reply(response, 404, { error: "There is nothing here." });
  response.writeHead(200, asset.headers).end(asset.body);
}

/** Another site can reach loopback through its visitor's browser, by request or by rebinding DNS. */
function isForeign({ headers }: IncomingMessage, path: string): boolean {
  const { host = "", origin, "sec-fetch-site": site = "none" } = headers;
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host)) return true;
  if (origin !== undefined && origin !== `http://${host}`) return true;
  // A link to the page may be followed from anywhere.
  return path !== "/" && site !== "same-origin" && site !== "none";
}

async function act(request: IncomingMessage, response: ServerResponse, site: Site): Promise<void> {
  if (!request.headers["content-type"]?.startsWith("application/json")) {
    return reply(response, 415, { error: "An action must be sent as application/json." });
  }
  // Node reads no more than a declared length, so checking that is enough.
  if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) {
    response.setHeader("connection", "close");
    return reply(response, 413, {
      error: "An action needs a length, and takes files of 20 MB at most.",
    });
  }
  const body = Buffer.concat(await request.toArray()).toString();
  reply(response, 200, perform(JSON.parse(body), site.emulator, site.bot));
}

function reply(response: ServerResponse, status: number, body: ActionReply): void {
  if (response.headersSent) return void response.destroy();
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}
