// How ctx shortcuts read an event. spec/vkteams/overlay/events.yaml says which uses what.
import type { Anchor } from "../../generated/vkteams/events.js";
import type { UpdateFacts } from "../../runtime/routing/facts.js";
import { isInThread, messageOf, type AnyEvent } from "./dispatch/facts.js";

function messageIds(event: AnyEvent): string[] | undefined {
  const { msgId } = messageOf(event);
  return msgId === undefined ? undefined : [msgId];
}

const readers: Record<Anchor, (event: AnyEvent, facts: UpdateFacts) => unknown> = {
  chat: (_event, { chatId }) => chatId,
  message: (event) => messageOf(event).msgId,
  messages: messageIds,
  query: (event) => event.queryId,
  // The service refuses a quote in a thread, and an answer without one beats no answer.
  replyTo: (event) => (isInThread(event) ? undefined : messageIds(event)),
};

export const anchors = readers as Record<Anchor, (event: unknown, facts: UpdateFacts) => unknown>;
