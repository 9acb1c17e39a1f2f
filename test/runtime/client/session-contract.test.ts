import { randomBytes } from "node:crypto";
import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { brotliCompressSync, gzipSync } from "node:zlib";
import {
  type BotOptions,
  InputFile,
  NetworkError,
  ServerError,
  TimeoutError,
} from "botwire/telegram";
import { describe, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { freePort } from "../../support/servers.js";
import { botAt, failure, type Handler, hello, startApi, until } from "./support/api.js";
import { httpSession } from "./support/http-session.js";
import { range } from "./support/simulation.js";

const sessions: Record<string, () => BotOptions["session"]> = {
  default: () => undefined,
  ky: () => "ky",
  "user's own": httpSession,
};

describe.each(Object.keys(sessions))("the %s session", (kind) => {
  async function setUp(handler?: Handler, options?: BotOptions) {
    const api = await startApi(handler);
    return { api, bot: api.bot({ session: sessions[kind]!(), ...options }) };
  }

  test("carries text both ways, even a character split between packets", async () => {
    const { api, bot } = await setUp(({ params, response }) => {
      const reply = Buffer.from(JSON.stringify({ ok: true, result: params.text }));
      response.write(reply.subarray(0, 22), () => response.end(reply.subarray(22)));
    });
    expect(await bot.sendMessage({ chat_id: 1, text: "😀 привет" })).toBe("😀 привет");
    expect(api.requests[0]!.headers["content-type"]).toBe("application/json");
  });

  test("keeps connections alive, closes them, and opens new ones after", async () => {
    const { api, bot } = await setUp();
    for (const _ of range(20)) await bot.getMe();
    expect(api.sockets.opened).toBeLessThanOrEqual(2);
    await bot.session.close();
    await until(() => api.sockets.open === 0);
    expect(await bot.getMe()).toBe(true);
  });

  test("names botwire and its version in calls, uploads, downloads and URL sources", async () => {
    const { api, bot } = await setUp(({ ok }) => ok({ file_path: "a" }));
    await bot.download("id");
    await bot.sendDocument({ chat_id: 1, document: InputFile.fromUrl(`${api.url}/b`) });
    const headers = { "User-Agent": "mine" };
    await bot.sendDocument({ chat_id: 1, document: InputFile.fromUrl(api.url, "c", { headers }) });
    const ours = `botwire/${manifest.version}`;
    const agents = api.requests.map((request) => request.headers["user-agent"]);
    expect(agents).toEqual([ours, ours, ours, ours, "mine", ours]);
  });

  test("offers no compression", async () => {
    const { api, bot } = await setUp();
    await bot.getMe();
    expect(api.requests[0]!.headers["accept-encoding"]).toBe("identity");
  });

  test("bounds its connections, and runs the rest as places free up", async () => {
    let holding = true;
    const { api, bot } = await setUp((request) => holding || request.ok());
    const calls = Promise.all(range(300).map(() => bot.getMe()));
    await api.received(256);
    const waiting = await failure(bot.getMe({}, { timeoutMs: 100, retry: false }));
    expect(waiting).toMatchObject({ name: "TimeoutError", outcome: "not-sent" });
    expect(api.sockets.open).toBe(256);
    holding = false;
    for (const request of api.requests) request.ok();
    expect(await calls).toHaveLength(300);
  });

  test("long polls and uploads never starve an ordinary call", async () => {
    const { api, bot } = await setUp((request) => request.method === "getMe" && request.ok());
    const stop = new AbortController();
    const document = InputFile.fromBytes("x", "x.txt");
    const held = Promise.allSettled([
      bot.getUpdates({ timeout: 50 }, stop),
      ...range(300).map(() => bot.sendDocument({ chat_id: 1, document }, stop)),
    ]);
    await api.received(17);
    expect(await bot.getMe()).toBe(true);
    expect(api.requests).toHaveLength(18);
    stop.abort();
    await held;
  });

  test("the deadline covers a body that trickles, and frees the socket", async () => {
    const { api, bot } = await setUp(({ response }) => {
      const timer = setInterval(() => response.write(" "), 10);
      response.on("close", () => clearInterval(timer));
    });
    const error = await failure(bot.sendMessage(hello, { timeoutMs: 500, retry: false }));
    expect(error).toBeInstanceOf(TimeoutError);
    await until(() => api.requests.every(({ response }) => response.closed));
  });

  test("a send that is accepted and never answered is not repeated", async () => {
    const { api, bot } = await setUp((request) => request.method === "getMe" && request.ok());
    await bot.getMe();
    const error = await failure(bot.sendMessage(hello, { timeoutMs: 1000 }));
    expect(error).toMatchObject({ name: "TimeoutError", outcome: "unknown" });
    expect(api.requests.map(({ method }) => method)).toEqual(["getMe", "sendMessage"]);
  });

  test.each<[string, Handler]>([
    ["before the reply", (request) => request.drop()],
    ["within the reply", ({ response, drop }) => response.write('{"ok":tr', drop)],
  ])("a connection that drops %s delivers once, with an unknown outcome", async (_, handler) => {
    const { api, bot } = await setUp(handler);
    const error = await failure(bot.sendMessage(hello));
    expect(error).toBeInstanceOf(NetworkError);
    expect(error).toMatchObject({ method: "sendMessage", outcome: "unknown" });
    expect(api.requests).toHaveLength(1);
  });

  test("a drop on a reused connection does not repeat the send either", async () => {
    const { api, bot } = await setUp((each) => (each.number < 4 ? each.ok() : each.drop()));
    for (const _ of range(3)) await bot.sendMessage(hello);
    expect(await failure(bot.sendMessage(hello))).toMatchObject({ outcome: "unknown" });
    expect(api.requests).toHaveLength(4);
  });

  test("a refused connection is known not to have sent, and is tried again", async () => {
    const port = await freePort();
    const retry = { maxAttempts: 1000, baseDelayMs: 5, maxDelayMs: 20 };
    const bot = botAt(`http://127.0.0.1:${port}`, { session: sessions[kind]!(), retry });
    const error = await failure(bot.sendMessage(hello, { retry: false }));
    expect(error).toMatchObject({ name: "NetworkError", outcome: "not-sent" });
    expect(error.message).toMatch(/ECONNREFUSED.*check apiRoot/);

    const sending = bot.sendMessage(hello);
    await failure(bot.getMe({}, { retry: { maxAttempts: 2 } }));
    const api = await startApi(undefined, { port });
    await sending;
    expect(api.requests).toHaveLength(1);
  });

  test("a signal ends a request in flight, with its reason", async () => {
    const { api, bot } = await setUp(() => {});
    const stop = new AbortController();
    const call = failure(bot.getMe({}, stop));
    await api.received(1);
    stop.abort("enough");
    expect(await call).toBe("enough");
    await until(() => api.requests[0]!.response.closed);
    expect(await failure(bot.getMe({}, stop))).toBe("enough");
    expect(api.requests).toHaveLength(1);
  });

  test("leaves no listener on a signal that many calls share", async () => {
    const { bot } = await setUp();
    const { signal } = new AbortController();
    await Promise.all(range(30).map(() => bot.getMe({}, { signal })));
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("an HTML page is a typed error with its status and a short excerpt", async () => {
    const page = `<html><h1>502 Bad Gateway</h1>${"<p>nginx</p>".repeat(500)}</html>`;
    const { api, bot } = await setUp(({ response }) => response.writeHead(502).end(page));
    const error = await failure<ServerError>(bot.sendMessage(hello));
    expect(error).toBeInstanceOf(ServerError);
    expect(error).toMatchObject({ code: 502, outcome: "unknown" });
    expect(error.description).toMatch(/^502 Bad Gateway nginx.{0,150}$/);
    expect(api.requests).toHaveLength(1);
  });

  test("a call follows no redirect", async () => {
    const { api, bot } = await setUp(({ response }) =>
      response.writeHead(307, { location: "/elsewhere" }).end(),
    );
    expect(await failure(bot.sendMessage(hello))).toMatchObject({ name: "ApiError", code: 307 });
    expect(api.requests).toHaveLength(1);
  });

  test("a reply without end is refused at 64 MiB", async () => {
    const { bot } = await setUp(({ response }) => response.end(Buffer.alloc(65 * 2 ** 20, " ")));
    const error = await failure(bot.sendMessage(hello));
    expect(error.message).toContain("the reply is over 67108864 bytes");
  });

  test("uploads with a known length and without", async () => {
    const { api, bot } = await setUp();
    const bytes = randomBytes(300_000);
    const stream = new Blob([bytes]).stream();
    await bot.sendDocument({ chat_id: 1, document: InputFile.fromBytes(bytes, "a") });
    await bot.sendDocument({ chat_id: 1, document: InputFile.fromStream(stream, "a") });
    expect(api.requests.map(({ files }) => files.document!.content.equals(bytes))).toEqual([
      true,
      true,
    ]);
    expect(api.requests.map(({ headers }) => "content-length" in headers)).toEqual([true, false]);
  });

  test("a source that fails midway gives its own error, and the server no whole request", async () => {
    const { api, bot } = await setUp();
    let opened = 0;
    async function* source() {
      opened++;
      yield randomBytes(100_000);
      throw new Error("the tape snapped");
    }
    const document = InputFile.fromStream(source, "a.bin");
    const error = await failure(bot.sendDocument({ chat_id: 1, document }));
    expect(error).toMatchObject({
      name: "FileError",
      message: 'Cannot read "a.bin": the tape snapped',
    });
    expect(await bot.getMe()).toBe(true);
    expect([opened, api.requests.length]).toEqual([1, 1]);
  });

  test("an aborted upload closes its source", async () => {
    const { bot } = await setUp();
    const stop = new AbortController();
    let closed = false;
    async function* source() {
      try {
        for (const _ of range(1000)) yield new Uint8Array(65_536);
      } finally {
        closed = true;
      }
    }
    const document = InputFile.fromStream(source, "a.bin");
    const options = { signal: stop.signal, onProgress: () => stop.abort("enough") };
    expect(await failure(bot.sendDocument({ chat_id: 1, document }, options))).toBe("enough");
    await until(() => closed);
  });

  test("an upload that times out closes a source that has stalled", async () => {
    const { bot } = await setUp(undefined, { timeoutMs: 300, retry: false });
    let [opened, closed] = [0, 0];
    const sources = [
      () => new Readable({ read() {} }).on("close", () => closed++),
      () => new ReadableStream<Uint8Array>({ cancel: () => void closed++ }),
    ];
    for (const open of sources) {
      const document = InputFile.fromStream(() => (opened++, open()), "a.txt");
      const error = await failure(bot.sendDocument({ chat_id: 1, document }));
      expect(error).toMatchObject({ name: "TimeoutError", outcome: "not-sent" });
    }
    await until(() => closed === opened);
  });

  test("a download is handed on as it arrives, and cancelling it frees the socket", async () => {
    const { api, bot } = await setUp(({ method, ok, response }) =>
      method === "getFile" ? ok({ file_path: "a" }) : response.write("start"),
    );
    const reader = (await bot.download("id", { as: "stream" })).getReader();
    expect(Buffer.from((await reader.read()).value!).toString()).toBe("start");
    await reader.cancel();
    await until(() => api.requests[1]!.response.closed);
  });

  test("downloads a large file intact, and an empty one", async () => {
    const bytes = randomBytes(3_000_000);
    const { bot } = await setUp(({ method, params, ok, response }) =>
      method === "getFile"
        ? ok({ file_path: params.file_id })
        : response.end(method === "big" ? bytes : ""),
    );
    expect(bytes.equals(await bot.download("big"))).toBe(true);
    expect(await bot.download("empty")).toHaveLength(0);
  });
});

test.each([
  [undefined, "gzip", gzipSync],
  ["undici", "br", brotliCompressSync],
  ["ky", "gzip", gzipSync],
] as const)("session: %s unpacks a file that comes as %s unasked", async (session, as, pack) => {
  const packed = pack("a,b\n1,2");
  const api = await startApi(({ method, params, ok, response }) => {
    if (method === "getFile") return ok({ file_path: params.file_id });
    response.writeHead(200, { "content-encoding": as });
    if (method === "whole") response.end(packed);
    else response.write(packed.subarray(0, 5), () => response.destroy());
  });
  const bot = api.bot({ session, retry: false });
  expect(Buffer.from(await bot.download("whole")).toString()).toBe("a,b\n1,2");
  expect(await failure(bot.download("broken"))).toBeInstanceOf(NetworkError);
});

test.each([
  [undefined, "gzip", gzipSync],
  [undefined, "br", brotliCompressSync],
  ["ky", "gzip", gzipSync],
] as const)("session: %s reads an API reply that comes as %s", async (session, as, pack) => {
  const api = await startApi(({ number, response }) => {
    const text = number === 1 ? '{"ok":true,"result":"я"}' : Buffer.alloc(65 * 2 ** 20, " ");
    response.writeHead(200, { "content-encoding": number === 1 ? as : "gzip" });
    response.end(number === 1 ? pack(text) : gzipSync(text, { level: 1 }));
  });
  const bot = api.bot({ session });
  expect(await bot.sendMessage(hello)).toBe("я");
  expect((await failure(bot.sendMessage(hello))).message).toContain("the reply is over");
});

test("a session that is no session, or has options it cannot use, is refused", () => {
  const url = "http://127.0.0.1:9";
  expect(() => botAt(url, { session: "got" as never })).toThrow(/"undici", "ky" or an object/);
  expect(() => botAt(url, { session: httpSession(), proxy: url })).toThrow(/built-in session/);
});
