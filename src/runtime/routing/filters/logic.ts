import { refuseImmediate, watchedBy, type AnyRule } from "../route-tree.js";
import { markValues, undoValues } from "../values.js";
import {
  defineFilter,
  ruleOf,
  type AddedBy,
  type Filter,
  type FilterLike,
  type FilterResult,
} from "../../filter.js";
import { passes } from "./passes.js";

type Ready = readonly Filter<never>[];
type Given = readonly FilterLike<never>[];

type NeededByAll<Filters extends Given> =
  Filters[number] extends FilterLike<infer Ctx> ? Ctx : never;
type AddedByOne<One> =
  One extends FilterLike<never, infer Result> ? AddedBy<Result> & object : never;
type AddedByAll<Filters> = Filters extends readonly [infer First, ...infer Rest]
  ? AddedByOne<First> & AddedByAll<Rest>
  : object;

// Each has three forms: for ready-made filters; for inline functions, which take ctx's type from
// the observer; and for functions that state their own.

/** Passes when all pass, and adds what they all add. */
export function and<const Filters extends Ready>(
  ...filters: Filters
): Filter<NeededByAll<Filters>, AddedByAll<Filters>>;
export function and<
  Ctx,
  A extends FilterResult,
  B extends FilterResult,
  C extends FilterResult = true,
>(
  a: FilterLike<NoInfer<Ctx>, A>,
  b: FilterLike<NoInfer<Ctx> & AddedBy<A>, B>,
  c?: FilterLike<NoInfer<Ctx> & AddedBy<A> & AddedBy<B>, C>,
): Filter<Ctx, AddedBy<A> & AddedBy<B> & AddedBy<C> & object>;
export function and<const Filters extends Given>(
  ...filters: Filters
): Filter<NeededByAll<Filters>, AddedByAll<Filters>>;
export function and(...filters: unknown[]): Filter {
  const rules = rulesOf(filters);
  const commandNames = rules.find((rule) => rule.commandNames)?.commandNames;
  const flags = rules.flatMap((rule) => rule.flags ?? []);
  return defineFilter((ctx) => passes(ctx, rules), {
    commands: rules.flatMap((rule) => rule.commands ?? []),
    watchedKinds: watchedBy(rules),
    isImmediate: rules.some((rule) => rule.isImmediate),
    ...(commandNames && { commandNames }),
    ...(flags.length > 0 && { flags: Object.assign({}, ...flags) as Record<string, unknown> }),
  });
}

/** Passes when one passes, and adds what the first such adds. */
export function or<const Filters extends Ready>(
  ...filters: Filters
): Filter<NeededByAll<Filters>, AddedByOne<Filters[number]>>;
export function or<Ctx, A extends FilterResult, B extends FilterResult, C extends FilterResult = A>(
  a: FilterLike<NoInfer<Ctx>, A>,
  b: FilterLike<NoInfer<Ctx>, B>,
  c?: FilterLike<NoInfer<Ctx>, C>,
): Filter<Ctx, (AddedBy<A> & object) | (AddedBy<B> & object) | (AddedBy<C> & object)>;
export function or<const Filters extends Given>(
  ...filters: Filters
): Filter<NeededByAll<Filters>, AddedByOne<Filters[number]>>;
export function or(...filters: unknown[]): Filter {
  const rules = rulesOf(filters).map(refuseImmediate);
  const passesOne = async (ctx: unknown): Promise<boolean> => {
    const mark = markValues(ctx);
    for (const rule of rules) {
      if (await passes(ctx, [rule])) return true;
      undoValues(ctx, mark);
    }
    return false;
  };
  return defineFilter(passesOne, {
    commands: rules.flatMap((rule) => rule.commands ?? []),
    watchedKinds: watchedBy(rules),
    ...(rules.every((rule) => rule.commandNames) && {
      commandNames: rules.flatMap((rule) => rule.commandNames ?? []),
    }),
  });
}

/** Passes when the filter does not. */
export function not<Ctx>(filter: FilterLike<Ctx>): Filter<Ctx> {
  const rules = rulesOf([filter]).map(refuseImmediate);
  return defineFilter(
    async (ctx) => {
      const mark = markValues(ctx);
      const passed = await passes(ctx, rules);
      undoValues(ctx, mark);
      return !passed;
    },
    { watchedKinds: watchedBy(rules) },
  );
}

function rulesOf(filters: readonly unknown[]): AnyRule[] {
  return filters.map((filter) => ruleOf(filter as FilterLike<unknown>));
}
