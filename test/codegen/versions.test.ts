// Takes a new version of an invented API, under the project's own rules for Telegram.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { compileErrors, project } from "./support/compiler.js";
import { field, method, type, union } from "./support/description.js";
import { sectionOf } from "./support/report.js";
import { Workspace } from "./support/workspace.js";

const rules = (name: string) => readFileSync(join(project, "spec/telegram/overlay", name), "utf8");
const chatId = field("chat_id", "Integer or String");
const kind = (tag: string) => field("type", "String", `Kind, always '${tag}'`);
const returnsMessage = "Returns the Message.";

const common = [
  type("Chat", field("id", "Integer")),
  type("MessageEntity", field("offset", "Integer")),
  type("ReplyParameters", field("message_id", "Integer")),
  type("Otter", kind("otter")),
];
const first = [
  ...common,
  type("Update", field("update_id", "Integer"), field("message?", "Message")),
  type("Message", field("chat", "Chat"), field("pet?", "Pet"), field("mood?", "String")),
  type("Dodo", kind("dodo")),
  union("Pet", "Otter", "Dodo"),
  method("sendMessage", returnsMessage, chatId, field("text", "String"), field("ink", "String")),
  method("sendSong", returnsMessage, chatId, field("song", "String", "Tune, 1-9 characters")),
  method("sendWave", returnsMessage, chatId, field("hand?", "String")),
  method("sendPigeon", "Returns a Dodo.", chatId),
];
const second = [
  ...common,
  type(
    "Update",
    field("update_id", "Integer"),
    field("message?", "Message"),
    field("door_knock?", "Knock"),
  ),
  type("Message", field("chat", "Chat"), field("pet?", "Pet"), field("hologram?", "Knock")),
  type("Knock", field("chat", "Chat")),
  type("Newt", kind("newt")),
  union("Pet", "Otter", "Newt"),
  type("Frame", field("picture", "String", "Use attach://name.")),
  method("sendMessage", returnsMessage, chatId, field("text", "String")),
  method("sendSong", returnsMessage, chatId, field("song?", "String", "Tune, 1-20 characters")),
  method("sendWave", returnsMessage, chatId, field("hand", "String")),
  method(
    "sendHologram",
    returnsMessage,
    chatId,
    field("message_thread_id?", "Integer"),
    field("hologram", "InputFile or String"),
    field("frames?", "Array of Frame"),
    field("label?", "String"),
    field("label_parse_mode?", "String"),
    field("label_entities?", "Array of MessageEntity"),
    field("protect_content?", "Boolean"),
    field("reply_parameters?", "ReplyParameters"),
    field("depth?", "Integer", "Layers; 1-8. Defaults to 2."),
  ),
  method("polishLens", "Returns True."),
];

const workspace = new Workspace({
  "client.yaml": rules("client.yaml"),
  "events.yaml": rules("events.yaml"),
  "results.yaml": rules("results.yaml"),
  "enums.yaml": "enums: { Kind: { values: { optionalFieldsOf: Update }, fields: [] } }",
  "docs.yaml": "Knock: { summary: Someone is at the door. }",
});
let report: string;

beforeAll(async () => {
  await workspace.import("1.0", first);
  report = await workspace.import("2.0", second);
});

const section = (title: string, text = report) => sectionOf(text, title);

describe("the report", () => {
  it("lists what was added, changed and removed", () => {
    expect(report).toContain("Imported telegram 2.0 over 1.0.");
    expect(section("Added")).toEqual([
      "Update.door_knock",
      "Message.hologram",
      "Knock",
      "Newt",
      "Pet | Newt",
      "Frame",
      'Kind "door_knock"',
      "sendHologram",
      "polishLens",
      "event doorKnock",
    ]);
    expect(section("Changed")).toEqual([
      "sendSong.song: required string, minLength 1, maxLength 9 -> optional string, minLength 1, maxLength 20",
      "sendWave.hand: optional string -> required string",
    ]);
    expect(section("Removed")).toEqual([
      "Message.mood",
      "Dodo",
      "Pet | Dodo",
      "sendMessage.ink",
      "sendPigeon",
    ]);
  });

  it("lists the new entries that have no text of ours", () => {
    expect(section("No doc text")).toEqual(["Newt", "Frame", "sendHologram", "polishLens"]);
  });

  it("warns of shortcuts whose arguments move", () => {
    expect(section("Shortcuts that change")).toEqual(["send: ctx.answerWave() -> (hand)"]);
  });
});

