import type { Flags } from "../../runtime/routing/flags.js";
import { innerOnly } from "../../runtime/routing/route-tree.js";
import type { Middleware, NextResult } from "../../runtime/routing/router-types.js";
import type { ChatActionOptions } from "./keep-action.js";

/** Behind each platform's `chatActions`: shows a handler's `chatAction` flag while it runs. */
export function chatActionMiddleware<Target, Action>(
  withChatAction: (
    target: Target,
    action: Action,
    work: () => Promise<NextResult>,
    options?: ChatActionOptions,
  ) => Promise<NextResult>,
  options: ChatActionOptions | undefined,
): Middleware<Target & { readonly flags: Flags }> {
  const middleware: Middleware<Target & { readonly flags: Flags }> = (ctx, next) => {
    const action = ctx.flags.chatAction;
    return action ? withChatAction(ctx, action as Action, () => next(), options) : next();
  };
  innerOnly.add(middleware);
  return middleware;
}
