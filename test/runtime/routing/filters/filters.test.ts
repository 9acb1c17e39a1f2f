import {
  and,
  chatType,
  command,
  contentType,
  Dispatcher,
  F,
  fromUser,
  isForward,
  isReply,
  memberChange,
  mentions,
  not,
  or,
  type Update,
} from "botwire/telegram";
import { describe, expect, it } from "vitest";
import { startUpdateServer } from "../../../support/update-server.js";
import { message, pressUpdate, textUpdate, updateOf, user } from "../../../support/updates.js";

/** The ctx that a handler behind the filter gets, or `undefined` if it does not run. */
async function through(filter: unknown, given: string | Update) {
  const { bot } = await startUpdateServer();
  const dp = new Dispatcher();
  let found: Record<string, unknown> | undefined;
  dp.update(filter as () => boolean, (ctx) => void (found = { ...ctx }));
  await dp.feedUpdate(bot, typeof given === "string" ? textUpdate(given) : given);
  return found;
}

async function passing(filter: unknown, inputs: (string | Update)[]) {
  const results = [];
  for (const input of inputs) results.push((await through(filter, input)) !== undefined);
  return results;
}

const having = (fields: object, text?: string) => textUpdate(text, 1, fields);

describe("command", () => {
  it("takes the first word only, and gives its arguments", async () => {
    expect(
      await passing(command("go"), ["/go", "/go\nx", "/gone", "go", "a /go", "/GO", ""]),
    ).toEqual([true, true, false, false, false, false, false]);
    expect((await through(command("go"), "/go  far\naway "))?.["command"]).toMatchObject({
      name: "go",
      prefix: "/",
      args: "far\naway",
    });
  });

  it("takes several names, prefixes, no prefix, any case, and captions", async () => {
    const filter = command(["go", "иди"], { prefix: ["/", "!", ""], ignoreCase: true });
    expect(await passing(filter, ["!GO", "Иди домой", "?go", having({ caption: "/go" })])).toEqual([
      true,
      true,
      false,
      true,
    ]);
    expect((await through(filter, "!GO"))?.["command"]).toMatchObject({ name: "go", prefix: "!" });
  });

  it("matches a pattern against the whole name", async () => {
    const filter = command(/item_(\d+)/g);
    expect(await passing(filter, ["/item_7", "/item_7", "/item_7x", "item_7"])).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const found = (await through(filter, "/item_7 x"))?.["command"] as { match: string[] };
    expect(found.match[1]).toBe("7");
  });

  it("follows one rule for @names in all chats, learning its own name first", async () => {
    for (const chatId of [1, -1]) {
      const inputs = ["/start@other", "/start@TestBot", "/start@testbot x"].map((text) =>
        textUpdate(text, chatId),
      );
      expect(await passing(command("start"), inputs)).toEqual([false, true, true]);
    }
  });

  it("parses a deep link's payload", async () => {
    const byPattern = command("start", { args: /^ref_(\d+)$/ });
    expect(await passing(byPattern, ["/start ref_5", "/start", "/start x"])).toEqual([
      true,
      false,
      false,
    ]);
    const byFunction = command("start", { args: (args) => (args === "zero" ? 0 : undefined) });
    expect((await through(byFunction, "/start zero"))?.["command"]).toMatchObject({ parsed: 0 });
    expect(await through(byFunction, "/start one")).toBeUndefined();
  });

  it("refuses a name that could never match", () => {
    for (const name of ["/start", "two words", "", "a@b"]) {
      expect(() => command(name)).toThrow(`${JSON.stringify(name)} is not a command name`);
    }
    expect(() => command("cancel", "menu" as never)).toThrow("Several commands go in a list");
  });
});

describe("F", () => {
  const photo = [{ file_id: "a" }, { file_id: "b" }];

  it.each([
    ["presence", F.text, "a", having({ photo })],
    ["presence of a list", F.photo, having({ photo }), having({ photo: [] })],
    ["a deep path", F.reply_to_message.from.id.eq(1), having({ reply_to_message: message() }), "a"],
    ["eq", F.chat.type.eq("private"), "a", textUpdate("a", -1)],
    ["ne", F.text.ne("a"), having({ photo }), "a"],
    ["in", F.text.in(new Set(["a", "b"])), "b", "c"],
    ["gt", F.chat.id.gt(1), textUpdate("a", 2), "a"],
    ["gte", F.chat.id.gte(1), "a", textUpdate("a", -1)],
    ["lt", F.chat.id.lt(1), textUpdate("a", -1), "a"],
    ["lte", F.chat.id.lte(1), "a", textUpdate("a", 2)],
    ["contains", F.text.contains("b"), "abc", "ac"],
    ["startsWith", F.data.startsWith("buy:"), pressUpdate("buy:1"), pressUpdate("x buy:")],
    ["endsWith", F.text.endsWith("?"), "a?", "?a"],
    ["lower", F.text.lower().eq("да"), "ДА", "нет"],
    ["len", F.photo.len().gte(2), having({ photo }), "ab"],
    ["test", F.text.test((text) => text.trim() === "a"), " a ", having({ photo })],
    ["map", F.text.map(Number).gt(17), "18", "old"],
    ["a value of the wrong type", F.text.lower().startsWith("1"), "1", having({ text: 1 })],
  ])("%s", async (_, filter, yes, no) => {
    expect(await passing(filter, [yes, no])).toEqual([true, false]);
  });

  it("adds a match, every time, and values by name", async () => {
    const filter = F.text.regex(/(\d+)/g);
    for (const text of ["n 12", "n 12"])
      expect((await through(filter, text))?.["match"]).toContain("12");
    expect(await through(F.text.map(Number).gte(0).as("age"), "0")).toMatchObject({ age: 0 });
    expect(await through(F.from.first_name.as("name"), "a")).toMatchObject({ name: "User 1" });
  });
});

