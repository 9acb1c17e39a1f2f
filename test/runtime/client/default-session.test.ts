// What the default session on Node does on the wire. All that sessions share is in the contract.
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { setImmediate as tick } from "node:timers/promises";
import type { TLSSocket } from "node:tls";
import { type Bot, InputFile, type SessionRequest } from "botwire/telegram";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { botAt, failure, hello, startApi, until } from "./support/api.js";
import { selfSigned } from "./support/proxies.js";
import { listenRaw } from "./support/raw-server.js";

/** Calls `answer` for each request's head. It reads no bodies. */
async function startRawServer(answer: (socket: Socket, number: number) => unknown) {
  const sockets: Socket[] = [];
  let requests = 0;
  const server = createServer({ noDelay: true }, (socket) => {
    socket.on("data", (bytes) => bytes.includes(" HTTP/1.1\r\n") && answer(socket, ++requests));
  });
  const url = `http://127.0.0.1:${await listenRaw(server, sockets)}`;
  return { url, sockets, bot: botAt(url, { retry: false }) };
}

async function send(bot: Bot, request: Partial<SessionRequest> & { url: string }) {
  const { status, headers, body } = await bot.session.send(
    { method: "GET", headers: {}, body: undefined, lane: "call", ...request },
    { signal: new AbortController().signal, onAbort: undefined, sent: undefined },
  );
  if (typeof body === "string") return { status, headers, body };
  const chunks = [];
  for await (const chunk of body) chunks.push(chunk);
  return { status, headers, body: Buffer.concat(chunks).toString() };
}

const ok = (result: unknown, more = "", version = "1.1") => {
  const body = JSON.stringify({ ok: true, result });
  return `HTTP/${version} 200 OK\r\n${more}Content-Length: ${body.length}\r\n\r\n${body}`;
};

function piecesOf(bytes: Buffer, cuts: number[]) {
  const ends = [...new Set(cuts.map((cut) => cut % (bytes.length + 1)))].sort((a, b) => a - b);
  return [0, ...ends]
    .map((start, index) => bytes.subarray(start, ends[index]))
    .filter((piece) => piece.length > 0);
}

const replies = fc
  .record({
    text: fc.string({ unit: fc.constantFrom("a", "0", "я", "😀", "\r\n", "\r\n\r\n", "HTTP/1.1") }),
    framing: fc.constantFrom("length", "chunked", "close"),
    chunkCuts: fc.array(fc.nat()),
    interim: fc.constantFrom("", "HTTP/1.1 103 Early Hints\r\nLink: <a>\r\n\r\n"),
    extension: fc.constantFrom("", ";a=b"),
    trailer: fc.constantFrom("", "Digest: 1\r\n"),
  })
  .map(({ text, framing, chunkCuts, interim, extension, trailer }) => {
    const content = Buffer.from(text);
    const chunks = piecesOf(content, chunkCuts).flatMap((piece) => [
      `${piece.length.toString(16)}${extension}\r\n`,
      piece,
      "\r\n",
    ]);
    const rest = {
      length: [`content-LENGTH:  ${content.length} \r\n\r\n`, content],
      chunked: ["Transfer-Encoding: Chunked\r\n\r\n", ...chunks, `0\r\n${trailer}\r\n`],
      close: ["\r\n", content],
    }[framing];
    const parts = [
      interim,
      "HTTP/1.1 201 Made\r\nX-One:\t1\r\nX-Two: a\r\nx-two: b:c\r\n",
      ...rest,
    ];
    return { text, framing, bytes: Buffer.concat(parts.map((part) => Buffer.from(part))) };
  });

