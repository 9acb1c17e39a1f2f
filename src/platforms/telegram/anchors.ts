// How ctx shortcuts read an event. spec/telegram/overlay/events.yaml says which uses what.
import type { Anchor } from "../../generated/telegram/events.js";
import type {
  CallbackQuery,
  ChatJoinRequest,
  EphemeralMessageParameters,
  ManagedBotUpdated,
  Message,
  ReplyParameters,
} from "../../generated/telegram/models/index.js";
import type { UpdateFacts } from "../../runtime/routing/facts.js";

/** Any event, seen as the fields that some kind of event has. */
type Event = Partial<Message & CallbackQuery & ChatJoinRequest & ManagedBotUpdated>;

/** The message that an event is or is about. An inaccessible one has only its chat and id. */
function messageOf(event: Event): Partial<Message> {
  return event.message ?? event;
}

/** An ephemeral message, or one not yet sent, has the id 0, which names nothing. */
function messageId(event: Event): number | undefined {
  return messageOf(event).message_id || undefined;
}

function isEphemeral(event: Event): boolean {
  return messageOf(event).ephemeral_message_id !== undefined;
}

/** Only the sender sees an ephemeral message, so an answer to it is for their eyes alone too. */
function ephemeral(event: Event): EphemeralMessageParameters | undefined {
  if (!isEphemeral(event) || !event.from) return undefined;
  const receiver = { receiver_user_id: event.from.id };
  return event.message ? { ...receiver, callback_query_id: event.id } : receiver;
}

function reply(event: Event): ReplyParameters | undefined {
  if (isEphemeral(event)) {
    // Only an incoming one can be replied to, and a button is on one of the bot's own.
    return event.message ? undefined : { ephemeral_message_id: event.ephemeral_message_id };
  }
  const id = messageId(event);
  return id === undefined ? undefined : { message_id: id };
}

function topic(event: Event, { kind }: UpdateFacts): number | undefined {
  const message = messageOf(event);
  // On other messages the id is that of a thread of replies, which cannot be sent to.
  const isTopic = message.is_topic_message ?? kind === "stoppedMessageGeneration";
  return isTopic ? message.message_thread_id : undefined;
}

const readers: Record<Anchor, (event: Event, facts: UpdateFacts) => unknown> = {
  business: (event, { kind }) =>
    kind === "businessConnection" ? event.id : messageOf(event).business_connection_id,
  chat: (event) => messageOf(event).chat?.id,
  directTopic: (event) => messageOf(event).direct_messages_topic?.topic_id,
  ephemeral,
  ephemeralMessage: (event) => messageOf(event).ephemeral_message_id,
  inlineMessage: (event) => event.inline_message_id,
  managedBot: (event) => event.bot?.id,
  message: messageId,
  messages: (event) => [event.message_id],
  // Without the connection, a business message's id would name one in the bot's own chat.
  ownMessage: (event) => (messageOf(event).business_connection_id ? undefined : messageId(event)),
  query: (event) => event.guest_query_id ?? event.query_id ?? event.id,
  receiver: (event) => (messageOf(event).receiver_user ?? event.from)?.id,
  reply,
  topic,
  user: (event) => (event.from ?? event.user)?.id,
  userChat: (event) => event.user_chat_id,
};

export const anchors = readers as Record<Anchor, (event: unknown, facts: UpdateFacts) => unknown>;

/** `facts.topicId` is a forum's topic, unless the event shows it to be one of direct messages. */
export function timerAnchors(facts: UpdateFacts): Partial<Record<Anchor, unknown>> {
  const directTopic = anchors.directTopic(facts.event, facts);
  const business = facts.scope === "guest" ? undefined : facts.scope;
  return { business, directTopic, topic: directTopic === undefined ? facts.topicId : undefined };
}
