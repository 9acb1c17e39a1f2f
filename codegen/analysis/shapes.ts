// Builds the table that tells the client which parts of a call need work before sending.
import type { Shape, Variant } from "../../src/runtime/client/tables.js";
import type { Overlay } from "../overlay/overlay.js";
import { fieldsOf, hasField, resolve } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import { refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import type { Inputs } from "./inputs.js";

export interface Shapes {
  /** Equal shapes are stored once, under the name of the first that had it. */
  readonly table: ReadonlyMap<string, Shape>;
  readonly byMethod: ReadonlyMap<string, string>;
}

function takesUpload(api: Api, field: Schema, seen = new Set<Schema>()): boolean {
  const schema = resolve(api, field);
  if (seen.has(schema)) return false;
  seen.add(schema);
  const inner = schema.oneOf ?? (schema.items ? [schema.items] : []);
  return schema.format === "binary" || inner.some((member) => takesUpload(api, member, seen));
}

/** The object types that a value can be, looking through arrays and unions. */
function objectsIn(api: Api, root: Schema, place: string): Map<string, Schema> {
  const objects = new Map<string, Schema>();
  const seen = new Set<string>();
  const visit = (schema: Schema, name: string): void => {
    if (schema.$ref !== undefined) {
      const target = refName(schema.$ref);
      if (seen.has(target)) return;
      seen.add(target);
      visit(api.types.get(target) ?? {}, target);
    } else if (schema.properties) objects.set(name, schema);
    else if (schema.items) visit(schema.items, name);
    else schema.oneOf?.forEach((member, index) => visit(member, `${name}.${index}`));
  };
  visit(root, place);
  return objects;
}

function tagOf(object: Schema): Variant["tag"] {
  for (const { name, schema, required } of fieldsOf("", object)) {
    if (required && typeof schema.const === "string") return [name, schema.const];
  }
  return undefined;
}

function variantsOf(members: ReadonlyMap<string, Schema>): Variant[] {
  const variants = [...members].map(([shape, object]): Variant => {
    const tag = tagOf(object);
    const rivals = [...members.values()].filter(
      (other) => other !== object && String(tagOf(other)) === String(tag),
    );
    const own = object.required?.find((name) => rivals.every((other) => !hasField(other, name)));
    return { shape, ...(tag && { tag }), ...(rivals.length > 0 && own && { has: own }) };
  });
  // The first that fits applies, so those that ask for more go first.
  const demands = ({ tag, has }: Variant): number => (tag ? 2 : 0) + (has ? 1 : 0);
  return variants.sort((a, b) => demands(b) - demands(a));
}

/** Where a tag alone decides the shape, a second test is of no use. */
function simplify(variants: readonly Variant[], all: readonly Variant[]): Variant[] {
  const kept = new Map<string, Variant>();
  for (const variant of variants) {
    const { shape, tag } = variant;
    const sameTag = (other: Variant): boolean => String(other.tag) === String(tag);
    const agreeing = variants.filter((other) => sameTag(other) && other.shape === shape);
    const simple = tag && agreeing.length === all.filter(sameTag).length ? { shape, tag } : variant;
    kept.set(JSON.stringify(simple), simple);
  }
  return [...kept.values()];
}

/** Rewrites a shape's references, and drops those that `rename` gives nothing for. */
function relink(shape: Shape, rename: (name: string) => string | undefined): Shape {
  const nested = Object.entries(shape.nested ?? {}).flatMap(([field, name]) => {
    const target = rename(name);
    return target === undefined ? [] : [[field, target] as const];
  });
  const variants = (shape.variants ?? []).flatMap((variant) => {
    const target = rename(variant.shape);
    return target === undefined ? [] : [{ ...variant, shape: target }];
  });
  const parts = {
    ...shape,
    nested: Object.fromEntries(nested),
    variants: simplify(variants, shape.variants ?? []),
  };
  return Object.fromEntries(
    Object.entries(parts).filter(([, part]) => Object.keys(part ?? {}).length > 0),
  );
}

function collect(api: Api, inputs: Inputs, defaults: ReadonlySet<string>): Map<string, Shape> {
  const shapes = new Map<string, Shape>();

  function addObject(name: string, object: Schema): void {
    if (shapes.has(name)) return;
    const fields = fieldsOf(name, object);
    const where = (test: (schema: Schema) => boolean): string[] =>
      fields.filter(({ schema }) => test(schema)).map((field) => field.name);
    const nested: Record<string, string> = {};
    shapes.set(name, {
      defaults: fields.map((field) => field.name).filter((field) => defaults.has(field)),
      texts: inputs.texts.get(name) ?? [],
      uploads: where((schema) => takesUpload(api, schema)),
      json: where((schema) => schema["x-json"] === true),
      nested,
    });
    for (const field of fields) {
      const target = addValue(`${name}.${field.name}`, field.schema);
      if (target !== undefined) nested[field.name] = target;
    }
  }

  function addValue(place: string, schema: Schema): string | undefined {
    const members = objectsIn(api, schema, place);
    for (const [name, object] of members) addObject(name, object);
    if (members.size <= 1) return [...members.keys()][0];
    const { $ref } = schema.items ?? schema;
    const name = $ref === undefined ? place : refName($ref);
    if (!shapes.has(name)) shapes.set(name, { variants: variantsOf(members) });
    return name;
  }

  for (const method of api.methods.values()) addObject(method.name, method.params);
  return shapes;
}

/** Maps each shape that needs work to the first shape equal to it. Shapes may hold each other. */
function representatives(shapes: ReadonlyMap<string, Shape>): Map<string, string> {
  let chosen = new Map<string, string>();
  for (let settled = false; !settled;) {
    const previous = chosen;
    const firstWith = new Map<string, string>();
    chosen = new Map();
    for (const [name, shape] of shapes) {
      const form = JSON.stringify(relink(shape, (target) => previous.get(target)));
      if (form === "{}") continue;
      if (!firstWith.has(form)) firstWith.set(form, name);
      chosen.set(name, firstWith.get(form) ?? name);
    }
    settled = [...chosen].every(([name, first]) => previous.get(name) === first);
  }
  return chosen;
}

export function findShapes(api: Api, overlay: Overlay, inputs: Inputs): Shapes {
  const defaults = new Set(overlay.files.flatMap((sections) => sections.defaults ?? []));
  const shapes = collect(api, inputs, defaults);
  const used = new Set([...shapes.values()].flatMap((shape) => shape.defaults ?? []));
  for (const { file, defaults: names = [] } of overlay.files) {
    for (const name of names) {
      if (!used.has(name)) overlay.stale(file, `defaults.${name}`, "matches no sent field");
    }
  }
  const chosen = representatives(shapes);
  const table = [...shapes]
    .filter(([name]) => chosen.get(name) === name)
    .map(([name, shape]) => [name, relink(shape, (target) => chosen.get(target))] as const);
  return {
    table: new Map(table),
    byMethod: new Map([...chosen].filter(([name]) => api.methods.has(name))),
  };
}
