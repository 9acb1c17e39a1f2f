import { Formatted } from "../text/formatted.js";
import type { Call } from "./call.js";
import { InputFile } from "./input-file.js";
import type { Params } from "./method.js";
import { isShapedByName, shapeByName } from "./name-rules.js";
import type { Protocol } from "./protocol.js";
import type { Shape, TextField } from "./tables.js";
import { builtValue, kindOf, maxDepth, wireValue } from "./wire/json.js";

type Draft = Record<string, unknown>;

/** Turns the caller's parameters into the wire's, on copies: defaults in, `Formatted` out. */
export function prepareCall(call: Call, protocol: Protocol, defaults: Params | undefined): Call {
  const { method, options } = call;
  const draft: Draft = { ...call.params };
  const shape = protocol.methods[method]?.shape;
  if (shape !== undefined) {
    fill(draft, shape, protocol, options.defaults === false ? undefined : defaults, []);
  }
  const prepared = { method, params: draft, options };
  return protocol.prepare ? { method, params: protocol.prepare(prepared), options } : prepared;
}

function fill(
  draft: Draft,
  shapeName: string,
  protocol: Protocol,
  defaults: Params | undefined,
  path: readonly string[],
): void {
  const shape = resolveShape(draft, shapeName, protocol);
  if (!shape) return;
  if (shape.texts) for (const field of shape.texts) fillText(draft, field, protocol, defaults);
  if (shape.uploads) for (const name of shape.uploads) refuseBareContent(name, draft[name]);
  if (defaults && shape.defaults) {
    for (const name of shape.defaults) {
      // A field that is present wins even when it is undefined: that switches its default off.
      if (!(name in draft) && defaults[name] !== undefined) draft[name] = defaults[name];
    }
  }
  for (const name in shape.nested) {
    if (draft[name] == null) continue;
    draft[name] = filled(draft[name], shape.nested[name] as string, protocol, defaults, [
      ...path,
      name,
    ]);
  }
}

function filled(
  given: unknown,
  shapeName: string,
  protocol: Protocol,
  defaults: Params | undefined,
  path: readonly string[],
): unknown {
  // A cycle ends here, with the error that encoding has for it.
  if (path.length > maxDepth) return wireValue(given, path.join("."), (file) => file, path.length);
  const value = builtValue(given, path.join("."));
  if (Array.isArray(value)) {
    return value.map((item, at) => filled(item, shapeName, protocol, defaults, [...path, `${at}`]));
  }
  // A copy would hide what encoding must refuse, such as a Map.
  if (kindOf(value) !== "Object" || value instanceof InputFile) return value;
  const draft: Draft = { ...(value as object) };
  fill(draft, shapeName, protocol, defaults, path);
  return draft;
}

/** JSON would turn these into an empty object or a list of numbers. */
function refuseBareContent(field: string, value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  const maker =
    ("byteLength" in value && "fromBytes") ||
    (Symbol.asyncIterator in value && "fromStream") ||
    ("arrayBuffer" in value && "fromBlob");
  if (maker)
    throw new TypeError(`${field} needs its content wrapped: InputFile.${maker}(content, name).`);
}

function resolveShape(draft: Draft, name: string, protocol: Protocol): Shape | undefined {
  const { nameRules } = protocol;
  if (nameRules && isShapedByName(name)) return shapeByName(draft, name, nameRules);
  const shape = protocol.shapes[name];
  if (!shape?.variants) return shape;
  const variant = shape.variants.find(
    ({ tag, has }) => (!tag || draft[tag[0]] === tag[1]) && (!has || draft[has] != null),
  );
  return variant && resolveShape(draft, variant.shape, protocol);
}

function fillText(
  draft: Draft,
  field: TextField,
  protocol: Protocol,
  defaults: Params | undefined,
): void {
  const value = draft[field[0]];
  if (value == null) return;
  const [text, entities, parseMode] = field;
  if (value instanceof Formatted) {
    const wire = protocol.formatText(value, field);
    draft[text] = wire.text;
    if (wire.entities !== undefined) draft[entities] ??= wire.entities;
    // Under a parse mode the server would drop the entities and read users' text as markup.
    if (parseMode !== undefined && parseMode in draft) delete draft[parseMode];
  } else if (defaults && parseMode && !(parseMode in draft) && draft[entities] == null) {
    const mode = defaults[protocol.parseModeKey ?? parseMode];
    if (mode !== undefined) draft[parseMode] = mode;
  }
}
