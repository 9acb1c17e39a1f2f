// Default options throughout, unless a test names one. The rate limiter is on.
import { autoAnswer, command, Dispatcher, F, immediate } from "botwire/telegram";
import type { DispatcherOptions } from "botwire/telegram";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { delay, fakeTelegram, pass, useFakeClock, within } from "../../support/fake-telegram.js";
import { never, sqliteSite } from "../../support/inboxes.js";
import { message, pressUpdate, textUpdate, updateOf, user } from "../../support/updates.js";
import { range } from "../client/support/simulation.js";

const GROUP = -100;
const inboxes = ["memory", "SQLite"] as const;

beforeEach(useFakeClock);

async function setUp(inbox: (typeof inboxes)[number], options: DispatcherOptions = {}) {
  const api = fakeTelegram();
  const stores = inbox === "SQLite" ? await sqliteSite().open() : {};
  const dp = new Dispatcher({ ...stores, ...options });
  const start = (bots = [api.newBot()]) => {
    const polling = dp.startPolling(bots, { handleSignals: false });
    onTestFinished(() => within(30_000, Promise.all([dp.stop(), polling])).then(() => {}));
  };
  return { api, dp, start };
}

const inGroup = (text: string, from: number, fields = {}) =>
  textUpdate(text, GROUP, { from: user(from), ...fields });
const pressIn = (chatId: number, from: number, data = "ok") =>
  pressUpdate(data, { from: user(from), message: message("menu", chatId) });
const quickStop = { shutdownTimeoutMs: 100 };

