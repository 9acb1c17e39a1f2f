import type { ChatAction } from "../../../../generated/telegram/models/index.js";
import {
  keepAction,
  type ChatActionOptions,
} from "../../../../features/chat-action/keep-action.js";
import { chatActionMiddleware } from "../../../../features/chat-action/middleware.js";
import type { Flags } from "../../../../runtime/routing/flags.js";
import type { Middleware } from "../../../../runtime/routing/router-types.js";
import type { CallOptions } from "../../../../runtime/client/call.js";
import { currentUpdate, type CurrentUpdate } from "../../../../runtime/routing/current-update.js";
import { anchors } from "../../anchors.js";
import type { Bot } from "../../client/bot.js";
import { actionTopicOf } from "../../dispatch/action-topic.js";

/** A handler's ctx, or a bot and a chat. */
type ActionTarget = {
  readonly bot: Bot;
  readonly chatId: number | string | undefined;
  readonly signal?: AbortSignal;
};

/** An action lasts five seconds. */
const RENEW_MS = 4000;

/**
 * Shows an action such as "typing" for as long as the work runs, and gives the work's result.
 * The work never waits for the action and never fails with it.
 *
 * @example
 * const report = await withChatAction(ctx, "upload_document", () => makeReport());
 */
export async function withChatAction<Result>(
  target: ActionTarget,
  action: ChatAction,
  work: () => Result,
  options?: ChatActionOptions,
): Promise<Awaited<Result>> {
  const { bot, chatId, signal } = target;
  if (chatId === undefined) return await work();
  const params = { chat_id: chatId, action, ...placeOf(currentUpdate(target)) };
  const send = (call: CallOptions): Promise<unknown> => bot.request("sendChatAction", params, call);
  return keepAction({ send, intervalMs: RENEW_MS, logger: bot.logger, signal }, work, options);
}

function placeOf(update: CurrentUpdate | undefined): object | undefined {
  if (update === undefined) return undefined;
  const { facts } = update;
  return {
    message_thread_id: actionTopicOf(facts),
    business_connection_id: anchors.business(facts.event, facts),
  };
}

/**
 * Inner middleware that shows a handler's `chatAction` flag while that handler runs.
 *
 * @example
 * dp.useInner(chatActions());
 * dp.message(command("report"), flags({ chatAction: "typing" }), sendReport);
 */
export function chatActions(
  options?: ChatActionOptions,
): Middleware<ActionTarget & { readonly flags: Flags }> {
  return chatActionMiddleware<ActionTarget, ChatAction>(withChatAction, options);
}
