import type { Plan } from "../analysis/plan.js";
import { fieldsOf } from "../spec/api.js";
import type { Choice, Schema } from "../spec/document.js";
import { StructureKind, Writers } from "./compilers.js";
import { fieldHover, typeHover } from "./hover.js";
import { groupBy, key, literal, reexports, Source } from "./source.js";
import type { Emitted, Statement } from "./source.js";
import { modelFile, typeText } from "./types.js";

/** Asks only that the fields be written, so that values which may be `undefined` can be passed on. */
function choiceType({ options }: Choice): string {
  const members = options.map(({ has = [], when = {} }) => {
    const values = Object.entries(when).map(([name, value]) => `${key(name)}: ${literal(value)}`);
    return `{ ${[...values, ...has.map((name) => `${key(name)}: unknown`)].join("; ")} }`;
  });
  return `(${members.join(" | ")})`;
}

/** Declares a named type, or the parameters of the method `owner`. */
export function declareType(
  source: Source,
  { owner, name, schema, docs }: { owner: string; name: string; schema: Schema; docs: string[] },
): Statement {
  const direction = source.plan.directionOf(owner);
  const fields = fieldsOf(owner, schema);
  const isPlainObject = schema.properties !== undefined && !schema.additionalProperties;
  // An empty interface would let any value be sent.
  if (isPlainObject && (fields.length > 0 || direction === "received")) {
    const properties = fields.map((field) => {
      const takesUndefined = !field.required && direction !== "received";
      return {
        name: key(field.name),
        hasQuestionToken: !field.required,
        type: typeText(source, field.schema, direction) + (takesUndefined ? " | undefined" : ""),
        docs: fieldHover(source.plan, field),
      };
    });
    // What can also arrive may have made a choice that is newer than this spec.
    const [choice, ...more] =
      direction === "sent" ? (schema["x-choices"] ?? []).map(choiceType) : [];
    if (choice === undefined) {
      return { kind: StructureKind.Interface, isExported: true, name, docs, properties };
    }
    const type = Writers.intersectionType(Writers.objectType({ properties }), choice, ...more);
    return { kind: StructureKind.TypeAlias, isExported: true, name, docs, type };
  }
  // A named enum lists its values alone; a field that can hold others says so itself.
  const type =
    schema.enum?.map(literal).join(" | ") ??
    typeText(source, schema, direction, direction === "sent");
  return { kind: StructureKind.TypeAlias, isExported: true, name, docs, type };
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
