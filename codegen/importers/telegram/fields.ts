// Picks a field's facts out of its prose: constant, values, upload, limits and default.
import type { Schema } from "../../spec/document.js";
import type { Row } from "./reference.js";
import { columnType, UPLOAD } from "./types.js";
import { integerValues, stringValues } from "./values.js";

function numbers(text: string, ...patterns: RegExp[]): [number | undefined, number] | undefined {
  const matches = patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
  const groups = matches[0]?.groups;
  // Several ranges mean that the limit depends on something else.
  if (matches.length !== 1 || !groups) return undefined;
  return [groups.min === undefined ? undefined : Number(groups.min), Number(groups.max)];
}

function stringFacts({ description, required }: Row): Schema {
  const constant = /(?:, always “([^”]+)”|, must be (\w+))\.?$/.exec(description);
  if (constant && required && !/\bCurrently, always/.test(description)) {
    return { const: constant[1] ?? constant[2] };
  }
  const [minLength, maxLength] =
    numbers(
      description,
      /\b(?<min>\d+)-(?<max>\d+) (?:characters|bytes)/gi,
      /\bup to (?<max>\d+) characters/g,
    ) ?? [];
  if (maxLength === undefined) return {};
  if (/\d bytes/i.test(description)) return { minLength, maxLength, "x-length": "bytes" };
  const parsed = /after entit(?:y|ies) parsing/.test(description);
  return { minLength, maxLength, "x-length": parsed ? "parsed" : undefined };
}

function numberFacts({ description }: Row): Schema {
  if (/^Always 0\./.test(description)) return { const: 0 };
  const [minimum, maximum] =
    numbers(
      description,
      /(?:[;,]|between) (?<min>\d+)-(?<max>\d+)\b/g,
      /\bbetween (?<min>\d+) and (?<max>\d+)\b(?!,? or\b)/g,
      /; from (?<min>-?\d+) to (?<max>\d+)\b/g,
    ) ?? [];
  return { minimum, maximum };
}

function arrayFacts({ description }: Row): Schema {
  const [minItems, maxItems] =
    numbers(
      description,
      /\blist of (?:(?<min>\d+)-|up to )(?<max>\d+) /gi,
      /(?:include (?<min>\d+)-|; up to )(?<max>\d+) items/g,
      /\bAt most (?<max>\d+) /g,
    ) ?? [];
  return { minItems, maxItems };
}

function defaultOf({ description }: Row): Schema {
  // Only a bare value counts: "False for quizzes" is no default.
  const pattern =
    /(?:Defaults|, defaults) to ([Tt]rue|[Ff]alse|\d+(?:\.\d+)?|“[^”]+”)(?:[.,](?!\d)|\s*$)/;
  const value = pattern.exec(description)?.[1];
  if (value === undefined) return {};
  if (value.startsWith("“")) return { default: value.slice(1, -1) };
  return { default: /^\d/.test(value) ? Number(value) : /^true$/i.test(value) };
}

/** The list is open: prose can be misread, and programs pass plain strings and numbers. */
function withValues(schema: Schema, description: string): Schema {
  if (schema.items) return { ...schema, items: withValues(schema.items, description) };
  if (schema.const !== undefined || schema.format !== undefined) return schema;
  const read = { string: stringValues, integer: integerValues }[String(schema.type)];
  const values = read?.(description);
  return values ? { ...schema, enum: values, "x-open": true } : schema;
}

/** When an optional field is sure to be there. */
function presenceFacts({ description }: Row): Schema {
  return {
    "x-only-from": /\bReturned only in ([a-z]\w+)\.?$/.exec(description)?.[1],
    "x-comes-with": /\bthis field is set, the (\w+) field will also be set/.exec(description)?.[1],
  };
}

function typeFacts(type: Schema, row: Row): Schema {
  if (row.type === "String") return stringFacts(row);
  if (type.type === "integer" || type.type === "number") return numberFacts(row);
  return type.type === "array" ? arrayFacts(row) : {};
}

export function fieldSchema(row: Row): Schema {
  const type = columnType(row.type);
  if (row.type === "String" && row.description.includes("attach://")) {
    const uploadOnly = row.description.includes("can't be reused");
    return uploadOnly ? UPLOAD : { oneOf: [UPLOAD, type] };
  }
  const facts = { ...defaultOf(row), ...typeFacts(type, row), ...presenceFacts(row) };
  return withValues({ ...type, ...facts }, row.description);
}
