import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Busboy } from "@fastify/busboy";
import { Bot, type BotOptions } from "botwire/telegram";
import { onTestFinished, vi } from "vitest";

export const secret = "made-up_SECRET-for-these-tests";
export const token = `42:${secret}`;

export interface Upload {
  name: string;
  type: string;
  content: Buffer;
}

/** One request that the server has read to its end, with ways to answer it. */
export interface Received {
  path: string;
  method: string;
  headers: http.IncomingHttpHeaders;
  params: Record<string, unknown>;
  files: Record<string, Upload>;
  /** Counts from 1. */
  number: number;
  response: http.ServerResponse;
  ok(result?: unknown): void;
  fail(code: number, description: string, parameters?: object): void;
  /** Closes the connection without a word. */
  drop(): void;
}

export type Handler = (request: Received) => unknown;

/** Listens on loopback until the test ends. */
export async function listen(server: http.Server, port = 0) {
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const scheme = server instanceof https.Server ? "https" : "http";
  return `${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A bot with no rate limit and short back-offs, unless `options` say otherwise. */
export function botAt(apiRoot: string, options: BotOptions = {}) {
  const bot = new Bot(token, { apiRoot, rateLimit: false, retry: { baseDelayMs: 1 }, ...options });
  onTestFinished(() => void bot.session.close());
  return bot;
}

/** A server in Telegram's wire format. It answers `true` unless `handler` says otherwise. */
export async function startApi(
  handler: Handler = (request) => request.ok(),
  { tls, port }: { tls?: https.ServerOptions; port?: number } = {},
) {
  const requests: Received[] = [];
  const sockets = { opened: 0, open: 0 };
  const serve: http.RequestListener = async (incoming, response) => {
    const body = await readBody(incoming).catch(() => undefined);
    if (body === undefined) return void response.destroy();
    const json = (status: number, reply: object) =>
      void response.writeHead(status).end(JSON.stringify(reply));
    const request: Received = {
      ...body,
      path: incoming.url!,
      method: incoming.url!.split("/").pop()!,
      headers: incoming.headers,
      number: requests.length + 1,
      response,
      ok: (result = true) => json(200, { ok: true, result }),
      fail: (code, description, parameters) =>
        json(code, { ok: false, error_code: code, description, parameters }),
      drop: () => void response.destroy(),
    };
    requests.push(request);
    await handler(request);
  };
  const server = tls ? https.createServer(tls, serve) : http.createServer(serve);
  server.keepAliveTimeout = 60_000;
  server.on("connection", (socket) => {
    sockets.opened++;
    sockets.open++;
    socket.on("close", () => sockets.open--);
  });
  const url = await listen(server, port);
  return {
    url,
    requests,
    sockets,
    bot: (options?: BotOptions) => botAt(url, options),
    received: (count: number) => until(() => requests.length >= count),
  };
}

async function readBody(incoming: http.IncomingMessage) {
  const params: Record<string, unknown> = {};
  const files: Record<string, Upload> = {};
  const type = incoming.headers["content-type"] ?? "";
  const body = Buffer.concat(await incoming.toArray());
  if (!type.startsWith("multipart/")) {
    return { params: body.length > 0 ? JSON.parse(body.toString()) : params, files };
  }
  const parser = new Busboy({ headers: { "content-type": type }, preservePath: true });
  const reads: Promise<unknown>[] = [];
  parser.on("field", (name, value) => (params[name] = value));
  parser.on("file", (field, stream, name, _encoding, type) => {
    // Telegram undoes percent escapes in a file's name.
    const keep = (chunks: Buffer[]) =>
      (files[field] = { name: decodeURIComponent(name), type, content: Buffer.concat(chunks) });
    reads.push(stream.toArray().then(keep));
  });
  await once(parser.end(body), "finish");
  await Promise.all(reads);
  return { params, files };
}

export function until(condition: () => unknown) {
  return vi.waitUntil(condition, { timeout: 30_000, interval: 5 });
}

/** What the promise rejects with. */
export function failure<T = Error>(promise: Promise<unknown>): Promise<T> {
  return promise.then(
    () => Promise.reject(new Error("It should have failed.")),
    (error) => error,
  );
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "botwire-client-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const hello = { chat_id: 1, text: "hello" };

export function flood(request: Received, seconds = 0.001) {
  request.fail(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds });
}

/** The built-in sessions on Node, as a name for titles and a value for the option. */
export const builtInSessions = [
  ["default", undefined],
  ["ky", "ky"],
] as const;
