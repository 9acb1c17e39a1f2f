import type { BaseBot } from "../client/bot.js";
import { defaultLogger, type Logger } from "../logger.js";
import type { BotInfo } from "../routing/current-update.js";
import type { RouteNode } from "../routing/route-tree.js";
import { endsWithin } from "../sleep.js";
import type { DispatcherParts } from "./parts.js";
import { UpdateReceiver } from "./receiver.js";
import { listenForStop } from "./signals.js";
import type { HandlerSetup } from "./task.js";

/** Something that brings updates in. It ends by itself when a stop begins. */
export interface Source {
  /** Resolves once it takes no more. */
  readonly ended: Promise<unknown>;
  /** Called when handlers have ended. `complete` is false if updates were lost by that. */
  close?(complete: boolean): Promise<void>;
}

/** A dispatcher's life from a start to the next stop. */
export class Lifecycle {
  /** Resolves when a stop is complete. */
  readonly stopped: Promise<void>;
  readonly sources = new Set<Source>();
  readonly #parts: DispatcherParts;
  readonly #previous: Promise<void> | undefined;
  readonly #receivers = new Map<string, Promise<UpdateReceiver>>();
  readonly #started = new Set<RouteNode>();
  #starting: Promise<void> | undefined;
  #frozen: RouteNode[] | undefined;
  #hookContext: { bots: readonly BaseBot[] } = { bots: [] };
  #logger: Logger = defaultLogger;
  #removeSignals: (() => void) | undefined;
  #onStopped!: () => void;
  /** Each ends one wait for handlers early. */
  readonly #hurriers = new Set<() => void>();
  #controller: AbortController | undefined;
  #isStopping = false;
  #over = false;

