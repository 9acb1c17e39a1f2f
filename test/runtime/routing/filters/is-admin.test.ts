import { Dispatcher, isAdmin, not, or, Router } from "botwire/telegram";
import { expect, test } from "vitest";
import { answer, refuse, startUpdateServer, until } from "../../../support/update-server.js";
import { message, pressUpdate, textUpdate, updateOf, user } from "../../../support/updates.js";

const GROUP = -100;
const list = (...ids: number[]) =>
  answer(ids.map((id) => ({ status: "administrator", user: user(id) })));
const from = (id: number, fields = {}) => textUpdate("hi", GROUP, { from: user(id), ...fields });
const change = (before: string, after: string) =>
  updateOf("chat_member", {
    chat: { id: GROUP },
    from: user(9),
    old_chat_member: { status: before },
    new_chat_member: { status: after },
  });

async function setUp(options?: { cacheMs: number }) {
  const server = await startUpdateServer();
  const dp = new Dispatcher();
  let passed = false;
  dp.on("message", "callbackQuery")(isAdmin(options), () => (passed = true));
  const passes = async (update: ReturnType<typeof from>) => {
    passed = false;
    await dp.feedUpdate(server.bot, update);
    return passed;
  };
  return { ...server, passes, asked: () => server.paramsOf("getChatAdministrators").length };
}

test("asks once, and again after an administrator has come or gone", async () => {
  const { script, passes, asked } = await setUp();
  script("getChatAdministrators", list(1), list(2));
  expect([await passes(from(1)), await passes(from(2))]).toEqual([true, false]);
  await passes(change("left", "member"));
  expect(await passes(pressUpdate("a", { message: message("menu", GROUP) }))).toBe(true);
  expect(asked()).toBe(1);
  await passes(change("administrator", "member"));
  expect([await passes(from(1)), await passes(from(2))]).toEqual([false, true]);
});

test("takes an anonymous administrator, but no channel and no private chat, without asking", async () => {
  const { passes, asked } = await setUp();
  expect(await passes(from(1087968824, { sender_chat: { id: GROUP } }))).toBe(true);
  expect(await passes(from(136817688, { sender_chat: { id: -7 } }))).toBe(false);
  expect(await passes(textUpdate("hi"))).toBe(false);
  expect(asked()).toBe(0);
});

test("throws when it cannot know, and keeps neither that nor an old list", async () => {
  const { script, passes } = await setUp();
  script("getChatAdministrators", refuse(400, "Bad Request: chat not found"), list(1));
  await expect(passes(from(1))).rejects.toThrow("chat not found");
  expect(await passes(from(1))).toBe(true);
  const uncached = await setUp({ cacheMs: 0 });
  uncached.script("getChatAdministrators", list(1), list());
  expect([await uncached.passes(from(1)), await uncached.passes(from(1))]).toEqual([true, false]);
});

test("has member updates asked for, from inside other filters too", async () => {
  const { bot, paramsOf } = await startUpdateServer();
  const router = new Router().filter(or(not(isAdmin()), () => false));
  router.message(() => {});
  const dp = new Dispatcher().include(router);
  const polling = dp.startPolling(bot, { handleSignals: false });
  await until(() => expect(paramsOf("getUpdates")).not.toEqual([]));
  await dp.stop();
  await polling;
  expect(paramsOf("getUpdates")[0]!.allowed_updates).toEqual([
    "message",
    "my_chat_member",
    "chat_member",
  ]);
});
