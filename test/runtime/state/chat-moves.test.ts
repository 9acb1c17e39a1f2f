import {
  Dispatcher,
  F,
  MemoryStorage,
  or,
  sessionData,
  type Inbox,
  type InboxReader,
  type Storage,
} from "botwire/telegram";
import { describe, expect, test } from "vitest";
import { offlineBot } from "../../support/dialogs.js";
import { startUpdateServer, until } from "../../support/update-server.js";
import { gate, textUpdate, user } from "../../support/updates.js";

const [OLD, NEW] = [-5, -1000000000005];
const bot = offlineBot();
const Settings = sessionData("settings", { language: "en", last: "" });
const say = (text: string, chatId: number) => textUpdate(text, chatId, { from: user(7) });
const steps = {
  to: () => textUpdate(undefined, OLD, { from: user(8), migrate_to_chat_id: NEW }),
  from: () => textUpdate(undefined, NEW, { from: user(8), migrate_from_chat_id: OLD }),
  new: () => say("first", NEW),
};

function start(options: ConstructorParameters<typeof Dispatcher>[0], held?: Promise<void>) {
  const seen: unknown[] = [];
  const dp = new Dispatcher(options);
  dp.message(F.text.eq("set"), async (ctx) => {
    await held;
    await Settings.update(ctx, { language: "de" });
    await ctx.state.set("form:age", { name: "Ann" });
  });
  dp.message(F.text.eq("get"), async (ctx) =>
    seen.push({ ...(await Settings.get(ctx)), state: await ctx.state.get() }),
  );
  dp.message(F.text, (ctx) => Settings.update(ctx, { last: ctx.text }));
  return { dp, seen };
}

const kept = { language: "de", last: "", state: "form:age" };

describe.each(["userInChat", "chat", "user", "topic"] as const)("under %s", (keyStrategy) => {
  test.each([
    "to from new",
    "from to new",
    "to new from",
    "from new to",
    "new to from",
    "new from to",
    "to new",
    "from new",
  ])("state follows a group through: %s, with a restart after each", async (order) => {
    const options = { storage: new MemoryStorage(), keyStrategy };
    await start(options).dp.feedUpdate(bot, say("set", OLD));
    for (const step of order.split(" ")) {
      await start(options).dp.feedUpdate(bot, steps[step as keyof typeof steps]());
    }
    const { dp, seen } = start(options);
    await dp.feedUpdate(bot, say("get", NEW));
    expect(seen).toEqual([{ ...kept, last: "first" }]);
  });

  test("the chat's own record follows it, and what is then cleared stays so", async () => {
    const { dp } = start({ keyStrategy });
    await Settings.update(await dp.stateOf(bot, { chatId: OLD }), { language: "de" });
    await dp.feedUpdate(bot, steps.to());
    const state = await dp.stateOf(bot, { chatId: NEW });
    expect(await Settings.get(state)).toMatchObject({ language: "de" });
    await Settings.clear(state);
    await dp.feedUpdate(bot, steps.from());
    expect(await Settings.get(state)).toMatchObject({ language: "en" });
  });

  test.each(["chat", "userInChat"] as const)(
    "in order by %s, the new id waits for the old one's handlers",
    async (orderBy) => {
      const held = gate();
      const { dp, seen } = start({ keyStrategy, orderBy }, held.opened);
      const updates = [say("set", OLD), steps.from(), say("get", NEW), steps.to()];
      const all = Promise.all(updates.map((update) => dp.feedUpdate(bot, update)));
      setTimeout(held.open, 20);
      await all;
      expect(seen).toEqual([kept]);
    },
  );
});

test("the message that closes the old chat still sees its state", async () => {
  const storage = new MemoryStorage();
  const { dp } = start({ storage, keyStrategy: "chat" });
  const languages: string[] = [];
  dp.message(async (ctx) => languages.push((await Settings.get(ctx)).language));
  for (const update of [say("set", OLD), steps.from(), steps.to()])
    await dp.feedUpdate(bot, update);
  expect(languages).toEqual(["de", "de"]);
});

test("a move that was cut short is finished by the next update", async () => {
  const memory = new MemoryStorage();
  const failing: Storage = {
    get: (key) => memory.get(key),
    set: (key, value) => memory.set(key, value),
    delete: () => Promise.reject(new Error("cut")),
  };
  const first = start({ storage: failing }).dp;
  for (const update of [say("set", OLD), steps.from()]) await first.feedUpdate(bot, update);
  await expect(first.feedUpdate(bot, say("get", NEW))).rejects.toThrow("cut");
  const { dp, seen } = start({ storage: memory });
  await dp.feedUpdate(bot, say("get", NEW));
  expect(seen).toEqual([kept]);
  expect(memory.get(`telegram:42:c${OLD}:u7`)).toBeUndefined();
});

test("a rerun takes back its own writes, and not the move", async () => {
  let reader: InboxReader | undefined;
  const channel = { cursor: undefined, put: async () => {}, pause() {}, close: async () => {} };
  const inbox: Inbox = { open: async (given) => ((reader = given), channel) };
  const Visits = sessionData("visits", { count: 0 });
  const counts: number[] = [];
  const dp = new Dispatcher({ inbox, keyStrategy: "chat" });
  dp.message(or(F.text, F.migrate_to_chat_id), async (ctx) => {
    const { count } = await Visits.get(ctx);
    counts.push((await Visits.update(ctx, { count: count + 1 })).count);
  });
  const working = dp.startWorker((await startUpdateServer()).bot, { handleSignals: false });
  await until(() => expect(reader).toBeDefined());
  const deliver = (update: unknown, stamp: string) =>
    reader!.deliver({ update, stamp, begin() {}, finish() {} });
  await deliver(say("a", OLD), "s#1");
  await deliver(steps.from(), "s#2");
  await deliver(say("b", NEW), "s#3");
  await deliver(say("b", NEW), "s#3");
  // The old chat's last message may run after later ones of the new chat.
  await deliver(steps.to(), "s#0");
  await dp.stop();
  await working;
  expect(counts).toEqual([1, 2, 2, 3]);
});
