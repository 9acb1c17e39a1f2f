import { describe, expect, test } from "vitest";
import { inline, now, telegram } from "./support.js";

const inlineWith = (action: object) => ({ inline_keyboard: [[{ text: "a", ...action }]] });
const replyWith = (action: object) => ({ keyboard: [[{ text: "a", ...action }]] });

describe("a field of JSON", () => {
  test("may be a number where a string belongs", async () => {
    const { emulator, ann, say, call } = await telegram();
    await say("Pick", { reply_markup: inlineWith({ text: 1, callback_data: 0 }) });
    expect(ann.lastMessage?.buttons).toEqual([[{ text: "1", kind: "callback", data: "0" }]]);
    await say("Pick", { reply_markup: replyWith({ text: 2.5 }) });
    expect(ann.keyboard).toEqual([["2.5"]]);
    const result = { type: "article", id: 7, title: 8, input_message_content: { message_text: 9 } };
    await call("answerInlineQuery", { inline_query_id: "q", results: [result] });
    expect(emulator.calls.at(-1)?.params.results).toMatchObject([
      { id: "7", title: "8", input_message_content: { message_text: "9" } },
    ]);
  });

  test("may be digits where a number belongs", async () => {
    const { say } = await telegram();
    const { message_id } = await say("one");
    const reply = await say("two", { reply_parameters: { message_id: String(message_id) } });
    expect(reply.reply_to_message?.text).toBe("one");
  });
});

describe("a button", () => {
  const url = "http://example.com/app";

  test.each([
    [inlineWith({ web_app: { url } }), "inline keyboard button Web App"],
    [inlineWith({ login_url: { url } }), "inline keyboard button login"],
    [replyWith({ web_app: { url } }), "keyboard button Web App"],
  ])("needs HTTPS, except in the test environment: %j", async (reply_markup, owner) => {
    const { ann, refusal, request } = await telegram();
    const params = { chat_id: ann.id, text: "a", reply_markup };
    expect(await refusal("sendMessage", params)).toBe(
      `400 Bad Request: ${owner} URL '${url}' is invalid: Only HTTPS links are allowed`,
    );
    expect((await request("test/sendMessage", params)).status).toBe(200);
  });

  test.each([
    [replyWith({ request_contact: true }), "phone number can be requested in private chats only"],
    [replyWith({ request_location: true }), "location can be requested in private chats only"],
    [replyWith({ request_poll: {} }), "poll can be requested in private chats only"],
    [replyWith({ request_users: { request_id: 1 } }), "users can be requested in private"],
    [replyWith({ web_app: { url: "https://example.com" } }), "can be used in private chats only"],
    [inlineWith({ web_app: { url: "https://example.com" } }), "BUTTON_TYPE_INVALID"],
  ])("for private chats is refused in a group: %j", async (reply_markup, words) => {
    const { emulator, say, refusal } = await telegram();
    await say("a", { reply_markup });
    const chat_id = emulator.group("Team").id;
    expect(await refusal("sendMessage", { chat_id, text: "a", reply_markup })).toContain(words);
  });
});

test("a text of invisible characters is empty, unless something stands among them", async () => {
  const { ann, say, refusal } = await telegram();
  for (const text of ["\u2800", "\u200b\n\u00a0", "\u3000\ufeff", "<b>\u2800</b>"]) {
    expect(await refusal("sendMessage", { chat_id: ann.id, text, parse_mode: "HTML" })).toBe(
      "400 Bad Request: text must be non-empty",
    );
  }
  expect((await say("\u2800.")).text).toBe("\u2800.");
});

test("a forced reply cannot be edited, added by an edit, or sent to a channel", async () => {
  const { emulator, ann, say, refusal } = await telegram();
  const reply_markup = { force_reply: true };
  const edit = ({ message_id }: { message_id: number }, more?: object) =>
    refusal("editMessageText", { chat_id: ann.id, message_id, text: "b", ...more });
  expect(await edit(await say("a", { reply_markup }))).toContain("message can't be edited");
  expect(await edit(await say("a"), { reply_markup })).toMatch(/^400 .*inline.keyboard/);
  const chat_id = emulator.group("News", { type: "channel" }).id;
  expect(await refusal("sendMessage", { chat_id, text: "a", reply_markup })).toContain(
    "inline keyboard expected",
  );
});

describe("a user", () => {
  test.each([
    [
      ["a.png", "b.pdf"],
      [1, 1],
    ],
    [
      ["a.png", "b.mp4", "c.pdf", "d.txt", "e.mp3"],
      [2, 2, 1],
    ],
    [
      ["a.ogg", "b.ogg"],
      [1, 1],
    ],
    [Array<string>(11).fill("a.png"), [10, 1]],
  ])("who sends %j makes albums of %j", async (names, sizes) => {
    const { ann, updates } = await telegram();
    await ann.sendFile(
      names.map((name) => ({ name, content: "x" })),
      now,
    );
    const ids = (await updates()).map(({ message }) => message?.media_group_id);
    const expected = sizes.flatMap((size, index) =>
      Array(size).fill(size > 1 ? String(index + 1) : undefined),
    );
    expect(ids).toEqual(expected);
  });

  test("who has blocked the bot can neither press nor edit, until they unblock it", async () => {
    const { ann, say, updates } = await telegram();
    await ann.send("hi", now);
    await say("Pick", { reply_markup: inline("Tea") });
    await ann.block(now);
    await expect(ann.press("Tea", now)).rejects.toThrow("Ann has blocked the bot");
    await expect(ann.edit("ho", now)).rejects.toThrow("Ann has blocked the bot");
    await ann.unblock(now);
    await ann.press("Tea", now);
    expect((await updates()).filter((update) => update.callback_query)).toHaveLength(1);
  });

  test("writes in a group as a channel, or as an anonymous administrator", async () => {
    const { emulator, ann, call, updates } = await telegram();
    const group = emulator.group("Team", { members: [emulator.user("Bob"), ann] });
    const sender_chat = { id: -1005, type: "channel", title: "News" };
    await ann.in(group).send("a", { ...now, fields: { sender_chat } });
    await call("promoteChatMember", { chat_id: group.id, user_id: ann.id, is_anonymous: true });
    await ann.in(group).send("b", now);
    expect(await updates()).toMatchObject([
      { message: { sender_chat, from: { id: 136817688 } } },
      { message: { sender_chat: { id: group.id }, from: { id: 1087968824 } } },
    ]);
  });
});

test("what a call makes has the name and the settings that it was given", async () => {
  const { emulator, call } = await telegram();
  const chat_id = emulator.group("Team").id;
  expect([
    await call("createForumTopic", { chat_id, name: "News" }),
    await call("createForumTopic", { chat_id, name: "Help" }),
  ]).toMatchObject([
    { name: "News", message_thread_id: 2 },
    { name: "Help", message_thread_id: 3 },
  ]);
  const invite = { name: "Friends", member_limit: 5 };
  expect(await call("createChatInviteLink", { chat_id, ...invite })).toMatchObject(invite);
  const options = [{ text: "Yes" }, { text: "No" }];
  expect((await call("sendPoll", { chat_id, question: "Tea?", options })).poll?.question).toBe(
    "Tea?",
  );
});
