import type { MaybePromise } from "../../runtime/maybe-promise.js";
import { type BaseBot, clientOf } from "../../runtime/client/bot.js";
import {
  ApiError,
  ChatMigratedError,
  ForbiddenError,
  NetworkError,
} from "../../runtime/client/errors.js";
import { type AttemptGuard, withGuard } from "../../runtime/client/guard.js";
import { Method } from "../../runtime/client/method.js";
import type { BroadcastResult } from "./types.js";

type Chat = number | string;

/** What a recipient needs from its broadcast. */
export interface RecipientHost {
  readonly bot: BaseBot;
  message(chatId: Chat): MaybePromise<unknown>;
  /** Records that a request is leaving, or that it is known to have done nothing. */
  mark(chatId: Chat, sending: boolean): Promise<void>;
  /** Takes a chat for this run; false if it has been taken or settled already. */
  claim(chatId: Chat): Promise<boolean>;
}

/** One chat of a broadcast. It knows at each moment whether its message may have gone out. */
export class Recipient implements AttemptGuard {
  readonly chatId: Chat;
  /** The id that the chat moved to, once this recipient has taken that id on too. */
  movedTo: number | undefined;
  readonly #host: RecipientHost;
  #controller = new AbortController();
  /** Kept so that a send which an outage puts off does not ask for its message again. */
  readonly #methods = new Map<Chat, unknown>();
  #inFlight = false;
  #cancelled = false;
  /** The failure of an attempt that may have delivered the message. */
  #doubt: Error | undefined;

  constructor(host: RecipientHost, chatId: Chat) {
    this.#host = host;
    this.chatId = chatId;
  }

  /** `undefined` if it was cancelled or put off before anything was sent. It can then run again. */
  async run(): Promise<BroadcastResult | undefined> {
    const { chatId } = this;
    try {
      return await this.#deliver();
    } catch (error) {
      // Callers drop a blocked chat from their lists, so a fault of the bot's own must not count.
      const isBlocked = error instanceof ForbiddenError && this.#blamesChat(error);
      if (this.#doubt && !(isBlocked && this.#doubt === error)) {
        return { chatId, status: "unknown", error: this.#doubt };
      }
      const { signal } = this.#controller;
      if (signal.aborted && error === signal.reason) {
        this.#controller = new AbortController();
        return undefined;
      }
      // The request did not fail, so this is from middleware that ran after it.
      if (this.#inFlight) return { chatId, status: "unknown", error: error as Error };
      return isBlocked ? { chatId, status: "blocked", error } : { chatId, status: "failed", error };
    }
  }

  async #deliver(): Promise<BroadcastResult> {
    const { chatId } = this;
    if (this.movedTo === undefined) {
      try {
        return { chatId, status: "sent", result: await this.#send(chatId) };
      } catch (error) {
        if (!(error instanceof ChatMigratedError)) throw error;
        // A list may hold both ids, and the chat must still get one message.
        if (!(await this.#host.claim(error.newChatId))) throw error;
        this.movedTo = error.newChatId;
      }
    }
    const newChatId = this.movedTo;
    return { chatId, status: "migrated", newChatId, result: await this.#send(newChatId) };
  }

  #blamesChat(error: ForbiddenError): boolean {
    return clientOf(this.#host.bot).protocol().blamesChat?.(error) ?? true;
  }

  /** Takes the message out of the rate limiter's queue, if it has certainly not gone out. */
  putOff(): void {
    if (!this.#inFlight && !this.#doubt) this.#controller.abort();
  }

  /** Takes effect at once unless a request is on its way; then, if that one fails. */
  cancel(): void {
    this.#cancelled = true;
    if (!this.#inFlight) this.#controller.abort();
  }

  async beforeAttempt(): Promise<void> {
    if (this.#inFlight) return;
    this.#controller.signal.throwIfAborted();
    this.#inFlight = true;
    await this.#host.mark(this.movedTo ?? this.chatId, true);
  }

  async afterFailure(error: unknown): Promise<void> {
    if (!this.#inFlight) return;
    const isTyped = error instanceof ApiError || error instanceof NetworkError;
    if (isTyped && error.outcome === "unknown") this.#doubt = error;
    try {
      if (!this.#doubt) await this.#host.mark(this.movedTo ?? this.chatId, false);
    } finally {
      this.#inFlight = false;
    }
    if (this.#cancelled) this.#controller.abort();
  }

  async #send(chatId: Chat): Promise<unknown> {
    const method = this.#methods.get(chatId) ?? (await this.#host.message(chatId));
    this.#methods.set(chatId, method);
    if (!(method instanceof Method)) throw new NotAMethodError();
    const options = withGuard({ priority: "bulk", signal: this.#controller.signal }, this);
    return this.#host.bot(method as Method, options);
  }
}

export class NotAMethodError extends TypeError {
  constructor() {
    super("broadcast's function must return a method object, such as new SendMessage({ … }).");
  }
}
