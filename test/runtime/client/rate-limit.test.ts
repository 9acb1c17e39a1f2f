import { type Bot, type CallOptions, QueueFullError, type RateLimiter } from "botwire/telegram";
import { describe, expect, test, vi } from "vitest";
import { botAt, failure, flood, startApi } from "./support/api.js";
import { finish, range, seeded, simulate } from "./support/simulation.js";

const send = (bot: Bot, chat_id: number, text = "", options?: CallOptions) =>
  bot.sendMessage({ chat_id, text }, options);
const sendAll = (bot: Bot, chats: number[], options?: CallOptions) =>
  Promise.all(chats.map((chat, index) => send(bot, chat, `${index}`, options)));
const times = <T>(count: number, value: T) => range(count).map(() => value);

/** No schedule can put the last of these sends earlier than this. */
function leastMs(chats: number[]) {
  const bounds = [...new Set(chats)].map((chat) => {
    const index = chats.filter((each) => each === chat).length - 1;
    const inBursts = (earlier: number) => Math.floor(earlier / 3) * 3000;
    return chat > 0 ? inBursts(index) : Math.floor(index / 20) * 60_000 + inBursts(index % 20);
  });
  return Math.max(Math.floor((chats.length - 1) / 30) * 1000, ...bounds);
}

describe("3,000 sends over 200 chats and groups", () => {
  const chatAt = (index: number) => (index % 4 === 0 ? -1 - index : index);
  const random = seeded(7);
  const workloads: Record<string, number[]> = {
    "in turn": range(3000, 0).map((index) => chatAt(index % 200)),
    "chat by chat": range(3000, 0).map((index) => chatAt(Math.floor(index / 15))),
    "at random": range(3000).map(() => chatAt(Math.floor(random() * 200))),
    "with a busy chat and a busy group last": [
      ...range(2870, 0).map((index) => chatAt(index % 198)),
      ...times(90, 1000),
      ...times(40, -1000),
    ],
  };

  test.for(Object.keys(workloads))(
    "%s: no 429, in order, within a tenth of the least time",
    async (name, { annotate }) => {
      const chats = workloads[name]!;
      const jitter = seeded(1);
      const server = simulate({ latencyMs: () => 20 + Math.floor(jitter() * 20) });
      await finish(sendAll(server.bot(), chats));

      expect(new Set(chats).size).toBe(200);
      expect(server.arrivals.map(({ status }) => status)).toEqual(times(3000, 200));
      const latest = new Map<number, number>();
      for (const { chat, text } of server.arrivals) {
        expect(Number(text)).toBeGreaterThan(latest.get(chat) ?? -1);
        latest.set(chat, Number(text));
      }
      await annotate(`${server.elapsedMs()} ms, and the least possible is ${leastMs(chats)} ms`);
      expect(server.elapsedMs() / leastMs(chats)).toBeLessThan(1.1);
    },
  );

  test("without the limiter the same server refuses all but the first 30", async () => {
    const server = simulate();
    const bot = server.bot({ rateLimit: false, retry: false });
    await finish(Promise.allSettled(range(200).map((chat) => send(bot, chat))));
    expect(server.delivered()).toHaveLength(30);
  });
});

test("a group gets 20 a minute", async () => {
  const server = simulate();
  await finish(sendAll(server.bot(), times(21, -5)));
  expect(server.arrivals).toHaveLength(21);
  expect(server.arrivals[19]!.atMs).toBeLessThan(20_000);
  expect(server.arrivals[20]!.atMs).toBeGreaterThanOrEqual(60_000);
});

test("paid broadcasts have a limit of their own", async () => {
  const server = simulate();
  const bot = server.bot();
  const paid = (chat_id: number) =>
    bot.sendMessage({ chat_id, text: "", allow_paid_broadcast: true });
  await finish(Promise.all(range(2500).map(paid)));
  expect(server.arrivals).toHaveLength(2500);
  expect(server.elapsedMs()).toBeGreaterThan(2000);
  expect(server.elapsedMs()).toBeLessThan(2500);
});

