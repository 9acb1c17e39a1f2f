import type { Id } from "../id.js";
import type { BotInfo } from "../routing/current-update.js";
import type { UpdateFacts } from "../routing/facts.js";
import { inChat } from "../state/chat-moves.js";

/** Whose updates run one at a time, in order: a chat's, a user's in a chat, or a topic's. */
export type OrderBy = "chat" | "userInChat" | "topic";

/** What an update shares with those that it must not overtake. */
export interface OrderKeys {
  /** `undefined` for an update with neither a chat nor a user, which waits for no other. */
  readonly chat: Id | undefined;
  /** The queue that `orderBy` puts it in. */
  readonly queue: Id | undefined;
  /** The user or chat that sent it; with neither, its own chat. */
  readonly sender: Id | undefined;
  /** It starts once the earlier updates with these keys have ended. */
  readonly toStart: readonly Id[];
  /** And it uses its state once those with these have. They include `toStart`. */
  readonly toUseState: readonly Id[];
}

export function checkOrderBy(orderBy: OrderBy): OrderBy {
  if (["chat", "userInChat", "topic"].includes(orderBy)) return orderBy;
  throw new RangeError(`orderBy is ${orderBy}. Use chat, userInChat or topic.`);
}

export function orderKeysOf(facts: UpdateFacts, botInfo: BotInfo, orderBy: OrderBy): OrderKeys {
  const keys = ownKeysOf(facts, botInfo, orderBy);
  const { chatId, move } = facts;
  if (chatId === undefined) return keys;
  const otherId =
    chatId === move?.from ? move.to : botInfo.states.moves.seenFormerId(botInfo.key, chatId);
  if (otherId === undefined) return keys;
  // A chat's state moves with it, so its updates under the other id use the same.
  const other = ownKeysOf(inChat(facts, otherId), botInfo, orderBy);
  return { ...keys, toUseState: [...new Set([...keys.toUseState, ...other.toUseState])] };
}

function ownKeysOf(facts: UpdateFacts, botInfo: BotInfo, orderBy: OrderBy): OrderKeys {
  const author = facts.senderChatId ?? facts.userId;
  // A user's updates outside any chat share the state, and so the order, of their own chat.
  // A timer of the bot as a whole waits only for its own earlier runs.
  const chat = facts.chatId ?? author ?? facts.timer?.id;
  const sender = author ?? chat;
  if (chat === undefined) return { chat, queue: chat, sender, toStart: [], toUseState: [] };

  let queue = chat;
  if (orderBy === "userInChat" && sender !== chat) queue = `${chat} user ${sender}`;
  if (orderBy === "topic" && facts.topicId !== undefined) queue = `${chat} topic ${facts.topicId}`;

  const { strategy } = botInfo.states;
  const isStateWithinQueue = strategy === orderBy || (orderBy === "chat" && strategy !== "user");
  const own = [queue];
  const toUseState = isStateWithinQueue
    ? own
    : [queue, botInfo.states.keyOf(botInfo.key, facts) ?? queue];
  // A state that follows a user everywhere also orders that user's updates everywhere.
  return { chat, queue, sender, toStart: strategy === "user" ? toUseState : own, toUseState };
}
