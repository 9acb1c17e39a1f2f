import { eventTables } from "../../../generated/telegram/events.js";
import type { Update } from "../../../generated/telegram/models/index.js";
import type { UpdateFacts } from "../../../runtime/routing/facts.js";
import { kindFinder } from "../../../runtime/routing/tables.js";

interface HasId {
  readonly id?: number;
}

/** The fields that events of all kinds keep their facts in. Any of them may be missing. */
interface AnyEvent {
  readonly chat?: HasId;
  readonly from?: HasId & { readonly language_code?: string };
  readonly user?: HasId & { readonly language_code?: string };
  readonly message?: AnyEvent;
  readonly text?: unknown;
  readonly caption?: unknown;
  readonly data?: unknown;
  readonly is_topic_message?: boolean;
  readonly message_thread_id?: number;
  readonly direct_messages_topic?: { readonly topic_id?: number };
  readonly business_connection_id?: string;
  readonly guest_query_id?: string;
  readonly media_group_id?: string;
  readonly successful_payment?: unknown;
  readonly refunded_payment?: unknown;
}

const immediateKinds: readonly unknown[] = [
  "preCheckoutQuery",
  "shippingQuery",
  "inlineQuery",
  "stoppedMessageGeneration",
];
const paymentKinds: readonly unknown[] = [
  "preCheckoutQuery",
  "shippingQuery",
  "purchasedPaidMedia",
  "subscription",
];

const kindOf = /* @__PURE__ */ kindFinder(eventTables);

export function readUpdate(update: Update): UpdateFacts {
  let kind: string | undefined;
  let payload: unknown;
  for (const field in update) {
    const value: unknown = update[field as keyof Update];
    if (typeof value !== "object" || value === null) continue;
    kind = kindOf(field);
    if (kind !== undefined || payload === undefined) payload = value;
    if (kind !== undefined) break;
  }

  const event = (payload ?? {}) as AnyEvent;
  // A button press happens where its message is.
  const place = event.chat === undefined ? (event.message ?? event) : event;
  const user = event.from ?? event.user;
  const text = event.text ?? event.caption;
  return {
    id: update.update_id,
    kind,
    event,
    chatId: place.chat?.id,
    userId: user?.id,
    text: typeof text === "string" ? text : undefined,
    data: typeof event.data === "string" ? event.data : undefined,
    topicId:
      place.is_topic_message || kind === "stoppedMessageGeneration"
        ? place.message_thread_id
        : place.direct_messages_topic?.topic_id,
    // A chat that the bot visits as a guest may share its id with one of the bot's own.
    scope:
      place.business_connection_id ?? (place.guest_query_id === undefined ? undefined : "guest"),
    albumId: event.media_group_id,
    languageCode: user?.language_code,
    isImmediate: immediateKinds.includes(kind),
    isPayment:
      paymentKinds.includes(kind) || (event.successful_payment ?? event.refunded_payment) != null,
  };
}

/** The value for `allowed_updates`. */
export function wireNames(kinds: readonly string[]): string[] {
  return kinds.flatMap((kind) => eventTables.kinds[kind]?.wire ?? []);
}
