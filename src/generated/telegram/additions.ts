// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { NewerChecks } from "../../runtime/schemas/checks.js";

/** The file that `botwire codegen` writes declares here what it adds to each type. */
export interface ApiAdditionsV1 {}

type CaughtUp =
  | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${"" | `.${string}`}`
  | `10.${0 | 1 | 2}${"" | `.${string}`}`
  | "10.3";

type Pending = ApiAdditionsV1 extends { until: CaughtUp } ? unknown : ApiAdditionsV1;

/** `Omit` turns methods into properties, so it is left out where nothing is replaced. */
type Overlaid<Own, New> = [keyof Own & keyof New] extends [never]
  ? Own & New
  : Omit<Own, keyof New> & New;

/** What a newer API adds to a union: `never`, unless a generated file is imported. */
export type Added<Name> = Name extends keyof Pending ? Pending[Name] : never;

/** An object type with a newer API's fields: `Own`, unless a generated file is imported. */
export type Extended<Name, Own> = Name extends keyof Pending ? Overlaid<Own, Pending[Name]> : Own;

/**
 * A second base. With only one, TypeScript takes an interface for that base, and lets it pass as
 * a `Record`: a filter could then return a model by mistake.
 */
export interface ApiObject {}

export const newerChecks: NewerChecks = /* @__PURE__ */ new NewerChecks();
