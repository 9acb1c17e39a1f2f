// The half of a user's generated file that runs: how the release's tables differ from the new ones.
import { isDeepStrictEqual } from "node:util";
import type { ApiExtension } from "../../src/platforms/telegram/extension/format.js";
import type { MethodFacts, Shape } from "../../src/runtime/client/tables.js";
import type { Check, Checks } from "../../src/runtime/schemas/checks.js";
import { methodCheck, typeCheck } from "../analysis/checks.js";
import type { Plan } from "../analysis/plan.js";
import type { Schema } from "../spec/document.js";
import type { NewShortcuts } from "./shortcuts.js";

export type Tables = Omit<ApiExtension, "file" | "until">;

/** A shape and all that it leads to, in the order in which they are met. */
function shapesFrom({ shapes }: Plan, first: string | undefined): Map<string, Shape> {
  const names = new Set(first === undefined ? [] : [first]);
  const found = new Map<string, Shape>();
  for (const name of names) {
    const shape = shapes.table.get(name) ?? {};
    found.set(name, shape);
    for (const next of Object.values(shape.nested ?? {})) names.add(next);
    for (const variant of shape.variants ?? []) names.add(variant.shape);
  }
  return found;
}

/** What the client does for a method, in a form that the shapes' names do not change. */
function treatment(plan: Plan, { shape: first, ...facts }: MethodFacts): unknown {
  const shapes = shapesFrom(plan, first);
  const number = (name: string): number => [...shapes.keys()].indexOf(name);
  const numbered = [...shapes.values()].map(({ nested = {}, variants = [], ...own }) => [
    own,
    Object.entries(nested).map(([field, name]) => [field, number(name)]),
    variants.map((variant) => ({ ...variant, shape: number(variant.shape) })),
  ]);
  return [facts, numbered];
}

/** Of an object, only the fields that differ. What upstream removed stays as the release has it. */
function lacking<T extends Check>(was: Check | undefined, now: T, schema: Schema): T | undefined {
  if (was?.type !== "object" || now.type !== "object") {
    return isDeepStrictEqual(was, now) ? undefined : now;
  }
  const fields = Object.entries(now.fields).filter(
    ([name, check]) =>
      !isDeepStrictEqual(was.fields[name], check) &&
      !(was.fields[name]?.optional && schema.properties?.[name]?.["x-removed"]),
  );
  const isSame = fields.length === 0 && isDeepStrictEqual(was.choices, now.choices);
  return isSame ? undefined : { ...now, fields: Object.fromEntries(fields) };
}

function newChecks(before: Plan, after: Plan): Checks {
  const types = [...after.api.types].flatMap(([name, schema]) => {
    const old = before.api.types.get(name);
    if (old && schema["x-removed"]) return [];
    const was = old && typeCheck(before.api, old, before.directionOf(name));
    const check = lacking(was, typeCheck(after.api, schema, after.directionOf(name)), schema);
    return check ? [[name, check] as const] : [];
  });
  const methods = [...after.api.methods].flatMap(([name, method]) => {
    const old = before.api.methods.get(name);
    if (old && method.removedIn) return [];
    const [was, now] = [old && methodCheck(before.api, old), methodCheck(after.api, method)];
    const params = lacking(was?.params, now.params, method.params);
    if (!params && isDeepStrictEqual(was?.result, now.result)) return [];
    return [[name, { ...now, params: params ?? { ...now.params, fields: {} } }] as const];
  });
  return { types: Object.fromEntries(types), methods: Object.fromEntries(methods) };
}

export function newTables(before: Plan, after: Plan, shortcuts: NewShortcuts): Tables {
  const methods = [...after.facts.methods].filter(([name, facts]) => {
    const was = before.facts.methods.get(name);
    return !was || !isDeepStrictEqual(treatment(before, was), treatment(after, facts));
  });
  const kinds = after.events.flatMap(({ observer, wire }) => {
    const shares = shortcuts.shared.get(observer);
    return shares ? [[observer, { wire, shares }] as const] : [];
  });
  return {
    methods: Object.fromEntries(methods),
    shapes: Object.fromEntries(methods.flatMap(([, { shape }]) => [...shapesFrom(after, shape)])),
    kinds: Object.fromEntries(kinds),
    shortcuts: [...shortcuts.added, ...shortcuts.refilled].map(
      ([{ name, method, args, fill }, on]) => ({
        name,
        on,
        method: method.name,
        args: args.map((arg) => arg.name),
        fill,
      }),
    ),
    checks: newChecks(before, after),
  };
}
