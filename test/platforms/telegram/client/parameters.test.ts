import { bold, type Bot, fmt } from "botwire/telegram";
import { expect, test } from "vitest";
import { hello, startApi } from "../../../runtime/client/support/api.js";

const preview = { is_disabled: true };
const quiet = { protect_content: true, disable_notification: true };
const defaults = { parse_mode: "HTML", link_preview_options: preview, ...quiet } as const;
const entities = [{ type: "bold" as const, offset: 0, length: 5 }];

/** The parameters that reach the server from a bot with all four defaults. */
async function sent(call: (bot: Bot) => Promise<unknown>) {
  const api = await startApi();
  await call(api.bot({ defaults }));
  return api.requests[0]!.params;
}

test("defaults apply where the method has the field, and nowhere else", async () => {
  expect(await sent((bot) => bot.sendMessage(hello))).toEqual({ ...hello, ...defaults });
  expect(await sent((bot) => bot.sendDice({ chat_id: 1 }))).toEqual({ chat_id: 1, ...quiet });
  expect(await sent((bot) => bot.getChat({ chat_id: 1 }))).toEqual({ chat_id: 1 });
  expect(await sent((bot) => bot.request("setNovelty", { a: 1 }))).toEqual({ a: 1 });
});

test("defaults reach into nested objects and unions", async () => {
  const content = { message_text: "a" };
  const results = [
    { type: "article", id: "1", title: "a", input_message_content: content } as const,
    { type: "photo", id: "2", photo_file_id: "a", caption: "a" } as const,
  ];
  expect(await sent((bot) => bot.answerInlineQuery({ inline_query_id: "1", results }))).toEqual({
    inline_query_id: "1",
    results: [
      {
        ...results[0],
        input_message_content: { ...content, parse_mode: "HTML", link_preview_options: preview },
      },
      { ...results[1], parse_mode: "HTML" },
    ],
  });
  expect(content).toEqual({ message_text: "a" });
});

test("the parse mode serves fields of other names", async () => {
  const poll = { chat_id: 1, question: "a", options: [{ text: "a" }], explanation: "a" };
  expect(await sent((bot) => bot.sendPoll(poll))).toMatchObject({
    question_parse_mode: "HTML",
    explanation_parse_mode: "HTML",
    options: [{ text_parse_mode: "HTML" }],
  });
});

test("a call overrides a default, or switches off one or all", async () => {
  const own = { ...hello, parse_mode: "MarkdownV2", protect_content: false } as const;
  expect(await sent((bot) => bot.sendMessage(own))).toEqual({ ...defaults, ...own });
  const off = { ...hello, parse_mode: undefined, link_preview_options: undefined };
  expect(await sent((bot) => bot.sendMessage(off))).toEqual({ ...hello, ...quiet });
  expect(await sent((bot) => bot.sendMessage(hello, { defaults: false }))).toEqual(hello);
});

test("the default parse mode never fights entities", async () => {
  const expected = { ...hello, entities, link_preview_options: preview, ...quiet };
  expect(await sent((bot) => bot.sendMessage({ ...hello, entities }))).toEqual(expected);
  expect(await sent((bot) => bot.sendMessage({ chat_id: 1, text: bold("hello") }))).toEqual(
    expected,
  );
  expect(
    await sent((bot) => bot.sendMessage({ chat_id: 1, text: fmt`${"<b>"}` })),
  ).not.toHaveProperty("parse_mode");
  const media = {
    type: "photo",
    media: "a",
    caption: "hello",
    caption_entities: entities,
  } as const;
  expect(await sent((bot) => bot.editMessageMedia({ inline_message_id: "1", media }))).toEqual({
    inline_message_id: "1",
    media,
  });
});

test("nulls, which Telegram misreads, are left out at any depth", async () => {
  const params = { a: null, b: { c: null, d: 0 }, text: '":null' };
  expect(await sent((bot) => bot.request("sendNovelty", params, { defaults: false }))).toEqual({
    b: { d: 0 },
    text: '":null',
  });
});
