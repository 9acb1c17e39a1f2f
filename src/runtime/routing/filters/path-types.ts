import type { AddedBy, Filter, Rule, rule } from "../../filter.js";
import type { Lazy } from "../../lazy.js";

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValueOf<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : never
  : never;

/** One object with every field of every member of a union, all optional. */
export type Merged<Union> = { readonly [Key in KeysOf<Union>]?: ValueOf<Union, Key> };

type Keys = readonly PropertyKey[];

type Nested<At extends Keys, Value> = At extends readonly [
  infer Key extends PropertyKey,
  ...infer Rest extends Keys,
]
  ? { readonly [K in Key]: Nested<Rest, Value> }
  : Value;

/** A ctx fits a path if its event can have the path's first field. */
type Needs<At extends Keys> = At extends readonly ["event", infer Key extends PropertyKey, ...Keys]
  ? { readonly event: { readonly [K in Key]?: unknown } }
  : unknown;

type EventKeys<Ctx> = Ctx extends { readonly event: infer Event } ? KeysOf<Event> : never;

/** Each ctx of a union, with the fields that only the others' events have marked as absent. */
type Padded<Ctx, All extends PropertyKey = EventKeys<Ctx>> = Ctx extends unknown
  ? Lacking<Ctx, Exclude<All, EventKeys<Ctx>>>
  : never;

/** An empty object type would fit every path, so none is added. */
type Lacking<Ctx, Absent extends PropertyKey> = [Absent] extends [never]
  ? Ctx
  : Ctx & { readonly event: { readonly [Key in Absent]?: undefined } };

/** A filter for a union of contexts. A path fits it if one of their events can have its field. */
export type FilterOfAny<Ctx, Result> =
  ((ctx: Ctx) => Result) | { readonly [rule]: Rule<Padded<Ctx>, Result> };

/** The members of `Ctx` whose events can have the fields that `Added` proves, each with `Added`. */
type Fitting<Ctx, Added, All = EventKeys<Ctx>> = Ctx extends unknown
  ? Added extends unknown
    ? [Extract<EventKeys<Added>, All>] extends [EventKeys<Ctx>]
      ? Ctx & Added
      : never
    : never
  : never;

/** What is left of a union of contexts behind filters with these results. */
export type Passed<Ctx, Results> = Results extends [infer First, ...infer Rest]
  ? Passed<Fitting<Ctx, AddedBy<First>>, Rest>
  : Ctx;

/**
 * What passing proves of the value. The event's own field keeps its declared type, less
 * `undefined`; one deeper down may exist in only some members of a union, so its type is stated.
 */
type Present<At extends Keys, Value> = At["length"] extends 1 | 2 ? NonNullable<unknown> : Value;

type Narrowed<At extends Keys, Value> = Nested<At, Value> & object;

/** A finished test of a value. */
export interface PathFilter<In, Proof extends object, Value> extends Filter<In, Proof> {
  /** Puts the value on ctx under this name. */
  as<const Name extends string>(name: Name): Filter<In, Proof & { readonly [N in Name]: Value }>;
}

type Item<Value> = Value extends readonly (infer Element)[]
  ? Element
  : Value extends string
    ? string
    : never;
type Text<Value> = Value extends string ? string | Lazy<string> : never;
type Ordered<Value> = Extract<Value, number | string>;

/** On its own, passes when the value is present: not empty, zero or false. */
interface Operators<In, Proof extends object, Value> extends PathFilter<In, Proof, Value> {
  ne(value: Value | Lazy<Value>): PathFilter<In, object, Value | undefined>;
  gt(bound: Ordered<Value>): PathFilter<In, Proof, Value>;
  gte(bound: Ordered<Value>): PathFilter<In, Proof, Value>;
  lt(bound: Ordered<Value>): PathFilter<In, Proof, Value>;
  lte(bound: Ordered<Value>): PathFilter<In, Proof, Value>;
  /** Passes for a text with this piece, or a list with this item. */
  contains(part: Item<Value> | Lazy<Item<Value>>): PathFilter<In, Proof, Value>;
  startsWith(prefix: Text<Value>): PathFilter<In, Proof, Value>;
  endsWith(suffix: Text<Value>): PathFilter<In, Proof, Value>;
  /** Adds the match as `ctx.match`. */
  regex(
    pattern: RegExp,
  ): PathFilter<In, Proof & { readonly match: RegExpExecArray }, RegExpExecArray>;
  /** Passes when the value exists and the function says yes. */
  test(predicate: (value: Value) => boolean): PathFilter<In, Proof, Value>;
  /** Goes on with the text in lower case. */
  lower(): ValueFilter<In, Proof, string>;
  /** Goes on with the length of a text or list. */
  len(): ValueFilter<In, Proof, number>;
  /** Goes on with what the function makes of the value. */
  map<Next>(transform: (value: Value) => Next): ValueFilter<In, Proof, NonNullable<Next>>;
}

/** A filter on a value that was made from a field, such as `F.text.lower()`. */
export interface ValueFilter<In, Proof extends object, Value> extends Operators<In, Proof, Value> {
  eq(value: Value | Lazy<Value>): PathFilter<In, Proof, Value>;
  in(values: Iterable<Value | Lazy<Value>>): PathFilter<In, Proof, Value>;
}

/** A filter on one field, such as `F.from.id`. */
export interface FieldFilter<
  At extends Keys,
  Value,
  In = Needs<At>,
  Also = unknown,
> extends Operators<In, Narrowed<At, Present<At, Value>> & Also, Value> {
  eq<const Is extends Value>(value: Is | Lazy<Is>): PathFilter<In, Narrowed<At, Is> & Also, Is>;
  in<const Is extends Value>(
    values: Iterable<Is | Lazy<Is>>,
  ): PathFilter<In, Narrowed<At, Is> & Also, Is>;
}

// The next two are conditional so that users' declarations name the FieldFilter, which is exported.

/** A field of the event that ctx repeats as `Fact`, so that passing proves both. */
export type RepeatedField<Name extends string, Fact extends string = Name> = Name extends unknown
  ? FieldFilter<["event", Name], string, Needs<["event", Name]>, { readonly [K in Fact]: string }>
  : never;

/** A fact on ctx that is made from the event's field `Name`, and is tested in its place. */
export type FactField<Fact extends string, Name extends string = Fact> = Name extends unknown
  ? FieldFilter<
      [Fact],
      string,
      Needs<["event", Name]>,
      Narrowed<["event", Name], NonNullable<unknown>>
    >
  : never;

/** The `F` of a platform: a path for each field of its events, except those in `Own`. */
export type EventPaths<Event, Own> = {
  readonly [Key in KeysOf<Event> | keyof Own]: Key extends keyof Own
    ? Own[Key]
    : Path<NonNullable<ValueOf<Event, Key>>, ["event", Key]>;
};

type Fields<Value> = Exclude<Extract<Value, object>, readonly unknown[]>;

/** A filter for each field of `Value`, at any depth. `At` is where `Value` is on ctx. */
export type FieldFilters<Value, At extends Keys> = {
  readonly [Key in KeysOf<Value>]: Path<NonNullable<ValueOf<Value, Key>>, [...At, Key]>;
};

type Path<Value, At extends Keys> = [Fields<Value>] extends [never]
  ? FieldFilter<At, Value>
  : FieldFilter<At, Value> & FieldFilters<Fields<Value>, At>;
