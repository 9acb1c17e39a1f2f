import { eventTables } from "../../../generated/vkteams/events.js";
import type {
  CallbackQuery,
  Chat,
  LeftChatMembers,
  Message,
  NewChatMembers,
  Update,
} from "../../../generated/vkteams/models/index.js";
import type { UpdateFacts } from "../../../runtime/routing/facts.js";
import type { Identity } from "../../../runtime/routing/platform.js";
import { kindFinder } from "../../../runtime/routing/tables.js";
import { writtenIn } from "../content/parts.js";

/** Any event, seen as the fields that some kind of event has. Any of them may be missing. */
export type AnyEvent = Partial<Message & CallbackQuery & NewChatMembers & LeftChatMembers>;

/** The message that an event is or is about. */
export function messageOf(event: AnyEvent): Partial<Message> {
  return event.message ?? event;
}

/** A button press has no chat of its own: it happens where its message is. */
export function chatOf(event: AnyEvent): Chat | undefined {
  return event.message?.chat ?? event.chat;
}

/** Some servers leave `parent_topic` out. A thread is then known by being a group with no title. */
export function isInThread(event: AnyEvent): boolean {
  const chat = chatOf(event);
  return messageOf(event).parent_topic != null || (chat?.type === "group" && chat.title == null);
}

/** After a deletion the service sends the same message once more, as new and with no content. */
function isGhost(event: AnyEvent): boolean {
  return event.editedTimestamp != null && !event.text && !event.parts?.length;
}

function stringOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : typeof value === "number" ? String(value) : undefined;
}

const kindOf = /* @__PURE__ */ kindFinder(eventTables);

export function readUpdate(update: Update): UpdateFacts {
  const { payload, type, eventId } = update;
  const hasEvent = typeof payload === "object" && payload !== null;
  const event = (hasEvent ? payload : {}) as AnyEvent;
  const isKnown = hasEvent && !(type === "newMessage" && isGhost(event));
  const written = writtenIn(event);
  const subject = event.queryId ?? event.msgId ?? event.chat?.chatId;
  const user =
    event.from ??
    event.addedBy ??
    event.removedBy ??
    event.newMembers?.[0] ??
    event.leftMembers?.[0];
  return {
    // Should the server ever count from 1 again, a new event must not pass for one already handled.
    id: `${eventId}:${stringOf(subject) ?? ""}`,
    kind: isKnown ? kindOf(type) : undefined,
    event,
    chatId: stringOf(chatOf(event)?.chatId),
    userId: stringOf(user?.userId),
    text: written?.text.slice(written.start),
    data: stringOf(event.callbackData),
    // A thread is a chat of its own.
    topicId: undefined,
    scope: undefined,
    albumId: undefined,
    languageCode: undefined,
  };
}

/** In a group, a command may come after a mention of the bot. */
export function commandText({ text }: UpdateFacts, me: Identity): string | undefined {
  if (!text?.startsWith("@[")) return text;
  const mention = `@[${me.id}]`;
  return text.startsWith(mention) ? text.slice(mention.length).replace(/^[\s,:]+/, "") : undefined;
}
