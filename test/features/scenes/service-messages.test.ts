import { command, Dispatcher, Scene, throttle, type Context } from "botwire/telegram";
import * as vk from "botwire/vk";
import { testBot } from "botwire/vk/testing";
import { expect, test } from "vitest";
import { startUpdateServer } from "../../support/update-server.js";
import { textUpdate } from "../../support/updates.js";

const payment = { successful_payment: { currency: "XTR", total_amount: 5 } };

async function inWizard(read?: (ctx: Context<"message">) => unknown) {
  const { bot, paramsOf } = await startUpdateServer();
  const seen: unknown[] = [];
  const form = new Scene("form")
    .ask("name", "Name?", read && { read })
    .done((_, { name }) => seen.push({ name }));
  const dp = new Dispatcher().include(form);
  dp.message(command("form"), form.enter);
  dp.message(() => seen.push("outside"));
  const send = (text?: string, fields = {}) => dp.feedUpdate(bot, textUpdate(text, 1, fields));
  await send("/form");
  return { send, seen, asked: () => paramsOf("sendMessage").length };
}

test.each([
  payment,
  { refunded_payment: {} },
  { new_chat_members: [] },
  { pinned_message: { text: "Ann" } },
  { web_app_data: { data: "1" } },
  { a_kind_yet_to_come: {} },
])("a wizard passes %j on, and waits for its answer", async (fields) => {
  const { send, seen, asked } = await inWizard();
  await send(undefined, fields);
  await send("Ann");
  expect(seen).toEqual(["outside", { name: "Ann" }]);
  expect(asked()).toBe(1);
});

test("a question that takes anything takes a sticker, and no payment", async () => {
  const { send, seen } = await inWizard(() => "anything");
  await send(undefined, payment);
  await send(undefined, { sticker: {} });
  expect(seen).toEqual(["outside", { name: "anything" }]);
});

test("a question may read what a button has sent, and passes on what it refuses", async () => {
  const { send, seen } = await inWizard((ctx) => ctx.event.web_app_data?.data);
  await send(undefined, { users_shared: {} });
  await send(undefined, { web_app_data: { data: "Ann" } });
  expect(seen).toEqual(["outside", { name: "Ann" }]);
});

test("throttle drops no payment", async () => {
  const { bot } = await startUpdateServer();
  const seen: unknown[] = [];
  const dp = new Dispatcher().use(throttle({ perMs: 600_000 }));
  dp.message((ctx) => seen.push(ctx.text ?? "paid"));
  for (const text of ["a", "b", undefined]) {
    await dp.feedUpdate(bot, textUpdate(text, 1, text ? {} : payment));
  }
  expect(seen).toEqual(["a", "paid"]);
});

test("a wizard on VK passes a chat's action on", async () => {
  const seen: unknown[] = [];
  const form = new vk.Scene("form").ask("name", "Name?").done((_, { name }) => seen.push(name));
  const dp = new vk.Dispatcher().include(form);
  dp.message(command("form"), form.enter);
  dp.message((ctx) => seen.push(ctx.event.action?.type));
  await testBot(dp, async (t) => {
    const send = (fields: object) => {
      const object = { message: { peer_id: 5, from_id: 5, text: "", ...fields } };
      return dp.feedUpdate(t.bot, { type: "message_new", group_id: 1, object } as never);
    };
    await t.user("Ann", { id: 5 }).send("/form");
    await send({ action: { type: "chat_title_update" }, text: "New title" });
    await send({ text: "Ann" });
  });
  expect(seen).toEqual(["chat_title_update", "Ann"]);
});
