import { type $ZodIssue, type $ZodType, safeParse } from "zod/v4/core";
import { InputFile } from "../runtime/client/input-file.js";
import { definitionOf } from "./schema.js";
import { type Field, Upload } from "./wire.js";

/** How a platform writes a list of scalars in a form: `[1,2]`, `1,2`, or the name once for each. */
export type ListStyle = "json" | "comma" | "repeat";

export interface MethodSchemas {
  readonly params: $ZodType;
  readonly result: $ZodType;
}

/** A parameter that the spec does not allow. */
export interface ParamProblem {
  readonly path: readonly PropertyKey[];
  readonly missing: boolean;
  readonly message: string;
}

const MAX_NESTING = 100;
const BOOLEANS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  1: true,
  false: false,
  no: false,
  0: false,
};

/**
 * Gives a request's text fields the types that the method's schema names. What does not convert
 * stays text, for the check to refuse. Of a repeated name that is not a list, the first counts.
 */
export function decodeParams(
  schema: $ZodType | undefined,
  fields: readonly Field[],
  lists: ListStyle,
): Record<string, unknown> {
  const definition = schema && definitionOf(schema);
  const shape = definition?.type === "object" ? definition.shape : {};
  const texts = new Map<string, [string, ...string[]]>();
  for (const [name, value] of fields) {
    const earlier = texts.get(name);
    if (earlier) earlier.push(value);
    else texts.set(name, [value]);
  }
  return Object.fromEntries(
    [...texts].map(([name, values]) => {
      const field = Object.hasOwn(shape, name) ? shape[name] : undefined;
      return [name, field ? decode(field, values, lists) : values[0]];
    }),
  );
}

function decode(schema: $ZodType, texts: [string, ...string[]], lists: ListStyle): unknown {
  const [text] = texts;
  const definition = definitionOf(schema);
  switch (definition.type) {
    case "string":
    case "custom":
      return text;
    case "number":
      return toNumber(text);
    case "boolean":
      return toBoolean(text);
    case "literal":
    case "enum": {
      const readings = [text, toNumber(text), toBoolean(text)];
      return readings.find((value) => safeParse(schema, value).success) ?? toNumber(text);
    }
    case "array": {
      const item = definitionOf(definition.element).type;
      if (lists === "json" || item === "object" || item === "array") return toJson(text);
      const items = lists === "comma" ? text.split(",") : texts;
      const given = items.filter((each) => each !== "");
      return given.map((each) => decode(definition.element, [each], lists));
    }
    case "union": {
      // Any text is a valid string, so "42" must be tried as a number first.
      const readings = definition.options.map((option) => decode(option, texts, lists));
      const converted = readings.filter((value) => typeof value !== "string");
      const fitting = [...converted, text].find((value) => safeParse(schema, value).success);
      return fitting ?? converted[0] ?? text;
    }
    default:
      return toJson(text);
  }
}

function toNumber(text: string): number | string {
  const isNumber = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text);
  return isNumber && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
}

function toBoolean(text: string): boolean | string {
  const word = text.trim().toLowerCase();
  return Object.hasOwn(BOOLEANS, word) ? BOOLEANS[word] === true : text;
}

function toJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return nestsWithin(value, MAX_NESTING) ? value : text;
  } catch {
    return text;
  }
}

function nestsWithin(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => nestsWithin(item, levels - 1));
}

/**
 * The first thing in a value that the schema does not allow. Unknown fields pass, as on the wire.
 * So do either/or rules unless `withChoices`: a modelled method has the service's words for them.
 */
export function findProblem(
  schema: $ZodType,
  value: unknown,
  withChoices = false,
): ParamProblem | undefined {
  const checked = withInputFiles(value);
  const issues = safeParse(schema, checked).error?.issues ?? [];
  const counts = (issue: $ZodIssue): boolean =>
    issue.code !== "unrecognized_keys" &&
    (withChoices || issue.code !== "custom" || issue.params?.choice !== true);
  const found = deepest(issues, [], counts);
  if (!found) return undefined;
  const given = found.path.reduce<unknown>(
    (parent, key) => (parent as Record<PropertyKey, unknown> | null | undefined)?.[key],
    checked,
  );
  return { ...found, missing: given === undefined };
}

type Found = Omit<ParamProblem, "missing">;

// Of a union's members, the one that got furthest is most likely the one that was meant.
function deepest(
  issues: readonly $ZodIssue[],
  base: readonly PropertyKey[],
  counts: (issue: $ZodIssue) => boolean,
): Found | undefined {
  const issue = issues.find(counts);
  if (!issue) return undefined;
  const path = [...base, ...issue.path];
  if (issue.code !== "invalid_union") return { path, message: issue.message };
  let best: Found = { path, message: issue.message };
  for (const member of issue.errors) {
    const found = deepest(member, path, counts);
    if (!found) return undefined;
    if (found.path.length > best.path.length) best = found;
  }
  return best;
}

// The schemas describe what a caller passes, where a file is an InputFile.
function withInputFiles(value: unknown): unknown {
  if (value instanceof Upload) return InputFile.fromBytes(value.bytes, "upload");
  if (Array.isArray(value)) return value.map(withInputFiles);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withInputFiles(item)]),
  );
}
