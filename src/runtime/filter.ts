import type { MaybePromise } from "./maybe-promise.js";
import type { Lazy } from "./lazy.js";

/** Where a filter object keeps its rule. A symbol, so that it cannot meet a field name in `F`. */
export const rule: unique symbol = Symbol("botwire.rule");

/** A command as `/help` and the platform's menu show it. */
export interface CommandInfo {
  readonly command: string;
  readonly description: string;
}

/** Where a command is shown: in private chats, in groups, or to a group's administrators. */
export type CommandScope = "private" | "groups" | "admins";

export interface Rule<Ctx, Result> {
  /** Falsy rejects the update. An object accepts it, and its fields are added to ctx. */
  readonly test: (ctx: Ctx) => Result;
  /** Passes only for these commands (prefix and name, in lower case), so it can be looked up. */
  readonly commandNames?: readonly string[];
  /** @internal Marks a handler whose updates skip their queue. */
  readonly isImmediate?: boolean;
  readonly commands?: readonly {
    readonly command: string;
    readonly description: string | Lazy<string>;
    readonly scopes?: readonly CommandScope[] | undefined;
  }[];
  /** @internal Kinds of update that keep what it knows fresh, and so must be asked for. */
  readonly watchedKinds?: readonly string[];
  readonly flags?: Readonly<Record<string, unknown>>;
}

/**
 * A ready-made filter for contexts that have `Ctx`. Handlers behind it see `Added` as well:
 * values that it put on ctx, or narrower types for those already there.
 */
export interface Filter<Ctx = unknown, Added extends object = object> {
  readonly [rule]: Rule<Ctx, MaybePromise<Plain<Added> | false>>;
}

type Plain<Added> = Added extends unknown ? Pick<Added, keyof Added> : never;

/**
 * What a function used as a filter may return. A model does not fit, so that returning
 * `ctx.event.photo` to mean "yes" is caught before its fields land on ctx.
 */
export type FilterResult = MaybePromise<boolean | null | undefined | Record<string, unknown>>;

/** A filter object, or any function of ctx. */
export type FilterLike<Ctx, Result = FilterResult> =
  ((ctx: Ctx) => Result) | { readonly [rule]: Rule<Ctx, Result> };

/** What a filter with this result adds to ctx. */
export type AddedBy<Result> = Additions<Awaited<Result>, Extract<Awaited<Result>, object>>;
type Additions<Result, Added> = [Added] extends [never]
  ? unknown
  : object extends Added
    ? [keyof Added] extends [never]
      ? unknown
      : Added
    : true extends Result
      ? Partial<Added>
      : Added;

/** Builds a filter. One that only narrows types returns `true` and names them in `Added`. */
export function defineFilter<Ctx, Added extends object = object>(
  test: (ctx: Ctx) => MaybePromise<NoInfer<Added> | boolean>,
  details?: Omit<Rule<Ctx, unknown>, "test">,
): Filter<Ctx, Added> {
  return { [rule]: { test, ...details } } as Filter<Ctx, Added>;
}

/** The rule behind anything that was passed as a filter. */
export function ruleOf<Ctx>(filter: FilterLike<Ctx>): Rule<Ctx, FilterResult> {
  if (typeof filter === "function") return { test: filter };
  const found = (filter as Partial<Filter<Ctx>> | null | undefined)?.[rule];
  if (found) return found;
  const shown = typeof filter === "string" ? JSON.stringify(filter) : String(filter);
  throw new TypeError(
    `${shown} is not a filter. Pass command("name"), F.text.eq("text") or a function of ctx.`,
  );
}
