import { rule } from "../../filter.js";
import type { AnyRule } from "../route-tree.js";
import { addValues } from "../values.js";

/** Runs rules in order until one rejects. What each adds is on ctx for the next. */
export async function passes(ctx: unknown, rules: readonly AnyRule[]): Promise<boolean> {
  for (const each of rules) {
    if (!accept(ctx, await each.test(ctx))) return false;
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