describe.each(inboxes)("with the %s inbox", (inbox) => {
  it.each([
    { flood: "one chat", chatId: 1, orderBy: "chat", from: () => 1 },
    { flood: "a group", chatId: GROUP, orderBy: "chat", from: (n: number) => 1 + (n % 5000) },
    { flood: "a group", chatId: GROUP, orderBy: "userInChat", from: (n: number) => 1 + (n % 5000) },
  ] as const)("a flood in $flood holds up nobody else, by $orderBy", async (each) => {
    const { chatId, orderBy, from } = each;
    const { api, dp, start } = await setUp(inbox, { orderBy, ...quickStop });
    const second = fakeTelegram({ botId: 43 });
    dp.message((ctx) => ctx.answer("ok"));
    api.push(range(15_000).map((n) => textUpdate("spam", chatId, { from: user(from(n)) })));
    start([api.newBot(), second.newBot()]);
    await pass(5000, () => api.unconfirmed().length === 0);
    expect(api.unconfirmed()).toEqual([]);

    for (const platform of [api, second]) platform.push([textUpdate("hi", 9001)]);
    await pass(1000);
    expect([api.sent(9001).length, second.sent(9001).length]).toEqual([1, 1]);
    const { backlogs, queued, dropped, running } = dp.status();
    expect(backlogs).toMatchObject([{ bot: "telegram:42", chatId }]);
    expect(api.log.map(({ details }) => details.chatId)).toContain(chatId);
    expect(api.floods()).toBe(0);
    const onDisk = 15_000 - (dropped + queued + running + api.sent(chatId).length);
    expect(Math.sign(onDisk)).toBe(inbox === "memory" ? 0 : 1);
    expect(dropped > 0).toBe(inbox === "memory");
    expect(queued).toBeLessThanOrEqual(inbox === "memory" ? 10_000 : 150);
  });

  it("a stuck handler holds up its own chat alone, which the log and the status name", async () => {
    const { api, dp, start } = await setUp(inbox, quickStop);
    dp.message((ctx) => (ctx.chatId === 1 ? never() : ctx.answer("ok")));
    start();
    api.push([textUpdate("a"), textUpdate("b"), textUpdate("hi", 2)]);
    await pass(1000);
    expect([api.sent(2).length, api.log]).toEqual([1, []]);
    await pass(11_000);
    expect(dp.status().backlogs).toMatchObject([{ chatId: 1, queued: 1 }]);
    expect(api.log).toMatchObject([{ level: "warn", details: { chatId: 1, queued: 1 } }]);
  });

  it("groups that are raided at once leave slots for everyone else", async () => {
    const { api, dp, start } = await setUp(inbox, { orderBy: "userInChat", ...quickStop });
    dp.message((ctx) => (ctx.chatId < 0 ? never() : ctx.answer("ok")));
    start();
    api.push(range(3000).map((n) => textUpdate("spam", -1 - (n % 20), { from: user(n) })));
    await pass(3000);
    api.push([textUpdate("hi", 9001)]);
    await pass(1000);
    expect(api.sent(9001)).toHaveLength(1);
  });

  const crowd = inbox === "memory" ? 600 : 3000;
  it.each([
    { who: "a newcomer", presser: 9001, withinMs: 1000 },
    // That chat's own reply comes first, and must wait for the limiter's next second.
    { who: "one of them", presser: crowd, withinMs: 1200 },
  ])(`when ${crowd} chats write, a press by $who is answered`, async ({ presser, withinMs }) => {
    const { api, dp, start } = await setUp(inbox);
    dp.message((ctx) => ctx.answer("ok"));
    dp.callbackQuery.use(autoAnswer());
    dp.callbackQuery((ctx) => ctx.answerCallbackQuery().then(() => ctx.answer("pressed")));
    start();
    api.push([...range(crowd).map((id) => textUpdate("hi", id)), pressIn(presser, presser)]);
    await pass(withinMs);
    expect(api.callsOf("answerCallbackQuery")).toHaveLength(1);
    await pass(1200);
    expect(api.sent(presser).at(-1)?.params.text).toBe("pressed");
    expect(api.floods()).toBe(0);
  });

  it.each([
    { how: "/stop", stop: () => textUpdate("/stop") },
    { how: "a button", stop: () => pressIn(1, 1, "stop") },
    {
      how: "a draft's button",
      stop: () => updateOf("stopped_message_generation", { chat: { id: 1 }, draft_id: 1 }),
    },
  ])("$how reaches a long answer within 100 ms", async ({ stop }) => {
    const { api, dp, start } = await setUp(inbox);
    dp.message(command("stop"), immediate(), (ctx) => ctx.interrupt());
    dp.callbackQuery(F.data.eq("stop"), immediate(), (ctx) => ctx.interrupt());
    dp.stoppedMessageGeneration((ctx) => ctx.interrupt());
    let signal: AbortSignal | undefined;
    dp.message(async (ctx) => {
      signal = ctx.signal;
      while (!signal.aborted) await delay(50);
      await ctx.answer("so far");
      signal.throwIfAborted();
    });
    start();
    api.push([textUpdate("tell me a story")]);
    await pass(500);
    api.push([stop()]);
    await pass(100);
    expect(signal?.aborted).toBe(true);
    await pass(500);
    expect([api.sent(1).length, api.log, dp.status().running]).toEqual([1, [], 0]);
  });

  it("a /stop behind a long backlog interrupts all of it, and then gets the state", async () => {
    const { api, dp, start } = await setUp(inbox);
    const aborted: boolean[] = [];
    let counted: unknown;
    dp.message(command("stop"), immediate(), async (ctx) => {
      await ctx.interrupt();
      counted = (await ctx.state.getData()).n;
    });
    dp.message(async (ctx) => {
      while (ctx.text === "long" && !ctx.signal.aborted) await delay(10);
      await ctx.state.updateData({ n: aborted.push(ctx.signal.aborted) });
    });
    start();
    api.push([
      ...range(400).map(() => textUpdate("long")),
      textUpdate("/stop"),
      textUpdate("next"),
    ]);
    await pass(5000, () => aborted.length > 400);
    expect(counted).toBe(400);
    expect(aborted).toEqual([...range(400).map(() => true), false]);
  });

  it.each([
    ["pre_checkout_query", "preCheckoutQuery"],
    ["shipping_query", "shippingQuery"],
    ["inline_query", "inlineQuery"],
  ] as const)("a %s does not wait behind a slow handler", async (wire, kind) => {
    const { api, dp, start } = await setUp(inbox);
    const seen: unknown[] = [];
    dp.message(() => delay(20_000));
    dp.on(kind)((ctx) => void seen.push(ctx.kind));
    start();
    api.push([textUpdate("slow"), updateOf(wire, { id: "1", from: user(1) })]);
    await pass(200);
    expect(seen).toEqual([kind]);
  });

  describe("when 26 people join a group, and one presses the captcha at 2 s", () => {
    async function raid(options: DispatcherOptions) {
      const { api, dp, start } = await setUp(inbox, { ...options, ...quickStop });
      dp.message(F.new_chat_members, async (ctx) => {
        const permissions = { can_send_messages: false };
        await ctx.bot.restrictChatMember({ chat_id: GROUP, user_id: ctx.userId!, permissions });
        await ctx.answer("Are you human?");
      });
      dp.callbackQuery((ctx) => ctx.answerCallbackQuery());
      start();
      api.push(range(26).map((id) => inGroup("", id, { new_chat_members: [user(id)] })));
      await pass(2000);
      api.push([pressIn(GROUP, 1)]);
      return api;
    }

    it("userInChat mutes all and answers the press at once", async () => {
      const api = await raid({ orderBy: "userInChat" });
      await pass(100);
      expect(api.callsOf("restrictChatMember")).toHaveLength(26);
      expect(api.callsOf("answerCallbackQuery")).toHaveLength(1);
    });

    it("the default order warns once, and names that option", async () => {
      const api = await raid({});
      await pass(10_000);
      expect(api.log).toMatchObject([{ level: "warn", details: { chatId: GROUP } }]);
      expect(api.log[0]?.message).toContain('orderBy: "userInChat"');
    });
  });

  it("a handler's three messages leave at once, and more keep to one a second", async () => {
    const { api, dp, start } = await setUp(inbox);
    dp.message(async (ctx) => {
      for (const n of range(30)) await ctx.answer(`${n}`);
    });
    start();
    api.push([textUpdate("go")]);
    await pass(200);
    expect(api.sent()).toHaveLength(3);
    await pass(14_000);
    expect([api.sent().length, api.floods()]).toEqual([15, 0]);
  });
});