test("callsPerSecond counts every call but long polls", async () => {
  const server = simulate({ latencyMs: () => 0 });
  const bot = server.bot({ rateLimit: { callsPerSecond: 2 } });
  await finish(Promise.all([...range(5).map(() => bot.getMe()), bot.getUpdates()]));
  const seconds = server.arrivals.map(({ method, atMs }) => `${method} ${Math.floor(atMs / 1000)}`);
  expect(seconds.sort()).toEqual([
    "getMe 0",
    "getMe 0",
    "getMe 1",
    "getMe 1",
    "getMe 2",
    "getUpdates 0",
  ]);
});

test("one limit can be changed and the others stay", async () => {
  const server = simulate();
  const bot = server.bot({ rateLimit: { perChat: { count: 1, perMs: 5000 } } });
  await finish(sendAll(bot, [1, ...range(40)]));
  expect(server.arrivals).toHaveLength(41);
  expect(server.arrivals.at(-1)).toMatchObject({ chat: 1, atMs: expect.closeTo(5030, -2) });
});

test("answering a button never waits behind sends", async () => {
  const server = simulate();
  const bot = server.bot();
  const sends = sendAll(bot, [...range(100), 1, 1]);
  await finish(bot.answerCallbackQuery({ callback_query_id: "1" }));
  await finish(bot.editMessageText({ chat_id: 1, message_id: 1, text: "new" }));
  expect(server.elapsedMs()).toBe(40);
  await finish(sends);
});

test("a chat keeps its order through retries and failures, on real sockets", async () => {
  const api = await startApi((request) => {
    if (request.params.text === "3") return request.fail(400, "Bad Request");
    return request.number % 3 === 1 ? flood(request) : request.ok();
  });
  const bot = api.bot({ rateLimit: { perChat: false } });
  await Promise.allSettled(range(6).map((index) => send(bot, 1, `${index}`)));
  expect(api.requests.map(({ params }) => params.text).join("")).toBe("11234566");
});

test("a flood wait pauses its chat alone, on real sockets", async () => {
  const api = await startApi((each) => (each.params.chat_id === 1 ? flood(each, 80) : each.ok()));
  const bot = api.bot({ rateLimit: {} });
  const stop = new AbortController();
  await failure(send(bot, 1, "refused", { retry: false }));
  const paused = failure(send(bot, 1, "held", stop));
  await sendAll(bot, [2, 3, 4]);
  stop.abort();
  await paused;
  expect(api.requests.map(({ params }) => params.chat_id).sort()).toEqual([1, 2, 3, 4]);
});

test("a busy chat holds up no other", async () => {
  const server = simulate();
  const bot = server.bot();
  const busy = sendAll(bot, times(100, 1));
  await finish(send(bot, 2));
  expect(server.elapsedMs()).toBe(20);
  await finish(busy);
});

test("a send into a pause longer than its budget fails at once, unsent", async () => {
  const server = simulate({ interfere: () => [429, "Too Many Requests", { retry_after: 600 }] });
  const bot = server.bot();
  await finish(failure(send(bot, 1)));
  const error = await finish(failure(send(bot, 1)));
  expect(error).toMatchObject({ name: "RateLimitError", retryAfterMs: 600_000 });
  expect(server.arrivals).toHaveLength(1);
});

test("replies go ahead of bulk sends, but not of those to their own chat", async () => {
  const server = simulate();
  const bot = server.bot();
  const bulk = sendAll(bot, range(600), { priority: "bulk" });
  await vi.advanceTimersByTimeAsync(3000);
  await finish(send(bot, 1000));
  expect(server.elapsedMs()).toBeLessThan(3200);
  await finish(send(bot, 600, "reply"));
  expect(server.elapsedMs()).toBeLessThan(4500);
  await finish(bulk);
  const texts = server.arrivals.filter(({ chat }) => chat === 600).map(({ text }) => text);
  expect(texts).toEqual(["599", "reply"]);
  expect(server.arrivals).toHaveLength(602);
});

