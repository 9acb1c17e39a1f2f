import { addValues } from "../context.js";
import type { AnyRule } from "../route-tree.js";
import { isPromise, type MaybePromise } from "../../maybe-promise.js";
import { rule } from "../../filter.js";

/** Runs rules in order until one rejects. What each adds is on ctx for the next. */
export function passes(ctx: unknown, rules: readonly AnyRule[], from = 0): MaybePromise<boolean> {
  for (let index = from; index < rules.length; index++) {
    const result = (rules[index] as AnyRule).test(ctx);
    if (result === true) continue;
    if (!result) return false;
    if (isPromise(result)) {
      return result.then((value) => accept(ctx, value) && passes(ctx, rules, index + 1));
    }
    accept(ctx, result);
  }
  return true;
}

function accept(ctx: unknown, result: unknown): boolean {
  if (typeof result !== "object" || result === null) return Boolean(result);
  if (rule in result) {
    throw new TypeError(
      "A filter returned another filter. Pass the result of the call, as in isReply(), and " +
        "combine filters with and(), or() and not().",
    );
  }
  // A match array or a class instance only says "yes"; a plain object carries values.
  if (result.constructor === Object || Object.getPrototypeOf(result) === null)
    addValues(ctx, result);
  return true;
}
