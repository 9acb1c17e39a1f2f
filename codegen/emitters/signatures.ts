// The ways to call a method: one, or an overload for each result that its parameters can choose.
import { hasField, needsFields, resultsOf, unionOf } from "../spec/api.js";
import type { ApiMethod } from "../spec/api.js";
import type { Condition, Literal, Schema } from "../spec/document.js";
import { groupFileName, paramsName } from "../spec/names.js";
import { resultText } from "./results.js";
import { key, literal } from "./source.js";
import type { Source } from "./source.js";

export interface Signature {
  readonly params: string;
  /** Whether the call works with no parameters. */
  readonly optional: boolean;
  readonly result: string;
}

/** A parameter to the value that it must have, or to `undefined` when any value will do. */
type Conditions = ReadonlyMap<string, Literal | undefined>;

function conditionsOf({ has = [], when = {} }: Condition): Conditions {
  return new Map([...has.map((name) => [name, undefined] as const), ...Object.entries(when)]);
}

export function methodFile(method: ApiMethod): string {
  return groupFileName(method.group);
}

export function paramsType(source: Source, method: ApiMethod): string {
  const file = source.path.startsWith("methods/") ? methodFile(method) : "index";
  return source.type(paramsName(method.name), `methods/${file}.js`);
}

/** The type that is met by `own` and by none of `earlier`; `undefined` if there can be none. */
function narrowed(params: string, own: Conditions, earlier: Conditions[]): string | undefined {
  const typeOf = (name: string): string => `${params}[${literal(name)}]`;
  const parts = [...own].map(
    ([name, value]) =>
      `{ ${key(name)}: ${value === undefined ? `NonNullable<${typeOf(name)}>` : literal(value)} }`,
  );
  for (const rival of earlier) {
    const differs = ([name, value]: readonly [string, Literal | undefined]): boolean =>
      value !== undefined && own.get(name) !== undefined && own.get(name) !== value;
    if ([...rival].some(differs)) continue;
    const escapes = [...rival]
      .filter(([name, value]) => !own.has(name) || (value !== undefined && own.get(name) !== value))
      .map(([name, value]) => {
        const type = `Exclude<${typeOf(name)}, ${literal(value ?? null)}>`;
        return `{ ${key(name)}?: ${value === undefined ? "undefined" : type} }`;
      });
    if (escapes.length === 0) return undefined;
    parts.push(`(${escapes.join(" | ")})`);
  }
  return [params, ...new Set(parts)].join(" & ");
}

export function anyResult(source: Source, method: ApiMethod): string {
  return resultText(source, method, unionOf(resultsOf(method)));
}

/** The last one takes any parameters. */
export function signaturesOf(source: Source, method: ApiMethod): Signature[] {
  const params = paramsType(source, method);
  const optional = !needsFields(method.params);
  const general = { params, optional, result: anyResult(source, method) };
  if (method.cases.length === 0) return [general];

  const cases: { conditions: Conditions; schema: Schema }[] = [
    ...method.cases.map((one) => ({ conditions: conditionsOf(one), schema: one.schema })),
    { conditions: new Map(), schema: method.result },
  ];
  const pickers = (source.plan.exactResults.get(method.name)?.hasAnyOf ?? [])
    .map(({ name }) => name)
    .filter((name) => hasField(method.params, name));
  const exact = cases.flatMap(({ conditions, schema }, index) => {
    const earlier = cases.slice(0, index).map((one) => one.conditions);
    const signature = (own: Conditions): Signature[] => {
      const type = narrowed(params, own, earlier);
      if (type === undefined) return [];
      const result = resultText(source, method, schema, [...own.keys()]);
      return [{ params: type, optional: optional && own.size === 0, result }];
    };
    const picked =
      conditions.size === 0 ? pickers.map((name) => conditionsOf({ has: [name] })) : [];
    return [...picked, conditions].flatMap(signature);
  });
  return [...exact, general];
}
