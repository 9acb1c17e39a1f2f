import type { Id } from "../id.js";

/** Who shares a state: each user in each chat, a whole chat, a user everywhere, or a topic. */
export type KeyStrategy = "userInChat" | "chat" | "user" | "topic";

/** Whose state is meant. With only one of `chatId` and `userId`, it stands for both. */
export interface StateAddress {
  readonly chatId?: Id | undefined;
  /** For those who write as a chat, that chat's id. */
  readonly userId?: Id | undefined;
  readonly topicId?: Id | undefined;
  /** On Telegram, the id of the business connection. */
  readonly scope?: string | undefined;
}

/** An address as an update gives it. */
export interface StateOwner extends StateAddress {
  /** The chat that is the sender. It stands in for `userId`, which all such senders share. */
  readonly senderChatId?: Id | undefined;
}

export const KEY_STRATEGIES: readonly KeyStrategy[] = ["userInChat", "chat", "user", "topic"];

/** These keys are stored, so their form must never change. */
export function stateKey(
  strategy: KeyStrategy,
  bot: string,
  where: StateOwner,
): string | undefined {
  // An inline query has no chat, and belongs with the user's private one. A post has no user.
  const sender = where.senderChatId ?? where.userId;
  const chat = where.chatId ?? sender;
  if (chat === undefined) return undefined;
  const user = sender ?? chat;
  const base = where.scope === undefined ? bot : `${bot}:s${escape(where.scope)}`;
  if (strategy === "user") return `${base}:u${escape(user)}`;
  const inChat = `${base}:c${escape(chat)}`;
  if (strategy === "userInChat") return `${inChat}:u${escape(user)}`;
  const hasTopic = strategy === "topic" && where.topicId !== undefined;
  return hasTopic ? `${inChat}:t${escape(where.topicId)}` : inChat;
}

/** Where the id that a chat had before is kept. */
export function formerChatKey(bot: string, chatId: Id): string {
  return `${bot}:c${escape(chatId)}:former`;
}

function escape(id: Id): Id {
  return typeof id === "string" ? id.replace(/[%:]/g, encodeURIComponent) : id;
}
