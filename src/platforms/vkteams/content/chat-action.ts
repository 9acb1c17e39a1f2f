import type { ChatAction } from "../../../generated/vkteams/models/index.js";
import { keepAction, type ChatActionOptions } from "../../../features/chat-action/keep-action.js";
import { chatActionMiddleware } from "../../../features/chat-action/middleware.js";
import type { Flags } from "../../../runtime/routing/flags.js";
import type { Middleware } from "../../../runtime/routing/router-types.js";
import type { CallOptions } from "../../../runtime/client/call.js";
import type { Bot } from "../client/bot.js";

/** A ctx, or `{ bot, chatId }` outside a handler. */
type ActionTarget = {
  readonly bot: Bot;
  readonly chatId: string | undefined;
  readonly signal?: AbortSignal;
};

/** An action lasts ten seconds. */
const RENEW_MS = 9000;

/**
 * Shows "typing" or "looking" in the chat until the work ends, and gives the work's result.
 *
 * @example
 * const report = await withChatAction(ctx, "typing", () => makeReport());
 */
export async function withChatAction<Result>(
  { bot, chatId, signal }: ActionTarget,
  action: ChatAction,
  work: () => Result,
  options?: ChatActionOptions,
): Promise<Awaited<Result>> {
  if (chatId === undefined) return await work();
  const { logger } = bot;
  let end: (() => Promise<unknown>) | undefined;
  const send = (callOptions: CallOptions): Promise<unknown> => {
    const shown = bot.sendActions({ chatId, actions: [action] }, callOptions);
    // After the last renewal has arrived, or the two could swap places.
    end = () => shown.then(() => bot.sendActions({ chatId, actions: [] }, callOptions));
    return shown;
  };
  try {
    return await keepAction({ send, intervalMs: RENEW_MS, logger, signal }, work, options);
  } finally {
    end?.().catch((err: unknown) => logger.debug({ err }, "A chat action was left to run out."));
  }
}

/**
 * Inner middleware that shows an action while a handler with the flag `chatAction` runs.
 *
 * @example
 * router.useInner(chatActions());
 * router.message(command("report"), flags({ chatAction: "typing" }), sendReport);
 */
export function chatActions(
  options?: ChatActionOptions,
): Middleware<ActionTarget & { readonly flags: Flags }> {
  return chatActionMiddleware<ActionTarget, ChatAction>(withChatAction, options);
}
