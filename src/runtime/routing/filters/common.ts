import type { CheckedAction, Flags } from "../flags.js";
import type { Id } from "../../id.js";
import { defineFilter, type Filter } from "../../filter.js";
import type { FieldFilters } from "./path-types.js";
import { contextPaths } from "./path.js";

// An alias, which users' declarations can spell out; an interface would need exporting.
type NeutralFields = {
  readonly text: string;
  readonly data: string;
  readonly chatId: Id;
  readonly userId: Id;
  readonly languageCode: string;
};

/**
 * Filters on what ctx has on every platform.
 *
 * @example
 * router.callbackQuery(F.data.startsWith("buy:"), (ctx) => buy(ctx.data));
 */
export const F: FieldFilters<NeutralFields, []> = /* @__PURE__ */ contextPaths();

/** Passes for updates from these users. */
export function fromUser(...userIds: Id[]): Filter {
  const allowed = new Set(userIds.map(String));
  return defineFilter((ctx) => {
    const { userId } = ctx as { userId: Id | undefined };
    return userId !== undefined && allowed.has(String(userId));
  });
}

/**
 * Marks a handler for inner middleware, which finds the values in `ctx.flags`. It always passes.
 *
 * @example
 * router.message(command("report"), flags({ chatAction: "typing" }), sendReport);
 */
export function flags<const Action>(
  values: Flags & { readonly chatAction?: CheckedAction<Action> },
): Filter {
  return defineFilter(() => true, { flags: values });
}

/**
 * Lets the updates that pass a handler's other filters skip their queue. They are then routed as
 * usual, and wait for their place only if they use `ctx.state`. To decide this, those filters also
 * run once before any middleware.
 *
 * @example
 * router.message(command("stop"), immediate(), (ctx) => ctx.interrupt());
 */
export function immediate(): Filter {
  return defineFilter(() => true, { isImmediate: true });
}
