import { content, refName, responses } from "./document.js";
import type {
  ApiDocument,
  Condition,
  Content,
  Literal,
  Operation,
  ResultCase,
  Schema,
} from "./document.js";

/** An operation without OpenAPI's wrapping. */
export interface ApiMethod {
  readonly name: string;
  readonly path: string;
  group: string | undefined;
  readonly link: string | undefined;
  readonly deprecated: boolean;
  readonly removedIn: string | undefined;
  readonly params: Schema;
  result: Schema;
  cases: ResultCase[];
  readonly errors: readonly string[];
  readonly facts: Readonly<Record<string, readonly Literal[]>>;
}

/** A description in the form that the overlay corrects and the emitters read. */
export interface Api {
  version: string;
  readonly types: Map<string, Schema>;
  readonly methods: Map<string, ApiMethod>;
  readonly errorCodes: ReadonlyMap<string, number>;
}

export interface Field {
  readonly owner: string;
  readonly name: string;
  readonly schema: Schema;
  readonly required: boolean;
}

export function schemaIn(body: Content | undefined): Schema | undefined {
  return Object.values(body?.content ?? {})[0]?.schema;
}

export function toMethod(path: string, operation: Operation): ApiMethod {
  return {
    name: operation.operationId,
    path: path.slice(1),
    group: operation.tags?.[0],
    link: operation.externalDocs?.url,
    deprecated: operation.deprecated === true,
    removedIn: operation["x-removed"],
    params: { properties: {}, ...(schemaIn(operation.requestBody) ?? { type: "object" }) },
    result: schemaIn(operation.responses["200"]) ?? {},
    cases: operation["x-results"] ?? [],
    errors: operation["x-errors"] ?? [],
    facts: operation["x-facts"] ?? {},
  };
}

/** Copies as it goes, so that correcting one field never changes another that shared its schema. */
export function toApi(source: ApiDocument): Api {
  const document = JSON.parse(JSON.stringify(source)) as ApiDocument;
  const methods = Object.entries(document.paths).map(([path, { post }]) => toMethod(path, post));
  return {
    version: document.info.version,
    types: new Map(Object.entries(document.components.schemas)),
    methods: new Map(methods.map((method) => [method.name, method])),
    errorCodes: new Map(Object.entries(document["x-error-codes"] ?? {})),
  };
}

/** The reverse of `toApi`. `source` is the document that `api` was made from. */
export function toDocument(api: Api, source: ApiDocument): ApiDocument {
  const paths = [...api.methods.values()].map((method) => {
    const known = source.paths[`/${method.path}`]?.post;
    const [mediaType] = Object.keys(known?.requestBody?.content ?? {});
    const hasParams = fieldsOf(method.name, method.params).length > 0;
    const post: Operation = {
      operationId: method.name,
      ...(method.group !== undefined && { tags: [method.group] }),
      ...(method.link !== undefined && { externalDocs: { url: method.link } }),
      ...known,
      requestBody: hasParams ? content(method.params, mediaType) : undefined,
      responses: responses(method.result),
      ...(method.cases.length > 0 && { "x-results": method.cases }),
    };
    return [`/${method.path}`, { post }] as const;
  });
  const schemas = Object.fromEntries(api.types);
  return { ...source, paths: Object.fromEntries(paths), components: { schemas } };
}

/** The values of an enum that upstream still lists. */
export function liveValues({ enum: values = [], "x-removed-values": gone }: Schema): Literal[] {
  return values.filter((value) => !gone?.includes(value));
}

export function fieldsOf(owner: string, object: Schema): Field[] {
  return Object.entries(object.properties ?? {}).map(([name, schema]) => ({
    owner,
    name,
    schema,
    required: object.required?.includes(name) === true,
  }));
}

export function hasField(object: Schema, name: string): boolean {
  return Object.hasOwn(object.properties ?? {}, name);
}

export function fieldsIn({ has = [], when = {} }: Condition): string[] {
  return [...Object.keys(when), ...has];
}

/** Whether an empty object would not do. */
export function needsFields({ required = [], "x-choices": choices = [] }: Schema): boolean {
  return required.length + choices.length > 0;
}

/** Every named type, and every method's parameters under the method's name. */
export function ownersOf(api: Api): Map<string, Schema> {
  const params = [...api.methods.values()].map((method) => [method.name, method.params] as const);
  return new Map([...api.types, ...params]);
}

export function resultsOf(method: ApiMethod): Schema[] {
  return [method.result, ...method.cases.map(({ schema }) => schema)];
}

/** Visits a schema and those written inside it. It does not follow references. */
export function walk(
  schema: Schema,
  visit: (schema: Schema, path: string) => void,
  path = "",
): void {
  visit(schema, path);
  for (const member of schema.oneOf ?? []) walk(member, visit, path);
  if (schema.items) walk(schema.items, visit, path);
  if (schema.additionalProperties) walk(schema.additionalProperties, visit, path);
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    walk(field, visit, `${path}.${name}`);
  }
}

/** Follows references to the schema that they stand for. */
export function resolve(api: Api, schema: Schema): Schema {
  const target = schema.$ref === undefined ? undefined : api.types.get(refName(schema.$ref));
  return target ? resolve(api, target) : schema;
}

export function unionOf(members: readonly Schema[]): Schema {
  const flat = members.flatMap((member) => member.oneOf ?? [member]);
  const distinct = [...new Map(flat.map((member) => [JSON.stringify(member), member])).values()];
  return distinct.length === 1 && distinct[0] ? distinct[0] : { oneOf: distinct };
}

/** The type alone, in the overlay's notation, for comparing and for reports. */
export function describe(schema: Schema): string {
  if (schema.$ref !== undefined) return refName(schema.$ref);
  if (schema.oneOf) return schema.oneOf.map(describe).join(" | ");
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  if (schema.items) {
    const item = describe(schema.items);
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }
  if (schema.properties) {
    const fields = fieldsOf("", schema).map(
      (field) => `${field.name}${field.required ? "" : "?"}: ${describe(field.schema)}`,
    );
    return `{ ${fields.join(", ")} }`;
  }
  if (schema.additionalProperties) return `map of ${describe(schema.additionalProperties)}`;
  return schema.format === "binary" ? "file" : (schema.type ?? "unknown");
}
