// The places where a user's generated file adds to the types. TypeScript can merge a new field
// into an interface, but cannot widen an old one or a union, so each type looks its additions up.
import type { InterfaceDeclarationStructure, WriterFunction } from "ts-morph";
import type { Plan } from "../analysis/plan.js";
import { Writers } from "./compilers.js";
import { literal, Source } from "./source.js";
import type { Emitted, Statement } from "./source.js";

export const ADDITIONS = "additions.js";

/** An object type, with the members that are added under `name` laid over it. */
export function extended(
  source: Source,
  name: string,
  own: WriterFunction | string,
): WriterFunction | string {
  if (!source.takesAdditions) return own;
  const helper = source.type("Extended", ADDITIONS);
  return (writer) => {
    writer.write(`${helper}<${literal(name)}, `);
    if (typeof own === "string") writer.write(own);
    else own(writer);
    writer.write(">");
  };
}

export function extendedInterface(source: Source, own: InterfaceDeclarationStructure): Statement {
  if (!source.takesAdditions) return own;
  const { properties, methods, ...rest } = own;
  const members = Writers.objectType({ properties, methods });
  return {
    ...rest,
    extends: [extended(source, own.name, members), source.type("ApiObject", ADDITIONS)],
  };
}

/** A type, or else what is added under `name`. */
export function orAdded(source: Source, name: string, own: string): string {
  if (!source.takesAdditions) return own;
  return `${own} | ${source.type("Added", ADDITIONS)}<${literal(name)}>`;
}

/** The type of all versions that are no newer than this one. */
function versionsUpTo(version: string): string {
  const parts = version.split(".");
  const older = parts.flatMap((part, index) => {
    const lower = Array.from({ length: Number(part) }, (_, number) => number).join(" | ");
    const head = parts.slice(0, index).map((one) => `${Number(one)}.`);
    return lower === "" ? [] : `\`${head.join("")}\${${lower}}\${"" | \`.\${string}\`}\``;
  });
  return [...older, literal(version)].join(" | ");
}

export function emitAdditions(plan: Plan): Emitted[] {
  if (!plan.takesAdditions) return [];
  const source = new Source(plan, "additions.ts");
  const holder = source.value("NewerChecks", "runtime/schemas/checks.js");
  source.add(
    `/** The file that \`botwire codegen\` writes declares here what it adds to each type. */
    export interface ApiAdditionsV1 {}`,
    `type CaughtUp = ${versionsUpTo(plan.api.version)};`,
    `type Pending = ApiAdditionsV1 extends { until: CaughtUp } ? unknown : ApiAdditionsV1;`,
    `/** \`Omit\` turns methods into properties, so it is left out where nothing is replaced. */
    type Overlaid<Own, New> = [keyof Own & keyof New] extends [never]
      ? Own & New
      : Omit<Own, keyof New> & New;`,
    `/** What a newer API adds to a union: \`never\`, unless a generated file is imported. */
    export type Added<Name> = Name extends keyof Pending ? Pending[Name] : never;`,
    `/** An object type with a newer API's fields: \`Own\`, unless a generated file is imported. */
    export type Extended<Name, Own> = Name extends keyof Pending ? Overlaid<Own, Pending[Name]> : Own;`,
    `/**
     * A second base. With only one, TypeScript takes an interface for that base, and lets it pass as
     * a \`Record\`: a filter could then return a model by mistake.
     */
    export interface ApiObject {}`,
    `export const newerChecks: ${holder} = /* @__PURE__ */ new ${holder}();`,
  );
  return [source.emit()];
}
