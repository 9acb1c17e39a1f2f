import type { Id } from "../../id.js";
import type { UpdateFacts } from "../../routing/facts.js";
import type { Platform } from "../../routing/platform.js";
import type { StateAddress, StateOwner } from "../../state/keys.js";

/** Whom a timer belongs to, and what its handler needs in order to answer there. */
export interface Owner extends StateOwner {
  readonly languageCode?: string | undefined;
  /** The platform's anchors beyond the chat and the user, such as a topic. */
  readonly anchors?: Readonly<Record<string, unknown>> | undefined;
}

/** The sender of an update, in its chat. */
export function ownerOfUpdate(facts: UpdateFacts, platform: Platform): Owner {
  const { userId, senderChatId, topicId, scope, languageCode } = facts;
  const chatId = facts.move?.to ?? facts.chatId ?? senderChatId ?? userId;
  const anchors = facts.timer?.anchors ?? platform.timerAnchors?.(facts);
  // A chat that is its own sender has moved in that role too.
  const sender = facts.move && senderChatId === facts.chatId ? chatId : senderChatId;
  return { chatId, userId, senderChatId: sender, topicId, scope, languageCode, anchors };
}

/** `facts` are those of the update in which the address is given, if any. */
export function ownerAt(address: StateAddress, platform: Platform, facts?: UpdateFacts): Owner {
  const read = (name: "chatId" | "userId" | "topicId"): Id | undefined =>
    idOf(name, address[name], platform);
  const userId = read("userId");
  const chatId = read("chatId") ?? userId;
  const { scope } = address;
  if (scope !== undefined && typeof scope !== "string") {
    throw new TypeError(`scope is ${String(scope)}. Give a string, or leave it out.`);
  }
  // `{ bot, chatId: user?.id }` must not become a timer of the whole bot.
  if (chatId === undefined && ("chatId" in address || "userId" in address)) {
    throw new TypeError("chatId and userId are undefined. For the bot as a whole, leave them out.");
  }
  const place = { chatId, userId, topicId: read("topicId"), scope };
  const isSender = facts?.userId !== undefined && facts.userId === (userId ?? chatId);
  return {
    ...place,
    languageCode: isSender ? facts.languageCode : undefined,
    anchors: platform.timerAnchors?.({ ...place, event: {} } as UpdateFacts),
  };
}

/** An id in the form that updates have it in, so that both share a queue. */
function idOf(name: string, given: unknown, { hasTextIds }: Platform): Id | undefined {
  if (given === undefined) return undefined;
  if (!Number.isSafeInteger(given) && (typeof given !== "string" || given === "")) {
    throw new TypeError(`${name} is ${JSON.stringify(given)}. Give an id.`);
  }
  if (hasTextIds) return String(given);
  return Number.isSafeInteger(Number(given)) ? Number(given) : (given as string);
}

/** How the ids of a chat's timers start. */
export function chatPrefix(chatId: Id | undefined): string {
  return `${encodeURIComponent(chatId ?? "")}/`;
}

/** These ids are stored, so their form must never change. With no key, it is how they all start. */
export function timerId(owner: Owner, job: string, key = ""): string {
  const sender = owner.senderChatId ?? owner.userId ?? owner.chatId;
  const rest = [sender ?? "", owner.scope ?? "", job, key].map(encodeURIComponent);
  return chatPrefix(owner.chatId) + rest.join("/");
}
