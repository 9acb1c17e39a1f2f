import type { Chat, Message, Update } from "../../../generated/telegram/models/index.js";
import { currentUpdate } from "../../../runtime/routing/current-update.js";
import { defineFilter, type Filter } from "../../../runtime/filter.js";
import { updateInfo } from "../../../runtime/routing/update-info.js";
import { readUpdate } from "./facts.js";

type InMessage = {
  readonly event: Partial<Message>;
};

type Having<Field extends keyof Message> = Field extends unknown
  ? { readonly event: { readonly [Name in Field]: NonNullable<Message[Name]> } }
  : never;

type ChatType = "private" | "group" | "supergroup" | "channel";

/** Passes in chats of these types. For a button press, the chat is that of its message. */
export function chatType(...types: [ChatType, ...ChatType[]]): Filter<unknown, { chatId: number }> {
  return defineFilter((ctx) => {
    const { event } = ctx as { event: { chat?: Chat; message?: { chat?: Chat } } };
    return types.includes((event.chat ?? event.message?.chat)?.type as ChatType);
  });
}

/** Telegram fills these fields as well, for older clients, in a message of the richer kind. */
const richerKinds: Partial<Record<keyof Message, keyof Message>> = {
  document: "animation",
  location: "venue",
  photo: "live_photo",
};

/**
 * Passes for messages of these kinds, named by their field. Unlike `F.document`, it does not take
 * an animation for a document, or a venue for a location.
 *
 * @example
 * router.message(contentType("photo", "video"), saveMedia);
 */
export function contentType<const Field extends keyof Message>(
  ...fields: [Field, ...Field[]]
): Filter<InMessage, Having<Field>> {
  return defineFilter(({ event }) =>
    fields.some((field) => {
      const richer = richerKinds[field];
      return event[field] != null && (richer === undefined || event[richer] == null);
    }),
  );
}

/** Passes for a reply to a message; with `toBot`, to one of this bot's. */
export function isReply(
  options: { readonly toBot?: boolean } = {},
): Filter<InMessage, Having<"reply_to_message">> {
  return defineFilter((ctx) => {
    const quoted = ctx.event.reply_to_message;
    // Every message in a forum topic formally replies to the one that opened it.
    if (quoted == null || quoted.forum_topic_created != null) return false;
    return !options.toBot || String(quoted.from?.id) === updateInfo(ctx).botId;
  });
}

/** Passes for a forwarded message. */
export function isForward(): Filter<InMessage, Having<"forward_origin">> {
  return defineFilter(({ event }) => event.forward_origin != null);
}

/** Passes for a message that mentions one of these users, by name or id; with none, this bot. */
export function mentions(...users: (string | number)[]): Filter<InMessage> {
  const wanted = users.map(normalise);
  return defineFilter(async (ctx) => {
    const found = mentionedIn(ctx.event);
    if (found.length === 0 || wanted.length > 0) return found.some((one) => wanted.includes(one));
    const { botId, botUsername } = updateInfo(ctx);
    const username = (await botUsername())?.toLowerCase();
    return found.some((one) => one === botId || one === username);
  });
}

function mentionedIn(message: Partial<Message>): string[] {
  const text = message.text ?? message.caption ?? "";
  return (message.entities ?? message.caption_entities ?? []).flatMap((entity) => {
    if (entity.type === "text_mention") return String(entity.user?.id);
    if (entity.type !== "mention") return [];
    return normalise(text.slice(entity.offset, entity.offset + entity.length));
  });
}

function normalise(user: string | number): string {
  return String(user).replace(/^@/, "").toLowerCase();
}

/**
 * Passes for an album, and adds its messages in order as `ctx.album`. `ctx.event` is the first to
 * arrive, with the album's caption. The Dispatcher must have the option `albums`.
 *
 * @example
 * const dp = new Dispatcher({ albums: true });
 * dp.message(album(), (ctx) => ctx.reply(`${ctx.album.length} files`));
 */
export function album(): Filter<InMessage, { readonly album: readonly Message[] }> {
  return defineFilter((ctx) => {
    if (ctx.event.media_group_id === undefined) return false;
    const parts = currentUpdate(ctx).album;
    if (parts === undefined) {
      throw new TypeError("album() needs albums collected: new Dispatcher({ albums: true }).");
    }
    // Read anew, as the first part's event may have been given the caption of another.
    const messages = parts.map(({ update }) => readUpdate(update as Update).event as Message);
    return { album: messages.sort((one, other) => one.message_id - other.message_id) };
  });
}
