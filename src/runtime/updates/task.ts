import type { BaseBot } from "../client/bot.js";
import type { CallOptions } from "../client/call.js";
import type { Logger } from "../logger.js";
import { RoutingNotes, type BotInfo, type CurrentUpdate } from "../routing/current-update.js";
import type { UpdateFacts } from "../routing/facts.js";
import type { UpdateAttempt } from "../state/attempt.js";
import type { StateContext } from "../state/context.js";
import { Cancellation } from "./cancellation.js";
import { Deadline } from "./deadline.js";
import { HandlerTimeoutError } from "./errors.js";
import type { Delivery } from "./inbox.js";

/** The bot that an update came to. */
export interface Recipient {
  readonly bot: BaseBot;
  readonly botInfo: BotInfo;
  readonly logger: Logger;
}

/** One attempt at handling one update. */
export class UpdateTask implements CurrentUpdate, UpdateAttempt {
  readonly bot: BaseBot;
  readonly botInfo: BotInfo;
  readonly logger: Logger;
  readonly update: unknown;
  readonly facts: UpdateFacts;
  readonly receivedAt: number = performance.now();
  /** Set when it came from a durable inbox. */
  readonly delivery: Delivery | undefined;
  readonly notes: RoutingNotes = new RoutingNotes();
  readonly cancellation: Cancellation = new Cancellation();
  /** What must run when the handler has ended, the last first. */
  readonly endHooks: (() => unknown)[] = [];
  album: UpdateTask[] | undefined;
  hasEnded = false;
  #state: StateContext | undefined;
  /** Set while the dispatcher waits for the handler. */
  #watch: { readonly deadline: Deadline; readonly giveUp: (reason: Error) => void } | undefined;

  constructor({ bot, botInfo, logger }: Recipient, update: unknown, delivery?: Delivery) {
    this.bot = bot;
    this.botInfo = botInfo;
    this.logger = logger;
    this.update = update;
    this.facts = botInfo.platform.read(update);
    this.delivery = delivery;
  }

  get stamp(): string | undefined {
    return this.delivery?.stamp;
  }

  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  get expired(): boolean {
    return this.cancellation.isExpired;
  }

  /** A handler past its deadline is still followed to its end. */
  get isOpen(): boolean {
    return !this.hasEnded || this.expired;
  }

  get isRunning(): boolean {
    return this.#watch !== undefined;
  }

  get state(): StateContext {
    return (this.#state ??= this.botInfo.states.forUpdate(this.botInfo.key, this.facts, this));
  }

  /** Updates that share one of these run one at a time. */
  get keys(): unknown[] {
    const { states, key } = this.botInfo;
    // A user's updates outside any chat share the state, and so the order, of their own chat.
    const chat = this.facts.chatId ?? this.facts.userId;
    if (chat === undefined) return [];
    return states.spansChats ? [chat, states.keyOf(key, this.facts)] : [chat];
  }

  /** Whether the text may be a command for a bot by name, and this bot's name is not known yet. */
  get needsIdentity(): boolean {
    const { text } = this.facts;
    return !this.botInfo.identified && text?.includes("@") === true && /^\S+@/.test(text);
  }

  call(method: string, params: object, options?: CallOptions): Promise<unknown> {
    return this.bot.request(method, params, options);
  }

  onEnd(hook: () => unknown): void {
    this.endHooks.push(hook);
  }

  excuse<T>(wait: Promise<T>): Promise<T> {
    return this.#watch?.deadline.excuse(wait) ?? wait;
  }

  /** Waits for the work, unless its time runs out or a stop gives up on it first. */
  async watch(work: Promise<unknown>, timeoutMs: number): Promise<void> {
    const deadline = new Deadline(timeoutMs, () => this.#timeOut(timeoutMs));
    try {
      await new Promise((resolve, giveUp) => {
        this.#watch = { deadline, giveUp };
        work.then(resolve, giveUp);
      });
    } finally {
      deadline.cancel();
      this.#watch = undefined;
    }
  }

  abandon(): void {
    this.cancellation.isAbandoned = true;
    this.#expire(`The bot stopped before update ${this.facts.id} ended.`);
  }

  /** Lets the next update at this one's state. */
  end(): Promise<void> | undefined {
    this.hasEnded = true;
    return this.#state && this.botInfo.states.release(this.#state);
  }

  /** What a log says about this update: where it came from, never what it says. */
  describe(): object {
    const { id, kind, chatId } = this.facts;
    return { bot: this.botInfo.key, updateId: id, kind, chatId };
  }

  logError(err: unknown, message: string): void {
    this.logger.error({ err, ...this.describe() }, message);
  }

  #timeOut(timeoutMs: number): void {
    this.#expire(
      `The handler of update ${this.facts.id} did not end within ${timeoutMs} ms, so its ` +
        "chat goes on without it. Pass ctx.signal to slow work, or raise handlerTimeoutMs.",
    );
  }

  #expire(message: string): void {
    const reason = new HandlerTimeoutError(message);
    this.cancellation.isExpired = true;
    this.cancellation.abort(reason);
    this.#watch?.giveUp(reason);
  }
}
