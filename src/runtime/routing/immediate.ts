import type { Context } from "./context.js";
import { currentUpdate } from "./current-update.js";
import { passes } from "./filters/passes.js";
import { applying, type AnyRule, type RouteNode } from "./route-tree.js";
import { undoValues } from "./values.js";

/** Tells whether an update passes the filters of a handler that has `immediate()`. */
export type ImmediateTest = (ctx: Context) => Promise<boolean>;

/** `undefined` when no handler of these kinds has `immediate()`. */
export function immediateTest(
  root: RouteNode,
  kinds: readonly string[],
): ImmediateTest | undefined {
  const handlers = immediateRules(root, kinds, []);
  if (handlers.length === 0) return undefined;
  let hasWarned = false;
  return async (ctx) => {
    for (const rules of handlers) {
      try {
        if (await passes(ctx, rules)) return true;
      } catch (err) {
        const message =
          "A filter beside immediate() failed, so the update keeps its place. Such filters run " +
          "before any middleware, and cannot use state";
        if (!hasWarned) currentUpdate(ctx).logger.warn({ err, kind: ctx.kind }, message);
        hasWarned = true;
      }
      undoValues(ctx, 0);
    }
    return false;
  };
}

/** A scene's handler counts only for those who are in the scene. */
function immediateRules(
  node: RouteNode,
  kinds: readonly string[],
  inherited: readonly AnyRule[],
): AnyRule[][] {
  const preconditions = node.precondition ? [...inherited, node.precondition] : inherited;
  const own = applying(node.handlers, kinds)
    .filter(({ rules }) => rules.some((rule) => rule.isImmediate))
    .map(({ rules }) => [...preconditions, ...rules]);
  return [...own, ...node.children.flatMap((child) => immediateRules(child, kinds, preconditions))];
}
