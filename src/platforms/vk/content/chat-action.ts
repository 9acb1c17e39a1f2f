import type { MessagesSetActivityParams } from "../../../generated/vk/methods/index.js";
import { type ChatActionOptions, keepAction } from "../../../features/chat-action/keep-action.js";
import type { CallOptions } from "../../../runtime/client/call.js";
import { chatActionMiddleware } from "../../../features/chat-action/middleware.js";
import type { Flags } from "../../../runtime/routing/flags.js";
import type { Middleware } from "../../../runtime/routing/router-types.js";
import type { Bot } from "../client/bot.js";

type ChatAction = NonNullable<MessagesSetActivityParams["type"]>;

/** A ctx, or `{ bot, chatId }` outside a handler. */
type ActionTarget = {
  readonly bot: Bot;
  readonly chatId: number | undefined;
  readonly signal?: AbortSignal;
};

/** VK shows an action for up to ten seconds, and its apps for less. */
const RENEW_MS = 5000;

/**
 * Shows an action, such as "typing", until the work ends, and gives the work's result.
 *
 * @example
 * const report = await withChatAction(ctx, "typing", () => makeReport());
 */
export async function withChatAction<Result>(
  { bot, chatId: peer_id, signal }: ActionTarget,
  action: ChatAction,
  work: () => Result,
  options?: ChatActionOptions,
): Promise<Awaited<Result>> {
  if (peer_id === undefined) return await work();
  const send = (each: CallOptions): Promise<1> =>
    bot.messages.setActivity({ peer_id, type: action }, each);
  return keepAction({ send, intervalMs: RENEW_MS, logger: bot.logger, signal }, work, options);
}

/** Inner middleware that shows the action named by a handler's flag `chatAction` while it runs. */
export function chatActions(
  options?: ChatActionOptions,
): Middleware<ActionTarget & { readonly flags: Flags }> {
  return chatActionMiddleware<ActionTarget, ChatAction>(withChatAction, options);
}
