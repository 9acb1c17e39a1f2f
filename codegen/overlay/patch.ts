import { isDeepStrictEqual } from "node:util";
import { describe, fieldsIn, hasField } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import type { Schema } from "../spec/document.js";
import type { Patch, TypeExpression } from "./form.js";

/** Each instruction of a patch, by name, and whether it changed anything. */
export type Effects = [instruction: string, changed: boolean][];

type ReadType = (expression: TypeExpression, entry: string) => Schema;

const TYPE_KEYWORDS = [
  "$ref",
  "oneOf",
  "type",
  "x-unknown",
  "const",
  "enum",
  "x-open",
  "x-removed-values",
  "format",
  "items",
  "properties",
  "required",
  "additionalProperties",
] as const;

/** Makes live again what an import marked as removed, since the overlay says that it is there. */
function revive(schema: Schema): boolean {
  if (schema["x-removed"] === undefined) return false;
  delete schema["x-removed"];
  delete schema.deprecated;
  return true;
}

/** Gives a schema another type, and keeps its other facts. */
export function retype(schema: Schema, type: Schema): boolean {
  const before = structuredClone(schema);
  for (const keyword of TYPE_KEYWORDS) delete schema[keyword];
  Object.assign(schema, type);
  return !isDeepStrictEqual(before, schema);
}

function setRequired(object: Schema, name: string, required: boolean): boolean {
  const names = object.required ?? [];
  if (!hasField(object, name) || names.includes(name) === required) return false;
  object.required = required ? [...names, name] : names.filter((other) => other !== name);
  return true;
}

function patchFields(object: Schema, patch: Patch, read: ReadType): Effects {
  const effects: Effects = [];
  const field = (name: string): Schema | undefined =>
    hasField(object, name) ? object.properties?.[name] : undefined;
  for (const [key, expression] of Object.entries(patch.fields ?? {})) {
    const name = key.replace(/\?$/, "");
    const fits = object.type === "object";
    const schema = field(name) ?? {};
    if (fits) object.properties = { ...object.properties, [name]: schema };
    const retyped = fits && retype(schema, read(expression, name));
    const changes = [retyped, revive(schema), setRequired(object, name, name === key)];
    effects.push([`fields.${name}`, changes.includes(true)]);
  }
  for (const [name, keywords] of Object.entries(patch.set ?? {})) {
    const schema = field(name);
    const changes = schema !== undefined && !isDeepStrictEqual({ ...schema, ...keywords }, schema);
    if (changes) Object.assign(schema, structuredClone(keywords));
    effects.push([`set.${name}`, changes]);
  }
  for (const name of patch.required ?? []) {
    effects.push([`required.${name}`, setRequired(object, name, true)]);
  }
  for (const name of patch.optional ?? []) {
    effects.push([`optional.${name}`, setRequired(object, name, false)]);
  }
  for (const name of patch.remove ?? []) {
    effects.push([`remove.${name}`, hasField(object, name)]);
    setRequired(object, name, false);
    delete object.properties?.[name];
  }
  for (const [index, choice] of (patch.choices ?? []).entries()) {
    const fits = choice.options.flatMap(fieldsIn).every((name) => hasField(object, name));
    const known = object["x-choices"] ?? [];
    const isNew = fits && !known.some((other) => isDeepStrictEqual(other, choice));
    if (isNew) object["x-choices"] = [...known, choice];
    effects.push([`choices.${index}`, isNew]);
  }
  if (patch.oneOfExcept) {
    effects.push(["oneOfExcept", !isDeepStrictEqual(object["x-one-of-except"], patch.oneOfExcept)]);
    object["x-one-of-except"] = patch.oneOfExcept;
  }
  return effects;
}

function patchAlternatives(schema: Schema, patch: Patch, read: ReadType): Effects {
  const effects: Effects = [];
  for (const expression of patch.members ?? []) {
    const member = read(expression, "members");
    const known = schema.oneOf?.find((other) => describe(other) === describe(member));
    if (!known) schema.oneOf?.push(member);
    effects.push([`members.${describe(member)}`, known ? revive(known) : !!schema.oneOf]);
  }
  for (const value of patch.values ?? []) {
    const isNew = schema.enum?.includes(value) === false;
    if (isNew) schema.enum?.push(value);
    effects.push([`values.${value}`, isNew]);
  }
  return effects;
}

/** Applies a patch to the type or method of that name, which exists. */
export function applyPatch(api: Api, name: string, patch: Patch, read: ReadType): Effects {
  const method = api.methods.get(name);
  const schema = method?.params ?? api.types.get(name) ?? {};
  const effects: Effects = [];
  if (patch.type !== undefined) {
    effects.push(["type", !method && retype(schema, read(patch.type, "type"))]);
  }
  if (patch.returns !== undefined) {
    effects.push(["returns", !!method && retype(method.result, read(patch.returns, "returns"))]);
  }
  if (patch.results) {
    const cases = patch.results.map(({ type, ...condition }) => ({
      ...condition,
      schema: read(type, "results"),
    }));
    effects.push(["results", !!method && !isDeepStrictEqual(method.cases, cases)]);
    if (method) method.cases = cases;
  }
  return effects.concat(patchFields(schema, patch, read), patchAlternatives(schema, patch, read));
}