describe("and, or, not", () => {
  it("combine sync and async filters", async () => {
    const filter = or(
      and(F.text.contains("a"), async () => true),
      not(F.text.len().gt(1)),
    );
    expect(await passing(filter, ["xa", "b", "bb"])).toEqual([true, true, false]);
  });

  it("keep only what the branch that passed added", async () => {
    const ctx = await through(
      or(
        and(F.text.as("lost"), F.photo),
        and(not(and(F.text.as("gone"), F.photo)), F.text.as("kept")),
      ),
      "a",
    );
    expect(["lost", "gone", "kept"].map((name) => ctx?.[name])).toEqual([
      undefined,
      undefined,
      "a",
    ]);
  });

  it("find commands inside", async () => {
    const either = or(command("a"), and(F.text, command("b")));
    expect(await passing(either, ["/a", "/b", "/c"])).toEqual([true, true, false]);
    expect(await passing(or(command("a"), F.text.eq("A")), ["/a", "A"])).toEqual([true, true]);
    expect(await passing(not(command("a")), ["/a", "/b", "x"])).toEqual([false, true, true]);
  });

  it("add a match's named groups, which have no prototype", async () => {
    const { bot } = await startUpdateServer();
    const dp = new Dispatcher();
    let order: string | undefined;
    dp.message(
      (ctx) => /#(?<order>\d+)/.exec(ctx.text ?? "")?.groups,
      (ctx) => void (order = ctx["order"]),
    );
    await dp.feedUpdate(bot, textUpdate("Where is #7?"));
    expect(order).toBe("7");
  });

  it("keep ctx whole when a filter returns parsed JSON", async () => {
    const { bot } = await startUpdateServer();
    const dp = new Dispatcher();
    let answer: unknown;
    dp.message(
      (ctx) => JSON.parse(ctx.text!) as { a: 1 },
      (ctx) => void (answer = ctx.answer),
    );
    await dp.feedUpdate(bot, textUpdate('{"__proto__":{}}'));
    expect(answer).toBeTypeOf("function");
  });
});

describe("Telegram's filters", () => {
  const entity = (type: string, more = {}) => ({
    entities: [{ type, offset: 3, length: 8, ...more }],
  });
  const replyTo = (fields: object) => having({ reply_to_message: message("q", 1, fields) });

  it.each([
    ["chatType", chatType("group", "supergroup"), textUpdate("a", -1), "a"],
    [
      "chatType of a press",
      chatType("private"),
      pressUpdate("x"),
      pressUpdate("x", { message: undefined }),
    ],
    ["fromUser", fromUser(2, 3), textUpdate("a", 2), "a"],
    ["isReply", isReply(), replyTo({}), replyTo({ forum_topic_created: {} })],
    ["isReply to the bot", isReply({ toBot: true }), replyTo({ from: user(42) }), replyTo({})],
    ["isForward", isForward(), having({ forward_origin: { type: "user" } }), "a"],
    [
      "mentions the bot",
      mentions(),
      having(entity("mention"), "😀 @testbot"),
      having(entity("code"), "😀 @testbot"),
    ],
    [
      "mentions a name",
      mentions("@Somebod"),
      having(entity("mention"), "hi @somebod"),
      having(entity("mention"), "hi @testbot"),
    ],
    [
      "mentions an id",
      mentions(7),
      having(entity("text_mention", { user: user(7) }), "hi somebody"),
      "7",
    ],
    [
      "contentType",
      contentType("document", "voice"),
      having({ document: {} }),
      having({ document: {}, animation: {} }),
    ],
  ])("%s", async (_, filter, yes, no) => {
    expect(await passing(filter, [yes, no])).toEqual([true, false]);
  });

  it("tells joins, leaves, promotions and demotions apart", async () => {
    const member = (status: string) =>
      status.startsWith("restricted")
        ? { status: "restricted", is_member: status.endsWith("in") }
        : { status };
    const changes = [
      ["left", "member"],
      ["restricted out", "restricted in"],
      ["member", "restricted in"],
      ["member", "kicked"],
      ["member", "administrator"],
      ["administrator", "member"],
    ].map(([from, to]) =>
      updateOf("chat_member", { old_chat_member: member(from!), new_chat_member: member(to!) }),
    );
    const indexes = async (filter: unknown) =>
      (await passing(filter, changes)).flatMap((yes, at) => (yes ? at : []));
    expect(await indexes(memberChange("join"))).toEqual([0, 1]);
    expect(await indexes(memberChange("leave"))).toEqual([3]);
    expect(await indexes(memberChange("promote"))).toEqual([4]);
    expect(await indexes(memberChange("demote"))).toEqual([5]);
    expect(await indexes(memberChange({ from: "member", to: ["kicked", "restricted"] }))).toEqual([
      2, 3,
    ]);
  });
});