describe("a chat's backlog in memory", () => {
  it("loses its newest updates past the limit, but no payment and no /stop", async () => {
    const { api, dp, start } = await setUp("memory", { maxQueuedPerChat: 5 });
    const seen: unknown[] = [];
    dp.message(command("stop"), immediate(), () => void seen.push("stop"));
    dp.message((ctx) => delay(100).then(() => seen.push(ctx.text ?? "paid")));
    start();
    const paid = textUpdate(undefined, 1, { successful_payment: { currency: "XTR" } });
    api.push([...range(8).map((n) => textUpdate(`${n}`)), paid, textUpdate("/stop")]);
    await pass(2000);
    expect(seen).toEqual(["stop", "1", "2", "3", "4", "5", "paid"]);
    expect(dp.status().dropped).toBe(3);
    expect(api.log).toMatchObject([{ level: "error", details: { chatId: 1 } }]);
  });

  it("is what a stop may lose, and the log says so", async () => {
    const { api, dp, start } = await setUp("memory");
    dp.message((ctx) => ctx.answer("ok"));
    start();
    api.push(range(300).map(() => textUpdate("spam")));
    await pass(1000);
    await within(26_000, dp.stop());
    expect(api.log.at(-1)?.message).toMatch(/unfinished.*lost.*backlog/);
  });
});

it("a chat's backlog in SQLite is handled whole and in order, through a restart", async () => {
  const [api, site] = [fakeTelegram(), sqliteSite()];
  const seen: number[] = [];
  api.push(range(700).map((n) => textUpdate(`${n}`)));
  for (const until of [130, 700]) {
    const stores = await site.open();
    const dp = new Dispatcher(stores);
    dp.message((ctx) => delay(5).then(() => seen.push(Number(ctx.text))));
    void dp.startPolling(api.newBot(), { handleSignals: false });
    await pass(5000, () => seen.length >= until);
    await within(5000, dp.stop().then(stores.close));
    expect(seen.length < 700).toBe(until < 700);
  }
  expect(seen).toEqual(range(700));
});

it("in a flooded group in SQLite, a press passes other users' backlog", async () => {
  const { api, dp, start } = await setUp("SQLite", { orderBy: "userInChat", ...quickStop });
  dp.message((ctx) => ctx.answer("ok"));
  dp.callbackQuery((ctx) => ctx.answerCallbackQuery());
  start();
  api.push([...range(1000).map((id) => inGroup("spam", id)), pressIn(GROUP, 9001)]);
  await pass(1000);
  expect(api.callsOf("answerCallbackQuery")).toHaveLength(1);
});

