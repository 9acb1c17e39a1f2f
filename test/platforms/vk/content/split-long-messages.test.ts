import {
  bold,
  Dispatcher,
  fmt,
  InlineKeyboard,
  PartialSendError,
  splitLongMessages,
} from "botwire/vk";
import { expect, test } from "vitest";
import { botAt, caught, emulated, GROUP_ID, samples, stub } from "../support.js";

const three = "aaaa bbbb cccc";

/** `refuses` says whether a peer turns down a part. */
async function setUp(refuses = (_peer: number, _text: string) => false) {
  const { apiRoot, requests } = await stub(({ method, form }) => {
    if (method === "groups.getById") return { response: { groups: [{ id: GROUP_ID }] } };
    const results = form.peer_ids
      ?.split(",")
      .map(Number)
      .map((peer_id) =>
        refuses(peer_id, form.message!.trim())
          ? { peer_id, error: { code: 901, description: "No permission" } }
          : { peer_id, conversation_message_id: requests.length },
      );
    return { response: results ?? requests.length };
  });
  const bot = botAt(apiRoot, { rateLimit: false });
  splitLongMessages(bot, { maxLength: 5 });
  return { bot, forms: () => requests.map(({ form }) => form).filter((form) => form.message) };
}

test("a long text arrives whole and in order, and a short one as it is", async () => {
  const { bot, emulator, ann } = await emulated();
  splitLongMessages(bot);
  const long = "A sentence of some length. ".repeat(400).trim();
  await bot.messages.send({ peer_id: ann.id, message: long, random_id: 7 });
  await bot.messages.send({ peer_id: ann.id, message: long, random_id: 7 });
  await bot.messages.send({ peer_id: ann.id, message: "short", random_id: 8 });
  const texts = emulator.world.chats.get(ann.id)!.messages.map(({ text }) => text!.trim());
  expect(texts.slice(-4).join(" ")).toBe(`${long} short`);
  expect(texts.filter((text) => text.startsWith("A sentence"))).toHaveLength(3);
});

test("the quote goes first, buttons and attachments last, and styles with their text", async () => {
  const { bot, forms } = await setUp();
  const keyboard = new InlineKeyboard().callback("Go", "go");
  const message = fmt`aaaa ${bold("bbbb")} cccc`;
  const params = { peer_id: 1, message, keyboard, attachment: "photo1_2", reply_to: 3 };
  expect(await bot.messages.send(params)).toBe(3);
  const extras = ["reply_to", "format_data", "keyboard", "attachment"];
  expect(forms().map((form) => extras.filter((name) => name in form))).toEqual([
    ["reply_to"],
    ["format_data"],
    ["keyboard", "attachment"],
  ]);
});

test("each part of an answer has its own random_id, the same when the event comes again", async () => {
  const { bot, forms } = await setUp();
  for (const _ of ["first run", "after a restart"]) {
    const dp = new Dispatcher();
    dp.message((ctx) => ctx.answer(three));
    await dp.feedUpdate(bot, samples[1]!);
  }
  const ids = forms().map(({ random_id }) => Number(random_id));
  expect(ids.slice(3)).toEqual(ids.slice(0, 3));
  expect(new Set(ids.filter((id) => id > 0 && id < 2 ** 31)).size).toBe(3);
});

test("a mention in a plain string is not cut", async () => {
  const { apiRoot, requests } = await stub(() => ({ response: 1 }));
  const bot = botAt(apiRoot, { rateLimit: false });
  splitLongMessages(bot, { maxLength: 20 });
  await bot.messages.send({ peer_id: 1, message: "Hello to [id1|Ann Lee Smith]" });
  expect(requests.map(({ form }) => form.message)).toEqual(["Hello to ", "[id1|Ann Lee Smith]"]);
});

test("a refusal inside a later part's result says what was sent and what was not", async () => {
  const { bot } = await setUp((_peer, text) => text === "bbbb");
  const error = await caught(bot.messages.send({ peer_ids: [1], message: three }));
  expect(error).toBeInstanceOf(PartialSendError);
  expect(error).toMatchObject({ sent: [[{ peer_id: 1 }]], cause: { code: 901 } });
  expect((error as unknown as PartialSendError).unsent.join("")).toBe("bbbb cccc");
});

test("a peer that refuses a part gets no later one, and keeps its error in the result", async () => {
  const { bot, forms } = await setUp((peer) => peer === 1);
  expect(await bot.messages.send({ peer_ids: [1, 2], message: three })).toMatchObject([
    { peer_id: 1, error: { code: 901 } },
    { peer_id: 2, conversation_message_id: 3 },
  ]);
  expect(await bot.messages.send({ peer_ids: [1], message: three })).toMatchObject([
    { error: { code: 901 } },
  ]);
  expect(forms().map(({ peer_ids }) => peer_ids)).toEqual(["1,2", "2", "2", "1"]);
});
