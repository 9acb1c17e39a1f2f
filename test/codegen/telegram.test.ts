// The irregular cases of the real API, held on the committed spec and output.
import { join } from "node:path";
import { Formatted, InputFile } from "botwire/telegram";
import * as telegram from "botwire/telegram";
import * as schemas from "botwire/telegram/schemas";
import { describe, expect, it } from "vitest";
import { makePlan } from "../../codegen/analysis/plan.js";
import { readDocument } from "../../codegen/import.js";
import { describe as spell, fieldsOf, ownersOf, resolve } from "../../codegen/spec/api.js";
import { resultsOf, unionOf, walk } from "../../codegen/spec/api.js";
import { eventTables } from "../../src/generated/telegram/events.js";
import { apiVersion, methods, shapes } from "../../src/generated/telegram/tables.js";

const folder = join(import.meta.dirname, "../../spec/telegram");
const document = readDocument(join(folder, "api.json"));
const plan = makePlan("telegram", folder, document);
const { api } = plan;
const fields = [...ownersOf(api)].flatMap(([owner, schema]) => fieldsOf(owner, schema));
const fieldAt = (place: string) => fields.find(({ owner, name }) => `${owner}.${name}` === place);
const typeAt = (place: string) => spell(fieldAt(place)!.schema);
const ownersWith = (name: string) => fields.filter((f) => f.name === name).map((f) => f.owner);
const { methodSchemas } = schemas;

function problem(
  schema: { safeParse(value: unknown): { error?: { issues: { message: string }[] } } },
  value: unknown,
) {
  return schema.safeParse(value).error?.issues[0]?.message;
}

describe("the whole API", () => {
  it("has 185 methods, each with its class, row and schemas", () => {
    expect(api.methods.size).toBe(185);
    for (const name of api.methods.keys()) {
      const Class = Reflect.get(telegram, name[0]!.toUpperCase() + name.slice(1));
      expect(new Class({})).toEqual({ method: name, params: {} });
    }
    expect(Object.keys(methods).sort()).toEqual([...api.methods.keys()].sort());
    expect(Object.keys(methodSchemas).sort()).toEqual(Object.keys(methods).sort());
  });

  it("has 388 types with InputFile, each with a schema that builds", () => {
    expect(Object.keys(document.components.schemas)).toHaveLength(387);
    for (const name of api.types.keys()) {
      expect(problem(Reflect.get(schemas, `${name}Schema`), null)).toMatch(/^Invalid/);
    }
  });

  it("gave up on no type", () => {
    const vague: string[] = [];
    for (const { owner, name, schema } of fields) {
      walk(schema, (part) => {
        if (part["x-unknown"] || part.type === "object") vague.push(`${owner}.${name}`);
      });
    }
    expect(vague).toEqual([]);
  });

  it("has no stale overlay entry, and a summary of everything", () => {
    expect(plan.stale).toEqual([]);
    expect(plan.undocumented).toEqual([]);
  });
});

describe("results", () => {
  const results = [...api.methods.values()].map((method) => spell(unionOf(resultsOf(method))));

  it.each([
    ["true", 102],
    ["Message", 22],
    ["Message | true", 7],
    ["string", 4],
    ["integer", 1],
  ])("%s: %i methods", (result, count) => {
    expect(results.filter((one) => one === result)).toHaveLength(count);
  });

  it("a list: 10 methods", () => {
    expect(results.filter((one) => one.endsWith("[]"))).toHaveLength(10);
  });
});

describe("unions", () => {
  const unions = [...api.types].filter(([, schema]) => schema.oneOf);

  it("are 26, told apart by a constant wherever the API has one", () => {
    const byTag: Record<string, string[]> = {};
    for (const [name, { oneOf }] of unions) {
      const members = oneOf!.filter(({ $ref }) => $ref).map((member) => resolve(api, member));
      const tag = ["type", "status", "source"].find((field) =>
        members.every(({ properties }) => properties![field]?.const !== undefined),
      );
      (byTag[tag ?? "none"] ??= []).push(name);
    }
    expect(byTag.type).toHaveLength(21);
    expect(byTag).toMatchObject({
      status: ["ChatMember"],
      source: ["ChatBoostSource", "PassportElementError"],
      none: ["MaybeInaccessibleMessage", "InputMessageContent"],
    });
  });

  it("take both inline results of one tag", () => {
    const { InlineQueryResultSchema } = schemas;
    const photo = { type: "photo", id: "1" };
    const linked = { ...photo, photo_url: "u", thumbnail_url: "t" };
    expect(problem(InlineQueryResultSchema, linked)).toBeUndefined();
    expect(problem(InlineQueryResultSchema, { ...photo, photo_file_id: "f" })).toBeUndefined();
    expect(problem(InlineQueryResultSchema, photo)).toBeDefined();
  });

  it("take strings and lists as rich text, at any depth", () => {
    const nested = (leaf: unknown) => ["a", { type: "bold", text: [{ type: "code", text: leaf }] }];
    expect(problem(schemas.RichTextSchema, nested("b"))).toBeUndefined();
    expect(problem(schemas.RichTextSchema, nested(1))).toBeDefined();
  });

  it("leave the constant on a type that no union names", () => {
    expect(typeAt("InputMediaVoiceNote.type")).toBe('"voice_note"');
  });
});

