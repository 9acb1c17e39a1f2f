// Slips that plain JavaScript, or the compiler, lets through. Each is told what to write.
import { Buttons, Router } from "botwire";
import {
  autoAnswer,
  callbackData,
  chatActions,
  command,
  compose,
  Dispatcher,
  F,
  isReply,
  Scene,
} from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import * as vk from "botwire/vk";
import * as vkKit from "botwire/vk/testing";
import * as vkteams from "botwire/vkteams";
import * as vkteamsKit from "botwire/vkteams/testing";
import type { TestBot } from "botwire/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { offlineBot } from "../../support/dialogs.js";
import { pressUpdate } from "../../support/updates.js";

const greet = (dp: Dispatcher) => testBot(dp, (t) => t.user("Ann").send("/start"));

test("middleware whose factory was not called does not swallow updates", async () => {
  const dp = new Dispatcher();
  dp.use(autoAnswer as never);
  await expect(greet(dp)).rejects.toThrow(/returned a function.*autoAnswer\(\)/);
});

test.each([
  ["was not called", isReply],
  ["is returned by a function", async () => F.text.eq("other")],
])("a filter that %s does not pass everything", async (_, filter) => {
  const dp = new Dispatcher();
  dp.message(filter as never, () => {});
  await expect(greet(dp)).rejects.toThrow(/returned another filter/);
});

test.each([
  F.data.test((async () => false) as never),
  callbackData("item", z.object({})).filter((async () => false) as never),
])("an async test of a value does not pass everything: case %#", async (filter) => {
  const dp = new Dispatcher();
  dp.callbackQuery(filter as never, () => {});
  await expect(dp.feedUpdate(offlineBot(), pressUpdate("item"))).rejects.toThrow(/gave a promise/);
});

test("one text in place of a list, whose letters would be the choices", () => {
  expect(() => F.text.in("yes")).toThrow(/takes a list/);
});

test("chatActions as outer middleware, which sees no flags", () => {
  const dp = new Dispatcher();
  expect(() => dp.use(chatActions())).toThrow("useInner");
  expect(() => dp.message.use(compose(chatActions(), (_, next) => next()))).toThrow("useInner");
  expect(() => new vk.Dispatcher().use(vk.chatActions())).toThrow("useInner");
});

test("command without its call does not quote the update", async () => {
  const dp = new Dispatcher();
  dp.message(command as never, () => {});
  await expect(greet(dp)).rejects.toThrow(/^command takes names/);
});

test("a text in place of a shortcut's parameters is not dropped", async () => {
  const router = new Router();
  router.message((ctx) => ctx.answer("Tea?", { keyboard: new Buttons().callback("Yes", "yes") }));
  router.callbackQuery((ctx) => ctx.answerCallbackQuery("Noted" as never));
  const press = async (t: TestBot) => {
    await t.user("Ann").send("hi");
    await t.user("Ann").press("Yes");
  };
  const hint = "ctx.answerCallbackQuery takes its parameters in an object, as in { text }";
  await expect(testBot(new Dispatcher().include(router), press)).rejects.toThrow(hint);
  await expect(vkKit.testBot(new vk.Dispatcher().include(router), press)).rejects.toThrow(hint);
  const onTeams = new vkteams.Dispatcher().include(router);
  await expect(vkteamsKit.testBot(onTeams, press)).rejects.toThrow(hint);
});

test("a call's arguments by position", () =>
  testBot(new Dispatcher(), async ({ bot }) => {
    await expect(bot.sendMessage(1 as never, "hi" as never)).rejects.toThrow(/parameters by name/);
    await expect(bot.getMe({}, "now" as never)).rejects.toThrow(/options as an object/);
  }));

test("polling with no bot", async () => {
  await expect(new Dispatcher().startPolling(undefined as never)).rejects.toThrow(/^Give a bot/);
});

test("including a list, or a wizard with no end", () => {
  const dp = new Dispatcher();
  expect(() => dp.include([new Router()] as never)).toThrow("include(...routers)");
  expect(() => dp.include(new Scene("a").ask("name", "Name?") as never)).toThrow(".done(handler)");
});

test("choices as a list, whose answers would be positions", () => {
  expect(() => new Scene("a").choose("drink", "Drink?", ["Tea"] as never)).toThrow(/map answers/);
});
