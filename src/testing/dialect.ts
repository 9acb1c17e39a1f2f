import type { MaybePromise } from "../runtime/maybe-promise.js";
import type { Chat, ChatButton, ChatDraft, ChatMessage, Person, Role } from "./model.js";
import type { ParamProblem } from "./params.js";
import type { Refusal, WireRequest, WireResponse } from "./wire.js";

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
  | { readonly type: "stop"; readonly draft: ChatDraft }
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
