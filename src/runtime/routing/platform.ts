import type { BaseBot } from "../client/bot.js";
import type { Method, Params } from "../client/method.js";
import type { Id } from "../id.js";
import type { Buttons } from "../keyboard/buttons.js";
import type { Logger } from "../logger.js";
import type { UpdateFacts } from "./facts.js";
import type { EventTables } from "./tables.js";

/** Who a bot is on its platform. */
export interface Identity {
  readonly id: string;
  readonly username: string | undefined;
}

/** The event half of a platform: all that the dispatcher needs to know about a messenger. */
export interface Platform<Bot = BaseBot, Update = unknown> {
  readonly name: string;
  readonly tables: EventTables;
  /** The facts that shortcuts fill in, by the names that the tables use. */
  readonly anchors: Readonly<Record<string, (event: unknown, facts: UpdateFacts) => unknown>>;
  /** The anchors, beyond `chat` and `user`, that a timer keeps in order to answer in this place. */
  timerAnchors?(facts: UpdateFacts): Readonly<Record<string, unknown>>;
  /** Whether the ids of its chats and users are strings, and not numbers. */
  readonly hasTextIds?: boolean;
  /**
   * Hand-written ctx members by event kind (`*` for all): methods and getters whose `this` is ctx.
   * They replace a generated shortcut of the same name.
   */
  readonly members?: Readonly<Record<string, object>>;
  /** Must accept any object: incoming data is never rejected for its shape. */
  read(update: Update): UpdateFacts;
  identify(bot: Bot, signal: AbortSignal | undefined): Promise<Identity>;
  /** The text in which to look for a command, where that is not simply the message's text. */
  commandText?(facts: UpdateFacts, update: Update, me: Identity): string | undefined;
  /** Where the platform's own marks end the command that starts a text; 0 if they say it is none. */
  commandEnd?(facts: UpdateFacts): number | undefined;
  /** For a platform with albums: the first part's event, with the caption of a later one. */
  withCaption?(first: unknown, captioned: unknown): unknown;
  readonly admins: AdminRules<Bot>;
  /** `undefined` if this is not what a send gives. */
  sentMessage(sent: object, facts: UpdateFacts): SentMessageCalls | undefined;
  /** Shows an action in the chat of a ctx while the work runs. */
  withChatAction(
    ctx: object,
    action: "typing",
    work: () => unknown,
    options?: object,
  ): Promise<unknown>;
  /** How many buttons, in how many rows, one message can have. */
  readonly buttonLimits?: { readonly buttons: number; readonly rows: number };
  /** The parameters that attach neutral buttons to a message. */
  keyboardParams(buttons: Buttons): Params;
  /** Tried again after a failure, unless it is a `TypeError` or a `RangeError` about an option. */
  poll(bot: Bot, request: PollRequest): UpdateSource<Update> | Promise<UpdateSource<Update>>;
  readonly webhook?: WebhookRules<Bot>;
}

/** How to learn who administers a group. */
export interface AdminRules<Bot = BaseBot> {
  /** `undefined` for an event that is not in a group. */
  groupOf(facts: UpdateFacts): Id | undefined;
  list(bot: Bot, groupId: Id): Promise<readonly Id[]>;
  /** Whether this event may have changed its chat's list. */
  mayChange(facts: UpdateFacts): boolean;
}

/** The calls, as method and parameters, that act on a message which the bot has sent. */
export interface SentMessageCalls {
  edit(text: unknown): readonly [string, Params];
  readonly delete: readonly [string, Params];
}

export interface PollRequest {
  /** The observer names that have handlers. */
  readonly kinds: readonly string[];
  readonly dropPending: boolean;
  /** The position that a durable inbox stored, for a platform that keeps none itself. */
  readonly storedCursor: string | undefined;
  /** What the user gave to `startPolling`, the platform's own options included. */
  readonly options: object;
  readonly me: Identity;
  readonly logger: Logger;
  readonly signal: AbortSignal;
}

/**
 * Long polling. The dispatcher repeats a failed call with back-off, except after an
 * `UnauthorizedError` or a `PollingError`.
 */
export interface UpdateSource<Update = unknown> {
  /**
   * `cursor` is that of the last batch that the inbox took; `undefined` until there is one.
   * `limit` is how many updates there is room for. A platform that cannot keep to it gives more.
   */
  next(cursor: string | undefined, signal: AbortSignal, limit: number): Promise<Batch<Update>>;
  /** Tells the platform, at a stop, that everything up to the cursor is done. */
  confirm?(cursor: string): Promise<void>;
}

export interface Batch<Update = unknown> {
  readonly updates: readonly Update[];
  readonly cursor: string | undefined;
}

export interface WebhookRules<Bot = BaseBot> {
  /** Where a request carries the secret. One in the body is removed before the update is kept. */
  readonly secret: { readonly header: string } | { readonly field: string };
  /** Throws if the platform would not accept this secret. */
  checkSecret?(secret: string): void;
  /** The default for the option of the same name. */
  readonly answerWithinMs: number;
  /** That default where a handler can go on after the answer, if it differs. */
  readonly earlyAnswerMs?: number;
  /** The body that tells the platform that an update was taken. */
  readonly okBody: string;
  /** The address ranges that the platform sends from. */
  readonly networks?: readonly string[];
  /** The answer to a request that is a check of the server, not an update. */
  handshake?(bot: Bot, body: Params, options: object): Promise<string> | string | undefined;
  isUpdate(body: Params): boolean;
  /** For a platform whose updates name their bot: whether this one names another. */
  isForOther?(body: Params, me: Identity): boolean;
  /** The response body that performs this call, if the platform can do so. */
  inlineReply?(bot: Bot, method: Method, options: object): string | undefined;
  register(bot: Bot, registration: WebhookRegistration): Promise<void>;
}

export interface WebhookRegistration {
  readonly url: string;
  readonly secretToken: string | undefined;
  readonly kinds: readonly string[];
  readonly dropPending: boolean;
  /** What the user gave to `webhook`, the platform's own options included. */
  readonly options: object;
}
