// Turns a schema into a zod expression.
import type { Direction } from "../analysis/directions.js";
import { fieldsOf, resolve } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import { refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import { key, literal } from "./source.js";
import type { Source } from "./source.js";
import { modelFile, openEnumType } from "./types.js";

export const HELPERS = "schemas/helpers.js";

/** A field whose constant differs in every member. */
function discriminator(api: Api, members: readonly Schema[]): string | undefined {
  const objects = members.map((member) => resolve(api, member));
  return objects[0]?.required?.find((name) => {
    const values = objects.map((object) =>
      object.required?.includes(name) ? object.properties?.[name]?.const : undefined,
    );
    return !values.includes(undefined) && new Set(values).size === members.length;
  });
}

function bounds(min: number | undefined, max: number | undefined): string {
  return (min === undefined ? "" : `.min(${min})`) + (max === undefined ? "" : `.max(${max})`);
}

function stringText(source: Source, schema: Schema): string {
  const unit = schema["x-length"];
  const min = schema.minLength ?? 0;
  const max = unit === "parsed" ? undefined : schema.maxLength;
  if (max === undefined) return `z.string()${bounds(min || undefined, undefined)}`;
  return `${source.value(unit === "bytes" ? "bytes" : "characters", HELPERS)}(${min}, ${max})`;
}

function instance(source: Source, name: string): string {
  const type = source.value(name, source.plan.inputs.classes.get(name) ?? "");
  return `${source.value("instance", HELPERS)}(${type}, ${literal(name)})`;
}

export function objectText(source: Source, schema: Schema, direction: Direction): string {
  const fields = fieldsOf("", schema).map(
    ({ name, schema: field, required }) =>
      `${key(name)}: ${zodText(source, field, direction)}${required ? "" : ".optional()"}`,
  );
  return `{ ${fields.join(", ")} }`;
}

function ownText(source: Source, schema: Schema, direction: Direction): string {
  const { api } = source.plan;
  const inner = (part: Schema): string => zodText(source, part, direction);
  // Limits bind the sender. What only arrives is never refused for them.
  const limits = direction === "received" ? {} : schema;
  const open = openEnumType(api, schema, direction);
  // An open list beside a type only suggests values, and the type keeps its checks.
  if (open && !(schema["x-open"] && schema.type)) {
    const isMixed = resolve(api, schema).enum?.some((value) => typeof value !== open);
    return isMixed ? "z.union([z.string(), z.number()])" : `z.${open}()`;
  }
  if (schema.$ref !== undefined) {
    const name = refName(schema.$ref);
    return source.value(`${name}Schema`, `schemas/${modelFile(api, name)}.js`);
  }
  if (schema.oneOf) {
    const members = `[${schema.oneOf.map(inner).join(", ")}]`;
    const tag = discriminator(api, schema.oneOf);
    if (tag === undefined) return `z.union(${members})`;
    return `${source.value("tagged", HELPERS)}(${literal(tag)}, ${members})`;
  }
  const constants = schema.const ?? (open ? undefined : schema.enum);
  if (constants !== undefined) return `z.literal(${literal(constants)})`;
  if (schema.format === "binary") return instance(source, "InputFile");
  switch (schema.type) {
    case "string":
      return stringText(source, limits);
    case "integer":
      return `z.int()${bounds(limits.minimum, limits.maximum)}`;
    case "number":
      return `z.number()${bounds(limits.minimum, limits.maximum)}`;
    case "array":
      return `z.array(${inner(schema.items ?? {})})${bounds(limits.minItems, limits.maxItems)}`;
    case "object": {
      const rest = schema.additionalProperties;
      const object = `z.looseObject(${objectText(source, schema, direction)})`;
      return rest ? `${object}.catchall(${inner(rest)})` : object;
    }
    default:
      return `z.${schema.type ?? "unknown"}()`;
  }
}

export function zodText(source: Source, schema: Schema, direction: Direction): string {
  const own = ownText(source, schema, direction);
  const classes = (schema["x-accepts"] ?? []).map((name) => instance(source, name));
  const text = classes.length > 0 ? `z.union([${[own, ...classes].join(", ")}])` : own;
  if (/\bz\./.test(text)) source.value("z", "zod");
  return text;
}
