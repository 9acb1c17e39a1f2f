// How what two plans ship differs, overlay included.
import type { Plan } from "./analysis/plan.js";
import type { ExactResult } from "./analysis/results.js";
import { describe, fieldsIn, fieldsOf, resultsOf, unionOf } from "./spec/api.js";
import type { ApiMethod } from "./spec/api.js";
import type { Literal, Schema } from "./spec/document.js";

/** One thing that a plan ships. */
export interface Item {
  readonly kind: "type" | "method" | "field" | "member" | "value" | "event" | "error";
  /** As the report prints it: `Chat`, `Chat.type`, `ChatType "group"`, `event message`. */
  readonly name: string;
  /** Of a field, member or value: the name of the item that holds it. */
  readonly owner?: string;
  /** Its own name there: of the field, the member or the observer, or the value itself. */
  readonly key: Literal;
  /** Changes whenever the item does, its own items aside. */
  readonly line: string;
  /** Upstream has dropped it, and it is kept as deprecated. */
  readonly isRemoved: boolean;
}

/** What came or went with its owner is not listed on its own. */
export interface Changes {
  readonly added: readonly Item[];
  readonly changed: readonly { readonly before: Item; readonly after: Item }[];
  /** Kept as deprecated. */
  readonly removed: readonly Item[];
  /** Not kept, which only an overlay can bring about. */
  readonly dropped: readonly Item[];
}

const FACTS = [
  "default",
  "minimum",
  "maximum",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "deprecated",
] as const;

/** The type, without the fields and values that are items of their own. */
function outline(schema: Schema): string {
  if (schema.properties) return "object";
  if (schema.enum) return schema.type ?? "values";
  if (schema.items) {
    const item = outline(schema.items);
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }
  const members = schema.oneOf?.filter((member) => !member["x-removed"]);
  return members?.map(outline).join(" | ") ?? describe(schema);
}

function factsOf(schema: Schema): string {
  const facts = FACTS.filter((key) => schema[key] !== undefined).map(
    (key) => `, ${key} ${JSON.stringify(schema[key])}`,
  );
  const choices = (schema["x-choices"] ?? []).map(({ options, exclusive }) => {
    const texts = options.map((option) => fieldsIn(option).join(" with "));
    return `, ${exclusive ? "one" : "any"} of ${texts.sort().join(" / ")}`;
  });
  return [...facts, ...choices].join("");
}

function signature(method: ApiMethod, exact: ExactResult | undefined): string {
  const sure = [
    exact?.members.join(" or "),
    ...(exact?.has.map(({ name }) => name) ?? []),
    exact?.hasAnyOf.map(({ name }) => name).join(" or "),
  ].filter(Boolean);
  const result = describe(unionOf(resultsOf(method))) + (exact ? ` (${sure.join(", ")})` : "");
  return `returns ${result}${factsOf(method.params)}${method.deprecated ? ", deprecated" : ""}`;
}

/** The values and fields of a schema, at any depth. */
function partsOf(owner: string, schema: Schema): Item[] {
  if (schema.items) return partsOf(owner, schema.items);
  const values = (schema.enum ?? []).map((key): Item => {
    const isRemoved = schema["x-removed-values"]?.includes(key) === true;
    const name = `${owner} ${JSON.stringify(key)}`;
    return { kind: "value", name, owner, key, line: "", isRemoved };
  });
  const fields = fieldsOf(owner, schema).flatMap(
    ({ name: key, schema: field, required }): Item[] => {
      const name = `${owner}.${key}`;
      const line = `${required ? "required" : "optional"} ${outline(field)}${factsOf(field)}`;
      const isRemoved = field["x-removed"] !== undefined;
      return [{ kind: "field", name, owner, key, line, isRemoved }, ...partsOf(name, field)];
    },
  );
  return [...values, ...fields];
}

function typeItems(name: string, schema: Schema): Item[] {
  const line = schema.oneOf ? "union" : outline(schema) + factsOf(schema);
  const members = (schema.oneOf ?? []).map((member): Item => {
    const [key, isRemoved] = [describe(member), member["x-removed"] !== undefined];
    return { kind: "member", name: `${name} | ${key}`, owner: name, key, line: "", isRemoved };
  });
  const isRemoved = schema["x-removed"] !== undefined;
  return [{ kind: "type", name, key: name, line, isRemoved }, ...members, ...partsOf(name, schema)];
}

/** All that a plan ships, by name. An owner comes before what it holds. */
export function inventory({ api, events, exactResults }: Plan): Map<string, Item> {
  const items = [...api.types].flatMap(([name, schema]) => typeItems(name, schema));
  for (const [name, method] of api.methods) {
    const line = signature(method, exactResults.get(name));
    const isRemoved = method.removedIn !== undefined;
    items.push({ kind: "method", name, key: name, line, isRemoved });
    items.push(...partsOf(name, method.params));
  }
  for (const { observer: key, schema } of events) {
    const isRemoved = schema["x-removed"] !== undefined;
    items.push({ kind: "event", name: `event ${key}`, key, line: outline(schema), isRemoved });
  }
  for (const [key, code] of api.errorCodes) {
    items.push({ kind: "error", name: `error ${key}`, key, line: String(code), isRemoved: false });
  }
  return new Map(items.map((item) => [item.name, item]));
}

function living(items: ReadonlyMap<string, Item>): Map<string, Item> {
  const alive = new Map<string, Item>();
  for (const [name, item] of items) {
    if (!item.isRemoved && (item.owner === undefined || alive.has(item.owner)))
      alive.set(name, item);
  }
  return alive;
}

function onlyIn(items: ReadonlyMap<string, Item>, others: ReadonlyMap<string, Item>): Item[] {
  return [...items.values()].filter(
    ({ name, owner }) => !others.has(name) && (owner === undefined || others.has(owner)),
  );
}

export function compare(before: Plan | undefined, after: Plan): Changes {
  const shipped = inventory(after);
  const old = living(before ? inventory(before) : new Map());
  const now = living(shipped);
  const changed = [...now.values()].flatMap((item) => {
    const was = old.get(item.name);
    return was && was.line !== item.line ? [{ before: was, after: item }] : [];
  });
  // A value that moved into a named enum shows as a change of its field's type.
  const retyped = new Set(changed.map(({ after: item }) => item.name));
  const gone = onlyIn(old, now);
  return {
    added: onlyIn(now, old),
    changed,
    removed: gone.filter(({ name }) => shipped.has(name)),
    dropped: gone.filter(({ name, owner = "" }) => !shipped.has(name) && !retyped.has(owner)),
  };
}
