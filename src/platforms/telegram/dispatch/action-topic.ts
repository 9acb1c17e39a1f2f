import type { Message } from "../../../generated/telegram/models/index.js";
import type { Params } from "../../../runtime/client/method.js";
import { currentUpdate } from "../../../runtime/routing/current-update.js";
import type { UpdateFacts } from "../../../runtime/routing/facts.js";
import { callShortcut, findShortcut } from "../../../runtime/routing/shortcuts.js";
import { anchors } from "../anchors.js";

const GENERAL_TOPIC = 1;

/** A send to a forum's General topic must name no topic, but an action shows there only if it does. */
export function actionTopicOf(facts: UpdateFacts): unknown {
  const { chat, message } = facts.event as Partial<Message> & { message?: Message };
  const isForum = (message?.chat ?? chat)?.is_forum;
  return anchors.topic(facts.event, facts) ?? (isForum ? GENERAL_TOPIC : undefined);
}

/** The generated shortcut, with the topic that an action needs. */
export const actionMembers: object = {
  answerChatAction(
    this: unknown,
    action: string,
    params?: Params,
    options?: unknown,
  ): Promise<unknown> {
    const { facts, botInfo } = currentUpdate(this);
    const shortcut = findShortcut(botInfo.platform, facts.kind, "answerChatAction")!;
    const isHere = String(params?.chat_id ?? facts.chatId) === String(facts.chatId);
    const isFilled = isHere && typeof (params ?? {}) === "object";
    const all = isFilled ? { message_thread_id: actionTopicOf(facts), ...params } : params;
    return callShortcut(this, "answerChatAction", shortcut, [action, all, options]);
  },
};
