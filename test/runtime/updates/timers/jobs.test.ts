import { Router as NeutralRouter } from "botwire";
import { I18n } from "botwire/i18n";
import { serveWebhook } from "botwire/node";
import {
  command,
  Dispatcher,
  F,
  immediate,
  MemoryStorage,
  Router,
  Scene,
  throttle,
  type Job,
  type Storage,
} from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import * as vk from "botwire/vk";
import * as vkTesting from "botwire/vk/testing";
import * as vkteams from "botwire/vkteams";
import * as vkteamsTesting from "botwire/vkteams/testing";
import { describe, expect, expectTypeOf, it, onTestFinished, test, vi } from "vitest";
import { count, running } from "../../../support/inboxes.js";
import { startUpdateServer, until } from "../../../support/update-server.js";
import { gate, textUpdate } from "../../../support/updates.js";

const MINUTE = 60_000;
const DAY = 86_400_000;

function cartRouter() {
  const router = new NeutralRouter();
  const remind = router.job<{ cart: number }>("remind", async (ctx) =>
    ctx.answer(`Cart ${ctx.args.cart} waits, ${await count(ctx.state)}`),
  );
  router.message(command("paid"), async (ctx) => ctx.answer(`${await remind.cancel(ctx, "cart")}`));
  router.message(async (ctx) => {
    await count(ctx.state);
    await remind.schedule(ctx, { cart: Number(ctx.text) }, { inMs: DAY, key: "cart" });
  });
  return { router, remind };
}

describe.each([
  ["Telegram", testBot, Dispatcher, "in-process"],
  ["Telegram", testBot, Dispatcher, "polling"],
  ["Telegram", testBot, Dispatcher, "webhook"],
  ["VK", vkTesting.testBot, vk.Dispatcher, "polling"],
  ["VK Teams", vkteamsTesting.testBot, vkteams.Dispatcher, "in-process"],
] as unknown as [string, typeof testBot, typeof Dispatcher, "polling"][])(
  "a timer on %s (%#)",
  (_, kit, Dp, transport) => {
    it("answers in its chat with its state, at its time, unless replaced or cancelled", async () => {
      const { router, remind } = cartRouter();
      await kit(new Dp().include(router), { transport }, async (t) => {
        const [ann, bob] = [t.user("Ann"), t.user("Bob")];
        for (const [user, text] of [
          [ann, "1"],
          [ann, "2"],
          [bob, "3"],
        ] as const)
          await user.send(text);
        expect((await bob.send("/paid")).text).toBe("true");
        expect((await bob.send("/paid")).text).toBe("false");
        expect((await t.advanceClock(DAY - MINUTE)).text).toBe("");
        const { messages } = await t.advanceClock(MINUTE);
        expect(messages).toMatchObject([{ chatId: ann.chatId, text: "Cart 2 waits, 3" }]);

        await remind.schedule({ bot: t.bot, chatId: String(ann.chatId) }, { cart: 9 }, { inMs: 0 });
        expect((await t.advanceClock(0)).text).toBe("Cart 9 waits, 4");
        expect((await t.advanceClock(400 * DAY)).text).toBe("");
      });
    });
  },
);

test("a job has dependencies, middleware, error handlers and the user's language", async () => {
  const i18n = new I18n({ catalogs: { ru: 'msgid "Hello"\nmsgstr "Привет"\n' } });
  const seen: unknown[] = [];
  const dp = new Dispatcher({ deps: { shop: "Teas" } }).use(i18n.middleware());
  dp.use(throttle({ perMs: DAY }));
  dp.update(F.text.eq("never"), () => seen.push("never"));
  dp.error(RangeError, (ctx) => ctx.answer(`Sorry: ${ctx.error.message}`));
  const router = new Router<{ shop: string; t(text: string): string }>()
    .filter(F.chat.type.eq("private"))
    .use((ctx, next) => next({ outer: ctx.kind }))
    .useInner((_, next) => next({ inner: 2 }));
  const greet = router.job("greet", async (ctx) => {
    expectTypeOf(ctx.args).toEqualTypeOf<void>();
    expectTypeOf(ctx).not.toHaveProperty("reply");
    seen.push(ctx.shop, ctx.outer, ctx.inner);
    await ctx.answer(ctx.t("Hello"));
    await ctx.answerDice();
    throw new RangeError("no tea");
  });
  router.message((ctx) => greet.schedule(ctx, undefined, { inMs: MINUTE }));
  dp.include(router);
  dp.message.use((ctx, next) => (seen.push(ctx.text), next()));
  await testBot(dp, async (t) => {
    await t.user("Boris", { languageCode: "ru" }).send("hi");
    expect((await t.advanceClock(MINUTE)).text).toBe("Привет\nSorry: no tea");
    expect(t.callsOf("sendDice")).toHaveLength(1);
  });
  expect(seen).toEqual(["hi", "Teas", "timer", 2]);
});

