import { eventTables } from "../../../generated/telegram/events.js";
import type { Message, Update } from "../../../generated/telegram/models/index.js";
import type { UpdateFacts } from "../../../runtime/routing/facts.js";
import { kindFinder } from "../../../runtime/routing/tables.js";

interface HasId {
  readonly id?: number;
}

/** The fields that events of all kinds keep their facts in. Any of them may be missing. */
interface AnyEvent {
  readonly chat?: HasId & { readonly type?: string };
  readonly sender_chat?: HasId;
  readonly actor_chat?: HasId;
  readonly voter_chat?: HasId;
  readonly migrate_to_chat_id?: unknown;
  readonly migrate_from_chat_id?: unknown;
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

/**
 * What a person can put in a message, besides text. Telegram adds kinds of service message far
 * more often, so those are known by having none of these.
 */
const contentFields: readonly (keyof Message)[] = [
  "animation",
  "audio",
  "checklist",
  "contact",
  "dice",
  "document",
  "game",
  "giveaway",
  "invoice",
  "live_photo",
  "location",
  "paid_media",
  "photo",
  "poll",
  "rich_message",
  "sticker",
  "story",
  "venue",
  "video",
  "video_note",
  "voice",
];
const inputFields: readonly (keyof Message)[] = [
  "web_app_data",
  "users_shared",
  "chat_shared",
  "passport_data",
];

/** The user that Telegram names in place of any group's anonymous administrators. */
const ANONYMOUS_ADMIN = 1087968824;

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
    senderChatId: senderChatOf(event),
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
    service:
      text === undefined && "message_id" in event ? serviceOf(event as Message, kind) : undefined,
    move: text === undefined ? moveOf(event) : undefined,
  };
}

function senderChatOf({
  chat,
  from,
  sender_chat,
  actor_chat,
  voter_chat,
}: AnyEvent): number | undefined {
  // A channel's own post has no sender apart from the place where it is.
  if (chat?.type === "channel" && from === undefined && sender_chat?.id === chat.id)
    return undefined;
  const named = (sender_chat ?? actor_chat ?? voter_chat)?.id;
  return named ?? (from?.id === ANONYMOUS_ADMIN ? chat?.id : undefined);
}

function serviceOf(message: Message, kind: string | undefined): UpdateFacts["service"] {
  // Reactions and the like name a message without being one.
  if (!/(message|post)$/i.test(kind ?? "")) return undefined;
  const has = (field: keyof Message): boolean => message[field] != null;
  if (contentFields.some(has)) return undefined;
  return inputFields.some(has) ? "input" : "notice";
}

/** The old group and the new supergroup each get a message that names the other. */
function moveOf(event: AnyEvent): UpdateFacts["move"] {
  const from = event.migrate_from_chat_id ?? event.chat?.id;
  const to = event.migrate_to_chat_id ?? event.chat?.id;
  return typeof from === "number" && typeof to === "number" && from !== to
    ? { from, to }
    : undefined;
}

/** The value for `allowed_updates`. A kind that is newer than the tables is named as the rest are. */
export function wireNames(kinds: readonly string[]): string[] {
  return kinds.map(
    (kind) => eventTables.kinds[kind]?.wire ?? kind.replace(/[A-Z]/g, "_$&").toLowerCase(),
  );
}
