import { type $ZodChecks, type $ZodType, safeParse } from "zod/v4/core";
import { InputFile } from "../runtime/client/input-file.js";
import { type Definition, definitionOf } from "./schema.js";

const MAX_DEPTH = 12;

/** The smallest value that a schema accepts: required fields only, and empty lists. */
export function sampleOf(schema: $ZodType, depth = 0): unknown {
  if (depth > MAX_DEPTH) return undefined;
  const definition = definitionOf(schema);
  const { minimum, maximum } = boundsOf(definition);
  const inner = (part: $ZodType): unknown => sampleOf(part, depth + 1);
  switch (definition.type) {
    case "string":
      return "sample".padEnd(minimum ?? 0, "x").slice(0, maximum);
    case "number":
      return Math.min(Math.max(1, minimum ?? 1), maximum ?? Infinity);
    case "boolean":
      return true;
    case "custom":
      return InputFile.fromBytes("sample", "sample.txt");
    case "null":
      return null;
    case "literal":
      return definition.values[0];
    case "enum":
      return Object.values(definition.entries)[0];
    case "array":
      return Array.from({ length: minimum ?? 0 }, () => inner(definition.element));
    case "tuple":
      return definition.items.map(inner);
    case "object": {
      const required = Object.entries(definition.shape).filter(([, field]) => !isOptional(field));
      return Object.fromEntries(required.map(([name, field]) => [name, inner(field)]));
    }
    case "intersection":
      return Object.assign({}, inner(definition.left), inner(definition.right));
    case "union":
      for (const option of definition.options) {
        const value = inner(option);
        if (safeParse(schema, value).success) return value;
      }
      return undefined;
    default:
      return {};
  }
}

/** A sample of a result, whose fields repeat the call's parameters of the same name and type. */
export function sampleFor(schema: $ZodType, params: object): unknown {
  const sample = sampleOf(schema);
  const definition = definitionOf(schema);
  if (definition.type !== "object") return sample;
  const repeated = Object.entries(params).filter(([name, value]) => {
    const field = Object.hasOwn(definition.shape, name) ? definition.shape[name] : undefined;
    return field !== undefined && safeParse(field, value).success;
  });
  return { ...(sample as object), ...Object.fromEntries(repeated) };
}

/** The same for one field of an object's schema, whether or not it is required. */
export function sampleOfField(schema: $ZodType, name: string, params: object): unknown {
  const definition = definitionOf(schema);
  const field = definition.type === "object" ? definition.shape[name] : undefined;
  return field && sampleFor(field, params);
}

/** The limits of a number, or of the length of a string or a list. */
function boundsOf({ checks = [] }: Definition): { minimum?: number; maximum?: number } {
  const bounds: { minimum?: number; maximum?: number } = {};
  for (const { def } of (checks as $ZodChecks[]).map((check) => check._zod)) {
    if (def.check === "min_length") bounds.minimum = def.minimum;
    if (def.check === "max_length") bounds.maximum = def.maximum;
    if (def.check === "greater_than") bounds.minimum = Number(def.value) + (def.inclusive ? 0 : 1);
    if (def.check === "less_than") bounds.maximum = Number(def.value) - (def.inclusive ? 0 : 1);
  }
  return bounds;
}

function isOptional(schema: $ZodType): boolean {
  return schema._zod.optin !== undefined;
}