describe("reading replies", () => {
  test("any framing, split anywhere, gives the same reply", async () => {
    let answer: (socket: Socket) => unknown;
    const { url, bot } = await startRawServer((socket) => answer(socket));
    const lanes = fc.constantFrom("call", "download");
    const property = fc.asyncProperty(
      replies,
      fc.array(fc.nat()),
      lanes,
      async (reply, cuts, lane) => {
        answer = async (socket) => {
          for (const piece of piecesOf(reply.bytes, cuts)) {
            socket.write(piece);
            await tick().then(() => tick());
          }
          if (reply.framing === "close") socket.end();
        };
        expect(await send(bot, { url, lane })).toMatchObject({
          status: 201,
          headers: { "x-one": "1", "x-two": ["a", "b:c"] },
          body: reply.text,
        });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test("a reply that is cut short anywhere is an error, unless only the close ends it", async () => {
    let bytes: Buffer;
    const { url, bot } = await startRawServer((socket) => socket.end(bytes));
    const framed = replies.filter(({ framing }) => framing !== "close");
    const lanes = fc.constantFrom("call", "download");
    const property = fc.asyncProperty(framed, fc.nat(), lanes, async (reply, cut, lane) => {
      bytes = reply.bytes.subarray(0, cut % reply.bytes.length);
      await expect(send(bot, { url, lane })).rejects.toThrow(
        /closed|content-length|HTTP\/1.1 protocol/,
      );
    });
    await fc.assert(property, { seed: 2, numRuns: 200 });
  });

  const head = "HTTP/1.1 200 OK\r\n";
  const chunked = `${head}Transfer-Encoding: chunked\r\n\r\n`;
  test.each([
    ["another protocol", "SSH-2.0-OpenSSH_9.2\r\n"],
    [
      "a switch of protocols",
      "HTTP/1.1 101 Switching\r\nUpgrade: a\r\nConnection: upgrade\r\n\r\n",
    ],
    ["two lengths", `${head}Content-Length: 1\r\nContent-Length: 2\r\n\r\nab`],
    ["a length and chunks", ok(1, "Transfer-Encoding: chunked\r\n")],
    ["a chunk past its size", `${chunked}1\r\nab\r\n`],
    ["headers without end", `${head}A: ${"a".repeat(20_000)}`],
  ])("%s is refused, and the send's outcome is unknown", async (_, reply) => {
    const { bot, sockets } = await startRawServer((socket) => socket.write(reply));
    const error = await failure(bot.sendMessage(hello));
    expect(error).toMatchObject({ name: "NetworkError", outcome: "unknown" });
    await until(() => sockets[0]!.closed);
  });
});

describe("reusing connections", () => {
  test.each([
    ["HTTP/1.1", "", "1.1", 1],
    ["HTTP/1.1 that says close", "Connection: Close\r\n", "1.1", 2],
    ["HTTP/1.0", "", "1.0", 2],
    ["HTTP/1.0 that says keep-alive", "Connection: Keep-Alive\r\n", "1.0", 1],
    ["a server that is about to close it", "Keep-Alive: timeout=1, max=5\r\n", "1.1", 2],
  ])("after %s", async (_, more, version, connections) => {
    const { bot, sockets } = await startRawServer((socket, n) =>
      socket.write(ok(n, more, version)),
    );
    expect([await bot.getMe(), await bot.getMe()]).toEqual([1, 2]);
    expect(sockets).toHaveLength(connections);
  });

  test.each([
    ["no hint", ""],
    ["a longer hint", "Keep-Alive: timeout=600\r\n"],
  ])("keepAliveMs closes an idle one, with %s from the server", async (_, more) => {
    const { url, sockets } = await startRawServer((socket, n) => socket.write(ok(n, more)));
    const bot = botAt(url, { retry: false, keepAliveMs: 50 });
    await bot.getMe();
    await vi.waitUntil(() => sockets[0]!.closed, { timeout: 12_000 });
    expect(await bot.sendMessage(hello)).toBe(2);
  });

  test("keepAliveMs: 0 reuses none, and a time that is no number is refused", async () => {
    const api = await startApi();
    const bot = api.bot({ keepAliveMs: 0 });
    await bot.getMe();
    await bot.getMe();
    expect(api.sockets.opened).toBe(2);
    expect(() => api.bot({ keepAliveMs: NaN })).toThrow("keepAliveMs must be a number");
  });

  test("an idle one is closed when its time is up", async () => {
    const reply = ok(1, "Keep-Alive: timeout=3\r\n");
    const { bot, sockets } = await startRawServer((socket) => socket.write(reply));
    await bot.getMe();
    await until(() => sockets[0]!.closed);
    expect(await bot.getMe()).toBe(1);
  });

  test("a second reply to one request is never taken for the next one's", async () => {
    const { bot, sockets } = await startRawServer((socket, n) =>
      socket.write(ok(n) + (n === 1 ? ok("stray") : "")),
    );
    expect([await bot.getMe(), await bot.getMe()]).toEqual([1, 2]);
    sockets[1]!.write(ok("stray"));
    await until(() => sockets[1]!.closed);
    expect(await bot.getMe()).toBe(3);
  });

  test("one that the server has closed costs no call", async () => {
    const { bot, sockets } = await startRawServer((socket, n) => socket.write(ok(n)));
    await bot.getMe();
    await once(sockets[0]!.end(), "close");
    expect(await bot.sendMessage(hello)).toBe(2);
  });

  test("one whose upload was refused midway carries nothing more", async () => {
    const refusal = "HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n";
    const { bot, sockets } = await startRawServer((socket, n) =>
      socket.write(n > 1 ? ok(n) : refusal),
    );
    const stalled = new ReadableStream<Uint8Array>();
    const document = InputFile.fromStream(stalled, "a.bin");
    expect(await failure(bot.sendDocument({ chat_id: 1, document }))).toMatchObject({ code: 413 });
    expect(await bot.getMe()).toBe(2);
    expect(sockets).toHaveLength(2);
  });

  test("closing a download that has all arrived spares the call that has its connection now", async () => {
    const api = await startApi(({ method, ok, response }) => {
      if (method === "getFile") ok({ file_path: "a" });
      if (method === "a") response.end("content");
    });
    const bot = api.bot({ retry: false });
    const stream = await bot.download("id", { as: "stream" });
    const call = bot.sendMessage(hello);
    await api.received(3);
    await stream.cancel();
    api.requests[2]!.ok("sent");
    expect([await call, api.sockets.opened]).toEqual(["sent", 1]);
  });

  test("a download that ends while its reader lags leaves the connection reading", async () => {
    const chunks = `HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n${"1\r\na\r\n".repeat(50)}0\r\n\r\n`;
    const { url, bot, sockets } = await startRawServer((socket, n) =>
      socket.write(n > 1 ? ok(n) : chunks),
    );
    expect((await send(bot, { url, lane: "download" })).body).toBe("a".repeat(50));
    expect([await bot.getMe(), sockets.length]).toEqual([2, 1]);
  });

  test("closing the session lets a call in flight end", async () => {
    const api = await startApi(() => {});
    const bot = api.bot();
    const call = bot.sendMessage(hello);
    await api.received(1);
    const closing = bot.session.close();
    api.requests[0]!.ok("sent");
    expect([await call, await closing]).toEqual(["sent", undefined]);
    await until(() => api.sockets.open === 0);
  });
});

describe("writing requests", () => {
  test("nothing in a URL or a header can add a line to the request", async () => {
    const api = await startApi();
    const bot = api.bot();
    await send(bot, { url: `${api.url}/a` });
    await send(bot, { url: `${api.url}/a b\r\nX-Added: я#part` });
    expect(api.requests[1]!.path).toBe("/a%20bX-Added:%20%D1%8F");
    for (const headers of [{ a: "1\r\nX-Added: 1" }, { "a: 1\r\nx-added": "1" }]) {
      await expect(send(bot, { url: api.url, headers: headers as never })).rejects.toThrow(
        /invalid/,
      );
    }
    expect(api.requests).toHaveLength(2);
  });

  test("an origin that only starts like the last one is another", async () => {
    const [api, other] = [await startApi(), await startApi()];
    const bot = api.bot();
    await send(bot, { url: api.url });
    await send(bot, { url: `${api.url}@${new URL(other.url).host}/a` });
    expect([api.requests.length, other.requests.length]).toEqual([1, 1]);
  });

  test("unusual headers arrive too", async () => {
    const api = await startApi();
    await send(api.bot(), { url: api.url, headers: { "X-Name": "é", host: "files.test" } });
    expect(api.requests[0]!.headers).toMatchObject({ "x-name": "é", host: "files.test" });
  });

  test.each(["1", "3"])(
    "a body of 2 bytes that declares %s never arrives whole",
    async (length) => {
      const api = await startApi();
      const body = new Blob(["{}"]).stream();
      const request = { url: api.url, method: "POST", body, lane: "upload" } as const;
      const sending = send(api.bot(), { ...request, headers: { "content-length": length } });
      await expect(sending).rejects.toThrow("does not match content-length");
      await until(() => api.sockets.opened === 1 && api.sockets.open === 0);
      expect(api.requests).toEqual([]);
    },
  );

  test("over TLS it names the host, and resumes the handshake on the next connection", async () => {
    const tls = await selfSigned();
    const seen: unknown[] = [];
    const api = await startApi(
      ({ ok, response }) => {
        const socket = response.socket as TLSSocket;
        seen.push([socket.servername, socket.isSessionReused()]);
        response.setHeader("connection", "close");
        ok();
      },
      { tls },
    );
    const bot = botAt(api.url.replace("127.0.0.1", "localhost"), { tls: { ca: tls.cert } });
    await bot.getMe();
    await bot.getMe();
    expect(seen).toEqual([
      ["localhost", false],
      ["localhost", true],
    ]);
  });
});
