import { rule } from "../../filter.js";
import { isLazy, lazyValue } from "../../lazy.js";
import type { EventPaths, FieldFilters } from "./path-types.js";
import { statelessRegExp } from "./regexp.js";
import { verdict } from "../../verdict.js";

type Read = (ctx: unknown) => unknown;
/** Gives the value that passed, or `rejected`. */
type Check = (ctx: unknown) => unknown;
type Fields = Record<string, unknown> | null | undefined;

const rejected: unique symbol = Symbol("rejected");

/**
 * The `F` of a platform, which reads `ctx.event`. `facts` names the paths that read ctx instead,
 * each with the field that the event must have.
 */
export function eventPaths<Event, Own>(
  facts: Readonly<Record<string, string>> = {},
): EventPaths<Event, Own> {
  const eventOf: Read = (ctx) => (ctx as { event: unknown }).event;
  const own = Object.entries(facts).map(([fact, field]): [string, unknown] => [
    fact,
    path((ctx) =>
      (eventOf(ctx) as Fields)?.[field] == null ? undefined : (ctx as Fields)?.[fact],
    ),
  ]);
  return path(eventOf, Object.fromEntries(own)) as EventPaths<Event, Own>;
}

/** The neutral `F`, which reads ctx itself. */
export function contextPaths<Ctx>(): FieldFilters<Ctx, []> {
  return path((ctx) => ctx) as FieldFilters<Ctx, []>;
}

/** The proxy only builds closures at registration; no update ever passes through it. */
function path(read: Read, own?: object): unknown {
  return new Proxy(
    { ...operators(read), ...own },
    {
      get(known, key) {
        if (typeof key === "symbol" || Object.hasOwn(known, key)) return Reflect.get(known, key);
        return path((ctx) => (read(ctx) as Fields)?.[key]);
      },
    },
  );
}

function operators(read: Read): object {
  const when = (holds: (value: never, ctx: unknown) => boolean): object =>
    finished((ctx) => {
      const value = read(ctx);
      return value != null && holds(value as never, ctx) ? value : rejected;
    });
  const against =
    <Value>(holds: (value: Value, operand: Value) => boolean) =>
    (operand: unknown): object =>
      isLazy(operand)
        ? when((value, ctx) => holds(value, operand[lazyValue](ctx) as Value))
        : when((value) => holds(value, operand as Value));
  const derive = (transform: (value: never) => unknown): object =>
    operators((ctx) => {
      const value = read(ctx);
      return value == null ? undefined : transform(value as never);
    });

  return {
    ...when((value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value))),
    eq: against((value, other) => value === other),
    ne: (other: unknown) =>
      finished((ctx) => {
        const value = read(ctx);
        return value === (isLazy(other) ? other[lazyValue](ctx) : other) ? rejected : value;
      }),
    gt: against<number>((value, bound) => value > bound),
    gte: against<number>((value, bound) => value >= bound),
    lt: against<number>((value, bound) => value < bound),
    lte: against<number>((value, bound) => value <= bound),
    // Incoming data may have any shape, so a value of another type simply does not match.
    contains: against<string>((value, part) => hasLength(value) && value.includes(part)),
    startsWith: against<string>((value, part) => isText(value) && value.startsWith(part)),
    endsWith: against<string>((value, part) => isText(value) && value.endsWith(part)),
    in(values: Iterable<unknown>) {
      if (isText(values)) throw new TypeError('in() takes a list, as in F.text.in(["yes", "no"]).');
      const fixed = new Set(values);
      const lazy = [...fixed].filter(isLazy);
      return when(
        (value, ctx) => fixed.has(value) || lazy.some((one) => one[lazyValue](ctx) === value),
      );
    },
    regex(given: RegExp) {
      const pattern = statelessRegExp(given);
      return finished((ctx) => {
        const value = read(ctx);
        return (isText(value) ? pattern.exec(value) : null) ?? rejected;
      }, "match");
    },
    test: (predicate: (value: unknown) => boolean) => when((value) => verdict(predicate(value))),
    lower: () => derive((value: unknown) => (isText(value) ? value.toLowerCase() : undefined)),
    len: () => derive((value: unknown) => (hasLength(value) ? value.length : undefined)),
    map: derive,
  };
}

function finished(check: Check, ...names: string[]): object {
  const test = (ctx: unknown): boolean | object => {
    const value = check(ctx);
    if (value === rejected) return false;
    if (names.length === 0) return true;
    const values: Record<string, unknown> = {};
    for (const name of names) values[name] = value;
    return values;
  };
  return { [rule]: { test }, as: (name: string) => finished(check, ...names, name) };
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function hasLength(value: unknown): value is string | string[] {
  return isText(value) || Array.isArray(value);
}
