import type { ExactResult } from "../analysis/results.js";
import type { ApiMethod, Field } from "../spec/api.js";
import { ref, refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import { key } from "./source.js";
import type { Source } from "./source.js";
import { typeText } from "./types.js";

function narrowedText(source: Source, { type, members, has, hasAnyOf }: ExactResult): string {
  const text = (schema: Schema): string => typeText(source, schema, "received");
  const object = (fields: readonly Field[]): string =>
    `{ ${fields.map(({ name, schema }) => `${key(name)}: ${text(schema)}`).join("; ")} }`;
  const parts = [
    text(members.length > 0 ? { oneOf: members.map(ref) } : ref(type)),
    has.length > 0 && object(has),
    hasAnyOf.map((field) => object([field])).join(" | "),
  ];
  return parts.flatMap((part) => (part ? `(${part})` : [])).join(" & ");
}

/** A parameter that is named as one of the alternatives picks it: send `text`, get `text`. */
function settled(exact: ExactResult, given: readonly string[]): ExactResult {
  const picked = exact.hasAnyOf.find(({ name }) => given.includes(name));
  return picked ? { ...exact, has: [...exact.has, picked], hasAnyOf: [] } : exact;
}

/** The type of one of a method's results, for a call that is sure to have the `given` parameters. */
export function resultText(
  source: Source,
  method: ApiMethod,
  result: Schema,
  given: readonly string[] = [],
): string {
  const known = source.plan.exactResults.get(method.name);
  const exact = known && settled(known, given);
  const text = (schema: Schema): string => {
    if (exact && schema.oneOf) return schema.oneOf.map(text).join(" | ");
    if (exact && schema.items) return `(${text(schema.items)})[]`;
    if (exact && refName(schema.$ref ?? "") === exact.type) return narrowedText(source, exact);
    return typeText(source, schema, "received");
  };
  return text(result);
}
