// What the generated schemas are written in terms of.
import { z } from "zod";
import type { Choice, Condition } from "./checks.js";

export type Fields = Record<string, z.ZodType>;
type Values = Record<string, unknown>;

export type MethodRecipes = Record<
  string,
  { params(): Fields; choices?: readonly Choice[]; result(): z.ZodType }
>;

function meets(values: Values, { has = [], when = {} }: Condition): boolean {
  return (
    has.every((name) => values[name] !== undefined && values[name] !== false) &&
    Object.entries(when).every(([name, value]) => values[name] === value)
  );
}

function describe({ has = [], when = {} }: Condition): string {
  const values = Object.entries(when).map(([name, value]) => `${name}: ${String(value)}`);
  return [...values, ...has].join(" with ");
}

export function choosing(schema: z.ZodObject, choices: readonly Choice[] | undefined): z.ZodType {
  if (!choices) return schema;
  return schema.superRefine((values, context) => {
    const refuse = (message: string): void =>
      context.addIssue({ code: "custom", message, params: { choice: true } });
    // A field that the spec lacks may be an option that it lacks.
    const isNewer = Object.keys(values).some((name) => !Object.hasOwn(schema.shape, name));
    for (const { options, exclusive } of choices) {
      const met = options.filter((option) => meets(values, option));
      if (met.length === 0 && !isNewer) refuse(`Needs ${options.map(describe).join(", or ")}`);
      if (met.length > 1 && exclusive) refuse(`Takes only one of ${met.map(describe).join(", ")}`);
    }
  });
}

/** Built at first use: importing stays cheap, and schemas may refer to each other in any order. */
export function model<T>(build: () => z.ZodType): z.ZodType<T> {
  return z.lazy(build) as z.ZodType as z.ZodType<T>;
}

export function object<T>(fields: () => Fields, choices?: readonly Choice[]): z.ZodType<T> {
  return model(() => choosing(z.looseObject(fields()), choices));
}

export function methodEntry({ params, choices, result }: MethodRecipes[string]): object {
  // Strict, because a misspelt parameter is what a check of a call most often has to find.
  return {
    params: model(() => choosing(z.strictObject(params()), choices)),
    result: model(result),
  };
}

export function methodTable<Table>(groups: readonly MethodRecipes[]): Table {
  const recipes = groups.flatMap((group) => Object.entries(group));
  return Object.fromEntries(recipes.map(([name, recipe]) => [name, methodEntry(recipe)])) as Table;
}

export function tagged(field: string, members: z.ZodType[]): z.ZodType {
  return z.discriminatedUnion(field, members as unknown as [z.ZodObject]);
}

/** Unlike `z.instanceof`, this takes a class whose constructor is private. */
export function instance(type: { prototype: object }, name: string): z.ZodType {
  const test = (value: unknown): boolean =>
    Object.prototype.isPrototypeOf.call(type.prototype, value as object);
  return z.custom(test, `Invalid input: expected ${name}`);
}

function measured(
  min: number,
  max: number,
  unit: string,
  size: (text: string) => number,
): z.ZodType {
  return z.string().refine((text) => size(text) >= min && size(text) <= max, {
    error: ({ input }) => `Expected ${min} to ${max} ${unit}, received ${size(input as string)}`,
  });
}

/** Counts code points, as the servers do. */
export function characters(min: number, max: number): z.ZodType {
  return measured(min, max, "characters", (text) => Array.from(text).length);
}

export function bytes(min: number, max: number): z.ZodType {
  return measured(min, max, "bytes", (text) => new TextEncoder().encode(text).length);
}
