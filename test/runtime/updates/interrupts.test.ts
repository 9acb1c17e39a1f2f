import { and, command, Dispatcher, F, immediate, not, or, Router, Scene } from "botwire/telegram";
import type { Context, DispatcherOptions, Update } from "botwire/telegram";
import fc from "fast-check";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { startUpdateServer, until } from "../../support/update-server.js";
import { gate, pressUpdate, textUpdate, user } from "../../support/updates.js";

async function setUp(options: DispatcherOptions = {}) {
  const api = await startUpdateServer();
  const dp = new Dispatcher(options);
  const seen: unknown[] = [];
  return { api, dp, seen, feed: (update: Update) => dp.feedUpdate(api.bot, update) };
}

const from = (id: number, text: string, fields = {}) =>
  textUpdate(text, -1, { from: user(id), ...fields });
const inTopic = (id: number) => ({ is_topic_message: true, message_thread_id: id });
const untilAborted = (signal: AbortSignal) => sleep(60_000, undefined, { signal });

describe("orderBy", () => {
  it("keeps each queue's order, and never lets two updates use one state at once", async () => {
    const { bot } = await startUpdateServer();
    const step = fc.record({
      chat: fc.nat(1),
      from: fc.nat(2),
      topic: fc.nat(1),
      ticks: fc.nat(8),
      usesState: fc.boolean(),
      isImmediate: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 25 }),
      fc.constantFrom("chat", "userInChat", "topic"),
      fc.constantFrom("chat", "userInChat", "topic", "user"),
      fc.constantFrom(undefined, 1, 2),
      async (steps, orderBy, keyStrategy, concurrency) => {
        const keyOf = (by: string, { chat, from, topic }: (typeof steps)[number]) =>
          ({ chat: `${chat}`, userInChat: `${chat} ${from}`, topic: `${chat} ${topic}` })[by] ??
          from;
        const dp = new Dispatcher({ orderBy, keyStrategy, concurrency });
        const [ended, faults] = [new Set<number>(), [] as string[]];
        const checkEarlier = (at: number, by: string) =>
          steps.slice(0, at).forEach((other, before) => {
            const isRelated = keyOf(by, other) === keyOf(by, steps[at]!);
            if (isRelated && !ended.has(before)) faults.push(`${at} before ${before} by ${by}`);
          });
        const handler = async (ctx: Context<"message">) => {
          const at = Number(ctx.text);
          if (!steps[at]!.isImmediate) checkEarlier(at, orderBy);
          if (steps[at]!.usesState) {
            await ctx.state.get();
            for (const by of [orderBy, keyStrategy]) checkEarlier(at, by);
          }
          for (let tick = 0; tick < steps[at]!.ticks * 10; tick++) await Promise.resolve();
          ended.add(at);
        };
        dp.message((ctx) => steps[Number(ctx.text)]!.isImmediate, immediate(), handler);
        dp.message(handler);
        const updates = steps.map((one, at) =>
          textUpdate(`${at}`, -1 - one.chat, {
            from: user(one.from + 1),
            ...inTopic(one.topic + 1),
          }),
        );
        await Promise.all(updates.map((update) => dp.feedUpdate(bot, update)));
        expect(faults).toEqual([]);
        expect(dp.status()).toMatchObject({ running: 0, queued: 0, finished: steps.length });
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 400 });
  });

  it.each([
    { orderBy: "chat", started: ["1 in 1"] },
    { orderBy: "userInChat", started: ["1 in 1", "2 in 1"] },
    { orderBy: "topic", started: ["1 in 1", "1 in 2"] },
  ] as const)("$orderBy runs $started side by side", async ({ orderBy, started }) => {
    const { dp, seen, feed } = await setUp({ orderBy });
    const hold = gate();
    dp.message((ctx) => (seen.push(ctx.text), hold.opened));
    const places = [
      [1, 1],
      [2, 1],
      [1, 2],
    ] as const;
    const fed = places.map(([id, topic]) => feed(from(id, `${id} in ${topic}`, inTopic(topic))));
    await setImmediate();
    expect(seen).toEqual(started);
    hold.open();
    await Promise.all(fed);
  });

  it("is checked", () => {
    expect(() => new Dispatcher({ orderBy: "user" as never })).toThrow("orderBy is user. Use");
  });
});

describe("immediate()", () => {
  it("skips the queue, and still meets middleware and guards", async () => {
    const { dp, seen, feed } = await setUp();
    const hold = gate();
    dp.use((ctx, next) => (seen.push(`middleware ${ctx.text}`), next()));
    const admins = new Router().filter((ctx) => ctx.userId === 1);
    admins.message(
      and(command("ping"), immediate()),
      (ctx) => void seen.push(`pong ${ctx.userId}`),
    );
    dp.message(F.text.eq("slow"), () => hold.opened);
    dp.include(admins);
    const slow = feed(from(1, "slow"));
    await Promise.all([feed(from(2, "/ping")), feed(from(1, "/ping@TestBot"))]);
    expect(seen.slice(1)).toEqual(["middleware /ping", "middleware /ping@TestBot", "pong 1"]);
    hold.open();
    await slow;
  });

  it("is not held up by a scene or a wizard, whether the user is in it or not", async () => {
    const { dp, seen, feed } = await setUp();
    const wizard = new Scene("form")
      .ask("name", "Name?", { read: (ctx) => untilAborted(ctx.signal) })
      .done(() => {});
    dp.include(wizard);
    const stop = (ctx: Context) => ctx.interrupt().then(() => seen.push("stopped"));
    dp.message(command("stop"), immediate(), stop);
    dp.callbackQuery(F.data.eq("stop"), immediate(), stop);
    dp.message(command("form"), wizard.enter);
    dp.message((ctx) => untilAborted(ctx.signal));
    await Promise.all([feed(textUpdate("outside")), feed(textUpdate("/stop"))]);
    await feed(textUpdate("/form"));
    await Promise.all([feed(textUpdate("Ann")), feed(textUpdate("/stop"))]);
    await Promise.all([feed(textUpdate("Ann")), feed(pressUpdate("stop"))]);
    expect(seen).toEqual(["stopped", "stopped", "stopped"]);
  });

  it("keeps the update's place, with one warning, if a filter beside it cannot decide", async () => {
    const { api, dp, seen, feed } = await setUp();
    const hasState = async (ctx: Context) => (await ctx.state.get()) === undefined;
    dp.message(command("b"), hasState, immediate(), () => void seen.push("b"));
    dp.message(() => sleep(20).then(() => seen.push("a")));
    await Promise.all(["a", "/b", "/b"].map((text) => feed(textUpdate(text))));
    expect(seen).toEqual(["a", "b", "b"]);
    expect(api.log.map(({ message }) => message)).toEqual([expect.stringContaining("immediate()")]);
  });

  it("is refused where it would do nothing", () => {
    const misuses = [
      () => or(immediate(), F.text),
      () => not(immediate()),
      () => new Router().filter(immediate()),
    ];
    for (const misuse of misuses) expect(misuse).toThrow("among the filters of one handler");
  });
});

