import type { Methods } from "../../../generated/telegram/api.js";
import type {
  BotCommand,
  InlineKeyboardMarkup,
  Message,
  MessageEntity,
  Update,
} from "../../../generated/telegram/models/index.js";
import type { InputFile } from "../../../runtime/client/input-file.js";
import type { Id } from "../../../runtime/id.js";
import type { MaybePromise } from "../../../runtime/maybe-promise.js";
import type { Core, Outcome } from "../../../testing/core.js";
import type { Chat, ChatFile, ChatMessage } from "../../../testing/model.js";
import type { Refusal, Upload, WireBody } from "../../../testing/wire.js";
import type { World } from "../../../testing/world.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import { badRequest, forbidden } from "./refusals.js";

/** Parameters as they arrive: files are uploads, and what the client converts has been converted. */
export type Received<T> = T extends string
  ? T
  : T extends InputFile
    ? Upload
    : T extends Formatted | { readonly rows: unknown } | { toJSON(): unknown }
      ? never
      : T extends readonly (infer Item)[]
        ? Received<Item>[]
        : T extends object
          ? { [Key in keyof T]: Received<T[Key]> }
          : T;

export type ParamsOf<M extends keyof Methods> = Received<NonNullable<Methods[M]["params"]>>;

/** The methods that the emulator models. */
export type Handlers = {
  readonly [M in keyof Methods]?: (
    service: Service,
    params: ParamsOf<M>,
    signal: AbortSignal,
  ) => MaybePromise<Methods[M]["result"]>;
};

/** What a message has on Telegram beyond its neutral form. */
export interface Details {
  entities?: MessageEntity[] | undefined;
  markup?: InlineKeyboardMarkup | undefined;
  /** Sent with markup that is not an inline keyboard, which rules out editing. */
  hasReplyMarkup?: boolean | undefined;
  /** Merged into the message object last. */
  fields?: Partial<Message> | undefined;
}

export interface OpenQuery {
  readonly chatId: Id;
  readonly userId: Id;
  readonly atMs: number;
}

type CallMethod = (service: Service, ...call: Parameters<Service["call"]>) => Promise<Outcome>;

const OPT_IN_KINDS = ["chat_member", "message_reaction", "message_reaction_count"];
const DAY_MS = 24 * 3_600_000;
export const QUERY_TTL_MS = 150_000;
const TTLS_MS: Readonly<Record<string, number>> = {
  inline_query: 30_000,
  callback_query: QUERY_TTL_MS,
  shipping_query: QUERY_TTL_MS,
  pre_checkout_query: QUERY_TTL_MS,
  chosen_inline_result: 600_000,
};

/** One emulated Bot API server: the shared world, and the state that only Telegram has. */
export class Service {
  readonly core: Core;
  readonly world: World;
  /** Runs an API call. */
  readonly call: (method: string, body: WireBody, signal: AbortSignal) => Promise<Outcome>;
  readonly queries = new Map<string, OpenQuery>();
  /** What `getFile` has made downloadable, by path. */
  readonly downloads = new Map<string, ChatFile>();
  /** By scope and language. */
  readonly commands = new Map<string, BotCommand[]>();
  /** Where a user has removed the bot, as opposed to where it has left. */
  readonly kickedFrom = new Set<Chat>();
  /** The rights given to an administrator or left to a restricted member, by chat and user id. */
  readonly rights = new Map<string, object>();
  /** `undefined` is the default set. */
  allowedUpdates: string[] | undefined;
  /** The poll that is waiting. Giving it a refusal ends it. */
  waitingPoll: { refusal?: Refusal } | undefined;
  /** The latest request came by a `/test/` path. */
  isTestEnvironment = false;
  lastPoll = { offset: NaN, atMs: 0 };
  readonly #details = new WeakMap<ChatMessage, Details>();

  constructor(core: Core, run: CallMethod) {
    this.call = (...call) => run(this, ...call);
    this.core = core;
    this.world = core.world;
  }

  detailsOf(message: ChatMessage): Details {
    const details = this.#details.get(message) ?? {};
    this.#details.set(message, details);
    return details;
  }

  /** Queues an update, unless the bot has not asked for its kind. */
  push(update: Omit<Update, "update_id">, orderKey: string): void {
    const kind = Object.keys(update)[0] ?? "";
    const isWanted = this.allowedUpdates?.includes(kind) ?? !OPT_IN_KINDS.includes(kind);
    if (!isWanted && !this.core.isInProcess) return;
    const ttlMs = TTLS_MS[kind] ?? DAY_MS;
    this.core.updates.push((id) => ({ update_id: id, ...update }), { orderKey, ttlMs });
  }

  /** A chat that the bot may read. */
  chat(id: Id | undefined): Chat {
    if (id === undefined) throw badRequest("chat_id is empty");
    const chat = this.#find(id);
    const botId = this.world.bot.id;
    if (!chat || this.world.roleOf(chat, botId) === undefined) throw badRequest("chat not found");
    if (this.world.isIn(chat, botId)) return chat;
    const why = this.kickedFrom.has(chat) ? "was kicked from" : "is not a member of";
    throw forbidden(`bot ${why} the ${chat.type === "group" ? "supergroup" : "channel"} chat`);
  }

  /** A chat that the bot may write to. */
  writableChat(id: Id | undefined): Chat {
    const chat = this.chat(id);
    if (chat.blocked) throw forbidden("bot was blocked by the user");
    if (!chat.started) throw forbidden("bot can't initiate conversation with a user");
    if (chat.type === "channel" && !this.isAdmin(chat)) {
      throw badRequest("need administrator rights in the channel chat");
    }
    return chat;
  }

  isAdmin(chat: Chat): boolean {
    return this.world.isAdmin(chat, this.world.bot.id);
  }

  /** `purpose` completes "message to … not found". */
  message(chat: Chat, id: number | undefined, purpose: string): ChatMessage {
    const message = id === undefined ? undefined : this.world.message(chat, id);
    if (!message) throw badRequest(`message to ${purpose} not found`);
    return message;
  }

  #find(id: Id): Chat | undefined {
    const { chats } = this.world;
    if (typeof id !== "string" || !id.startsWith("@")) return chats.get(Number(id));
    const wanted = id.slice(1).toLowerCase();
    return [...chats.values()].find(({ username }) => username?.toLowerCase() === wanted);
  }
}
