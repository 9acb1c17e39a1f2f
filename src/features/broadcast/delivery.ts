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

/** What one chat's delivery needs from its broadcast. */
export interface DeliveryHost {
  readonly bot: BaseBot;
  message(chatId: Chat): MaybePromise<unknown>;
  /** Records that a request is leaving, or that it is known to have done nothing. */
  mark(chatId: Chat, sending: boolean): Promise<void>;
  /** Takes a chat for this run; false if it has been taken or settled already. */
  claim(chatId: Chat): Promise<boolean>;
}

/** The message to one chat. It knows at each moment whether that message may have gone out. */
export class Delivery implements AttemptGuard {
  /** The id that the chat moved to, once this delivery has taken that id on too. */
  movedTo: number | undefined;
  readonly #host: DeliveryHost;
  readonly #chatId: Chat;
  readonly #controller = new AbortController();
  #inFlight = false;
  #cancelled = false;
  /** The failure of an attempt that may have delivered the message. */
  #doubt: Error | undefined;

  constructor(host: DeliveryHost, chatId: Chat) {
    this.#host = host;
    this.#chatId = chatId;
  }

  /** `undefined` if it was cancelled before anything was sent. */
  async run(): Promise<BroadcastResult | undefined> {
    const chatId = this.#chatId;
    try {
      try {
        return { chatId, status: "sent", result: await this.#send(chatId) };
      } catch (error) {
        if (!(error instanceof ChatMigratedError)) throw error;
        const { newChatId } = error;
        // A list may hold both ids, and the chat must still get one message.
        if (!(await this.#host.claim(newChatId))) throw error;
        this.movedTo = newChatId;
        return { chatId, status: "migrated", newChatId, result: await this.#send(newChatId) };
      }
    } catch (error) {
      if (this.#doubt) return { chatId, status: "unknown", error: this.#doubt };
      if (this.#cancelled && error === this.#controller.signal.reason) return undefined;
      // The request did not fail, so this is from middleware that ran after it.
      if (this.#inFlight) return { chatId, status: "unknown", error: error as Error };
      // Callers drop a blocked chat from their lists, so a fault of the bot's own must not count.
      if (error instanceof ForbiddenError && this.#blamesChat(error)) {
        return { chatId, status: "blocked", error };
      }
      return { chatId, status: "failed", error };
    }
  }

  #blamesChat(error: ForbiddenError): boolean {
    return clientOf(this.#host.bot).protocol().blamesChat?.(error) ?? true;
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
    await this.#host.mark(this.movedTo ?? this.#chatId, true);
  }

  async afterFailure(error: unknown): Promise<void> {
    if (!this.#inFlight) return;
    const isTyped = error instanceof ApiError || error instanceof NetworkError;
    if (isTyped && error.outcome === "unknown") this.#doubt = error;
    try {
      if (!this.#doubt) await this.#host.mark(this.movedTo ?? this.#chatId, false);
    } finally {
      this.#inFlight = false;
    }
    if (this.#cancelled) this.#controller.abort();
  }

  async #send(chatId: Chat): Promise<unknown> {
    const method = await this.#host.message(chatId);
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
