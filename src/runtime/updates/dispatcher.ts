import type { BaseBot } from "../client/bot.js";
import { BotError } from "../errors.js";
import type { StateContext } from "../state/context.js";
import type { StateAddress } from "../state/manager.js";
import type {
  DispatcherConstructor,
  DispatcherOptions,
  DispatcherStatus,
  DispatcherTypes,
  PollingOptions,
} from "./dispatcher-types.js";
import { Engine } from "./engine.js";
import { Job, type BotLine } from "./job.js";
import type { Platform } from "./platform.js";
import { Poller } from "./poller.js";
import { BaseRouter, routes } from "../routing/router.js";
import type { Run } from "./run.js";
import type { Binding } from "./runner.js";
import { Endpoint, type Bots } from "./webhook/endpoint.js";
import { webHandler } from "./webhook/web.js";
import type { WebhookHandler, WebhookOptions } from "./webhook/types.js";

interface WithDeps {
  readonly deps?: object;
}

/** The root router, which also receives updates. Its types are in `dispatcher-types.ts`. */
class BaseDispatcher extends BaseRouter {
  readonly #engine: Engine;
  readonly #fed: Binding;

  constructor(platform: Platform, options: DispatcherOptions & WithDeps = {}) {
    super("dispatcher", platform.name, Object.keys(platform.tables.kinds));
    this.#engine = new Engine(platform, this[routes], options);
    this.#fed = { contexts: this.#engine.contexts, report: undefined };
  }

  feedUpdate(bot: BaseBot, update: unknown, options?: WithDeps): Promise<void> {
    try {
      const { lines, contexts } = this.#engine;
      const deps = options?.deps;
      const binding = deps ? { contexts: contexts.with(deps), report: undefined } : this.#fed;
      const line = lines.find(bot);
      if (line) return this.#feed(bot, line, update, binding);
      return lines.identify(bot).then((found) => this.#feed(bot, found, update, binding));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  startPolling(bots: BaseBot | BaseBot[], options: PollingOptions & WithDeps = {}): Promise<void> {
    return this.#receive(bots, options, true);
  }

  async startWorker(bots: BaseBot | BaseBot[], options: WithDeps = {}): Promise<void> {
    if (!this.#engine.durable) {
      throw new TypeError("A worker needs an inbox to read: new Dispatcher({ inbox }).");
    }
    return this.#receive(bots, options, false);
  }

  webhook(bots: Bots, options: WebhookOptions<BaseBot> & WithDeps): WebhookHandler {
    return webHandler(new Endpoint(this.#engine, bots, options));
  }

  stop(): Promise<void> {
    return this.#engine.run?.stop() ?? Promise.resolve();
  }

  idle(): Promise<void> {
    return this.#engine.runner.untilBelow(1);
  }

  status(): DispatcherStatus {
    const { run, runner } = this.#engine;
    return {
      state: run?.state ?? "stopped",
      running: runner.running,
      queued: runner.unfinished - runner.running,
      ...runner.counts,
      polling: pollersOf(run).map((poller) => poller.status),
    };
  }

  async stateOf(bot: BaseBot, where: StateAddress): Promise<StateContext> {
    const { lines, states } = this.#engine;
    const line = lines.find(bot) ?? (await lines.identify(bot));
    return states.outside(line.key, where);
  }

  #feed(bot: BaseBot, line: BotLine, update: unknown, binding: Binding): Promise<void> {
    if (typeof update !== "object" || update === null) {
      throw new TypeError(`feedUpdate takes a parsed update, but got a ${typeof update}.`);
    }
    return this.#engine.runner.run(new Job(bot, line, update, line.platform.read(update)), binding);
  }

  async #receive(
    given: BaseBot | BaseBot[],
    options: PollingOptions & WithDeps,
    polls: boolean,
  ): Promise<void> {
    const { lines, runner } = this.#engine;
    const bots = [given].flat();
    const [first] = bots;
    if (first === undefined) {
      throw new TypeError(
        "Give a bot, or a list that is not empty: dp.startPolling(new Bot(token)).",
      );
    }
    this.#checkNotRunning(bots);
    const binding = this.#engine.bind(options);
    const run = this.#engine.currentRun();
    if (options.handleSignals ?? true) run.stopOnSignals();

    // Start-up hooks may still register handlers.
    const ready = run.start(bots, binding).then(() => {
      const kinds = this.#engine.wantedKinds(first, options.kinds);
      run.freezeRoutes();
      return polls ? { kinds, dropPending: options.dropPending ?? false, options } : undefined;
    });
    const outcomes = bots.map(async (bot) => {
      const logger = runner.loggerFor(bot);
      const poller = new Poller({ bot, lines, run, binding, logger }, ready);
      run.sources.add(poller);
      try {
        return await poller.ended;
      } catch (err) {
        if (bots.length > 1) logger.error({ err, bot: poller.status.bot }, "A bot has stopped");
        throw err;
      }
    });

    const results = await Promise.allSettled(outcomes);
    const [failure] = results;
    if (failure?.status === "rejected" && results.every(({ status }) => status === "rejected")) {
      const idle = pollersOf(run).filter((poller) => !poller.status.active);
      if (idle.length === run.sources.size) await run.stop();
      throw failure.reason;
    }
    await run.stopped;
  }

  #checkNotRunning(bots: readonly BaseBot[]): void {
    const { run, lines } = this.#engine;
    const pollers = run?.state === "running" ? pollersOf(run) : [];
    const taken = new Set<unknown>(
      pollers.filter(({ status }) => status.active).map(({ bot }) => bot.id ?? bot),
    );
    for (const bot of bots) {
      lines.check(bot);
      if (taken.has(bot.id ?? bot)) {
        throw new BotError(`The bot ${bot.id ?? ""} is already running here. Start each bot once.`);
      }
      taken.add(bot.id ?? bot);
    }
  }
}

function pollersOf(run: Run | undefined): Poller[] {
  return [...(run?.sources ?? [])].filter((source) => source instanceof Poller);
}

/** The Dispatcher class of a platform. */
export function defineDispatcher<T extends DispatcherTypes>(
  platform: Platform<T["bot"], T["update"]> | Platform<BaseBot, T["update"]>,
): DispatcherConstructor<T> {
  return class Dispatcher extends BaseDispatcher {
    constructor(options?: DispatcherOptions) {
      super(platform as unknown as Platform, options);
    }
  } as unknown as DispatcherConstructor<T>;
}
