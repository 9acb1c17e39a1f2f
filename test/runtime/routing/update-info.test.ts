import { Dispatcher, onUpdateEnd, Router, SendMessage, updateInfo } from "botwire/telegram";
import { expect, it } from "vitest";
import { startUpdateServer } from "../../support/update-server.js";
import { textUpdate } from "../../support/updates.js";

it("tells middleware who the bot is, asking the platform once", async () => {
  const { bot, paramsOf } = await startUpdateServer();
  const seen: unknown[] = [];
  const dp = new Dispatcher().use(async (ctx) => {
    const { id, platform, botId, botUsername } = updateInfo(ctx);
    seen.push([id, platform, botId, await botUsername()]);
  });
  const updates = [textUpdate("a"), textUpdate("b")];
  for (const update of updates) await dp.feedUpdate(bot, update);
  expect(seen).toEqual(updates.map(({ update_id }) => [update_id, "telegram", "42", "TestBot"]));
  expect(paramsOf("getMe")).toHaveLength(1);
});

it("runs end hooks after the error handlers, the last first, with the outcome", async () => {
  const { bot } = await startUpdateServer();
  const [seen, error] = [[] as unknown[], new Error("planned")];
  const sorry = new SendMessage({ chat_id: 1, text: "Sorry" });
  const child = new Router().use((ctx, next) => {
    onUpdateEnd(ctx, (outcome) => seen.push(outcome));
    onUpdateEnd(ctx, () => seen.push("added last"));
    return next();
  });
  child.message(() => Promise.reject(error));
  const dp = new Dispatcher().include(child);
  dp.error(() => (seen.push("error handler"), sorry));
  await dp.feedUpdate(bot, textUpdate("hi"));
  expect(seen).toEqual(["error handler", "added last", { error, returned: sorry }]);
});

it("refuses a hook that comes too late, and a ctx that is none", async () => {
  const { bot } = await startUpdateServer();
  let kept = {};
  const dp = new Dispatcher();
  dp.message((ctx) => void (kept = ctx));
  await dp.feedUpdate(bot, textUpdate("hi"));
  expect(() => onUpdateEnd(kept, () => {})).toThrow("has ended");
  expect(() => updateInfo({})).toThrow("takes the ctx");
});
