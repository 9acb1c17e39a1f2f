import type { BaseBot } from "../client/bot.js";
import { BotError } from "../errors.js";
import type { StateContext } from "../state/context.js";
import type { StateAddress } from "../state/keys.js";
import type { Platform } from "../routing/platform.js";
import { BaseRouter, routes } from "../routing/router.js";
import type { DispatcherConstructor, DispatcherTypes } from "./dispatcher-types.js";
import { Lifecycle } from "./lifecycle.js";
import type { DispatcherOptions, PollingOptions } from "./options.js";
import { DispatcherParts } from "./parts.js";
import { Poller } from "./poller.js";
import type { DispatcherStatus } from "./status.js";
import { UpdateTask } from "./task.js";
import { Endpoint, type Bots } from "./webhook/endpoint.js";
import { webHandler } from "./webhook/web.js";
import type { WebhookHandler, WebhookOptions } from "./webhook/types.js";

interface WithDeps {
  readonly deps?: object;
}

/** The root router, which also receives updates. Its types are in `dispatcher-types.ts`. */
class BaseDispatcher extends BaseRouter {
  readonly #parts: DispatcherParts;
  /** The current one, or the last. */
  #lifecycle: Lifecycle | undefined;

  constructor(platform: Platform, options: DispatcherOptions & WithDeps = {}) {
    super("dispatcher", platform.name, Object.keys(platform.tables.kinds));
    this.#parts = new DispatcherParts(platform, this[routes], options);
  }

  async feedUpdate(bot: BaseBot, update: unknown, options?: WithDeps): Promise<void> {
    const parts = this.#parts;
    const setup = { contexts: parts.contexts.with(options?.deps), report: undefined };
    const botInfo = parts.bots.find(bot) ?? (await parts.bots.identify(bot));
    if (typeof update !== "object" || update === null) {
      throw new TypeError(`feedUpdate takes a parsed update, but got a ${typeof update}.`);
    }
    await parts.processor.process(new UpdateTask(parts.recipient(bot, botInfo), update), setup);
  }

  startPolling(bots: BaseBot | BaseBot[], options: PollingOptions & WithDeps = {}): Promise<void> {
    return this.#receive(bots, options, true);
  }

  async startWorker(bots: BaseBot | BaseBot[], options: WithDeps = {}): Promise<void> {
    if (!this.#parts.inbox) {
      throw new TypeError("A worker needs an inbox to read: new Dispatcher({ inbox }).");
    }
    return this.#receive(bots, options, false);
  }

  webhook(bots: Bots, options: WebhookOptions<BaseBot> & WithDeps): WebhookHandler {
    return webHandler(new Endpoint(this.#parts, bots, options, () => this.#running()));
  }

  stop(): Promise<void> {
    return this.#lifecycle?.stop() ?? Promise.resolve();
  }

  idle(): Promise<void> {
    return this.#parts.processor.untilBelow(1);
  }

  status(): DispatcherStatus {
    const lifecycle = this.#lifecycle;
    const { processor } = this.#parts;
    return {
      state: lifecycle?.state ?? "stopped",
      running: processor.running,
      queued: processor.unfinished - processor.running,
      ...processor.counts,
      polling: pollersOf(lifecycle).map((poller) => poller.status),
    };
  }

  async stateOf(bot: BaseBot, where: StateAddress): Promise<StateContext> {
    const { bots, states } = this.#parts;
    const { key } = bots.find(bot) ?? (await bots.identify(bot));
    return states.outside(key, where, this.#parts.loggerFor(bot));
  }

  /** The lifecycle in progress, or a new one. */
  #running(): Lifecycle {
    if (this.#lifecycle?.state !== "running") {
      this.#lifecycle = new Lifecycle(this.#parts, this.#lifecycle);
    }
    return this.#lifecycle;
  }

  async #receive(
    given: BaseBot | BaseBot[],
    options: PollingOptions & WithDeps,
    polls: boolean,
  ): Promise<void> {
    const parts = this.#parts;
    const bots = [given].flat();
    const [first] = bots;
    if (first === undefined) {
      throw new TypeError(
        "Give a bot, or a list that is not empty: dp.startPolling(new Bot(token)).",
      );
    }
    this.#checkNotRunning(bots);
    const setup = parts.handlerSetup(options);
    const lifecycle = this.#running();
    if (options.handleSignals ?? true) lifecycle.stopOnSignals();

    // Start-up hooks may still register handlers.
    const ready = lifecycle.start(bots, setup).then(() => {
      const kinds = parts.routes.wantedKinds(options.kinds, parts.loggerFor(first));
      lifecycle.freezeRoutes();
      return polls ? { kinds, dropPending: options.dropPending ?? false, options } : undefined;
    });
    const outcomes = bots.map(async (bot) => {
      const logger = parts.loggerFor(bot);
      const poller = new Poller({ bot, bots: parts.bots, lifecycle, setup, logger }, ready);
      lifecycle.sources.add(poller);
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
      const idle = pollersOf(lifecycle).filter((poller) => !poller.status.active);
      if (idle.length === lifecycle.sources.size) await lifecycle.stop();
      throw failure.reason;
    }
    await lifecycle.stopped;
  }

  #checkNotRunning(bots: readonly BaseBot[]): void {
    const lifecycle = this.#lifecycle;
    const pollers = lifecycle?.state === "running" ? pollersOf(lifecycle) : [];
    const taken = new Set<unknown>(
      pollers.filter(({ status }) => status.active).map(({ bot }) => bot.id ?? bot),
    );
    for (const bot of bots) {
      this.#parts.bots.check(bot);
      if (taken.has(bot.id ?? bot)) {
        throw new BotError(`The bot ${bot.id ?? ""} is already running here. Start each bot once.`);
      }
      taken.add(bot.id ?? bot);
    }
  }
}

function pollersOf(lifecycle: Lifecycle | undefined): Poller[] {
  return [...(lifecycle?.sources ?? [])].filter((source) => source instanceof Poller);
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