  constructor(parts: DispatcherParts, previous: Lifecycle | undefined) {
    this.#parts = parts;
    this.#previous = previous?.stopped;
    this.stopped = new Promise((resolve) => (this.#onStopped = resolve));
  }

  /** Aborts when a stop begins. Webhooks read `state`: on Workers a signal is tied to one request. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#isStopping) this.#controller.abort();
    return this.#controller.signal;
  }

  get state(): "running" | "stopping" | "stopped" {
    return this.#over ? "stopped" : this.#isStopping ? "stopping" : "running";
  }

  throwIfStopping(): void {
    if (this.#isStopping) this.signal.throwIfAborted();
  }

  /** Runs the start-up hooks, once. After a failure, the next call goes on from that router. */
  start(bots: readonly BaseBot[], setup: HandlerSetup): Promise<void> {
    return (this.#starting ??= this.#runStartup(bots, setup).catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    }));
  }

  /** Refuses new handlers until the stop: the kinds to fetch have been chosen by now. */
  freezeRoutes(): void {
    if (this.#frozen || this.#isStopping) return;
    this.#frozen = this.#parts.routes.root.flatten();
    for (const node of this.#frozen) node.pollers++;
  }

  stopOnSignals(): void {
    if (this.#isStopping) return;
    this.#removeSignals ??= listenForStop(
      () => void this.stop(),
      () => this.#hurriers.forEach((hurry) => hurry()),
    );
  }

  /** The bot's receiver, opened on first use. */
  receiver(bot: BaseBot, botInfo: BotInfo, setup: HandlerSetup): Promise<UpdateReceiver> {
    this.throwIfStopping();
    let opening = this.#receivers.get(botInfo.key);
    if (!opening) {
      const receiver = new UpdateReceiver(this.#parts.recipient(bot, botInfo, setup), this.#parts);
      opening = receiver.open().then(() => receiver);
      opening.catch(() => this.#receivers.delete(botInfo.key));
      this.#receivers.set(botInfo.key, opening);
    }
    return opening;
  }

  stop(): Promise<void> {
    if (!this.#isStopping) {
      this.#isStopping = true;
      this.#controller?.abort();
      void this.#shutDown();
    }
    return this.stopped;
  }

  /** Does for one bot what a stop does for all, and lets go of it. After the last, all stops. */
  async retire(source: Source, bot: BaseBot): Promise<void> {
    const { bots, processor } = this.#parts;
    const botInfo = bots.find(bot);
    if (botInfo && !this.#isStopping) await this.#windDown([source], botInfo);
    if (this.#isStopping) return this.stopped;
    this.sources.delete(source);
    if (botInfo) this.#receivers.delete(botInfo.key);
    if (botInfo && processor.forget(botInfo)) {
      bots.forget(botInfo);
      if (this.sources.size > 0) this.#parts.timers.loaded?.forget(botInfo.key);
    }
    if (this.sources.size === 0) return this.stop();
    this.#hookContext.bots = this.#hookContext.bots.filter((other) => other !== bot);
  }

  async #runStartup(bots: readonly BaseBot[], { contexts }: HandlerSetup): Promise<void> {
    const { root } = this.#parts.routes;
    if (bots[0]) this.#logger = this.#parts.loggerFor(bots[0]);
    this.#hookContext = { ...contexts.shared, bots };
    this.#parts.timers.startedWith = new WeakSet(bots);
    await this.#previous;
    for (const node of root.flatten()) {
      if (this.#started.has(node) || this.#isStopping) continue;
      for (const hook of node.startup) await hook(this.#hookContext);
      this.#started.add(node);
    }
  }

  async #shutDown(): Promise<void> {
    await this.#windDown([...this.sources], undefined);
    for (const node of [...this.#started].reverse()) {
      for (const hook of node.shutdown.toReversed()) {
        await this.#each([hook], () => hook(this.#hookContext));
      }
    }
    for (const node of this.#frozen ?? []) node.pollers--;
    this.#removeSignals?.();
    this.#over = true;
    this.#onStopped();
  }

  /** Finishes what was taken, within the deadline, and confirms it: for one bot, or for all. */
  async #windDown(sources: readonly Source[], botInfo: BotInfo | undefined): Promise<void> {
    const { processor, inbox } = this.#parts;
    const drain = async (): Promise<void> => {
      await Promise.allSettled([this.#starting, ...sources.map(({ ended }) => ended)]);
      await this.#eachReceiver(botInfo, (receiver) => receiver.pause());
      await processor.untilIdle(botInfo);
    };
    await this.#withinDeadline(drain());

    const { updates, background } = await processor.abandon(botInfo);
    // A timer stays in the storage.
    const left = updates.filter(({ kind }) => kind !== "timer");
    if (left.length > 0) {
      const fate = inbox
        ? "They stay in the inbox"
        : "Those that were confirmed are lost, as a chat's backlog in memory can be";
      this.#logger.error({ left }, `Stopped with ${left.length} updates unfinished. ${fate}.`);
    }
    if (background.length > 0) {
      const message = `Stopped with background work of ${background.length} updates unfinished. It is lost.`;
      this.#logger.error({ left: background }, message);
    }
    const complete = left.length === 0 || inbox !== undefined;
    await this.#each(sources, (source) => source.close?.(complete));
    await this.#eachReceiver(botInfo, (receiver) => receiver.close());
  }

  async #withinDeadline(work: Promise<void>): Promise<void> {
    let hurry!: () => void;
    const hurried = new Promise<void>((resolve) => this.#hurriers.add((hurry = resolve)));
    await endsWithin(Promise.race([work, hurried]), this.#parts.shutdownTimeoutMs);
    this.#hurriers.delete(hurry);
  }

  #eachReceiver(
    botInfo: BotInfo | undefined,
    action: (receiver: UpdateReceiver) => unknown,
  ): Promise<void> {
    const receivers = botInfo ? [this.#receivers.get(botInfo.key)] : this.#receivers.values();
    // One that failed to open has told whoever opened it.
    return this.#each(receivers, (opening) => opening?.then(action, () => {}));
  }

  /** A step that fails must not keep the others from running. */
  async #each<T>(items: Iterable<T>, action: (item: T) => unknown): Promise<void> {
    for (const result of await Promise.allSettled([...items].map(async (item) => action(item)))) {
      if (result.status === "rejected") {
        this.#logger.error({ err: result.reason }, "A step of the shutdown failed");
      }
    }
  }
}
