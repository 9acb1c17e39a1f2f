import { eventTables } from "../../../generated/vk/events.js";
import type {
  CallbackInfoForBots,
  CallbackQuery,
  Update,
} from "../../../generated/vk/models/index.js";
import type { UpdateFacts } from "../../../runtime/routing/facts.js";
import { kindFinder } from "../../../runtime/routing/tables.js";
import { isObject } from "../../../runtime/is-object.js";
import { dataOf, readPayload } from "../content/payload.js";
import { languageOf } from "./languages.js";

type Fields = Readonly<Record<string, unknown>>;

export interface VkFacts extends UpdateFacts {
  readonly payload: unknown;
  readonly clientInfo: CallbackInfoForBots | undefined;
}

const MESSAGE_TYPES: readonly string[] = ["message_new", "message_reply", "message_edit"];
const PAYMENT_TYPE = /^(vkpay|donut|market_order)_/;
/** VK's `user_id` for what the community itself uploaded. */
const COMMUNITY_UPLOADER = 100;
const LEADING_MENTION = /^\[(?:club|public|event)(\d+)\|[^\]]*\][,:]?\s*/;

const kindOf = /* @__PURE__ */ kindFinder(eventTables);

export function readUpdate(update: Update): VkFacts {
  const { type } = update;
  const object: Fields = isObject(update.object) ? update.object : {};
  // Before API 5.103 the object was the message itself.
  const isWrapped = type === "message_new" && isObject(object.message);
  let event = isWrapped ? (object.message as Fields) : object;
  let kind = kindOf(type);
  let payload: unknown;
  let text: string | undefined;
  const userId = userOf(type, event);

  if (MESSAGE_TYPES.includes(type)) {
    const received = readPayload(event.payload);
    payload = received.value;
    if (received.isCallback && type === "message_new") {
      kind = "callbackQuery";
      event = { user_id: userId, peer_id: event.peer_id };
    } else if (typeof event.text === "string") {
      text = withoutMention(event.text, update.group_id) || undefined;
    }
  } else if (kind === "callbackQuery") {
    payload = event.payload;
  } else if (typeof event.text === "string") {
    text = event.text || undefined;
  }

  const data = dataOf(payload);
  const clientInfo = isObject(object.client_info) ? object.client_info : undefined;
  return {
    // An event with no id cannot be told from its twin, and handling both loses nothing.
    id: update.event_id || crypto.randomUUID(),
    kind,
    event: kind === "callbackQuery" ? ({ ...event, payload, data } as CallbackQuery) : event,
    // Outside conversations, an event's chat is the community's dialog with its user.
    chatId: numberOf(event.peer_id) ?? (userId !== undefined && userId > 0 ? userId : undefined),
    userId,
    text,
    data,
    topicId: undefined,
    scope: undefined,
    albumId: undefined,
    languageCode: languageOf(userId, clientInfo?.lang_id),
    isPayment: PAYMENT_TYPE.test(type),
    service: kind === "message" && event.action != null ? "notice" : undefined,
    payload,
    clientInfo,
  };
}

function userOf(type: string, event: Fields): number | undefined {
  const id = numberOf(event.from_id ?? event.user_id ?? event.liker_id ?? event.reacted_id);
  return type === "photo_new" && id === COMMUNITY_UPLOADER ? undefined : id;
}

function numberOf(value: unknown): number | undefined {
  return typeof value === "number" ? value : undefined;
}

/** In a group chat, people and text buttons address the bot by starting with its mention. */
function withoutMention(text: string, groupId: number): string {
  const mention = text.startsWith("[") ? LEADING_MENTION.exec(text) : null;
  return mention && Number(mention[1]) === groupId ? text.slice(mention[0].length) : text;
}

/** The Start button counts as `/start`, with the `ref` of the user's link as its argument. */
export function commandText(facts: UpdateFacts): string | undefined {
  const { payload, event } = facts as VkFacts;
  if (facts.kind !== "message" || !isObject(payload) || payload.command !== "start") {
    return facts.text;
  }
  const { ref } = event as Fields;
  return typeof ref === "string" ? `/start ${ref}` : "/start";
}

/** The events to turn on, by VK's names, so that handlers of these kinds get theirs. */
export function eventsFor(kinds: readonly string[]): string[] {
  // A handler for every update must not turn on the echo of the bot's own messages.
  const isCatchAll = kinds.length === Object.keys(eventTables.kinds).length;
  const wanted = new Set(isCatchAll ? ["message", "callbackQuery"] : kinds);
  // Old apps send their presses as messages.
  if (wanted.has("callbackQuery")) wanted.add("message");
  return [...wanted].map(
    (kind) => eventTables.kinds[kind]?.wire ?? kind.replace(/[A-Z]/g, "_$&").toLowerCase(),
  );
}
