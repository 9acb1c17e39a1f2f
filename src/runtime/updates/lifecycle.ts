import type { BaseBot } from "../client/bot.js";
import { defaultLogger, type Logger } from "../logger.js";
import type { BotInfo } from "../routing/current-update.js";
import type { RouteNode } from "../routing/route-tree.js";
import type { DispatcherParts } from "./parts.js";
import type { HandlerSetup } from "./processor.js";
import { UpdateReceiver } from "./receiver.js";
import { listenForStop } from "./signals.js";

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
  #hookContext: object = {};
  #logger: Logger = defaultLogger;
  #removeSignals: (() => void) | undefined;
  #onStopped!: () => void;
  #hurry = (): void => {};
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
      () => this.#hurry(),
    );
  }

  /** The bot's receiver, opened on first use. */
  receiver(bot: BaseBot, botInfo: BotInfo, setup: HandlerSetup): Promise<UpdateReceiver> {
    this.throwIfStopping();
    let opening = this.#receivers.get(botInfo.key);
    if (!opening) {
      const { processor, inbox } = this.#parts;
      const receiver = new UpdateReceiver(this.#parts.recipient(bot, botInfo), processor, setup);
      opening = Promise.resolve(inbox && receiver.connect(inbox)).then(() => receiver);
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

  async #runStartup(bots: readonly BaseBot[], { contexts }: HandlerSetup): Promise<void> {
    const { root } = this.#parts.routes;
    if (bots[0]) this.#logger = this.#parts.loggerFor(bots[0]);
    this.#hookContext = { ...contexts.shared, bots };
    await this.#previous;
    for (const node of root.flatten()) {
      if (this.#started.has(node) || this.#isStopping) continue;
      for (const hook of node.startup) await hook(this.#hookContext);
      this.#started.add(node);
    }
  }

  async #shutDown(): Promise<void> {
    const { processor, inbox, shutdownTimeoutMs } = this.#parts;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise<void>((resolve) => {
      this.#hurry = resolve;
      if (shutdownTimeoutMs !== Infinity) timer = setTimeout(resolve, shutdownTimeoutMs);
    });
    await Promise.race([this.#drain(), deadline]);
    clearTimeout(timer);

    const left = processor.abandon();
    if (left.length > 0) {
      const fate = inbox ? "They stay in the inbox" : "Those that were confirmed are lost";
      this.#logger.error({ left }, `Stopped with ${left.length} updates unfinished. ${fate}.`);
    }
    const complete = left.length === 0 || inbox !== undefined;
    await this.#each(this.sources, (source) => source.close?.(complete));
    await this.#eachReceiver((receiver) => receiver.channel?.close());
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

  async #drain(): Promise<void> {
    await Promise.allSettled([this.#starting, ...[...this.sources].map(({ ended }) => ended)]);
    await this.#eachReceiver((receiver) => receiver.channel?.pause());
    await this.#parts.processor.untilBelow(1);
  }

  #eachReceiver(action: (receiver: UpdateReceiver) => unknown): Promise<void> {
    // One that failed to open has told whoever opened it.
    return this.#each(this.#receivers.values(), (opening) => opening.then(action, () => {}));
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
