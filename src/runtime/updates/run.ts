import type { BaseBot } from "../client/bot.js";
import { defaultLogger, type Logger } from "../logger.js";
import type { Inbox } from "./inbox.js";
import { Intake } from "./intake.js";
import type { BotLine } from "./job.js";
import type { RouteNode } from "../routing/route-tree.js";
import type { Binding, Runner } from "./runner.js";
import { listenForStop } from "./signals.js";

export interface RunSettings {
  readonly root: RouteNode;
  readonly runner: Runner;
  readonly inbox: Inbox | undefined;
  readonly shutdownTimeoutMs: number;
}

/** Something that brings updates in. It ends by itself when the run's signal aborts. */
export interface Source {
  /** Resolves once it takes no more. */
  readonly ended: Promise<unknown>;
  /** Called when handlers have ended. `complete` is false if updates were lost by that. */
  close?(complete: boolean): Promise<void>;
}

/** A dispatcher's life from a start to the next stop. */
export class Run {
  /** Resolves when a stop is complete. */
  readonly stopped: Promise<void>;
  readonly sources = new Set<Source>();
  readonly #settings: RunSettings;
  readonly #previous: Promise<void> | undefined;
  readonly #intakes = new Map<string, Promise<Intake>>();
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

  constructor(settings: RunSettings, previous: Run | undefined) {
    this.#settings = settings;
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
  start(bots: readonly BaseBot[], binding: Binding): Promise<void> {
    return (this.#starting ??= this.#runStartup(bots, binding).catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    }));
  }

  /** Refuses new handlers until the stop: the kinds to fetch have been chosen by now. */
  freezeRoutes(): void {
    if (this.#frozen || this.#isStopping) return;
    this.#frozen = this.#settings.root.flatten();
    for (const node of this.#frozen) node.pollers++;
  }

  stopOnSignals(): void {
    if (this.#isStopping) return;
    this.#removeSignals ??= listenForStop(
      () => void this.stop(),
      () => this.#hurry(),
    );
  }

  /** The bot's intake, opened on first use. */
  intake(bot: BaseBot, line: BotLine, binding: Binding): Promise<Intake> {
    this.throwIfStopping();
    let opening = this.#intakes.get(line.key);
    if (!opening) {
      const { runner, inbox } = this.#settings;
      const intake = new Intake(bot, line, runner, binding);
      opening = Promise.resolve(inbox && intake.connect(inbox)).then(() => intake);
      opening.catch(() => this.#intakes.delete(line.key));
      this.#intakes.set(line.key, opening);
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

  async #runStartup(bots: readonly BaseBot[], { contexts }: Binding): Promise<void> {
    const { root, runner } = this.#settings;
    if (bots[0]) this.#logger = runner.loggerFor(bots[0]);
    this.#hookContext = { ...contexts.shared, bots };
    await this.#previous;
    for (const node of root.flatten()) {
      if (this.#started.has(node) || this.#isStopping) continue;
      for (const hook of node.startup) await hook(this.#hookContext);
      this.#started.add(node);
    }
  }

  async #shutDown(): Promise<void> {
    const { runner, inbox, shutdownTimeoutMs } = this.#settings;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise<void>((resolve) => {
      this.#hurry = resolve;
      if (shutdownTimeoutMs !== Infinity) timer = setTimeout(resolve, shutdownTimeoutMs);
    });
    await Promise.race([this.#drain(), deadline]);
    clearTimeout(timer);

    const left = runner.abandon();
    if (left.length > 0) {
      const fate = inbox ? "They stay in the inbox" : "Those that were confirmed are lost";
      this.#logger.error({ left }, `Stopped with ${left.length} updates unfinished. ${fate}.`);
    }
    const complete = left.length === 0 || inbox !== undefined;
    await this.#each(this.sources, (source) => source.close?.(complete));
    await this.#eachIntake((intake) => intake.channel?.close());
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
    await this.#eachIntake((intake) => intake.channel?.pause());
    await this.#settings.runner.untilBelow(1);
  }

  #eachIntake(action: (intake: Intake) => unknown): Promise<void> {
    // One that failed to open has told whoever opened it.
    return this.#each(this.#intakes.values(), (opening) => opening.then(action, () => {}));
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
