import type { Id } from "../id.js";

/** Who shares a state: each user in each chat, a whole chat, a user everywhere, or a topic. */
export type KeyStrategy = "userInChat" | "chat" | "user" | "topic";

/** Whose state is meant. With only one of `chatId` and `userId`, it stands for both. */
export interface StateAddress {
  readonly chatId?: Id | undefined;
  readonly userId?: Id | undefined;
  readonly topicId?: Id | undefined;
  /** On Telegram, the id of the business connection. */
  readonly scope?: string | undefined;
}

export const KEY_STRATEGIES: readonly KeyStrategy[] = ["userInChat", "chat", "user", "topic"];

/** These keys are stored, so their form must never change. */
export function stateKey(
  strategy: KeyStrategy,
  bot: string,
  where: StateAddress,
): string | undefined {
  // An inline query has no chat, and belongs with the user's private one. A post has no user.
  const chat = where.chatId ?? where.userId;
  if (chat === undefined) return undefined;
  const user = where.userId ?? chat;
  const base = where.scope === undefined ? bot : `${bot}:s${escape(where.scope)}`;
  if (strategy === "user") return `${base}:u${escape(user)}`;
  const inChat = `${base}:c${escape(chat)}`;
  if (strategy === "userInChat") return `${inChat}:u${escape(user)}`;
  const hasTopic = strategy === "topic" && where.topicId !== undefined;
  return hasTopic ? `${inChat}:t${escape(where.topicId)}` : inChat;
}

function escape(id: Id): Id {
  return typeof id === "string" ? id.replace(/[%:]/g, encodeURIComponent) : id;
}
