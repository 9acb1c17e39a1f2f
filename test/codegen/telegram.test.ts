// The irregular cases of the real API, held on the committed spec and output.
import { join } from "node:path";
import { Formatted, InputFile } from "botwire/telegram";
import * as telegram from "botwire/telegram";
import * as schemas from "botwire/telegram/schemas";
import { describe, expect, it } from "vitest";
import { makePlan } from "../../codegen/analysis/plan.js";
import { readSpec } from "../../codegen/project.js";
import { describe as spell, fieldsOf, ownersOf, resolve } from "../../codegen/spec/api.js";
import { resultsOf, unionOf, walk } from "../../codegen/spec/api.js";
import { eventTables } from "../../src/generated/telegram/events.js";
import { apiVersion, methods, shapes } from "../../src/generated/telegram/tables.js";

const spec = readSpec(join(import.meta.dirname, "../../spec"), "telegram");
const plan = makePlan(spec);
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
  it("has a class, a row and schemas for each method", () => {
    expect(api.methods.has("sendMessage")).toBe(true);
    for (const name of api.methods.keys()) {
      const Class = Reflect.get(telegram, name[0]!.toUpperCase() + name.slice(1));
      expect(new Class({})).toEqual({ method: name, params: {} });
    }
    expect(Object.keys(methods).sort()).toEqual([...api.methods.keys()].sort());
    expect(Object.keys(methodSchemas).sort()).toEqual(Object.keys(methods).sort());
  });

  it("has a schema that builds for each type", () => {
    expect(api.types.has("Message")).toBe(true);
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

  it("has no stale overlay entry", () => {
    expect(plan.stale).toEqual([]);
  });
});

describe("results", () => {
  it.each([
    ["deleteMessage", "true"],
    ["sendMessage", "Message"],
    ["editMessageText", "Message | true"],
    ["exportChatInviteLink", "string"],
    ["getChatMemberCount", "integer"],
    ["sendMediaGroup", "Message[]"],
  ])("%s: %s", (name, result) => {
    expect(spell(unionOf(resultsOf(api.methods.get(name)!)))).toBe(result);
  });

  it("are not refused for lacking what their exact type promises", () => {
    const bot = { id: 1, is_bot: true, first_name: "a" };
    expect(problem(methodSchemas.getMe.result, bot)).toBeUndefined();
  });
});

describe("unions", () => {
  it("have a constant on each member that has a field to be told apart by", () => {
    const members = [...api.types.values()].flatMap(({ oneOf = [] }) => oneOf);
    const tags = members.flatMap((member) => {
      const { properties = {} } = resolve(api, member);
      const tag = ["source", "status", "type"].find((name) => properties[name]?.type === "string");
      return tag ? [{ member: spell(member), value: properties[tag]!.const }] : [];
    });
    expect(tags).toContainEqual({ member: "ChatMemberOwner", value: "creator" });
    expect(tags.filter(({ value }) => value === undefined)).toEqual([]);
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
    expect(api.types.get("ReactionEmoji")!.enum).toEqual(expect.arrayContaining(["❤", "👨‍💻"]));
    expect(api.types.get("DiceEmoji")!.enum).toEqual(expect.arrayContaining(["🎲", "🎰"]));
  });

  it("with no name take any value within the field's limits", () => {
    const { params } = methodSchemas.giftPremiumSubscription;
    const gift = (star_count: number) => ({ user_id: 1, month_count: 3, star_count });
    expect(problem(params, gift(1234))).toBeUndefined();
    expect(problem(params, gift(0.5))).toBeDefined();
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

  it.each([
    ["InputMediaPhoto.media", "file | string"],
    ["InputMediaVideo.thumbnail", "file"],
    ["InputProfilePhotoStatic.photo", "file"],
  ])("are taken by %s, which the docs call a string", (place, type) => {
    expect(typeAt(place)).toBe(type);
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

  it.each(["InlineKeyboardButton", "RichMessageButton"])("cover the actions of %s", (name) => {
    const actions = api.types.get(name)!["x-choices"]![0]!.options.flatMap(({ has }) => has);
    expect(actions).toEqual(expect.arrayContaining(["url", "callback_data", "disabled"]));
    expect(actions).not.toContain("style");
  });
});

describe.runIf(spec.document.info.version === "10.2")("the bridge to Bot API 10.3", () => {
  it("is in what was generated", () => {
    expect(apiVersion).toBe("10.3");
    expect(plan.events.find(({ wire }) => wire === "stopped_message_generation")?.observer).toBe(
      "stoppedMessageGeneration",
    );
  });

  it("has the parameters that it removed nowhere, not even as deprecated", () => {
    expect(ownersWith("receiver_user_id")).not.toContain("sendMessage");
    expect(ownersWith("callback_query_id")).not.toContain("sendPhoto");
    expect(ownersWith("ephemeral_message_parameters")).toContain("sendMessage");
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
