import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { gunzipSync } from "node:zlib";
import { plain, type WireResponse } from "./wire.js";

/** A little over the largest upload that any of the platforms takes. */
const MAX_BODY_BYTES = 210 * 1024 * 1024;

export interface RawRequest {
  readonly httpMethod: string;
  /** The path with its query. */
  readonly target: string;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly body: Uint8Array;
  readonly signal: AbortSignal;
}

/** Answers a request, or gives nothing to drop the connection. */
export type RawHandler = (request: RawRequest) => Promise<WireResponse | undefined>;

export interface LoopbackServer {
  readonly origin: string;
  close(): Promise<void>;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(hostname);
}

/** Serves on 127.0.0.1. Port 0 takes any free one. */
export async function listen(port: number, handle: RawHandler): Promise<LoopbackServer> {
  // VK Teams takes 60 KB of query string.
  const options = { maxHeaderSize: 128 * 1024, requestTimeout: 0, keepAliveTimeout: 500_000 };
  const server = createServer(options, (incoming, outgoing) => {
    respond(incoming, outgoing, handle).catch(() => outgoing.destroy());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

async function respond(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  handle: RawHandler,
): Promise<void> {
  const gone = new AbortController();
  outgoing.once("close", () => outgoing.writableFinished || gone.abort());
  const body = fromForeignPage(incoming) ? 403 : await readBody(incoming);
  const response =
    typeof body === "number"
      ? plain("", body)
      : await handle({
          httpMethod: incoming.method ?? "GET",
          target: incoming.url ?? "/",
          headers: incoming.headers as Record<string, string | undefined>,
          body,
          signal: gone.signal,
        });
  if (!response) return void outgoing.destroy();
  outgoing.writeHead(response.status, {
    ...response.headers,
    "content-length": Buffer.byteLength(response.body),
    ...(typeof body === "number" && { connection: "close" }),
  });
  outgoing.end(response.body);
}

// The default token is no secret, so a web page open in the developer's browser could use it.
function fromForeignPage({ headers }: IncomingMessage): boolean {
  const isForeign = (url: string): boolean =>
    !URL.canParse(url) || !isLoopback(new URL(url).hostname);
  if (headers.origin !== undefined) return isForeign(headers.origin);
  // A page whose name now resolves to this machine sends no Origin. A bot may use any name.
  const isBrowser = headers["user-agent"]?.startsWith("Mozilla/") === true;
  if (isBrowser && isForeign(`http://${headers.host}`)) return true;
  return headers["sec-fetch-site"] === "cross-site";
}

/** The body, or the status that refuses it. */
async function readBody(incoming: IncomingMessage): Promise<Uint8Array | number> {
  if (Number(incoming.headers["content-length"]) > MAX_BODY_BYTES) return 413;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    size += (chunk as Buffer).length;
    if (size > MAX_BODY_BYTES) return 413;
    chunks.push(chunk as Buffer);
  }
  const body = Buffer.concat(chunks, size);
  if (incoming.headers["content-encoding"] !== "gzip") return body;
  try {
    return gunzipSync(body, { maxOutputLength: MAX_BODY_BYTES });
  } catch {
    return 400;
  }
}