test("an error that no handler takes fails the test, and the timer does not run again", async () => {
  const dp = new Dispatcher();
  const fail = dp.job("fail", () => Promise.reject(new Error("boom")));
  await testBot(dp, async (t) => {
    await fail.schedule({ bot: t.bot }, undefined, { inMs: MINUTE });
    await expect(t.advanceClock(MINUTE)).rejects.toThrow("boom");
    expect(await fail.list({ bot: t.bot })).toEqual([]);
  });
});

test("a timer enters a scene, and a scene's own job runs only while the user is in it", async () => {
  const survey = new Scene("survey");
  const timeOut = survey.job("timeOut", async (ctx) => {
    await ctx.scene.exit();
    await ctx.answer("Too slow");
  });
  survey.onEnter(async (ctx) => {
    await timeOut.schedule(ctx, undefined, { inMs: 10 * MINUTE });
    await ctx.answer("How was it?");
  });
  survey.message((ctx) => ctx.scene.exit());
  const dp = new Dispatcher().include(survey);
  const ask = dp.job("ask", (ctx) => survey.enter(ctx));
  dp.message((ctx) => ask.schedule(ctx, undefined, { inMs: MINUTE }));
  await testBot(dp, async (t) => {
    const [ann, bob] = [t.user("Ann"), t.user("Bob")];
    await Promise.all([ann.send("bought"), bob.send("bought")]);
    expect((await t.advanceClock(2 * MINUTE)).text).toBe("How was it?\nHow was it?");
    await ann.send("Fine");
    expect((await t.advanceClock(DAY)).messages).toMatchObject([
      { chatId: bob.id, text: "Too slow" },
    ]);
  });
});

test("in a group each user has their own timers, and a handler can name another owner", async () => {
  const dp = new Dispatcher();
  const kick = dp.job("kick", (ctx) => ctx.answer(`Out: ${ctx.userId ?? "everyone"}`));
  const when = { inMs: MINUTE, key: "captcha" };
  dp.message(command("join"), (ctx) => kick.schedule(ctx, undefined, when));
  dp.message(command("round"), (ctx) =>
    kick.schedule({ ctx, chatId: ctx.chatId }, undefined, when),
  );
  dp.message(command("vouch"), (ctx) =>
    kick.cancel({ ctx, chatId: ctx.chatId, userId: 1 }, "captcha"),
  );
  await testBot(dp, async (t) => {
    const members = [t.user("Ann", { id: 1 }), t.user("Bob", { id: 2 })];
    const group = t.group("Club", { members });
    for (const member of members) await member.in(group).send("/join");
    await members[1]!.in(group).send("/vouch");
    await members[0]!.in(group).send("/round");
    expect((await t.advanceClock(MINUTE)).text).toBe("Out: 2\nOut: everyone");
  });
});

test("timers are listed by time, with keys that are made up where none is given", async () => {
  const dp = new Dispatcher();
  const note = dp.job<string>("note", () => {});
  const notes = dp.job<string>("notes", () => {});
  await testBot(dp, async (t) => {
    const ann = { bot: t.bot, chatId: 1 };
    const at = new Date(Date.now() + 90 * DAY);
    await note.schedule(ann, "far", { at, key: "a/b 😀" });
    const near = await note.schedule(ann, "near", { inMs: DAY });
    await note.schedule(ann, "next", { inMs: 2 * DAY });
    await notes.schedule(ann, "other job", { inMs: 3 * DAY });
    await note.schedule({ bot: t.bot, chatId: 10 }, "other chat", { inMs: 4 * DAY });
    expect(await note.list({ ...ann, userId: 1 })).toMatchObject([
      near,
      { args: "next" },
      { job: "note", key: "a/b 😀", args: "far", at, chatId: 1 },
    ]);
    expect(await note.cancel(ann, near.key)).toBe(true);
    const all = await (await dp.timersOf(t.bot)).list(3);
    expect(all.map(({ args }) => args)).toEqual(["next", "other job", "other chat"]);
    expect(dp.status().timers).toEqual({ waiting: 4, setAside: 0, lateMs: 0 });
  });
});

