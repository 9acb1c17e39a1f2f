import type { BaseContext } from "../../runtime/routing/context.js";
import { currentUpdate } from "../../runtime/routing/current-update.js";
import type { ChatActionOptions } from "./keep-action.js";

/**
 * Shows "typing", the one action that every platform has, until the work ends, and gives its result.
 *
 * @example
 * const answer = await withChatAction(ctx, "typing", () => think(ctx.text));
 */
export async function withChatAction<Result>(
  ctx: BaseContext,
  action: "typing",
  work: () => Result,
  options?: ChatActionOptions,
): Promise<Awaited<Result>> {
  const platform = currentUpdate(ctx)?.botInfo.platform;
  if (platform === undefined) {
    throw new TypeError(
      "This withChatAction takes a ctx. For { bot, chatId }, import your platform's.",
    );
  }
  return (await platform.withChatAction(ctx, action, work, options)) as Awaited<Result>;
}