describe("ctx.interrupt()", () => {
  it("aborts this user's earlier updates alone, and resolves when they have ended", async () => {
    const { api, dp, seen, feed } = await setUp({ concurrency: 2 });
    dp.error(() => void seen.push("error handler"));
    dp.message(command("stop"), immediate(), (ctx) =>
      ctx.interrupt().then(() => seen.push("stopped")),
    );
    dp.message(async (ctx) => {
      try {
        if (ctx.text === "long") await untilAborted(ctx.signal);
      } finally {
        await ctx.answer("bye");
        seen.push(`${ctx.text} ${ctx.signal.aborted}`);
      }
    });
    const updates = [
      from(1, "long"),
      from(2, "other"),
      from(1, "waiting"),
      from(1, "/stop"),
      from(1, "later"),
    ];
    await Promise.all(updates.map(feed));
    expect(seen).toEqual(["long true", "other false", "waiting true", "stopped", "later false"]);
    expect([api.paramsOf("sendMessage").length, api.log, dp.status().failed]).toEqual([4, [], 0]);
  });

  it("does not hide an interrupted handler's other errors", async () => {
    const { dp, feed } = await setUp();
    dp.message(command("stop"), immediate(), (ctx) => ctx.interrupt());
    dp.message((ctx) => untilAborted(ctx.signal).catch(() => Promise.reject(new Error("a bug"))));
    const [long, stop] = [feed(textUpdate("long")), feed(textUpdate("/stop"))];
    await expect(long).rejects.toThrow("a bug");
    await stop;
  });
});

describe("ctx.background()", () => {
  it("frees the queue, and can be interrupted", async () => {
    const { api, dp, seen, feed } = await setUp();
    dp.message(command("stop"), (ctx) => ctx.interrupt().then(() => seen.push("stopped")));
    dp.message(command("long"), (ctx) =>
      ctx.background((signal) => untilAborted(signal).finally(() => seen.push("ended"))),
    );
    await feed(textUpdate("/long"));
    expect(dp.status()).toMatchObject({ running: 0, background: 1 });
    await feed(textUpdate("/stop"));
    expect([seen, api.log, dp.status().background]).toEqual([["ended", "stopped"], [], 0]);
  });

  it("gives its errors to the error handlers around its handler, and then to the log", async () => {
    const { api, dp, seen, feed } = await setUp();
    const child = new Router();
    child.message((ctx) =>
      ctx.background(() => sleep(5).then(() => Promise.reject(new Error(ctx.text)))),
    );
    child.error("near", () => void seen.push("child"));
    dp.error("far", () => void seen.push("parent"));
    dp.include(child);
    for (const text of ["near", "far", "nobody"]) await feed(textUpdate(text));
    await dp.idle();
    expect(seen).toEqual(["child", "parent"]);
    expect(api.log).toMatchObject([{ details: { err: { message: "nobody" } } }]);
  });

  it("is waited for by a stop, up to its deadline", async () => {
    const { api, dp, seen } = await setUp({ shutdownTimeoutMs: 1000 });
    const untilStopping = () => until(() => expect(dp.status().state).toBe("stopping"));
    dp.message((ctx) =>
      ctx.background(async (signal) => {
        if (ctx.text === "endless") signal.onabort = () => void seen.push("aborted");
        else await untilStopping();
        await (ctx.text === "endless" ? untilAborted(signal) : ctx.answer("done"));
      }),
    );
    api.push(textUpdate("short"), textUpdate("endless"));
    const polling = dp.startPolling(api.bot, { handleSignals: false });
    await until(() => expect(dp.status().background).toBe(2));
    await Promise.all([dp.stop(), polling]);
    expect([api.paramsOf("sendMessage").length, seen]).toEqual([1, ["aborted"]]);
    expect(api.log.map(({ message }) => message)).toEqual([
      expect.stringContaining("background work of 1"),
    ]);
  });

  it("gives way to a dependency of the same name", async () => {
    const { bot } = await startUpdateServer();
    const dp = new Dispatcher({ deps: { background: "blue", interrupt: 7 } });
    const seen: unknown[] = [];
    dp.message((ctx) => void seen.push(ctx.background, ctx.interrupt));
    await dp.feedUpdate(bot, textUpdate("hi"));
    expect(seen).toEqual(["blue", 7]);
  });
});