test("a handler can schedule its own key again, and can end its own cron", async () => {
  const dp = new Dispatcher();
  const nag: Job<number> = dp.job<number>("nag", async (ctx) => {
    if (ctx.args < 3) await nag.schedule(ctx, ctx.args + 1, { inMs: MINUTE, key: "nag" });
    await ctx.answer(`nag ${ctx.args}, ${(await nag.list(ctx)).length} left`);
  });
  const daily: Job = dp.job("daily", async (ctx) => {
    if ((await count(ctx.state)) === 2)
      await ctx.answer(`${await daily.cancel(ctx, ctx.timer.key)}`);
  });
  dp.message(command("nag"), (ctx) => nag.schedule(ctx, 1, { inMs: MINUTE, key: "nag" }));
  dp.message((ctx) => daily.schedule(ctx, undefined, { cron: "@daily" }));
  await testBot(dp, async (t) => {
    const ann = t.user("Ann");
    await ann.send("/nag");
    expect((await t.advanceClock(DAY)).text).toBe("nag 1, 1 left\nnag 2, 1 left\nnag 3, 0 left");
    await ann.send("daily");
    await ann.send("daily");
    expect((await t.advanceClock(9 * DAY)).text).toBe("true");
    expect(await (await t.stateOf(ann)).getData()).toEqual({ n: 2 });
  });
});

describe("a cron timer across a change of clock", () => {
  it.each([
    ["0 9 * * *", "Europe/Berlin", "03-27T00:00", 48, ["03-27T08:00", "03-28T07:00"]],
    // There is no 02:30 that night.
    ["30 2 * * *", "Europe/Berlin", "03-27T12:00", 48, ["03-28T01:00", "03-29T00:30"]],
    // And that night there are two.
    ["30 2 * * *", "Europe/Berlin", "10-30T12:00", 48, ["10-31T00:30", "11-01T01:30"]],
    ["30 1 * * *", "America/New_York", "11-06T12:00", 48, ["11-07T05:30", "11-08T06:30"]],
    [
      "0 * * * *",
      "America/New_York",
      "11-07T04:30",
      3,
      ["11-07T05:00", "11-07T06:00", "11-07T07:00"],
    ],
    ["45 1 * * *", "Australia/Lord_Howe", "04-03T00:00", 48, ["04-03T14:45", "04-04T15:15"]],
    ["0 9 * * *", undefined, "03-27T00:00", 48, ["03-27T09:00", "03-28T09:00"]],
  ])("%s in %s from %s", async (cron, timeZone, from, hours, expected) => {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(`2027-${from}Z`) });
    onTestFinished(() => void vi.useRealTimers());
    const dp = new Dispatcher();
    const runs: string[] = [];
    const job = dp.job("job", ({ timer }) => runs.push(timer.at.toISOString().slice(5, 16)));
    await testBot(dp, async (t) => {
      await job.schedule({ bot: t.bot }, undefined, { cron, timeZone });
      await t.advanceClock(hours * 60 * MINUTE);
    });
    expect(runs).toEqual(expected);
  });
});

