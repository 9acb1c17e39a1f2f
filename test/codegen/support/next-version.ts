// The API that the project ships, written back as a description, and an invented version after it.
import { join } from "node:path";
import { makePlan } from "../../../codegen/analysis/plan.js";
import { readSpec } from "../../../codegen/project.js";
import { fieldsOf, liveValues, toApi } from "../../../codegen/spec/api.js";
import { refName, type Schema } from "../../../codegen/spec/document.js";
import { type Entry, field, method, type, union } from "./description.js";

const spec = readSpec(join(import.meta.dirname, "../../../spec"), "telegram");
export const describedVersion = spec.document.info.version;
export const shippedVersion = makePlan(spec).api.version;
export const nextVersion = `${parseInt(shippedVersion) + 1}.0`;

const PRIMITIVES = { string: "String", integer: "Integer", number: "Float", boolean: "Boolean" };

function column(schema: Schema): string {
  if (schema.$ref) return refName(schema.$ref);
  if (schema.oneOf) return schema.oneOf.map(column).join(" or ");
  if (schema.items) return `Array of ${column(schema.items)}`;
  if (schema.format === "binary") return "InputFile";
  return schema.const === true ? "True" : PRIMITIVES[schema.type as "string"];
}

function prose(schema: Schema) {
  const show = (value: unknown) => (typeof value === "string" ? `'${value}'` : String(value));
  const { minLength, maxLength, minimum, maximum, minItems, maxItems } = schema;
  const values = liveValues(schema.items ?? schema);
  const unit = { bytes: "bytes", parsed: "characters after entities parsing", "": "characters" };
  if (typeof schema.const === "string") return `Kind, always '${schema.const}'`;
  return [
    schema.const === 0 ? "Always 0." : "Something.",
    values.length > 0 && `Must be one of ${values.map(show).join(", ")}.`,
    maxLength &&
      `Takes ${minLength === undefined ? "up to " : `${minLength}-`}${maxLength} ${unit[schema["x-length"] ?? ""]}.`,
    maximum && `Any; from ${minimum} to ${maximum}.`,
    maxItems &&
      `A list of ${minItems === undefined ? "up to " : `${minItems}-`}${maxItems} things.`,
    schema.default !== undefined && `Defaults to ${show(schema.default)}.`,
    schema["x-comes-with"] &&
      `If this field is set, the ${schema["x-comes-with"]} field will also be set.`,
    schema["x-only-from"] && `Returned only in ${schema["x-only-from"]}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function rows(object: Schema) {
  return fieldsOf("", object).map(({ name, schema, required }) =>
    field(required ? name : `${name}?`, column(schema), prose(schema)),
  );
}

function choice({ "x-one-of-except": except, "x-choices": choices }: Schema) {
  const names = choices?.[0]?.options.flatMap(({ has = [] }) => has);
  if (names) return `Exactly one of the fields ${names.join(", ")} must be used.`;
  if (!except) return "A thing.";
  const which = except.length > 0 ? `fields other than ${except.join(", ")}` : "optional fields";
  return `Exactly one of the ${which} must be used.`;
}

export function shippedEntries(): Entry[] {
  const api = toApi(spec.document);
  const types = [...api.types].map(([name, schema]) =>
    schema.oneOf
      ? union(name, ...schema.oneOf.map(column))
      : { ...type(name, ...rows(schema)), description: choice(schema) },
  );
  const methods = [...api.methods.values()].map(({ name, params, result }) =>
    method(name, `Returns ${column(result).replace(" or ", ", otherwise ")}.`, ...rows(params)),
  );
  return [...types, ...methods];
}

/** It has one of each kind of change that Telegram has made to its API. */
export function nextEntries(): Entry[] {
  const entries = shippedEntries();
  const entry = (name: string) => entries.find((one) => one.name === name)!;
  const row = (owner: string, name: string) =>
    entry(owner).annotations.find((one) => one.name === name)!;
  const caption = [
    field("caption?", "String"),
    field("parse_mode?", "String"),
    field("caption_entities?", "Array of MessageEntity"),
  ];
  const joinUnion = (name: string, member: string) => {
    const owner = entry(name) as ReturnType<typeof union>;
    owner.html_description = owner.html_description.replace(
      "</ul>",
      `<li><a >${member}</a></li>$&`,
    );
  };

  entry("Update").annotations.push(field("door_knock?", "DoorKnock"));
  entry("Message").annotations.push(field("hologram?", "Hologram"));
  entry("InlineKeyboardButton").annotations.push(field("ring_bell?", "Boolean"));
  entry("InputRichMessage").annotations.push(field("braille?", "String"));
  entry("InputRichMessage").description = entry("InputRichMessage").description.replace(
    "fields",
    "$& braille,",
  );
  entry("logOut").annotations.push(field("quietly?", "Boolean"));
  entry("sendMessage").annotations.push(
    field("footnote?", "String"),
    field("footnote_parse_mode?", "String"),
    field("footnote_entities?", "Array of MessageEntity"),
  );
  const action = row("sendChatAction", "action");
  action.description = action.description.replace("one of", "$& 'project_hologram',");
  row("sendContact", "first_name").required = false;
  row("sendContact", "phone_number").type = "Integer or String";
  joinUnion("InputPaidMedia", "InputPaidMediaHologram");

  return [
    ...entries,
    type("Hologram", field("file_id", "String"), field("depth", "Integer")),
    type("DoorKnock", field("chat", "Chat"), field("from", "User"), field("knocks", "Integer")),
    type(
      "InputPaidMediaHologram",
      field("type", "String", "Kind, always 'hologram'"),
      field("media", "String", "Use attach://name."),
      ...caption,
    ),
    method(
      "sendHologram",
      "Returns the Message.",
      field("chat_id", "Integer or String"),
      field("message_thread_id?", "Integer"),
      field("hologram", "InputFile or String"),
      field("depth?", "Integer", "Layers; 1-20."),
      ...caption,
      field("protect_content?", "Boolean"),
      field("reply_parameters?", "ReplyParameters"),
      field("reply_markup?", "InlineKeyboardMarkup"),
    ),
    method("getHolograms", "Returns an Array of Hologram objects."),
    method(
      "editMessageHologram",
      "Returns the Message, otherwise True.",
      field("chat_id?", "Integer or String"),
      field("message_id?", "Integer"),
      field("inline_message_id?", "String"),
      field("depth", "Integer"),
    ),
  ];
}
