import { type Literal, ref, type Schema, type SchemaType } from "../../spec/document.js";
import { typeNames } from "./names.js";
import {
  fault,
  type Found,
  isRecord,
  type Place,
  type RawSchema,
  targetOf,
  type Upstream,
} from "./upstream.js";

type Properties = Readonly<Record<string, RawSchema>>;

const LIMITS = {
  string: ["minLength", "maxLength"],
  integer: ["minimum", "maximum"],
  number: ["minimum", "maximum"],
  array: ["minItems", "maxItems"],
} as const;

const MAX_DEPTH = 64;

/** Turns VK's schemas into the spec's. It reads keywords that hold facts, and never a description. */
export class SchemaConverter {
  readonly #upstream: Upstream;
  readonly #names: ReadonlyMap<string, string>;
  /** The named types so far: every object, and the responses that were asked for. */
  readonly components: Record<string, Schema> = {};

  constructor(upstream: Upstream) {
    this.#upstream = upstream;
    this.#names = typeNames(upstream);
    for (const found of upstream.objects.values()) {
      this.#define(found, this.convert(found.value, found));
    }
  }

  /** A response without its envelope. Only one that is an object in its own right gets a name. */
  result(reference: RawSchema, place: Place): Schema {
    const found = this.#lookUp(this.#upstream.responses, reference, place);
    const inner = found.value.properties?.response;
    if (inner === undefined) throw fault(found, "has no `response` property");
    const schema = this.convert(inner, found);
    return schema.properties ? this.#define(found, schema) : schema;
  }

  parameter(raw: RawSchema, place: Place): Schema {
    const schema = this.convert(raw, place);
    const isJson = raw.type === "string" && raw.$ref && this.#resolve(raw, place).type === "object";
    return isJson ? { ...schema, "x-json": true } : schema;
  }

  convert(raw: RawSchema, place: Place, depth = 0): Schema {
    if (!isRecord(raw)) throw fault(place, "is not a schema");
    if (depth > MAX_DEPTH) throw fault(place, `is nested more than ${MAX_DEPTH} levels deep`);
    const each = (member: RawSchema): Schema => this.convert(member, place, depth + 1);
    if (raw.$ref !== undefined) {
      return ref(this.#names.get(this.#lookUp(this.#upstream.objects, raw, place).entry)!);
    }
    // These say `type: object` even where a member is a string or an array.
    if (raw.oneOf) return { oneOf: listOf(raw.oneOf, "oneOf", place).map(each) };
    if (Array.isArray(raw.type)) return { oneOf: raw.type.map((type) => each({ ...raw, type })) };
    // A value object travels as `1_2_key`.
    if (raw.format === "value_object") return { type: "string" };

    const type = raw.type ?? (raw.allOf || raw.properties ? "object" : undefined);
    switch (type) {
      case undefined:
        return { "x-unknown": true };
      case "object":
        return this.#object(raw, place, depth);
      case "array":
        return { type, items: each(raw.items ?? {}), ...limitsOf(raw, type) };
      case "string":
      case "integer":
      case "number":
      case "boolean":
        return scalar(raw, type, place);
      default:
        throw fault(place, `has the unknown type ${JSON.stringify(type)}`);
    }
  }

  #define({ entry, section }: Found<RawSchema>, schema: Schema): Schema {
    const name = this.#names.get(entry)!;
    this.components[name] = { ...schema, "x-group": section };
    return ref(name);
  }

  #object(raw: RawSchema, place: Place, depth: number): Schema {
    const fields = Object.entries(this.#propertiesOf(raw, place, depth));
    if (fields.length === 0) {
      const values = isRecord(raw.additionalProperties) ? raw.additionalProperties : {};
      return { type: "object", additionalProperties: this.convert(values, place, depth + 1) };
    }
    const properties = fields.map(([name, field]) => {
      const within = { file: place.file, entry: `${place.entry}.${name}` };
      return [name, asTag(name, this.convert(field, within, depth + 1))] as const;
    });
    const required = fields.filter(([, field]) => field.required === true).map(([name]) => name);
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required }),
    };
  }

  /** With those of `allOf` laid over each other: a later part redefines what it inherits. */
  #propertiesOf(raw: RawSchema, place: Place, depth: number): Properties {
    if (depth > MAX_DEPTH) throw fault(place, "inherits from itself");
    const { allOf = [], properties = {} } = this.#resolve(raw, place);
    // PHP, which writes the schema, gives an empty object as an empty list.
    const isEmptyList = Array.isArray(properties) && properties.length === 0;
    if (!isRecord(properties) && !isEmptyList) throw fault(place, "properties must be an object");
    const parts = listOf(allOf, "allOf", place);
    const inherited = parts.map((part) => this.#propertiesOf(part, place, depth + 1));
    return Object.assign({}, ...inherited, properties);
  }

  #resolve(raw: RawSchema, place: Place): RawSchema {
    let schema = raw;
    for (let hops = 0; schema.$ref !== undefined; hops++) {
      if (hops > MAX_DEPTH) throw fault(place, "refers to itself");
      schema = this.#lookUp(this.#upstream.objects, schema, place).value;
    }
    return schema;
  }

  #lookUp(known: Upstream["objects"], raw: RawSchema, place: Place): Found<RawSchema> {
    const found = typeof raw?.$ref === "string" ? known.get(targetOf(raw.$ref)) : undefined;
    if (found) return found;
    throw fault(place, `refers to ${JSON.stringify(raw?.$ref)}, which is not defined`);
  }
}

function listOf(value: unknown, keyword: string, place: Place): RawSchema[] {
  if (Array.isArray(value) && value.every(isRecord)) return value;
  throw fault(place, `${keyword} must be a list of schemas`);
}

function limitsOf(raw: RawSchema, type: SchemaType): Schema {
  const keywords: readonly string[] = LIMITS[type as keyof typeof LIMITS] ?? [];
  const given = keywords.filter((keyword) => typeof raw[keyword] === "number");
  return Object.fromEntries(given.map((keyword) => [keyword, raw[keyword]]));
}

function scalar(raw: RawSchema, type: SchemaType, place: Place): Schema {
  if (raw.enum !== undefined && !Array.isArray(raw.enum)) throw fault(place, "enum must be a list");
  const values = raw.enum?.map((value) => literalOf(value, type)).filter((v) => v !== undefined);
  // "Done" and "present" are both written as an enum of the one value 1.
  if (values?.length === 1 && values[0] === 1) return { type, const: 1 };
  const fallback = literalOf(raw.default, type);
  return {
    type,
    ...(values?.length ? { enum: [...new Set(values)] } : limitsOf(raw, type)),
    ...(fallback !== undefined && (values?.includes(fallback) ?? true) && { default: fallback }),
  };
}

/** Upstream mixes `1`, `"1"` and `true` freely. A value that cannot have the type is left out. */
function literalOf(value: unknown, type: SchemaType): Literal | undefined {
  if (!["string", "number", "boolean"].includes(typeof value)) return undefined;
  if (type === "string") return typeof value === "boolean" ? undefined : String(value);
  const number = value === "" ? Number.NaN : Number(value);
  if (type === "boolean") return number === 0 || number === 1 ? number === 1 : undefined;
  return (type === "integer" ? Number.isInteger : Number.isFinite)(number) ? number : undefined;
}

/** A `type` with one possible value tells the members of a union apart. */
function asTag(name: string, schema: Schema): Schema {
  const [only, ...others] = schema.enum ?? [];
  const isTag = (name === "type" || name === "inner_type") && others.length === 0;
  return isTag && only !== undefined ? { type: schema.type, const: only } : schema;
}
