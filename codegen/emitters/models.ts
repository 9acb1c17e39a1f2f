import type { Plan } from "../analysis/plan.js";
import { fieldsOf } from "../spec/api.js";
import type { Field } from "../spec/api.js";
import type { Choice, Schema } from "../spec/document.js";
import { extended, extendedInterface, orAdded } from "./additions.js";
import { StructureKind, Writers } from "./compilers.js";
import { fieldHover, typeHover } from "./hover.js";
import { groupBy, key, literal, reexports, Source } from "./source.js";
import type { Emitted, Property, Statement } from "./source.js";
import { modelFile, typeText } from "./types.js";

/** Asks only that the fields be written, so that values which may be `undefined` can be passed on. */
function choiceType({ options }: Choice): string {
  const members = options.map(({ has = [], when = {} }) => {
    const values = Object.entries(when).map(([name, value]) => `${key(name)}: ${literal(value)}`);
    return `{ ${[...values, ...has.map((name) => `${key(name)}: unknown`)].join("; ")} }`;
  });
  return `(${members.join(" | ")})`;
}

/** The choices that the compiler checks. What can also arrive may have made a newer one. */
export function choicesText({ plan }: Source, owner: string, schema: Schema): string | undefined {
  const choices = plan.directionOf(owner) === "sent" ? schema["x-choices"] : undefined;
  return choices?.map(choiceType).join(" & ") || undefined;
}

/** Whether it is declared field by field. An empty interface would let any value be sent. */
export function hasProperties({ plan }: Source, owner: string, schema: Schema): boolean {
  if (schema.properties === undefined || schema.additionalProperties) return false;
  return fieldsOf(owner, schema).length > 0 || plan.directionOf(owner) === "received";
}

export function propertyOf(source: Source, field: Field): Property {
  const direction = source.plan.directionOf(field.owner);
  const takesUndefined = !field.required && direction !== "received";
  return {
    name: key(field.name),
    hasQuestionToken: !field.required,
    type: typeText(source, field.schema, direction) + (takesUndefined ? " | undefined" : ""),
    docs: fieldHover(source.plan, field),
  };
}

/** A named enum lists its values alone; a field that can hold others says so itself. */
export function aliasText(source: Source, owner: string, schema: Schema): string {
  const direction = source.plan.directionOf(owner);
  return (
    schema.enum?.map(literal).join(" | ") ??
    typeText(source, schema, direction, direction === "sent")
  );
}

/** Declares a named type, or the parameters of the method `owner`. */
export function declareType(
  source: Source,
  { owner, name, schema, docs }: { owner: string; name: string; schema: Schema; docs: string[] },
): Statement {
  const head = { isExported: true, name, docs };
  if (!hasProperties(source, owner, schema)) {
    const type = orAdded(source, name, aliasText(source, owner, schema));
    return { kind: StructureKind.TypeAlias, ...head, type };
  }
  const properties = fieldsOf(owner, schema).map((field) => propertyOf(source, field));
  const choices = choicesText(source, owner, schema);
  if (choices === undefined) {
    return extendedInterface(source, { kind: StructureKind.Interface, ...head, properties });
  }
  const type = Writers.intersectionType(
    extended(source, name, Writers.objectType({ properties })),
    `(${orAdded(source, `${name}.choices`, choices)})`,
  );
  return { kind: StructureKind.TypeAlias, ...head, type };
}

export function emitModels(plan: Plan): Emitted[] {
  const files = groupBy(plan.api.types, ([name]) => modelFile(plan.api, name));
  const emitted = [...files].map(([file, types]) => {
    const source = new Source(plan, `models/${file}.ts`);
    for (const [name, schema] of types) {
      const docs = typeHover(plan, name, schema);
      source.add(declareType(source, { owner: name, name, schema, docs }));
    }
    return source.emit();
  });
  const index = new Source(plan, "models/index.ts").add(reexports(files.keys(), "type *"));
  return [...emitted, index.emit()];
}