test("a full queue refuses at once, and takes calls again when it has room", async () => {
  const server = simulate();
  const bot = server.bot({ rateLimit: { maxQueued: 5, maxQueuedPerChat: 3 } });
  const queued = [sendAll(bot, [1, 1, 1])];
  await expect(send(bot, 1)).rejects.toThrow(/3 calls are already queued.*maxQueuedPerChat\./);
  queued.push(sendAll(bot, [2, 3]), sendAll(bot, [4], { priority: "bulk" }));
  await expect(send(bot, 5)).rejects.toThrow(QueueFullError);
  await finish(Promise.all(queued));
  await finish(send(bot, 5));
  expect(server.delivered()).toHaveLength(7);
});

test("a signal takes a send out of any queue, and those behind it go on", async () => {
  const server = simulate();
  const bot = server.bot();
  const stop = new AbortController();
  const first = sendAll(bot, range(30));
  const dropped = [1, 1, 31].map((chat) => failure(send(bot, chat, "dropped", stop)));
  const last = send(bot, 1, "last");
  await vi.advanceTimersByTimeAsync(100);
  stop.abort("enough");
  expect(await Promise.all(dropped)).toEqual(times(3, "enough"));
  await finish(Promise.all([first, last]));
  expect(server.arrivals.slice(30).map(({ text }) => text)).toEqual(["last"]);
});

describe("a limiter of one's own", () => {
  test("is asked for each send, and told of flood waits", async () => {
    const server = simulate({
      interfere: ({ atMs }) => atMs < 1000 && [429, "Too Many Requests", { retry_after: 2 }],
    });
    const limiter = {
      take: vi.fn<RateLimiter["take"]>(async () => ({ granted: true })),
      pause: vi.fn(),
    };
    await finish(send(server.bot({ rateLimit: { limiter } }), -5));
    expect(limiter.take).toHaveBeenCalledTimes(2);
    expect(limiter.take).toHaveBeenCalledWith([
      { key: "telegram:42:chat:-5", count: 3, perMs: 3000 },
      { key: "telegram:42:group:-5", count: 20, perMs: 60_000 },
      { key: "telegram:42:overall", count: 30, perMs: 1000 },
    ]);
    expect(limiter.pause.mock.calls).toEqual([["telegram:42:chat:-5", 2000]]);
  });

  test.each([
    ["fails", () => Promise.reject(new Error("down"))],
    ["answers nonsense", () => undefined as never],
  ])("that %s is stood in for, with one warning", async (_, down) => {
    const server = simulate();
    const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} };
    const bot = server.bot({ rateLimit: { limiter: { take: down, pause: down } }, logger });
    await finish(sendAll(bot, range(100)));
    expect(server.arrivals).toHaveLength(100);
    expect(logger.warn).toHaveBeenCalledOnce();
  });

  test("that is slow to answer still lets the whole rate through", async () => {
    const server = simulate();
    const take = () =>
      new Promise<{ granted: true }>((grant) => setTimeout(grant, 5, { granted: true }));
    const bot = server.bot({ rateLimit: { limiter: { take, pause() {} } } });
    const paid = (chat_id: number) =>
      bot.sendMessage({ chat_id, text: "", allow_paid_broadcast: true });
    await finish(Promise.all(range(1000).map(paid)));
    expect(server.elapsedMs()).toBeLessThan(1000);
  });
});

test("limits that make no sense are refused by name", () => {
  const withLimit = (rateLimit: object) => () => botAt("http://127.0.0.1:9", { rateLimit });
  expect(withLimit({ overall: { count: 0, perMs: 1 } })).toThrow(/^rateLimit.overall.count/);
  expect(withLimit({ perChat: 5 })).toThrow(/^rateLimit.perChat.count/);
  expect(withLimit({ callsPerSecond: -1 })).toThrow(/^rateLimit.callsPerSecond/);
  expect(withLimit({ limiter: {} })).toThrow(/take and pause/);
});
