import type { $ZodType } from "zod/v4/core";
import type { MaybePromise } from "../runtime/maybe-promise.js";
import type { Core } from "./core.js";
import type { Chat, ChatButton, ChatMessage, Person, Role } from "./model.js";
import type { Refusal, WireRequest, WireResponse } from "./wire.js";
import type { IdScheme } from "./world.js";

export interface MethodSchemas {
  readonly params: $ZodType;
  readonly result: $ZodType;
}

/** What a user did. The world already shows it; the dialect turns it into updates, or into none. */
export type UserEvent = { readonly chat: Chat; readonly user: Person } & (
  | {
      readonly type: "message";
      readonly message: ChatMessage;
      /** The `text`, `contact` or `location` button that sent it. */
      readonly button?: ChatButton | undefined;
      /** To be merged into the platform's message object. */
      readonly fields?: Readonly<Record<string, unknown>> | undefined;
    }
  /** A `callback` button. There is no message for one of the chat's keyboard. */
  | {
      readonly type: "press";
      readonly button: ChatButton;
      readonly message: ChatMessage | undefined;
    }
  | { readonly type: "edit" | "delete"; readonly message: ChatMessage }
  /** `member` came or went, by the act of `user`. `message` is the note about it in the chat. */
  | {
      readonly type: "join" | "leave";
      readonly member: Person;
      readonly oldRole: Role | undefined;
      readonly message: ChatMessage;
    }
  | { readonly type: "block" | "unblock" }
);

/** A parameter that the spec does not allow. */
export interface ParamProblem {
  readonly path: readonly PropertyKey[];
  readonly missing: boolean;
  readonly message: string;
}

/** One platform's wire protocol, over the state of one running emulator. */
export interface Dialect {
  /** Answers any HTTP request. API calls go through `core.call`. */
  serve(request: WireRequest): MaybePromise<WireResponse>;
  /** Queues the updates for a user's act with `core.updates.push`. */
  notify(event: UserEvent): void;
  /** Queues a raw update from a test, giving it the next id. */
  pushRaw(update: object): void;
  /** The refusal for parameters that break the spec. */
  invalid(method: string, problem: ParamProblem): Refusal;
  /** The refusal for a call that came too fast. */
  rateLimited(retryAfterMs: number): Refusal;
}

/** All that the shared emulator needs to know about a platform. */
export interface EmulatedPlatform {
  /** The default token. */
  readonly token: string;
  /** A token whose bot has this nine-digit id. Each test gets a bot, and so state, of its own. */
  tokenFor?(botId: number): string;
  /** The bot that a token stands for. */
  bot(token: string): Person;
  readonly ids: IdScheme;
  /** The generated `methodSchemas`. */
  readonly schemas: Readonly<Record<string, MethodSchemas>>;
  /** What follows the origin in `apiRoot`, such as `/bot/v1`. */
  readonly apiPath?: string;
  /** Whether each file of an album is a message of its own. */
  readonly splitsAlbums: boolean;
  /** The methods that wait for updates. They stay out of `calls`, and no turn waits for them. */
  readonly pollMethods: readonly string[];
  /** Names that the dialect gives `core.call` beyond the spec's and the polls', such as "upload". */
  readonly otherMethods?: readonly string[];
  createDialect(core: Core): Dialect;
}
