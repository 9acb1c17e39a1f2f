import type {
  CallbackMessage,
  MessagesMessageAttachment,
} from "../../../generated/vk/models/index.js";
import { currentUpdate } from "../../../runtime/routing/current-update.js";
import { updateInfo } from "../../../runtime/routing/update-info.js";
import { defineFilter, type Filter } from "../../../runtime/filter.js";
import { isObject } from "../../../runtime/is-object.js";
import { isGroupChat } from "../content/peer.js";
import type { VkFacts } from "./facts.js";

type InMessage = {
  readonly event: Partial<CallbackMessage>;
};

type Having<Field extends keyof CallbackMessage> = {
  readonly event: { readonly [Name in Field]: NonNullable<CallbackMessage[Name]> };
};

type ChatType = "private" | "group";

/** Passes in dialogs with one user, or in group chats. */
export function chatType(...types: [ChatType, ...ChatType[]]): Filter<unknown, { chatId: number }> {
  return defineFilter((ctx) => {
    const { chatId } = currentUpdate(ctx).facts;
    return typeof chatId === "number" && types.includes(isGroupChat(chatId) ? "group" : "private");
  });
}

type AttachmentType = Exclude<keyof MessagesMessageAttachment, "type">;

/** The words that the other platforms use. */
const SYNONYMS = { document: "doc", voice: "audio_message" } as const;

type ContentType = AttachmentType | keyof typeof SYNONYMS;
type WireType<Type> = Type extends keyof typeof SYNONYMS
  ? (typeof SYNONYMS)[Type]
  : Type & AttachmentType;

type AttachmentOf<Type extends AttachmentType> = Type extends unknown
  ? { readonly type: Type } & {
      readonly [Name in Type]: NonNullable<MessagesMessageAttachment[Name]>;
    }
  : never;

/**
 * Passes for messages with attachments of these types, and adds those as `ctx.attachments`.
 *
 * @example
 * router.message(contentType("document"), (ctx) => ctx.bot.download(ctx.attachments[0].doc));
 */
export function contentType<const Type extends ContentType>(
  ...types: [Type, ...Type[]]
): Filter<
  InMessage,
  {
    readonly attachments: readonly [
      AttachmentOf<WireType<Type>>,
      ...AttachmentOf<WireType<Type>>[],
    ];
  }
> {
  const wanted: string[] = types.map((type) => SYNONYMS[type as keyof typeof SYNONYMS] ?? type);
  return defineFilter(({ event }) => {
    const all = Array.isArray(event.attachments) ? event.attachments : [];
    const attachments = all.filter((one) => wanted.includes(one?.type));
    return attachments.length > 0 && ({ attachments } as never);
  });
}

/** Passes for a reply to a message; with `toBot`, to one of this bot's. */
export function isReply(
  options: { readonly toBot?: boolean } = {},
): Filter<InMessage, Having<"reply_message">> {
  return defineFilter((ctx) => {
    const quoted = ctx.event.reply_message;
    return quoted != null && (!options.toBot || quoted.from_id === ownId(ctx));
  });
}

/** Passes for a message that forwards others. */
export function isForward(): Filter<InMessage, Having<"fwd_messages">> {
  return defineFilter(({ event }) => Boolean(event.fwd_messages?.length));
}

/** Passes for a message that mentions one of these ids, a community's with a minus; with none, this bot. */
export function mentions(...ids: number[]): Filter<InMessage> {
  return defineFilter((ctx) => {
    const wanted = ids.length > 0 ? ids : [ownId(ctx)];
    const found = String(ctx.event.text).matchAll(/\[(id|club|public|event)(\d+)\|[^[\]]*\]/g);
    return [...found].some(([, kind, id]) => wanted.includes(kind === "id" ? +id! : -id!));
  });
}

const MEMBER_CHANGES: Readonly<Record<string, "join" | "leave">> = {
  chat_invite_user: "join",
  chat_invite_user_by_link: "join",
  chat_invite_user_by_message_request: "join",
  chat_kick_user: "leave",
};

/**
 * Passes for the service message about someone who joined or left a group chat, and adds who as
 * `ctx.memberId`. With `bot`, only if that is this bot, or only if it is not.
 *
 * @example
 * router.message(memberChange("join", { bot: true }), (ctx) => ctx.answer("Thanks for adding me"));
 */
export function memberChange(
  change: "join" | "leave",
  options: { readonly bot?: boolean } = {},
): Filter<InMessage, Having<"action"> & { readonly memberId: number }> {
  if (change !== "join" && change !== "leave") {
    throw new TypeError(`"${String(change)}" is no change. Use join or leave.`);
  }
  return defineFilter((ctx) => {
    const { action, from_id } = ctx.event;
    if (action == null || MEMBER_CHANGES[action.type] !== change) return false;
    // Who comes by a link is the message's own sender.
    const memberId = action.member_id ?? from_id;
    const isBot = memberId === ownId(ctx);
    return (options.bot ?? isBot) === isBot && ({ memberId } as never);
  });
}

function ownId(ctx: unknown): number {
  return -Number(updateInfo(ctx as object).botId);
}

/** As much of a zod schema as is needed here, so that neither zod nor its types are loaded. */
interface PayloadSchema<Output> {
  safeParse(value: unknown): { success: true; data: Output } | { success: false };
}

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/**
 * Passes for a pressed button whose payload has these values, or fits this zod schema, and types
 * `ctx.payload` accordingly. Use it on `callbackQuery` for callback buttons, on `message` for others.
 *
 * @example
 * router.callbackQuery(payload({ menu: "back" }), showMenu);
 * router.callbackQuery(payload(z.object({ cups: z.int() })), (ctx) => brew(ctx.payload.cups));
 */
export function payload<Output>(
  schema: PayloadSchema<Output>,
): Filter<unknown, { readonly payload: Output }>;
export function payload<const Wanted extends Json>(
  values: Wanted,
): Filter<
  unknown,
  { readonly payload: Wanted & (Wanted extends object ? Record<string, unknown> : unknown) }
>;
export function payload(wanted: unknown): Filter {
  if (wanted === undefined)
    throw new TypeError("payload() takes the values to look for, or a schema.");
  const isSchema = typeof (wanted as Partial<PayloadSchema<unknown>>)?.safeParse === "function";
  return defineFilter((ctx) => {
    const { payload: given, data } = currentUpdate(ctx).facts as VkFacts;
    if (given === undefined) return false;
    if (typeof wanted === "string") return data === wanted && { payload: wanted };
    if (!isSchema) return contains(given, wanted);
    const parsed = (wanted as PayloadSchema<unknown>).safeParse(given);
    return parsed.success && { payload: parsed.data };
  });
}

/** An object may have more fields than are wanted. An array must have the same items. */
function contains(given: unknown, wanted: unknown): boolean {
  if (Array.isArray(wanted)) {
    const isAsLong = Array.isArray(given) && given.length === wanted.length;
    return isAsLong && wanted.every((item, index) => contains(given[index], item));
  }
  if (!isObject(wanted)) return given === wanted;
  return (
    isObject(given) && Object.entries(wanted).every(([key, item]) => contains(given[key], item))
  );
}
