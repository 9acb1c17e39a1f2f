// A user's program for the invented version. It is text, as it compiles only beside its own file.
export const nextBot = `
import { EditMessageHologram, type Hologram, SendHologram } from "./botwire-api.js";
import assert from "node:assert/strict";
import {
  bold, Buttons, type ChatAction, Dispatcher, F, fmt, InputFile, type Message, Router, ValidationError,
} from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
const same = <A, B>(_: Same<A, B>): void => {};
const file = () => InputFile.fromBytes("light", "cat.holo");

const router = new Router();
router.message(F.hologram, (ctx) => ctx.answer("Depth " + ctx.event.hologram.depth.toFixed()));
router.message(F.text, (ctx) =>
  ctx.replyHologram(file(), { caption: fmt\`\${bold("a")} <cat>\`, keyboard: new Buttons().callback("More", "more") }),
);
router.doorKnock(async (ctx) => {
  same<typeof ctx.chatId, number>(true);
  await ctx.answerHologram(file());
  await ctx.answer("Knocks: " + ctx.event.knocks.toFixed());
});

const botOptions = {
  validate: true,
  defaults: { parse_mode: "HTML", protect_content: true },
  rateLimit: { perChat: { count: 1, perMs: 50 } },
  retry: { baseDelayMs: 1 },
} as const;

await testBot(new Dispatcher().include(router), { transport: "polling", botOptions }, async (t) => {
  const { bot } = t;
  const ann = t.user("Ann");
  const chat_id = ann.id;
  const last = (method: string) => t.calls.filter((call) => call.method === method).at(-1)!.params as Record<string, any>;

  // A shortcut, with an upload, formatted text, defaults and neutral buttons.
  await ann.send("hello");
  assert.equal(last("sendHologram").caption, "a <cat>");
  assert.deepEqual(last("sendHologram").caption_entities, [{ type: "bold", offset: 0, length: 1 }]);
  assert.equal(last("sendHologram").parse_mode, undefined);
  assert.equal(last("sendHologram").protect_content, true);
  assert.equal(last("sendHologram").hologram.name, "cat.holo");
  assert.equal(last("sendHologram").reply_markup.inline_keyboard[0][0].text, "More");
  assert.ok(last("sendHologram").reply_parameters.message_id > 0);

  // A kind of update, and a field.
  assert.deepEqual((await bot.getWebhookInfo()).allowed_updates, ["message", "door_knock"]);
  const from = { id: chat_id, is_bot: false, first_name: "Ann" };
  const chat = { id: chat_id, type: "private" };
  await t.sendUpdate({ door_knock: { chat, from, knocks: 3 } });
  ann.sees("Knocks: 3");
  await t.sendUpdate({ message: { message_id: 99, date: 1, chat, from, hologram: { file_id: "h", depth: 7 } } });
  ann.sees("Depth 7");

  // A method and its class, with exact results.
  const sent = await bot(new SendHologram({ chat_id, hologram: file(), caption: "<b>b</b>" }));
  same<typeof sent.hologram, Hologram>(true);
  assert.equal(typeof sent.hologram.depth, "number");
  assert.equal(last("sendHologram").parse_mode, "HTML");
  const edited: Message | true = await bot(new EditMessageHologram({ inline_message_id: "i", depth: 2 }));
  assert.ok(edited);

  // Sends to one chat wait for each other, and a read is repeated.
  const stop = t.inject("sendHologram", { type: "delay", durationMs: 100 });
  await Promise.all([bot.sendHologram({ chat_id, hologram: file() }), bot.sendMessage({ chat_id, text: "after" })]);
  stop();
  ann.sees("after");
  t.inject("getHolograms", { type: "server-error" });
  t.setAnswer("getHolograms", [{ file_id: "h", depth: 1 }]);
  assert.equal((await bot.getHolograms())[0]?.depth, 1);
  assert.equal(t.calls.filter(({ method }) => method === "getHolograms").length, 2);

  // What old methods and types gain.
  const action: ChatAction = "project_hologram";
  await bot.sendChatAction({ chat_id, action });
  await bot.sendContact({ chat_id, phone_number: 123 });
  await bot.logOut({ quietly: true });
  await bot.sendPaidMedia({ chat_id, star_count: 1, media: [{ type: "hologram", media: file(), caption: bold("c") }] });
  assert.equal(last("sendPaidMedia").media[0].caption_entities.length, 1);
  const reply_markup = { inline_keyboard: [[{ text: "Ring", ring_bell: true }]] };
  await bot.sendMessage({ chat_id, text: "see", footnote: bold("d"), reply_markup });
  assert.equal(last("sendMessage").footnote, "d");
  t.setAnswer("sendRichMessage", sent);
  await bot.sendRichMessage({ chat_id, rich_message: { braille: "dots" } });

  // The compiler and the validator refuse what the new version does not allow.
  const refused = (call: Promise<unknown>) => assert.rejects(call, ValidationError);
  await refused(bot.sendHologram({ chat_id, hologram: "h", depth: 21 }));
  await refused(bot.sendMessage({ chat_id, text: "x", reply_markup: { inline_keyboard: [[{ text: "x", ring_bell: true, url: "https://example.com" }]] } }));
  // @ts-expect-error
  await refused(bot.sendHologram({ chat_id }));
  // @ts-expect-error
  await refused(bot.sendChatAction({ chat_id, action: "juggle" }));
  // @ts-expect-error
  await refused(bot.sendContact({ chat_id, phone_number: true }));
  // @ts-expect-error
  await refused(bot.sendPaidMedia({ chat_id, star_count: 1, media: [{ type: "hologram" }] }));
  // @ts-expect-error
  await refused(bot.sendRichMessage({ chat_id, rich_message: {} }));
});
export const outcome = "all held";
console.log(outcome);
`;
