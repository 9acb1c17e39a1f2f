// The part of OpenAPI 3.1 that spec/<name>/api.json may use. docs/codegen.md explains it.

export type Literal = string | number | boolean;

export type SchemaType = "string" | "integer" | "number" | "boolean" | "array" | "object" | "null";

/** Has one of `$ref`, `oneOf`, `type` and `x-unknown`. */
export interface Schema {
  /** `#/components/schemas/<Name>` */
  $ref?: string;
  oneOf?: Schema[];
  type?: SchemaType;
  /** Any JSON value, on purpose. */
  "x-unknown"?: true;

  const?: Literal;
  enum?: Literal[];
  /** Values outside `enum` may be sent too. Incoming enums are always open. */
  "x-open"?: boolean;
  /** Those of `enum` that upstream no longer lists. Set by an import. */
  "x-removed-values"?: Literal[];
  /** `binary` is an upload. Any other format is kept and has no effect. */
  format?: string;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  /** Of parameters: all that any version required, where some no longer are. Set by an import. */
  "x-ever-required"?: string[];
  /** Rules among fields that are each optional. */
  "x-choices"?: Choice[];
  /** Exactly one optional field must be given, these aside. A field added later is an option too. */
  "x-one-of-except"?: string[];
  /** The values of a map. */
  additionalProperties?: Schema;

  default?: Literal;
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  /** What the length limits count, where it is not the characters as sent. */
  "x-length"?: "bytes" | "parsed";
  minItems?: number;
  maxItems?: number;

  /** Of an optional field: the one method whose result has it, and always does. */
  "x-only-from"?: string;
  /** Of an optional field: another that is there whenever this one is. */
  "x-comes-with"?: string;

  /** A form body carries this field as one JSON string. */
  "x-json"?: boolean;
  /** Runtime classes that this field takes as well. Set from the overlay, never in api.json. */
  "x-accepts"?: string[];
  deprecated?: boolean;
  /** The API version that dropped it. Set by an import. */
  "x-removed"?: string;
  /** Of a named schema: the file that it is generated into. */
  "x-group"?: string;
  externalDocs?: { url: string };
}

/** Met by an object that has all of `has` and the values in `when`. */
export interface Condition {
  has?: string[];
  when?: Record<string, Literal>;
}

/** An object must meet one of the options; if `exclusive`, no more than one. */
export interface Choice {
  options: Condition[];
  exclusive?: true;
}

/** The result of a call that meets the condition. */
export interface ResultCase extends Condition {
  schema: Schema;
}

export interface Content {
  /** One entry, under any media type: the wire encoding is the platform's business. */
  content: Record<string, { schema: Schema }>;
}

export interface Operation {
  /** `sendMessage`, or `messages.send` for a method in a namespace. */
  operationId: string;
  /** The first tag is the file that it is generated into. */
  tags?: string[];
  externalDocs?: { url: string };
  deprecated?: boolean;
  "x-removed"?: string;
  /** An object schema whose properties are the parameters. */
  requestBody?: Content;
  /** The result as the caller gets it, without the platform's envelope. */
  responses: { "200": Content & { description: string } };
  /** The first case that fits decides; `responses` holds when none does. */
  "x-results"?: ResultCase[];
  /** Names from `x-error-codes`. */
  "x-errors"?: string[];
  /** Shown in the hover text, as in `{ "Tokens": ["group", "user"] }`. */
  "x-facts"?: Record<string, Literal[]>;
}

export interface ApiDocument {
  openapi: "3.1.0";
  info: { title: string; version: string };
  /** By wire path, with a leading slash. */
  paths: Record<string, { post: Operation }>;
  components: { schemas: Record<string, Schema> };
  "x-error-codes"?: Record<string, number>;
}

const REF_PREFIX = "#/components/schemas/";

export function ref(name: string): Schema {
  return { $ref: REF_PREFIX + name };
}

/** The name that a reference points at; a reference of another form comes back whole. */
export function refName(reference: string): string {
  return reference.startsWith(REF_PREFIX) ? reference.slice(REF_PREFIX.length) : reference;
}

export function content(schema: Schema, mediaType = "application/json"): Content {
  return { content: { [mediaType]: { schema } } };
}

export function responses(schema: Schema): Operation["responses"] {
  return { "200": { description: "The result.", ...content(schema) } };
}
