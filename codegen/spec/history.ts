// What an import keeps of the version before it.
import { describe, fieldsOf, hasField, schemaIn } from "./api.js";
import { content } from "./document.js";
import type { ApiDocument, Operation, Schema } from "./document.js";

interface Keeping {
  /** The version that is imported. */
  readonly version: string;
  /** Whether its format writes a field that can only be `true` as any boolean. */
  readonly lacksTrue: boolean;
}

function asRemoved<T extends { "x-removed"?: string }>(entry: T, { version }: Keeping): T {
  return { ...entry, deprecated: true, "x-removed": entry["x-removed"] ?? version };
}

function keepValues(before: Schema, after: Schema): void {
  if (!before.enum || after.const !== undefined) return;
  if (!after.enum && (after.type === undefined || after.type !== before.type)) return;
  const gone = before.enum.filter((value) => !after.enum?.includes(value));
  if (gone.length === 0) return;
  // With no list at all, any value may now be right.
  if (!after.enum) after["x-open"] = true;
  after.enum = [...(after.enum ?? []), ...gone];
  after["x-removed-values"] = gone;
}

function keepParts(before: Schema, after: Schema, keeping: Keeping): void {
  if (before.properties && after.type === "object") {
    for (const { name, schema } of fieldsOf("", before)) {
      const current = hasField(after, name) ? after.properties?.[name] : undefined;
      if (current) keepParts(schema, current, keeping);
      else (after.properties ??= {})[name] = asRemoved(schema, keeping);
    }
  }
  // A field that was no option of a choice does not become one by being removed.
  const excepted = before["x-one-of-except"]?.filter(
    (name) => after.properties?.[name]?.["x-removed"],
  );
  after["x-one-of-except"]?.push(...(excepted ?? []));
  if (before.items && after.items) keepParts(before.items, after.items, keeping);
  keepValues(before, after);
  if (keeping.lacksTrue && before.const === true && after.type === "boolean") after.const = true;
  if (before.oneOf && after.oneOf) {
    const members = new Set(after.oneOf.map(describe));
    const gone = before.oneOf.filter((member) => member.$ref && !members.has(describe(member)));
    after.oneOf.push(...gone.map((member) => asRemoved(member, keeping)));
  }
}

/** Shortcuts take required parameters by position, and a call must not shift when one is freed. */
function keepPositions(before: Schema, after: Schema): void {
  const { required = [] } = after;
  const ever = new Set([...(before["x-ever-required"] ?? before.required ?? []), ...required]);
  if (ever.size > required.length) after["x-ever-required"] = [...ever];
}

function keepOperation(before: Operation, after: Operation, keeping: Keeping): void {
  if (schemaIn(after.responses["200"])?.["x-unknown"]) after.responses = before.responses;
  const params = schemaIn(before.requestBody);
  if (!params) return;
  after.requestBody ??= content({ type: "object", properties: {} });
  const currentParams = schemaIn(after.requestBody) ?? {};
  keepParts(params, currentParams, keeping);
  keepPositions(params, currentParams);
}

/** The new document, plus all that only the old one has, marked as removed. */
export function keepRemoved(
  before: ApiDocument,
  imported: ApiDocument,
  lacksTrue = false,
): ApiDocument {
  const after = JSON.parse(JSON.stringify(imported)) as ApiDocument;
  const keeping = { version: after.info.version, lacksTrue };
  const { schemas } = after.components;
  for (const [name, schema] of Object.entries(before.components.schemas)) {
    const current = schemas[name];
    if (current) keepParts(schema, current, keeping);
    else schemas[name] = asRemoved(schema, keeping);
  }
  const operations = new Map(
    Object.values(after.paths).map(({ post }) => [post.operationId, post]),
  );
  for (const [path, { post }] of Object.entries(before.paths)) {
    const current = operations.get(post.operationId);
    if (current) keepOperation(post, current, keeping);
    else after.paths[path] ??= { post: asRemoved(post, keeping) };
  }
  for (const [name, code] of Object.entries(before["x-error-codes"] ?? {})) {
    (after["x-error-codes"] ??= {})[name] ??= code;
  }
  return after;
}
