import { album, Dispatcher, HandlerTimeoutError, perUpdate } from "botwire/telegram";
import fc from "fast-check";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startUpdateServer, until } from "../../support/update-server.js";
import { gate, pressUpdate, textUpdate, user } from "../../support/updates.js";

describe("order and concurrency", () => {
  it("counts three messages of one batch as three", async () => {
    const { bot } = await startUpdateServer();
    const dp = new Dispatcher();
    dp.message(async (ctx) => {
      const { count = 0 } = (await ctx.state.getData()) as { count?: number };
      await setImmediate();
      await ctx.state.updateData({ count: count + 1 });
    });
    await Promise.all([1, 2, 3].map(() => dp.feedUpdate(bot, textUpdate("+1"))));
    const state = await dp.stateOf(bot, { chatId: 1, userId: 1 });
    expect(await state.getData()).toEqual({ count: 3 });
  });

  it("never overlaps or reorders updates that share a chat or a state key", async () => {
    const { bot } = await startUpdateServer();
    const step = fc.record({
      chat: fc.nat(3),
      from: fc.nat(3),
      ticks: fc.nat(6),
      fails: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 40 }),
      fc.integer({ min: 1, max: 5 }),
      async (steps, concurrency) => {
        const dp = new Dispatcher({ keyStrategy: "user", concurrency });
        const [started, ended] = [new Set<number>(), new Set<number>()];
        const faults: string[] = [];
        dp.message(async (ctx) => {
          const at = Number(ctx.text);
          const { chat, from, ticks, fails } = steps[at]!;
          started.add(at);
          if (started.size - ended.size > concurrency) faults.push("over the limit");
          steps.slice(0, at).forEach((other, before) => {
            const related = other.chat === chat || other.from === from;
            if (related && !ended.has(before)) faults.push(`${at} before ${before}`);
          });
          for (let tick = 0; tick < ticks; tick++) await Promise.resolve();
          ended.add(at);
          if (fails) throw new Error("planned");
        });
        const updates = steps.map((one, at) =>
          textUpdate(`${at}`, -1 - one.chat, { from: user(one.from + 1) }),
        );
        await Promise.allSettled(updates.map((update) => dp.feedUpdate(bot, update)));
        expect(faults).toEqual([]);
        expect(ended.size).toBe(steps.length);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it("keeps a button press behind its chat's message", async () => {
    const { bot } = await startUpdateServer();
    const [dp, hold, seen] = [new Dispatcher(), gate(), [] as unknown[]];
    dp.message(() => hold.opened.then(() => seen.push("message")));
    dp.callbackQuery(() => void seen.push("press"));
    void dp.feedUpdate(bot, textUpdate("hi"));
    void dp.feedUpdate(bot, pressUpdate("x"));
    hold.open();
    await dp.idle();
    expect(seen).toEqual(["message", "press"]);
  });

  it("lets a slow chat's backlog take no slot from other chats", async () => {
    const { bot } = await startUpdateServer();
    const [dp, hold] = [new Dispatcher({ concurrency: 2 }), gate()];
    dp.message((ctx) => (ctx.chatId === 1 ? hold.opened : undefined));
    for (let n = 0; n < 10; n++) void dp.feedUpdate(bot, textUpdate("slow", 1));
    await dp.feedUpdate(bot, textUpdate("quick", 2));
    expect(dp.status()).toMatchObject({ running: 1, queued: 9, finished: 1 });
    hold.open();
  });

  it("keeps a slow chat's order while thousands of others come and go", async () => {
    const { bot } = await startUpdateServer();
    const [dp, hold, seen] = [new Dispatcher(), gate(), [] as unknown[]];
    dp.message(async (ctx) => {
      if (ctx.text === "first") await hold.opened;
      if (ctx.chatId === 1) seen.push(ctx.text);
    });
    void dp.feedUpdate(bot, textUpdate("first", 1));
    for (let id = 2; id < 5000; id++) await dp.feedUpdate(bot, textUpdate("hi", id));
    void dp.feedUpdate(bot, textUpdate("second", 1));
    hold.open();
    await dp.idle();
    expect(seen).toEqual(["first", "second"]);
  });

  it("keeps nothing for 100,000 users who each sent one message", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as () => void;
    const heap = () => (collect(), process.memoryUsage().heapUsed);
    const { bot } = await startUpdateServer();
    const dp = new Dispatcher();
    dp.message(async (ctx) => void (await ctx.state.get()));
    await dp.feedUpdate(bot, textUpdate("warm up"));
    const before = heap();
    for (let id = 1; id <= 100_000; id++) await dp.feedUpdate(bot, textUpdate("hi", id));
    expect(heap() - before).toBeLessThan(2_000_000);
    expect(dp.status().finished).toBe(100_001);
  });

  it("refuses limits that make no sense", () => {
    expect(() => new Dispatcher({ concurrency: 0 })).toThrow(/concurrency is 0/);
    expect(() => new Dispatcher({ handlerTimeoutMs: NaN })).toThrow(/handlerTimeoutMs is NaN/);
  });
});

describe("the handler deadline", () => {
  it("aborts the signal, frees the chat, fences state, and reports a late error", async () => {
    const api = await startUpdateServer();
    const [hold, seen] = [gate(), [] as unknown[]];
    const db = perUpdate(
      () => "db",
      () => seen.push("cleaned up"),
    );
    const dp = new Dispatcher({ handlerTimeoutMs: 20, deps: { db } });
    dp.message(async (ctx) => {
      if (ctx.text === "next") return;
      seen.push(ctx.db);
      ctx.signal.addEventListener("abort", () => seen.push(ctx.signal.reason.name));
      await hold.opened;
      await ctx.state.updateData({ stale: true });
    });
    const stuck = dp.feedUpdate(api.bot, textUpdate("stuck"));
    const next = dp.feedUpdate(api.bot, textUpdate("next"));
    await expect(stuck).rejects.toThrow(HandlerTimeoutError);
    await next;
    expect(seen).toEqual(["db", "HandlerTimeoutError"]);

    hold.open();
    await until(() => expect(seen).toContain("cleaned up"));
    expect(api.log).toMatchObject([{ level: "error", message: /past its deadline/ }]);
    expect(await (await dp.stateOf(api.bot, { chatId: 1, userId: 1 })).getData()).toEqual({});
  });

  it("counts from each handler's own start", async () => {
    const { bot } = await startUpdateServer();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const dp = new Dispatcher({ handlerTimeoutMs: 1000 });
    dp.message(() => new Promise(() => {}));
    const expired: number[] = [];
    const feed = (chat: number) =>
      dp.feedUpdate(bot, textUpdate("x", chat)).catch(() => expired.push(chat));
    void feed(1);
    await vi.advanceTimersByTimeAsync(600);
    void feed(2);
    await vi.advanceTimersByTimeAsync(999);
    expect(expired).toEqual([1]);
    await vi.advanceTimersByTimeAsync(2);
    expect(expired).toEqual([1, 2]);
  });
});

describe("albums", () => {
  const part = (caption: string, chatId = 1) =>
    textUpdate(undefined, chatId, { media_group_id: "g", caption });

  async function setUp() {
    const { bot } = await startUpdateServer();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const dp = new Dispatcher({ albums: { quietMs: 100 }, concurrency: 1 });
    const seen: unknown[] = [];
    dp.message(album(), (ctx) => void seen.push(ctx.album.map((one) => one.caption).join("")));
    dp.message((ctx) => void seen.push(ctx.text));
    return { dp, seen, feed: (update = part("")) => void dp.feedUpdate(bot, update) };
  }

  it("come to one handler call, in their place in the chat, and hold up no other chat", async () => {
    const { dp, seen, feed } = await setUp();
    const [a, b, c] = [part("a"), part("b"), part("c")];
    feed(a);
    feed(textUpdate("after"));
    feed(textUpdate("elsewhere", 2));
    for (const next of [c, b]) {
      await vi.advanceTimersByTimeAsync(90);
      feed(next);
    }
    expect(seen).toEqual(["elsewhere"]);
    expect(dp.status().queued).toBe(4);
    await vi.advanceTimersByTimeAsync(100);
    expect(seen).toEqual(["elsewhere", "abc", "after"]);
    expect(dp.status()).toMatchObject({ queued: 0, running: 0, finished: 5 });
  });

  it("lose no part that comes late, and do not mix chats", async () => {
    const { seen, feed } = await setUp();
    feed(part("a"));
    feed(part("x", 2));
    await vi.advanceTimersByTimeAsync(100);
    feed(part("b"));
    await vi.advanceTimersByTimeAsync(100);
    expect(seen).toEqual(["a", "x", "b"]);
  });

  it("must be switched on", async () => {
    const { bot } = await startUpdateServer();
    const dp = new Dispatcher();
    dp.message(album(), () => {});
    await expect(dp.feedUpdate(bot, part("a"))).rejects.toThrow(/albums: true/);
  });
});
