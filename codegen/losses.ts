// No release drops a large part of the API. A description that does was misread, or is not whole.
import { describe, fieldsOf, ownersOf, toApi } from "./spec/api.js";
import type { Api, Field } from "./spec/api.js";
import type { ApiDocument, Schema } from "./spec/document.js";
import { SpecError } from "./spec/error.js";
import { isOlder } from "./spec/version.js";

/** Fewer losses than this never count as a fault, whatever their share. */
const FEW = 10;

const isLive = (schema: Schema): boolean => schema["x-removed"] === undefined;
const placeOf = ({ owner, name }: Field): string => `${owner}.${name}`;

/** What a change of layout can lose, by kind. An owner that `other` lacks is not counted again. */
function holdings(api: Api, other: Api): Record<string, string[]> {
  const others = ownersOf(other);
  const owners = [...ownersOf(api)].filter(([owner]) => others.has(owner));
  const fields = owners
    .flatMap(([owner, schema]) => fieldsOf(owner, schema))
    .filter(({ schema }) => isLive(schema));
  return {
    methods: [...api.methods.values()].filter((one) => !one.removedIn).map(({ name }) => name),
    fields: fields.map(placeOf),
    "optional marks": fields.filter(({ required }) => !required).map(placeOf),
    "union members": owners.flatMap(([owner, { oneOf = [] }]) =>
      oneOf.filter(isLive).map((member) => `${owner} | ${describe(member)}`),
    ),
  };
}

export function refuseMassLoss(previous: ApiDocument, imported: ApiDocument, file: string): void {
  const [old, fresh] = [toApi(previous), toApi(imported)];
  const share = isOlder(fresh.version, old.version) ? 2 / 3 : 1 / 3;
  const now = holdings(fresh, old);
  for (const [kind, had] of Object.entries(holdings(old, fresh))) {
    const has = new Set(now[kind]);
    const lost = had.filter((one) => !has.has(one));
    if (lost.length < FEW || lost.length <= had.length * share) continue;
    const problem = `lacks ${lost.length} of the ${had.length} ${kind} of ${old.version}, such as ${lost[0]}`;
    throw new SpecError(file, undefined, `${problem}; it is not whole, or its layout has changed`);
  }
}
