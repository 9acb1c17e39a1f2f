import type {
  AttachedFile,
  Message,
  QuotedMessage,
} from "../../../generated/vkteams/models/index.js";
import { updateInfo } from "../../../runtime/routing/update-info.js";
import { defineFilter, type Filter } from "../../../runtime/filter.js";
import { payloadsOf, writtenIn } from "../content/parts.js";
import { chatOf, isInThread, type AnyEvent } from "./facts.js";

type InMessage = {
  readonly event: Pick<Message, "parts">;
};

type NonEmpty<Item> = readonly [Item, ...Item[]];
type ChatType = "private" | "group" | "channel";

const CONTENT_TYPES = ["file", "document", "photo", "video", "audio", "voice", "sticker"] as const;
type ContentType = (typeof CONTENT_TYPES)[number];

function isNonEmpty<Item>(items: readonly Item[]): items is NonEmpty<Item> {
  return items.length > 0;
}

function checkChoices(filter: string, given: readonly string[], known: readonly string[]): void {
  const wrong = given.length === 0 ? "nothing" : given.find((name) => !known.includes(name));
  if (wrong === undefined) return;
  throw new TypeError(`${filter} takes some of ${known.join(", ")}, but got ${wrong}.`);
}

/** Passes in chats of these types. For a button press, the chat is that of its message. */
export function chatType(...types: [ChatType, ...ChatType[]]): Filter<unknown, { chatId: string }> {
  checkChoices("chatType", types, ["private", "group", "channel"]);
  return defineFilter((ctx) =>
    types.includes(chatOf((ctx as { event: AnyEvent }).event)?.type as ChatType),
  );
}

/**
 * Passes for a message with files of these kinds, and adds those as `ctx.attachments`.
 * `"file"` is any attachment but a sticker or a voice message; a `"document"` is one that is not media.
 *
 * @example
 * router.message(contentType("photo"), (ctx) => ctx.bot.download(ctx.attachments[0], { directory }));
 */
export function contentType(
  ...types: [ContentType, ...ContentType[]]
): Filter<InMessage, { readonly attachments: NonEmpty<AttachedFile> }> {
  checkChoices("contentType", types, CONTENT_TYPES);
  const wanted = new Set<string>(types);
  return defineFilter(({ event }) => {
    const attachments: AttachedFile[] = [
      ...payloadsOf(event, "file").filter(
        ({ type }) =>
          wanted.has("file") || wanted.has(type === "image" ? "photo" : (type ?? "document")),
      ),
      ...(wanted.has("voice") ? payloadsOf(event, "voice") : []),
      ...(wanted.has("sticker") ? payloadsOf(event, "sticker") : []),
    ];
    return isNonEmpty(attachments) && { attachments };
  });
}

/** The whole text, a pattern to find in it, or a function that judges it. */
type TextTest = string | RegExp | ((text: string) => boolean);

function quotedIn(
  event: InMessage["event"],
  type: "reply" | "forward",
  test: TextTest | undefined,
): QuotedMessage[] {
  const quoted = payloadsOf(event, type).flatMap(({ message }) => message ?? []);
  return test === undefined ? quoted : quoted.filter((message) => hasText(message, test));
}

function hasText(message: QuotedMessage, test: TextTest): boolean {
  const written = writtenIn(message);
  if (written === undefined) return false;
  const text = written.text.slice(written.start);
  if (typeof test === "string") return text === test;
  return typeof test === "function" ? test(text) : text.search(test) >= 0;
}

/**
 * Passes for a reply, and adds the quoted message as `ctx.repliedTo`. With `toBot` that must be
 * this bot's, and with `text` it must say that.
 */
export function isReply(
  options: { readonly toBot?: boolean; readonly text?: TextTest } = {},
): Filter<InMessage, { readonly repliedTo: QuotedMessage }> {
  return defineFilter((ctx) => {
    const repliedTo = quotedIn(ctx.event, "reply", options.text).find(
      ({ from }) => !options.toBot || from?.userId === updateInfo(ctx).botId,
    );
    return repliedTo !== undefined && { repliedTo };
  });
}

/** Passes for a message that forwards others, and adds those as `ctx.forwarded`: with `text`, those that say that. */
export function isForward(
  options: { readonly text?: TextTest } = {},
): Filter<InMessage, { readonly forwarded: NonEmpty<QuotedMessage> }> {
  return defineFilter(({ event }) => {
    const forwarded = quotedIn(event, "forward", options.text);
    return isNonEmpty(forwarded) && { forwarded };
  });
}

/** Passes for a message that mentions one of these users, by id or nick; with none, this bot. */
export function mentions(...users: string[]): Filter<InMessage> {
  const wanted = new Set(users.map((user) => user.replace(/^@/, "").toLowerCase()));
  return defineFilter((ctx) =>
    payloadsOf(ctx.event, "mention").some(({ userId, nick }) =>
      wanted.size === 0
        ? userId === updateInfo(ctx).botId
        : [userId, nick].some((name) => wanted.has(String(name ?? "").toLowerCase())),
    ),
  );
}

/** Passes in a thread, a channel's comments included. `ctx.chatId` is then the thread's id. */
export function inThread(): Filter {
  return defineFilter((ctx) => isInThread((ctx as { event: AnyEvent }).event));
}