describe("enums", () => {
  it("keep the emoji", () => {
    expect(new Set(api.types.get("ReactionEmoji")!.enum).size).toBe(73);
    expect(new Set(api.types.get("DiceEmoji")!.enum).size).toBe(6);
  });

  it("are open for what arrives, and closed for what is only sent", () => {
    expect(problem(schemas.ChatSchema, { id: 1, type: "hive", newer: 1 })).toBeUndefined();
    const { params } = methodSchemas.sendChatAction;
    expect(problem(params, { chat_id: 1, action: "typing" })).toBeUndefined();
    expect(problem(params, { chat_id: 1, action: "dancing" })).toMatch(/expected one of/);
  });
});

describe("uploads", () => {
  const uploads = fields.filter(({ schema }) => /^file\b/.test(spell(schema)));

  it("are taken by 25 fields that the docs call strings, 9 of them by upload only", () => {
    const nested = uploads.filter(({ owner }) => api.types.has(owner));
    expect(nested).toHaveLength(25);
    expect(nested.filter(({ schema }) => spell(schema) === "file")).toHaveLength(9);
    expect(uploads).toHaveLength(25 + 17 + 3);
  });

  it("are in the table for every method that has one", () => {
    for (const { owner, name } of uploads.filter((field) => api.methods.has(field.owner))) {
      expect(shapes()[methods[owner]!.shape!]!.uploads).toContain(name);
    }
  });

  it("are checked by class", () => {
    const photo = (value: unknown) => ({ type: "static", photo: value });
    const file = InputFile.fromBytes(new Uint8Array(1), "a.jpg");
    expect(problem(schemas.InputProfilePhotoSchema, photo(file))).toBeUndefined();
    expect(problem(schemas.InputProfilePhotoSchema, photo("id"))).toMatch(/expected InputFile/);
  });
});

describe("text", () => {
  it("takes the default parse mode wherever the API has one", () => {
    const covered = [...plan.inputs.texts].flatMap(([owner, texts]) =>
      texts.flatMap(([, , mode]) => (mode ? [`${owner}.${mode}`] : [])),
    );
    const modes = fields.filter(({ name }) => name.endsWith("parse_mode"));
    expect(covered.sort()).toEqual(modes.map(({ owner, name }) => `${owner}.${name}`).sort());
    expect(shapes().InputMediaLivePhoto!.texts).toEqual([
      ["caption", "caption_entities", "parse_mode"],
    ]);
  });

  it("may be formatted, and longer than the limit while it holds markup", () => {
    const { params } = methodSchemas.sendMessage;
    const formatted = Object.create(Formatted.prototype);
    expect(problem(params, { chat_id: 1, text: formatted })).toBeUndefined();
    expect(problem(params, { chat_id: 1, text: "<b></b>".repeat(999) })).toBeUndefined();
    expect(problem(params, { chat_id: 1, text: "" })).toBeDefined();
  });
});

describe("limits", () => {
  it("count bytes or characters, as the field does", () => {
    const button = (data: string) => ({ text: "a", callback_data: data });
    expect(problem(schemas.InlineKeyboardButtonSchema, button("я".repeat(32)))).toBeUndefined();
    expect(problem(schemas.InlineKeyboardButtonSchema, button("я".repeat(33)))).toBe(
      "Expected 1 to 64 bytes, received 66",
    );
    const { params } = methodSchemas.setChatTitle;
    expect(problem(params, { chat_id: 1, title: "🦦".repeat(128) })).toBeUndefined();
    expect(problem(params, { chat_id: 1, title: "🦦".repeat(129) })).toMatch(/received 129/);
  });

  it("hold for numbers and lists, and a misspelt parameter is found", () => {
    expect(problem(methodSchemas.getUpdates.params, { limit: 101 })).toMatch(/<=100/);
    expect(problem(methodSchemas.getUpdates.params, { limt: 1 })).toMatch(/"limt"/);
    expect(problem(methodSchemas.sendMediaGroup.params, { chat_id: 1, media: [] })).toMatch(/>=2/);
  });

  it("leave room for ids of 52 bits", () => {
    expect(problem(schemas.ChatSchema, { id: -(2 ** 52), type: "channel" })).toBeUndefined();
  });
});

