// Finds what a method's result is sure to have, beyond what its type promises everywhere.
import type { ResultRule } from "../overlay/form.js";
import type { Overlay } from "../overlay/overlay.js";
import { capture, select } from "../overlay/patterns.js";
import { fieldsOf, resolve, resultsOf, walk } from "../spec/api.js";
import type { Api, ApiMethod, Field } from "../spec/api.js";
import { refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import { snakeCase } from "../spec/names.js";

export interface ExactResult {
  /** The named type that is narrowed, wherever it stands in the result. */
  readonly type: string;
  /** The members that remain of a union; none if it is not narrowed so. */
  readonly members: readonly string[];
  /** Fields that are always there. */
  readonly has: readonly Field[];
  /** Fields of which at least one is there. */
  readonly hasAnyOf: readonly Field[];
}

/** By method. */
export type ExactResults = ReadonlyMap<string, ExactResult>;

function namedTypeIn(method: ApiMethod): string | undefined {
  const names: string[] = [];
  for (const result of resultsOf(method)) {
    walk(result, ({ $ref }) => void ($ref !== undefined && names.push(refName($ref))));
  }
  return new Set(names).size === 1 ? names[0] : undefined;
}

/** The `type` constants of the objects that a parameter takes. */
function tagsOf(api: Api, parameter: Schema): string[] {
  const schema = resolve(api, parameter);
  if (schema.items) return tagsOf(api, schema.items);
  if (schema.oneOf) return schema.oneOf.flatMap((member) => tagsOf(api, member));
  return [String(schema.properties?.type?.const)];
}

/** What a rule says of a method, as far as the result's type bears it out. */
function narrowing(api: Api, rule: ResultRule, method: ApiMethod, type: string): ExactResult {
  const fields = fieldsOf(type, api.types.get(type) ?? {});
  const find = (name: string): Field[] => fields.filter((field) => field.name === name);
  const stem = rule.methods.map((pattern) => capture(pattern, method.name)).find(Boolean) ?? "";
  const has = (rule.has ?? []).flatMap((name) => find(name.replace("*", snakeCase(stem))));
  const companions = has.flatMap(({ schema }) => find(schema["x-comes-with"] ?? ""));
  const fixed = Object.entries(rule.when ?? {}).flatMap(([name, value]) =>
    find(name).map((field) => ({ ...field, schema: { const: value } })),
  );
  const { hasAnyOf: written = [] } = rule;
  const options = Array.isArray(written)
    ? written
    : tagsOf(api, method.params.properties?.[written.typesIn] ?? {});
  const hasAnyOf = options.flatMap(find);
  const union = (api.types.get(type)?.oneOf ?? []).map(({ $ref = "" }) => refName($ref));
  const members = rule.members ?? [];
  // With one option unknown, the others alone would be a wrong result.
  return {
    type,
    members: members.every((member) => union.includes(member)) ? members : [],
    has: [...fixed, ...has, ...companions],
    hasAnyOf: hasAnyOf.length === options.length ? hasAnyOf : [],
  };
}

export function findExactResults(api: Api, { files, stale }: Overlay): ExactResults {
  const results = new Map<string, ExactResult>();
  const add = (method: string, found: ExactResult): boolean => {
    if (found.members.length + found.has.length + found.hasAnyOf.length === 0) return false;
    const known = results.get(method) ?? found;
    const has = new Map([...known.has, ...found.has].map((field) => [field.name, field]));
    results.set(method, {
      type: found.type,
      members: found.members.length > 0 ? found.members : known.members,
      has: [...has.values()],
      hasAnyOf: found.hasAnyOf.length > 0 ? found.hasAnyOf : known.hasAnyOf,
    });
    return true;
  };
  const methods = [...api.methods.values()].flatMap((method) => {
    const type = namedTypeIn(method);
    return type === undefined ? [] : [{ method, type }];
  });
  for (const { file, exactResults: rules = [] } of files) {
    for (const [index, rule] of rules.entries()) {
      const entry = `exactResults.${index}`;
      const picked = select(
        methods,
        ({ method }) => method.name,
        rule.methods,
        (pattern) => stale(file, `${entry}.${pattern}`, "matches no method that returns an object"),
      );
      const effects = picked.map(({ method, type }) =>
        add(method.name, narrowing(api, rule, method, type)),
      );
      if (picked.length > 0 && !effects.includes(true)) stale(file, entry, "narrows no result");
    }
  }
  for (const { method, type } of methods) {
    const has = fieldsOf(type, api.types.get(type) ?? {}).filter(
      ({ schema }) => schema["x-only-from"] === method.name && !schema["x-removed"],
    );
    add(method.name, { type, members: [], has, hasAnyOf: [] });
  }
  return results;
}