describe("with polling", () => {
  async function start(options: ConstructorParameters<typeof Dispatcher>[0] = {}) {
    const api = await startUpdateServer();
    const dp = new Dispatcher({ ...options, deps: undefined });
    const say = dp.job<string>("say", async (ctx) =>
      ctx.answer(`${ctx.args} ${await count(ctx.state)}`),
    );
    const poll = () => running(dp, dp.startPolling(api.bot, { handleSignals: false }));
    const sent = () => api.paramsOf("sendMessage");
    return { api, dp, say, poll, sent };
  }

  it("a timer answers in the topic or business chat that it came from", async () => {
    const { api, dp, say, poll, sent } = await start();
    dp.on("message", "businessMessage")((ctx) => say.schedule(ctx, "hi", { inMs: 0 }));
    poll();
    const business = textUpdate("a", 5, { business_connection_id: "b1" });
    api.push(
      textUpdate("a", -1, { is_topic_message: true, message_thread_id: 7 }),
      textUpdate("a", -2, { message_thread_id: 8 }),
      textUpdate("a", -3, { direct_messages_topic: { topic_id: 9 } }),
      { update_id: business.update_id + 10, business_message: business.message! },
    );
    await say.schedule({ bot: api.bot, chatId: -4, topicId: 10 }, "hi", { inMs: 0 });
    await until(() => expect(sent()).toHaveLength(5));
    expect(sent().sort((one, other) => Number(other.chat_id) - Number(one.chat_id))).toEqual([
      { text: "hi 1", chat_id: 5, business_connection_id: "b1" },
      { text: "hi 1", chat_id: -1, message_thread_id: 7 },
      { text: "hi 1", chat_id: -2 },
      { text: "hi 1", chat_id: -3, direct_messages_topic_id: 9 },
      { text: "hi 1", chat_id: -4, message_thread_id: 10 },
    ]);
  });

  it("timers follow a group to its new id, with the state of a chat that is the sender", async () => {
    const { api, dp, say, poll, sent } = await start();
    const listed: unknown[] = [];
    dp.message(command("list"), async (ctx) => {
      const [timer] = await say.list(ctx);
      listed.push(timer?.chatId);
      await say.cancel(ctx, "far");
    });
    dp.message(F.text, async (ctx) => {
      await count(ctx.state);
      await say.schedule(ctx, "far", { inMs: DAY, key: "far" });
      await say.schedule(ctx, "near", { inMs: MINUTE });
    });
    poll();
    const asChat = (id: number) => ({ from: { id: 1087968824 }, sender_chat: { id } });
    api.push(
      textUpdate("a", -5, asChat(-5)),
      textUpdate(undefined, -5, { migrate_to_chat_id: -1005 }),
      textUpdate(undefined, -1005, { migrate_from_chat_id: -5 }),
    );
    await until(() => expect(dp.status().finished).toBe(3));
    api.push(textUpdate("/list", -1005, asChat(-1005)));
    await until(() => expect(dp.status().finished).toBe(4));
    expect(listed).toEqual([-1005]);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * DAY });
    onTestFinished(() => void vi.useRealTimers());
    await until(() => expect(dp.status().timers?.waiting).toBe(0));
    expect(sent()).toEqual([{ chat_id: -1005, text: "near 2" }]);
  });

  it("a due timer waits for its user's handler, which can still cancel it", async () => {
    const { api, dp, say, poll, sent } = await start();
    const held = gate();
    dp.message(async (ctx) => {
      await say.schedule(ctx, "cancelled", { inMs: 0, key: "a" });
      await say.schedule(ctx, "kept", { inMs: 0, key: "b" });
      await held.opened;
      await say.cancel(ctx, "a");
      await ctx.answer("first");
    });
    dp.update(
      immediate(),
      (ctx) => ctx.kind === "timer",
      () => {},
    );
    poll();
    api.push(textUpdate("a"));
    await until(() => expect(dp.status()).toMatchObject({ queued: 1, running: 1 }));
    await until(() => expect(dp.status().timers?.lateMs).toBeGreaterThan(20));
    held.open();
    await until(() => expect(dp.status().timers?.waiting).toBe(0));
    expect(sent().map(({ text }) => text)).toEqual(["first", "kept 1"]);
  });

  it("a stuck chat's many timers hold up no other chat's", async () => {
    const { api, dp, say, poll, sent } = await start();
    const held = gate();
    const stuck = dp.job("stuck", () => held.opened);
    for (let index = 0; index < 500; index++) {
      await stuck.schedule({ bot: api.bot, chatId: 1 }, undefined, { at: new Date(index) });
    }
    await say.schedule({ bot: api.bot, chatId: 2 }, "other", { inMs: 0 });
    poll();
    await until(() => expect(sent()).toHaveLength(1));
    held.open();
    await until(() => expect(dp.status().finished).toBe(501));
  });

  it("timers leave live updates half of a strict concurrency", async () => {
    const { api, dp, poll, sent } = await start({ concurrency: 4 });
    const held = gate();
    const slow = dp.job("slow", () => held.opened);
    for (let chatId = 1; chatId <= 10; chatId++) {
      await slow.schedule({ bot: api.bot, chatId }, undefined, { inMs: 0 });
    }
    dp.message((ctx) => ctx.answer(`${dp.status().running}`));
    poll();
    api.push(textUpdate("a", 50));
    await until(() => expect(sent()).toMatchObject([{ text: "3" }]));
    held.open();
  });

  it("an update that the platform sends again does not schedule twice", async () => {
    const { api, dp, say } = await start();
    dp.message(async (ctx) => {
      await say.schedule(ctx, "one", { inMs: DAY });
      await say.schedule(ctx, "two", { inMs: DAY });
    });
    const update = textUpdate("a");
    for (const each of [update, update, textUpdate("a")]) await dp.feedUpdate(api.bot, each);
    expect(await say.list({ bot: api.bot, chatId: 1 })).toHaveLength(4);
  });

  it("a router that two dispatchers share schedules with the one that has the bot", async () => {
    const router = new Router();
    const job = router.job("job", () => {});
    router.startup(({ bots }) => job.schedule({ bot: bots[0]! }, undefined, { inMs: DAY }));
    const apis = [await startUpdateServer(1), await startUpdateServer(2)];
    const pairs = apis.map((api) => ({ api, dp: new Dispatcher().include(router) }));
    for (const { api, dp } of pairs)
      running(dp, dp.startPolling(api.bot, { handleSignals: false }));
    for (const { api, dp } of pairs) {
      await until(() => expect(api.isPolled()).toBe(true));
      await job.schedule({ bot: api.newBot() }, undefined, { inMs: DAY });
      expect(await (await dp.timersOf(api.bot)).list()).toHaveLength(2);
    }
  });

  it("a webhook runs timers before its first request", async () => {
    const { api, dp, say, sent } = await start();
    await say.schedule({ bot: api.bot, userId: 3 }, "hi", { inMs: 0 });
    dp.webhook(api.bot, { secretToken: "s".repeat(32) });
    onTestFinished(() => dp.stop());
    await until(() => expect(sent()).toEqual([{ chat_id: 3, text: "hi 1" }]));
  });

  it.each([
    [{}, /one of inMs, at and cron/],
    [{ inMs: 1, cron: "* * * * *" }, /one of inMs, at and cron/],
    [{ inMs: -1 }, /^inMs is -1/],
    [{ inMs: Number.NaN }, /^inMs is NaN/],
    [{ inMs: "5" }, /^inMs is "5"/],
    [{ inMs: Infinity }, /^inMs is Infinity/],
    [{ at: new Date("soon") }, /^at is Invalid Date/],
    [{ at: "2030-01-01" }, /^at is "2030-01-01"/],
    [{ cron: "61 * * * *" }, /^cron is "61 \* \* \* \*"/],
    [{ cron: "2030-01-01T00:00:00" }, /^cron is "2030/],
    [{ cron: "0 0 30 2 *" }, /never comes/],
    [{ cron: "* * * * *", timeZone: "Mars/Base" }, /^timeZone is "Mars\/Base"/],
    [{ inMs: 1, timeZone: "UTC" }, /timeZone goes with cron/],
    [{ inMs: 1, key: 7 }, /^key is 7/],
    [{ inMs: 1, key: "k".repeat(257) }, /^key is 257 characters/],
    [{ inMs: 1, args: { when: new Date() } }, /^args.when is an instance of Date/],
    [{ inMs: 1, args: "a".repeat(70_000) }, /limit is 65536/],
    [{ inMs: 1, owner: { chatId: undefined } }, /chatId and userId are undefined/],
    [{ inMs: 1, owner: { chatId: 1.5 } }, /^chatId is 1.5/],
    [{ inMs: 1, owner: { bot: undefined } }, /Say whose "say" is meant/],
  ])(
    "refuses bad input by name: %#",
    async ({ args, owner, ...options }: Record<string, unknown>, problem) => {
      const { api, dp, say } = await start();
      const given = { bot: api.bot, ...(owner as object) };
      await expect(say.schedule(given, args as string, options as never)).rejects.toThrow(problem);
      expect(await (await dp.timersOf(api.bot)).list()).toEqual([]);
    },
  );

  it("refuses a storage that keeps no timers at the start, if there is a job", async () => {
    const memory = new MemoryStorage();
    const storage: Storage = { get: (key) => memory.get(key), set() {}, delete() {} };
    const { api, dp } = await start({ storage });
    await expect(dp.startPolling(api.bot, { handleSignals: false })).rejects.toThrow(/openTimers/);
    await expect(testBot(dp)).rejects.toThrow(/openTimers/);
    const handle = dp.webhook(api.bot, { secretToken: "s".repeat(32) });
    await expect(
      serveWebhook(handle, {
        url: "https://127.0.0.1/hook",
        port: 0,
        host: "127.0.0.1",
        handleSignals: false,
      }),
    ).rejects.toThrow(/openTimers/);
    expect(api.paramsOf("getUpdates")).toEqual([]);
    expect(new Dispatcher({ storage }).status().timers).toBeUndefined();
  });

  it("refuses two jobs of one name, and a job that no dispatcher includes", async () => {
    const { api, dp } = await start();
    const stray = new Router().job("stray", () => {});
    await expect(stray.list({ bot: api.bot })).rejects.toThrow(/No Dispatcher .* "stray"/);
    dp.message((ctx) => stray.list(ctx));
    await expect(dp.feedUpdate(api.bot, textUpdate("a"))).rejects.toThrow(/does not include/);
    const badly = new Dispatcher();
    badly.job("two words", () => {});
    await expect(testBot(badly)).rejects.toThrow(/name is two words/);
    dp.job("say", () => {});
    await expect(dp.startPolling(api.bot, { handleSignals: false })).rejects.toThrow(/Two jobs/);
  });
});
