import { inspect } from "node:util";
import {
  AlbumBuilder,
  ApiError,
  bold,
  Dispatcher,
  fmt,
  InlineKeyboard,
  InputFile,
  italic,
  joinText,
  link,
  PartialSendError,
  splitLongMessages,
  type BotOptions,
} from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { describe, expect, it, onTestFinished } from "vitest";

const html: BotOptions = { defaults: { parse_mode: "HTML" } };

async function setUp(botOptions: BotOptions = {}) {
  const dp = new Dispatcher();
  const t = await testBot(dp, { botOptions });
  onTestFinished(() => t.close());
  const ann = t.user("Ann", { started: true });
  const received = () => ann.messages.filter(({ from }) => from.isBot);
  return { dp, t, bot: t.bot, ann, chat_id: ann.chatId, received };
}

describe("formatted text, under a default parse mode", () => {
  const text = fmt`😀 ${bold("<i>")}`;
  const shown = { text: "😀 <i>", entities: [{ type: "bold", offset: 3, length: 3 }] };
  const file = () => InputFile.fromBytes(new Uint8Array([1]), "a.jpg");

  it("arrives as a text, a caption, an album's caption and an edit", async () => {
    const { bot, chat_id, received } = await setUp(html);
    await bot.sendMessage({ chat_id, text });
    await bot.sendPhoto({ chat_id, photo: file(), caption: text });
    const { message_id } = await bot.sendMessage({ chat_id, text: "draft" });
    await bot.editMessageText({ chat_id, message_id, text });
    const media = new AlbumBuilder({ caption: text }).photo(file()).photo(file()).build();
    await bot.sendMediaGroup({ chat_id, media });
    expect(received()).toMatchObject([shown, shown, shown, shown, { text: "" }]);
  });

  it("leaves the default to a plain caption, a live photo's too", async () => {
    const { bot, chat_id, received } = await setUp(html);
    const album = new AlbumBuilder({ caption: "<b>hi</b>" })
      .livePhoto(file(), file())
      .photo(file());
    await bot.sendMediaGroup({ chat_id, media: album.build() });
    expect(received()[0]).toMatchObject({ text: "hi", entities: [{ type: "bold" }] });
  });
});

describe("splitLongMessages", () => {
  const long = "😀".repeat(5000);

  it("is needed: without it a long text is refused", async () => {
    const { bot, chat_id } = await setUp();
    await expect(bot.sendMessage({ chat_id, text: long })).rejects.toThrow(/too long/);
  });

  it("splits a short text whose links are too long together", async () => {
    const { bot, chat_id, received } = await setUp();
    const url = "https://example.com/".padEnd(200, "a");
    const text = joinText(Array.from({ length: 60 }, () => link("x", url)));
    await expect(bot.sendMessage({ chat_id, text })).rejects.toThrow("ENTITIES_TOO_LONG");
    splitLongMessages(bot);
    await bot.sendMessage({ chat_id, text });
    const entities = text.entities.map((range) => ({ ...range, type: "text_link" as const, url }));
    await bot.sendMessage({ chat_id, text: text.text, entities });
    expect(received().map((part) => part.entities.length)).toEqual([40, 20, 40, 20]);
  });

  it("sends whole pairs in order, with bold across each cut, and gives the last message", async () => {
    const { bot, chat_id, received } = await setUp(html);
    splitLongMessages(bot);
    const last = await bot.sendMessage({ chat_id, text: bold("<", long) });
    const parts = received();
    expect(parts.map(({ text }) => text.length)).toEqual([4095, 4096, 1810]);
    expect(parts.map(({ text }) => text).join("")).toBe(`<${long}`);
    expect(parts.map(({ entities }) => entities)).toMatchObject(
      parts.map(({ text }) => [{ type: "bold", offset: 0, length: text.length }]),
    );
    expect(last.message_id).toBe(parts[2]!.id);
  });

  it("makes the first part the reply, and gives the last the keyboard", async () => {
    const { dp, bot, ann } = await setUp();
    splitLongMessages(bot, { maxLength: 5 });
    const reply_markup = new InlineKeyboard().callback("More", "more");
    dp.message((ctx) => ctx.reply("one two three", { reply_markup }));
    const { messages } = await ann.send("count");
    expect(
      messages.map((one) => [one.text, one.replyToId !== undefined, one.buttons.length]),
    ).toEqual([
      ["one", true, 0],
      ["two", false, 0],
      ["three", false, 1],
    ]);
  });

  it("keeps entities given in Telegram's own form", async () => {
    const { bot, chat_id, received } = await setUp();
    splitLongMessages(bot, { maxLength: 4 });
    const entities = [{ type: "italic" as const, offset: 2, length: 4 }];
    await bot.sendMessage({ chat_id, text: "abcdefgh", entities });
    expect(received()).toMatchObject([
      { text: "abcd", entities: [{ type: "italic", offset: 2, length: 2 }] },
      { text: "efgh", entities: [{ type: "italic", offset: 0, length: 2 }] },
    ]);
  });

  it("splits a short text that has too many entities", async () => {
    const { bot, chat_id, received } = await setUp();
    splitLongMessages(bot);
    await bot.sendMessage({ chat_id, text: joinText(Array(150).fill(italic("x"))) });
    expect(received().map(({ entities }) => entities.length)).toEqual([100, 50]);
  });

  it("never cuts markup", async () => {
    const { bot, chat_id, received } = await setUp(html);
    splitLongMessages(bot, { maxLength: 5 });
    await bot.sendMessage({ chat_id, text: "<b>one two</b>" });
    expect(received()).toMatchObject([{ text: "one two" }]);
  });

  it("repeats only the part that met a flood limit", async () => {
    const { t, bot, chat_id, received } = await setUp();
    splitLongMessages(bot, { maxLength: 2 });
    const when = ({ params }: { params: { text?: unknown } }) => params.text === "bb";
    t.inject("sendMessage", { type: "rate-limit", retryAfterMs: 0, when });
    await bot.sendMessage({ chat_id, text: "aabbcc" });
    expect(received().map(({ text }) => text)).toEqual(["aa", "bb", "cc"]);
  });

  it("tells what was sent and what was not, but keeps both out of a log", async () => {
    const { t, bot, chat_id } = await setUp();
    splitLongMessages(bot, { maxLength: 6 });
    const when = ({ params }: { params: { text?: unknown } }) => params.text === "second";
    t.inject("sendMessage", { type: "error", description: "refused", when, times: 2 });
    const error = await bot.sendMessage({ chat_id, text: "openersecondcloser" }).catch((e) => e);
    expect(error).toBeInstanceOf(PartialSendError);
    expect(error.message).toMatch(/^Part 2 of 3 failed/);
    expect(error.sent).toMatchObject([{ text: "opener" }]);
    expect(error.unsent).toMatchObject([{ text: "second" }, { text: "closer" }]);
    expect(error.cause).toBeInstanceOf(ApiError);
    expect(inspect(error)).not.toMatch(/opener|closer/);
    await expect(bot.sendMessage({ chat_id, text: "secondcloser" })).rejects.toThrow(ApiError);
  });
});
