import { clientOf, type BaseBot } from "../client/bot.js";
import type { CallOptions } from "../client/call.js";
import type { Logger } from "../logger.js";
import { forgetAdmins } from "../routing/admin-lists.js";
import type { ContextFactory } from "../routing/context-factory.js";
import { RoutingNotes, type BotInfo, type CurrentUpdate } from "../routing/current-update.js";
import type { UpdateFacts } from "../routing/facts.js";
import type { RouteTable } from "../routing/route-table.js";
import type { UpdateAttempt } from "../state/attempt.js";
import { inChat } from "../state/chat-moves.js";
import type { StateContext } from "../state/context.js";
import { handleOf } from "../state/handle.js";
import type { StateOwner } from "../state/keys.js";
import { CallRecord } from "./call-record.js";
import { Cancellation } from "./cancellation.js";
import { Deadline } from "./deadline.js";
import { HandlerTimeoutError } from "./errors.js";
import type { Delivery } from "./inbox.js";

/** What `startPolling`, `webhook` or `feedUpdate` was told about its handlers. */
export interface HandlerSetup {
  readonly contexts: ContextFactory;
  /** Takes the errors that no error handler took. Without it, processing rejects with them. */
  readonly report: ((error: unknown, task: UpdateTask) => void) | undefined;
}

/** The bot that an update came to, and how its handlers are set up. */
export interface Recipient {
  readonly bot: BaseBot;
  readonly botInfo: BotInfo;
  readonly logger: Logger;
  readonly setup: HandlerSetup;
}

/** What an update asks of its queue while it is handled. */
export interface QueueAccess {
  readonly isAhead: boolean;
  stateTurn(): Promise<void> | undefined;
  interruptEarlier(): Promise<void>;
  startBackground(work: (signal: AbortSignal) => unknown): void;
}

/** Done on arrival, so that the updates which are still waiting see the change too. */
function noteChanges(botInfo: BotInfo, facts: UpdateFacts): void {
  const { chatId, move } = facts;
  if (move) botInfo.states.moves.see(botInfo.key, move);
  if (chatId !== undefined && botInfo.platform.admins.mayChange(facts))
    forgetAdmins(botInfo, chatId);
}

export interface UpdateLabel {
  readonly bot: string;
  readonly updateId: UpdateFacts["id"];
  readonly kind: string | undefined;
  readonly chatId: UpdateFacts["chatId"];
}

/** One attempt at handling one update. */
export class UpdateTask implements CurrentUpdate, UpdateAttempt {
  readonly bot: BaseBot;
  readonly botInfo: BotInfo;
  readonly logger: Logger;
  readonly setup: HandlerSetup;
  readonly update: unknown;
  facts: UpdateFacts;
  readonly receivedAt: number = performance.now();
  /** Set when it came from a durable inbox. */
  readonly delivery: Delivery | undefined;
  readonly notes: RoutingNotes = new RoutingNotes();
  readonly cancellation: Cancellation = new Cancellation();
  /** What must run when the handler has ended, the last first. */
  readonly endHooks: (() => unknown)[] = [];
  /** Set when its inbox records calls. */
  readonly calls: CallRecord | undefined;
  album: UpdateTask[] | undefined;
  /** Set before a ctx is made of it. */
  queue!: QueueAccess;
  hasEnded = false;
  #state: StateContext | undefined;
  /** Set while the dispatcher waits for the handler. */
  #watch: { readonly deadline: Deadline; readonly giveUp: (reason: Error) => void } | undefined;

  constructor(
    { bot, botInfo, logger, setup }: Recipient,
    update: unknown,
    delivery?: Delivery,
    facts: UpdateFacts = botInfo.platform.read(update),
  ) {
    this.bot = bot;
    this.botInfo = botInfo;
    this.logger = logger;
    this.setup = setup;
    this.update = update;
    this.facts = facts;
    this.delivery = delivery;
    noteChanges(botInfo, this.facts);
    if (!delivery?.recordCall) return;
    this.calls = new CallRecord(delivery, () => !this.hasEnded || this.cancellation.isAbandoned);
  }

  get stamp(): string | undefined {
    const stamp = this.delivery?.stamp;
    const { chatId, move } = this.facts;
    // It uses another chat's state, among whose updates it has no order. The suffix says so.
    return stamp !== undefined && move && move.from === chatId ? `${stamp} moved` : stamp;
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

  /** True when its deadline has passed, and the timer has not said so. */
  get isOverdue(): boolean {
    return this.#watch !== undefined && !this.expired && this.#watch.deadline.leftMs < 0;
  }

  get isAhead(): boolean {
    return this.queue.isAhead;
  }

  get state(): StateContext {
    return (this.#state ??= this.botInfo.states.forUpdate(this.botInfo.key, this.stateOwner, this));
  }

  /** A chat's last message under its old id already has the state of the new one. */
  get stateOwner(): StateOwner {
    const { facts } = this;
    return facts.move ? inChat(facts, facts.move.to) : facts;
  }

  /** Whether the text may be a command for a bot by name, and this bot's name is not known yet. */
  get needsIdentity(): boolean {
    const { text } = this.facts;
    return !this.botInfo.identified && text?.includes("@") === true && /^\S+@/.test(text);
  }

  /** Offers it to the routers. */
  route(routes: RouteTable): Promise<unknown> {
    return routes.route(this.setup.contexts.create(this));
  }

  call(method: string, params: object, options?: CallOptions): Promise<unknown> {
    const { isAbandoned, reason } = this.cancellation;
    if (isAbandoned) return Promise.reject(reason);
    const perform = (): Promise<unknown> => this.bot.request(method, params, options);
    if (!this.calls || clientOf(this.bot).protocol().methods[method]?.safe) return perform();
    return this.calls.once([method, params], perform);
  }

  once<Result>(what: readonly unknown[], perform: () => Promise<Result>): Promise<Result> {
    return this.calls?.once(what, perform) ?? perform();
  }

  stateTurn(): Promise<void> | undefined {
    return this.queue.stateTurn();
  }

  interruptEarlier(): Promise<void> {
    return this.queue.interruptEarlier();
  }

  isInterruption(error: unknown): boolean {
    return this.cancellation.isInterruption(error);
  }

  startBackground(work: (signal: AbortSignal) => unknown): void {
    this.queue.startBackground(work);
  }

  onEnd(hook: () => unknown): void {
    this.endHooks.push(hook);
  }

  excuse<T>(wait: Promise<T>): Promise<T> {
    return this.#watch?.deadline.excuse(wait) ?? wait;
  }

  /** Waits for the work, unless its time runs out or a stop gives up on it first. */
  async watch(work: Promise<unknown>, timeoutMs: number): Promise<void> {
    const deadline = new Deadline(timeoutMs, () => this.timeOut(timeoutMs));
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

  /** For a handler that will never go on, and so never let go of its state. */
  discardState(): void {
    if (this.#state) handleOf(this.#state).discard();
  }

  /** What a log says about this update: where it came from, never what it says. */
  describe(): UpdateLabel {
    const { id, kind, chatId } = this.facts;
    return { bot: this.botInfo.key, updateId: id, kind, chatId };
  }

  logError(err: unknown, message: string): void {
    this.logger.error({ err, ...this.describe() }, message);
  }

  timeOut(timeoutMs: number): void {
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