describe("either/or fields", () => {
  const { editMessageText, answerPreCheckoutQuery, sendGift } = methodSchemas;
  const query = { pre_checkout_query_id: "q" };

  it.each([
    [editMessageText.params, { text: "a", chat_id: 1, message_id: 2 }, undefined],
    [editMessageText.params, { rich_message: { html: "a" }, inline_message_id: "i" }, undefined],
    [
      editMessageText.params,
      { text: "a", chat_id: 1 },
      "Needs chat_id with message_id, or inline_message_id",
    ],
    [editMessageText.params, { inline_message_id: "i" }, "Needs text, or rich_message"],
    [sendGift.params, { gift_id: "g" }, "Needs user_id, or chat_id"],
    [answerPreCheckoutQuery.params, { ...query, ok: true }, undefined],
    [
      answerPreCheckoutQuery.params,
      { ...query, ok: false },
      "Needs ok: true, or ok: false with error_message",
    ],
    [schemas.ReplyParametersSchema, {}, "Needs message_id, or ephemeral_message_id"],
    [
      schemas.InputRichMessageSchema,
      { html: "a", markdown: "b" },
      "Takes only one of html, markdown",
    ],
    [schemas.InlineQueryResultsButtonSchema, { text: "a" }, "Needs web_app, or start_parameter"],
    [schemas.InlineKeyboardButtonSchema, { text: "a", url: "u", pay: false }, undefined],
    [schemas.InlineKeyboardButtonSchema, { text: "a", newer_action: {} }, undefined],
  ])("case %#", (schema, value, message) => {
    expect(problem(schema, value)).toBe(message);
  });

  it("cover every method that can edit an inline message", () => {
    const editors = ownersWith("inline_message_id").filter((owner) => api.methods.has(owner));
    expect(editors).toHaveLength(8);
    for (const name of editors) expect(api.methods.get(name)!.params["x-choices"]).toBeDefined();
  });

  it.each(["InlineKeyboardButton", "RichMessageButton"])("cover every action of %s", (name) => {
    const { properties, "x-choices": choices } = api.types.get(name)!;
    const looks = ["text", "style", "icon_custom_emoji_id"];
    expect(choices![0]!.options.flatMap(({ has }) => has).sort()).toEqual(
      Object.keys(properties!)
        .filter((field) => !looks.includes(field))
        .sort(),
    );
  });
});

describe("Bot API 10.3", () => {
  it("is the version generated", () => {
    expect(apiVersion).toBe("10.3");
    expect(plan.events.find(({ wire }) => wire === "stopped_message_generation")?.observer).toBe(
      "stoppedMessageGeneration",
    );
  });

  it("has its 12 new types", () => {
    const added = [...api.types].filter(
      ([name, schema]) => !schema.enum && !(name in document.components.schemas),
    );
    expect(added).toHaveLength(12);
  });

  it("has the parameters that it removed nowhere, not even as deprecated", () => {
    const senders = (name: string) => ownersWith(name).filter((owner) => owner.startsWith("send"));
    expect(senders("receiver_user_id")).toEqual([]);
    expect(senders("callback_query_id")).toEqual([]);
    expect(senders("ephemeral_message_parameters")).toHaveLength(14);
    expect(fields.filter(({ schema }) => schema.deprecated)).toEqual([]);
  });

  it.each([
    "Message.community_chat_joined",
    "ReplyKeyboardMarkup.force_reply",
    "InlineKeyboardButton.disabled",
    "promoteChatMember.can_send_welcome_messages",
    "UniqueGiftInfo.is_private",
    "InputRichBlockTable.is_compact",
    "sendRichMessageDraft.keep_on_stop",
    "editEphemeralMessageText.rich_message",
    "editEphemeralMessageText.text",
    "editEphemeralMessageCaption.show_caption_above_media",
    "InputRichBlockMap.zoom",
  ])("has %s, optional", (place) => {
    expect(fieldAt(place)?.required).toBe(false);
  });
});

describe("the tables", () => {
  it("hold what the generator found", () => {
    expect(methods).toEqual(Object.fromEntries(plan.facts.methods));
    expect(shapes()).toEqual(Object.fromEntries(plan.shapes.table));
    expect(Object.keys(eventTables.kinds)).toEqual(plan.events.map(({ observer }) => observer));
    for (const group of plan.shortcuts.groups) {
      const rows = eventTables.shortcuts[group.name]!;
      expect(Object.keys(rows)).toHaveLength(group.shortcuts.length);
      for (const { name, method, args, fill } of group.shortcuts) {
        expect({ ...rows[name], fill: eventTables.fills[rows[name]!.fill] }).toEqual({
          method: method.name,
          args: args.map((arg) => arg.name),
          fill,
        });
      }
    }
  });

  it("call no send safe to repeat", () => {
    expect(Object.values(methods).filter(({ send, safe }) => send && safe)).toEqual([]);
  });

  it.each([
    ["getChat", { safe: true }],
    ["sendChatAction", { safe: true }],
    ["copyMessage", { send: true }],
    ["sendMediaGroup", { send: true, partial: true }],
    ["sendGift", {}],
    ["refundStarPayment", {}],
    ["editMessageText", {}],
  ])("%s: %j", (name, facts) => {
    expect({ ...methods[name], shape: undefined }).toEqual(facts);
  });
});
