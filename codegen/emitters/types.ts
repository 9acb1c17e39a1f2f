// Turns a schema into a TypeScript type, through openapi-typescript.
import type { GlobalContext, SchemaObject } from "openapi-typescript";
import type { TypeNode } from "typescript";
import { openEnumType } from "../analysis/directions.js";
import type { Direction } from "../analysis/directions.js";
import { fieldsOf } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import { ref, refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import { groupFileName } from "../spec/names.js";
import { transformSchemaObject, ts } from "./compilers.js";
import type { Source } from "./source.js";

const { factory, SyntaxKind } = ts;
const printer = ts.createPrinter({ removeComments: true });
const scratchFile = ts.createSourceFile("type.ts", "", ts.ScriptTarget.Latest);

/** How openapi-typescript writes a reference. Inside a string literal the quotes are escaped. */
const REFERENCE = /components\["schemas"\]\["(\w+)"\]/g;

/** `string & {}` takes any string, yet leaves the known values to be suggested. */
function anyOther({ type, format }: SchemaObject): TypeNode | undefined {
  if (format !== "other") return undefined;
  const primitive = type === "string" ? SyntaxKind.StringKeyword : SyntaxKind.NumberKeyword;
  return factory.createIntersectionTypeNode([
    factory.createKeywordTypeNode(primitive),
    factory.createTypeLiteralNode([]),
  ]);
}

/** A range of more values than this is a quantity, not a choice. */
const MAX_RANGE_LISTED = 8;

/** The values of a short range, such as the sizes of a heading. */
function rangeValues({ type, minimum = NaN, maximum = NaN }: Schema): number[] {
  const length = maximum - minimum + 1;
  const isShort = type === "integer" && Number.isInteger(minimum) && length <= MAX_RANGE_LISTED;
  return isShort ? Array.from({ length }, (_, index) => minimum + index) : [];
}

/** Plain OpenAPI that says the same as our extensions, with no text left in it but constants. */
function lower(api: Api, schema: Schema, direction: Direction): Schema {
  const inner = (part: Schema): Schema => lower(api, part, direction);
  const other = openEnumType(api, schema, direction);
  const range = rangeValues(schema);
  const members: Schema[] = [];
  if (schema.$ref !== undefined) members.push(ref(refName(schema.$ref)));
  else if (schema.oneOf) members.push(...schema.oneOf.map(inner).flatMap((m) => m.oneOf ?? [m]));
  else if (schema.const !== undefined) members.push({ const: schema.const });
  else if (schema.enum) members.push(...schema.enum.map((value) => ({ const: value })));
  else if (range.length > 0) {
    // Open, so that a number that was worked out can be sent.
    members.push(...range.map((value) => ({ const: value })), { type: "number", format: "other" });
  } else if (schema.format === "binary") members.push(ref("InputFile"));
  else if (schema.items) members.push({ type: "array", items: inner(schema.items) });
  else if (schema.type === "object") {
    const values = schema.additionalProperties ?? (schema.properties ? undefined : {});
    const fields = fieldsOf("", schema).map((field) => [field.name, inner(field.schema)] as const);
    members.push({
      type: "object",
      properties: Object.fromEntries(fields),
      required: schema.required ?? [],
      ...(values && { additionalProperties: inner(values) }),
    });
  } else members.push(schema.type ? { type: schema.type } : {});
  if (other) members.push({ type: other, format: "other" });
  members.push(...(schema["x-accepts"] ?? []).map(ref));
  const distinct = [...new Map(members.map((member) => [JSON.stringify(member), member])).values()];
  return distinct.length === 1 && distinct[0] ? distinct[0] : { oneOf: distinct };
}

const printed = new Map<string, string>();

function print(plain: Schema, immutable: boolean): string {
  const cacheKey = `${immutable}${JSON.stringify(plain)}`;
  let text = printed.get(cacheKey);
  if (text === undefined) {
    const ctx = {
      immutable,
      transform: anyOther,
      discriminators: { objects: {}, refsHandled: [] },
    } as Partial<GlobalContext> as GlobalContext;
    const node = transformSchemaObject(plain as SchemaObject, { path: "#/type", ctx });
    text = printer.printNode(ts.EmitHint.Unspecified, node, scratchFile);
    printed.set(cacheKey, text);
  }
  return text;
}

export function modelFile(api: Api, name: string): string {
  return groupFileName(api.types.get(name)?.["x-group"]);
}

/** The type's text, with its names imported into `source`. What is sent takes readonly arrays. */
export function typeText(
  source: Source,
  schema: Schema,
  direction: Direction,
  immutable = direction !== "received",
): string {
  const { api, inputs } = source.plan;
  const fileOf = (name: string): string =>
    source.path.startsWith("models/") ? `models/${modelFile(api, name)}.js` : "models/index.js";
  return print(lower(api, schema, direction), immutable).replaceAll(REFERENCE, (_, name: string) =>
    source.type(name, inputs.classes.get(name) ?? fileOf(name)),
  );
}
