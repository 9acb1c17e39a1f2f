// What validation asks of a value, as data.
import type { Bounds, Check, Checks, ObjectCheck } from "../../src/runtime/schemas/checks.js";
import { fieldsOf, resolve, resultsOf, unionOf } from "../spec/api.js";
import type { Api, ApiMethod } from "../spec/api.js";
import { refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import { openEnumType } from "./directions.js";
import type { Direction } from "./directions.js";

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

function bounds(min: number | undefined, max: number | undefined): Bounds {
  return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

function objectCheck(api: Api, schema: Schema, direction: Direction): ObjectCheck {
  const fields = fieldsOf("", schema).map(({ name, schema: field, required }) => {
    const check = checkOf(api, field, direction);
    return [name, required ? check : { ...check, optional: true as const }] as const;
  });
  const rest = schema.additionalProperties;
  return {
    type: "object",
    fields: Object.fromEntries(fields),
    ...(rest && { rest: checkOf(api, rest, direction) }),
  };
}

function ownCheck(api: Api, schema: Schema, direction: Direction): Check {
  const inner = (part: Schema): Check => checkOf(api, part, direction);
  // Limits bind the sender. What only arrives is never refused for them.
  const limits = direction === "received" ? {} : schema;
  const open = openEnumType(api, schema, direction);
  // An open list beside a type only suggests values, and the type keeps its checks.
  if (open && !(schema["x-open"] && schema.type)) {
    const isMixed = resolve(api, schema).enum?.some((value) => typeof value !== open);
    if (!isMixed) return { type: open };
    return { type: "union", members: [{ type: "string" }, { type: "number" }] };
  }
  if (schema.$ref !== undefined) return { type: "named", name: refName(schema.$ref) };
  if (schema.oneOf) {
    const tag = discriminator(api, schema.oneOf);
    return { type: "union", members: schema.oneOf.map(inner), ...(tag !== undefined && { tag }) };
  }
  const value = schema.const ?? (open ? undefined : schema.enum);
  if (value !== undefined) return { type: "literal", value };
  if (schema.format === "binary") return { type: "instance", name: "InputFile" };
  switch (schema.type) {
    case "string": {
      const unit = limits["x-length"];
      const max = unit === "parsed" ? undefined : limits.maxLength;
      const type = unit === "bytes" ? unit : "string";
      return { type, ...bounds(limits.minLength || undefined, max) };
    }
    case "integer":
    case "number":
      return { type: schema.type, ...bounds(limits.minimum, limits.maximum) };
    case "array": {
      const items = inner(schema.items ?? {});
      return { type: "array", items, ...bounds(limits.minItems, limits.maxItems) };
    }
    case "object":
      return objectCheck(api, schema, direction);
    default:
      return { type: schema.type ?? "unknown" };
  }
}

function checkOf(api: Api, schema: Schema, direction: Direction): Check {
  const own = ownCheck(api, schema, direction);
  const classes = (schema["x-accepts"] ?? []).map((name): Check => ({ type: "instance", name }));
  return classes.length > 0 ? { type: "union", members: [own, ...classes] } : own;
}

function withChoices(api: Api, schema: Schema, direction: Direction): ObjectCheck {
  const choices = schema["x-choices"];
  return { ...objectCheck(api, schema, direction), ...(choices && { choices }) };
}

export function typeCheck(api: Api, schema: Schema, direction: Direction): Check {
  if (schema.properties && !schema.additionalProperties) return withChoices(api, schema, direction);
  return schema.enum ? { type: "literal", value: schema.enum } : checkOf(api, schema, direction);
}

export function methodCheck(api: Api, method: ApiMethod): Checks["methods"][string] {
  return {
    params: withChoices(api, method.params, "sent"),
    result: checkOf(api, unionOf(resultsOf(method)), "received"),
  };
}
