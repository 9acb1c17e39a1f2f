// What the default session on Node does when a connection or a TLS ticket has gone bad unnoticed.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { Worker } from "node:worker_threads";
import { describe, expect, onTestFinished, test } from "vitest";
import { botAt, failure, hello, startApi } from "./support/api.js";
import { selfSigned } from "./support/proxies.js";
import { listenRaw } from "./support/raw-server.js";

function ok(result: unknown, padding = 0) {
  const body = JSON.stringify({ ok: true, result }).padEnd(padding);
  return `HTTP/1.1 200 OK\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
}

/** Answers each request with its number, from a thread that runs while ours is blocked. */
const threadedServer = `
  const { parentPort, workerData: { tls, done } } = require("node:worker_threads");
  let last, requests = 0;
  const server = require(tls ? "node:https" : "node:http").createServer({ ...tls }, (request, response) => {
    last = request.socket;
    request.resume().on("end", () => response.end(JSON.stringify({ ok: true, result: ++requests })));
  });
  server.keepAliveTimeout = 60_000;
  server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
  parentPort.on("message", (lastWords) => {
    last.on("close", () => (Atomics.store(done, 0, 1), Atomics.notify(done, 0)));
    last.end(lastWords, () => last.destroy());
  });
`;

describe.each(["http", "https"])("over %s, while the event loop is blocked", (scheme) => {
  async function start() {
    const tls = scheme === "https" ? await selfSigned() : undefined;
    const done = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(threadedServer, { eval: true, workerData: { tls, done } });
    onTestFinished(async () => void (await worker.terminate()));
    const [port] = await once(worker, "message");
    const url = `${scheme}://127.0.0.1:${port}`;
    const bot = botAt(url, { retry: false, tls: { ca: tls?.cert } });
    await bot.sendMessage(hello);
    const hangUp = (lastWords = "") => {
      worker.postMessage(lastWords, []);
      Atomics.wait(done, 0, 0, 30_000);
    };
    return { url, bot, hangUp };
  }

  test.each([
    ["silently", ""],
    ["with a 408", "HTTP/1.1 408 Request Timeout\r\nContent-Length: 0\r\n\r\n"],
  ])("a server that hangs up %s costs no send", async (_, lastWords) => {
    const { bot, hangUp } = await start();
    hangUp(lastWords);
    expect(await bot.sendMessage(hello)).toBe(2);
  });

  test("closing the session waits for a send that has to change connections", async () => {
    const { url, bot, hangUp } = await start();
    hangUp();
    const control = { signal: new AbortController().signal, onAbort: undefined, sent: undefined };
    const request = { method: "GET", headers: {}, body: undefined, lane: "call" } as const;
    let body: unknown;
    void bot.session.send({ ...request, url }, control).then((response) => (body = response.body));
    await bot.session.close();
    await nextTurn();
    expect(body).toBe('{"ok":true,"result":2}');
  });
});

test("a request aborted before it is written to a used connection is never sent", async () => {
  const api = await startApi();
  const bot = api.bot();
  await bot.getMe();
  const control = {
    signal: new AbortController().signal,
    onAbort: undefined as (() => void) | undefined,
    sent: undefined,
  };
  const sending = bot.session.send(
    { url: `${api.url}/aborted`, method: "GET", headers: {}, body: undefined, lane: "call" },
    control,
  );
  control.onAbort!();
  await expect(sending).rejects.toThrow("aborted");
  await bot.getMe();
  expect(control.sent).toBe(false);
  expect(api.requests.map(({ method }) => method)).toEqual(["getMe", "getMe"]);
});

test("a second reply in a TLS record of its own is not taken for the next call's", async () => {
  const tls = await selfSigned();
  const recordBytes = 16_384;
  const padding = recordBytes - (ok(0, 16_000).length - 16_000);
  let requests = 0;
  const server = createTlsServer(tls, (socket) => {
    socket.on("error", () => {});
    socket.on("data", () => socket.write(ok(++requests, padding) + ok("stray")));
  });
  const url = `https://127.0.0.1:${await listenRaw(server)}`;
  const bot = botAt(url, { retry: false, tls: { ca: tls.cert } });
  expect([await bot.getMe(), await bot.getMe()]).toEqual([1, 2]);
});

test.each(["end", "resetAndDestroy"] as const)(
  "a TLS ticket is not offered again after a handshake that met %s",
  async (hangUp) => {
    const tls = await selfSigned();
    const api = await startApi(
      (request) => {
        request.response.setHeader("connection", "close");
        request.ok();
      },
      { tls },
    );
    let plainHelloBytes: number | undefined;
    const front = createServer((socket) => {
      socket.once("data", (greeting) => {
        // Only a ticket makes the greeting longer.
        if (greeting.length > (plainHelloBytes ??= greeting.length)) return void socket[hangUp]();
        const back = connect(Number(new URL(api.url).port), "127.0.0.1").on("error", () => {});
        back.write(greeting);
        socket.pipe(back).pipe(socket);
      });
    });
    const url = `https://127.0.0.1:${await listenRaw(front)}`;
    const bot = botAt(url, { retry: false, tls: { ca: tls.cert } });
    await bot.getMe();
    expect(await failure(bot.getMe())).toMatchObject({ outcome: "not-sent" });
    expect(await bot.getMe()).toBe(true);
  },
);

test("a header that is repeated thousands of times keeps every value", async () => {
  const values = Array.from({ length: 2000 }, (_, index) => String(index % 10));
  const reply = `HTTP/1.1 204\r\n${values.map((value) => `a:${value}\r\n`).join("")}\r\n`;
  const server = createServer((socket) => socket.on("data", () => socket.write(reply)));
  const url = `http://127.0.0.1:${await listenRaw(server)}`;
  const { headers } = await botAt(url).session.send(
    { url, method: "GET", headers: {}, body: undefined, lane: "call" },
    { signal: new AbortController().signal, onAbort: undefined, sent: undefined },
  );
  expect(headers.a).toEqual(values);
});