it("an explicit concurrency counts the handlers that wait in the limiter, and presses", async () => {
  const { api, dp, start } = await setUp("memory", { concurrency: 5 });
  let [running, most] = [0, 0];
  dp.on(
    "message",
    "callbackQuery",
  )(async (ctx) => {
    most = Math.max(most, ++running);
    await ctx.answer("ok");
    running--;
  });
  start();
  api.push(range(100).map((id) => (id % 2 ? textUpdate("hi", id) : pressIn(id, id))));
  await pass(5000);
  expect([most, api.sent().length]).toEqual([5, 100]);
});

describe("a stop with 2,000 updates at the platform, and a memory inbox", () => {
  it.each([
    { chats: 2000, replies: 1, workMs: 0, stopAtMs: 1000 },
    { chats: 2000, replies: 1, workMs: 0, stopAtMs: 12_300 },
    { chats: 2000, replies: 3, workMs: 0, stopAtMs: 1000 },
    { chats: 2000, replies: 3, workMs: 0, stopAtMs: 30_000 },
    { chats: 2000, replies: 1, workMs: 2000, stopAtMs: 1000 },
    { chats: 2000, replies: 1, workMs: 2000, stopAtMs: 4000 },
    { chats: 100, replies: 1, workMs: 200, stopAtMs: 3000 },
  ])("leaves each answered or with the platform: %o", async (each) => {
    const { chats, replies, workMs, stopAtMs } = each;
    const { api, dp, start } = await setUp("memory");
    dp.message(async (ctx) => {
      await delay(workMs);
      for (const _ of range(replies)) await ctx.answer(ctx.text!);
    });
    api.push(range(2000).map((n) => textUpdate(`${n}`, 1 + (n % chats))));
    start();
    await pass(stopAtMs);
    await within(26_000, dp.stop());
    expect(api.log.filter(({ level }) => level === "error").length).toBe(0);
    const left = api.unconfirmed().length;
    expect(left).toBeGreaterThan(0);
    expect(api.sent()).toHaveLength((2000 - left) * replies);
  });

  it("is not at the cost of the send budget", async () => {
    const { api, dp, start } = await setUp("memory");
    dp.message((ctx) => ctx.answer("ok"));
    api.push(range(2000).map((id) => textUpdate("hi", id)));
    start();
    await pass(60_000);
    expect(api.sent().length).toBeGreaterThan(0.95 * 30 * 60);
  });
});

it.each(["ctx", "bot"])(
  "a stop that gives up on replies through %s sends no more, and a restart sends each once",
  async (through) => {
    const [api, site] = [fakeTelegram(), sqliteSite()];
    api.push(range(300).map((id) => textUpdate("hi", id)));
    const run = async (runMs: number) => {
      const stores = await site.open();
      const dp = new Dispatcher({ ...stores, shutdownTimeoutMs: 1000 });
      dp.message((ctx) =>
        through === "ctx"
          ? ctx.answer("ok")
          : ctx.bot.sendMessage({ chat_id: ctx.chatId, text: "ok" }),
      );
      dp.error((ctx) => ctx.answer("Sorry"));
      void dp.startPolling(api.newBot(), { handleSignals: false });
      await pass(runMs);
      await within(4000, dp.stop().then(stores.close));
    };
    await run(500);
    const sentAtStop = api.sent().length;
    await pass(15_000);
    expect(api.sent()).toHaveLength(sentAtStop);
    expect(sentAtStop).toBeLessThan(100);
    await run(15_000);
    const chats = api.sent().map(({ params }) => params.chat_id as number);
    expect(chats.sort((a, b) => a - b)).toEqual(range(300));
  },
);

it("a stop leaves a backlog in SQLite to the next start, which goes on in order", async () => {
  const [api, site] = [fakeTelegram(), sqliteSite()];
  api.push(range(300).map((n) => textUpdate(`${n}`)));
  const handled: number[] = [];
  for (const _start of range(2)) {
    const [stores, before] = [await site.open(), handled.length];
    const dp = new Dispatcher(stores);
    dp.message((ctx) => (handled.push(Number(ctx.text)), ctx.answer("ok")));
    const polling = dp.startPolling(api.newBot(), { handleSignals: false });
    await pass(5000);
    await within(4000, Promise.all([dp.stop(), polling]));
    await stores.close();
    expect(handled.length).toBeGreaterThan(before);
    await pass(3000);
  }
  expect(handled).toEqual(range(handled.length));
  expect(api.sent(1)).toHaveLength(handled.length);
});
