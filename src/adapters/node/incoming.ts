import type { IncomingMessage, ServerResponse } from "node:http";
import { tooLarge, type Incoming } from "../../runtime/updates/webhook/types.js";

/** `parsed` is the body, if a framework has read it already. */
export function toIncoming(
  request: IncomingMessage,
  response: ServerResponse,
  parsed: unknown,
): Incoming {
  // Express cuts off the part of the URL that a router was mounted at.
  const url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? "";
  return {
    method: request.method ?? "",
    path: url.split("?", 1)[0] ?? "",
    peerIp: request.socket.remoteAddress,
    header: (name) => request.headers[name]?.toString(),
    gone: () => response.destroyed || request.socket.destroyed,
    async body(maxBytes) {
      // Express 4 sets an empty body even when no parser has read the request.
      if (!request.readableEnded) return read(request, maxBytes);
      if (parsed === undefined) {
        throw new TypeError("The request's body was read, but not left in `request.body`.");
      }
      const body = Buffer.isBuffer(parsed) ? parsed.toString() : parsed;
      if (request.headers["content-length"] !== undefined) return body;
      const text = typeof body === "string" ? body : JSON.stringify(body);
      return Buffer.byteLength(text) > maxBytes ? tooLarge : body;
    },
  };
}

function read(request: IncomingMessage, maxBytes: number): Promise<string | typeof tooLarge> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    request.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= maxBytes) return void chunks.push(chunk);
      request.pause();
      resolve(tooLarge);
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", reject);
  });
}