describe("what was removed", () => {
  it.each([
    ["models/zoo.ts", "mood?: string"],
    ["models/zoo.ts", "export interface Dodo"],
    ["methods/zoo.ts", "ink?: string"],
    ["methods/zoo.ts", "export class SendPigeon"],
    ["api.ts", "sendPigeon("],
    ["shortcuts.ts", "answerPigeon("],
  ])("stays in %s as deprecated: %s", (file, declaration) => {
    const text = workspace.generated(file);
    const before = text.slice(0, text.indexOf(declaration));
    expect(text).toContain(declaration);
    expect(before.slice(before.lastIndexOf("/**"))).toMatch(
      /@deprecated Not in API version 2\.0\.[^;{]*\*\/\s*$/,
    );
  });

  it("is reported once, keeps its version, and is live again if it comes back", async () => {
    const other = new Workspace();
    await other.import("1.0", first);
    const original = other.generated("api.ts");
    await other.import("2.0", second);
    expect(await other.import("3.0", second)).toContain("Nothing was added, changed or removed.");
    expect(other.generated("api.ts")).toContain("Not in API version 2.0.");

    const back = await other.import("1.0", first);
    expect(back).toContain("over the newer 3.0");
    expect(section("Added", back)).toContain("sendPigeon");
    const comment = /\/\*\*[^;]*\*\/\s+sendPigeon/;
    expect(comment.exec(other.generated("api.ts"))![0]).toBe(comment.exec(original)![0]);
  });
});

describe("with no hand edit", () => {
  it("a new send method gets its shortcuts", async () => {
    const { shortcuts, fills } = (await workspace.load("events.ts")).eventTables;
    const { answerHologram } = shortcuts.send;
    expect(answerHologram).toMatchObject({ method: "sendHologram", args: ["hologram"] });
    expect(fills[answerHologram.fill]).toMatchObject({
      required: { chat_id: "chat" },
      optional: { message_thread_id: "topic" },
    });
    expect(fills[shortcuts.message.replyHologram.fill].optional.reply_parameters).toBe("reply");
  });

  it("its uploads, text and defaults are in the tables, and it counts as a send", async () => {
    const { methods, shapes } = await workspace.load("tables.ts");
    expect(methods.sendHologram).toEqual({ send: true, shape: "sendHologram" });
    expect(shapes().sendHologram).toEqual({
      defaults: ["protect_content"],
      texts: [["label", "label_entities", "label_parse_mode"]],
      uploads: ["hologram"],
      nested: { frames: "Frame" },
    });
    expect(shapes().Frame).toEqual({ uploads: ["picture"] });
  });

  it("an unknown method is not safe to repeat", async () => {
    expect((await workspace.load("tables.ts")).methods.polishLens).toEqual({});
  });

  it("a new update kind gets its observer, with the shortcuts that fit", async () => {
    const { kinds } = (await workspace.load("events.ts")).eventTables;
    expect(kinds.doorKnock).toEqual({ wire: "door_knock", shortcuts: ["send", "chat"] });
    expect(workspace.generated("models/enums.ts")).toContain('"message" | "door_knock"');
  });

  it("an entry with no text of ours has its facts and link", () => {
    const text = workspace.generated("methods/zoo.ts");
    expect(text).toContain("/** 1 to 8. Default: `2`. */");
    expect(text).toContain("api#sendhologram */\nexport class SendHologram");
  });
});

it("compiles, with a program for the old version and one for the new", () => {
  const program = workspace.write(
    "src/program.ts",
    `import type { Api } from "./generated/telegram/api.js";
    import type { Events } from "./generated/telegram/events.js";
    import type { Dodo } from "./generated/telegram/models/index.js";
    import type { Shortcuts } from "./generated/telegram/shortcuts.js";
    declare const bot: Api;
    const { mood, pet } = await bot.sendMessage({ chat_id: 1, text: "a", ink: "blue" });
    export const dodo: Dodo = pet?.type === "dodo" ? pet : await bot.sendPigeon({ chat_id: mood! });
    declare const old: Shortcuts["message"];
    await old.answer("text", "blue", { chat_id: 2 });
    await old.answerSong("la", { chat_id: 2 });

    declare const ctx: Shortcuts["doorKnock"] & { event: Events["doorKnock"] };
    await bot.sendMessage({ chat_id: ctx.event.chat.id, text: "a" });
    await ctx.answer("text");
    export const { id } = (await ctx.answerHologram("file-id", { depth: 3 })).hologram.chat;
    // @ts-expect-error A hologram is a file.
    await ctx.answerHologram(3);`,
  );
  expect(compileErrors([program, ...workspace.filesIn("src/generated")])).toEqual([]);
});
