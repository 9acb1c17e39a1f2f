import type { Anchor } from "../../generated/vk/events.js";
import type { UpdateFacts } from "../../runtime/routing/facts.js";

/** The fields that anchors read, from events of all kinds. */
interface AnyEvent {
  readonly id?: number;
  readonly event_id?: string;
  readonly cmid?: number;
  readonly conversation_message_id?: number;
  readonly owner_id?: number;
  readonly post_id?: number;
  readonly post_owner_id?: number;
}

/** The number of the event's message in its conversation. Its `id` is 0 in group chats. */
export function messageOf(event: unknown): number | undefined {
  const { conversation_message_id: number, cmid } = event as AnyEvent;
  return number || cmid || undefined;
}

function asComment(event: unknown, { kind }: UpdateFacts): AnyEvent | undefined {
  return kind?.startsWith("wallReply") ? (event as AnyEvent) : undefined;
}

export const anchors: Record<Anchor, (event: unknown, facts: UpdateFacts) => unknown> = {
  always: () => true,
  chat: (_event, facts) => facts.chatId,
  user: (_event, facts) => facts.userId,
  message: messageOf,
  messages(event) {
    const number = messageOf(event);
    return number === undefined ? undefined : [number];
  },
  press: (event) => (event as AnyEvent).event_id,
  post: (event, facts) => asComment(event, facts)?.post_id ?? (event as AnyEvent).id,
  postOwner: (event) => (event as AnyEvent).post_owner_id ?? (event as AnyEvent).owner_id,
  comment: (event, facts) => asComment(event, facts)?.id,
};
