import type { BaseBot } from "../client/bot.js";
import { BotError } from "../errors.js";
import type { Logger } from "../logger.js";
import { endsWithin } from "../sleep.js";
import type { StateContext } from "../state/context.js";
import type { StateAddress } from "../state/keys.js";
import type { Platform } from "../routing/platform.js";
import { BaseRouter, routes } from "../routing/router.js";
import type { DispatcherConstructor, DispatcherTypes } from "./dispatcher-types.js";
import { isAwaitedByHandler } from "./inside-handler.js";
import { Lifecycle } from "./lifecycle.js";
import type { DispatcherOptions, PollingOptions } from "./options.js";
import { DispatcherParts } from "./parts.js";
import { backOffOf, Poller, type Wanted } from "./poller.js";
import type { DispatcherStatus } from "./status.js";
import { UpdateTask } from "./task.js";
import { partsKey } from "./timers/host.js";
import type { BotTimers } from "./timers/types.js";
import { Endpoint, type Bots } from "./webhook/endpoint.js";
import { webHandler } from "./webhook/web.js";
import type { WebhookHandler, WebhookOptions } from "./webhook/types.js";

const stopCheckMs = 50;

interface WithDeps {
  readonly deps?: object;
}

/** The root router, which also receives updates. Its types are in `dispatcher-types.ts`. */
class BaseDispatcher extends BaseRouter {
  readonly #parts: DispatcherParts;
  /** The current one, or the last. */
  #lifecycle: Lifecycle | undefined;
  /** How many handlers are awaiting a stop. */
  #stoppingHandlers = 0;

  constructor(platform: Platform, options: DispatcherOptions & WithDeps = {}) {
    super("dispatcher", platform.name, Object.keys(platform.tables.kinds));
    this.#parts = new DispatcherParts(platform, this[routes], options);
  }

  get [partsKey](): DispatcherParts {
    return this.#parts;
  }

  async feedUpdate(bot: BaseBot, update: unknown, options?: WithDeps): Promise<void> {
    const parts = this.#parts;
    const setup = { contexts: parts.contexts.with(options?.deps), report: undefined };
    const botInfo = parts.bots.find(bot) ?? (await parts.bots.identify(bot));
    if (typeof update !== "object" || update === null) {
      throw new TypeError(`feedUpdate takes a parsed update, but got a ${typeof update}.`);
    }
    await parts.processor.process(new UpdateTask(parts.recipient(bot, botInfo, setup), update));
  }

  async startPolling(
    bots: BaseBot | BaseBot[],
    options: PollingOptions & WithDeps = {},
  ): Promise<void> {
    return untilEnded(this.#start(bots, options, true));
  }

  async startWorker(bots: BaseBot | BaseBot[], options: WithDeps = {}): Promise<void> {
    if (!this.#parts.inbox) {
      throw new TypeError("A worker needs an inbox to read: new Dispatcher({ inbox }).");
    }
    return untilEnded(this.#start(bots, options, false));
  }

  webhook(bots: Bots, options: WebhookOptions<BaseBot> & WithDeps): WebhookHandler {
    return webHandler(new Endpoint(this.#parts, bots, options, () => this.#running()));
  }

  async stop(): Promise<void> {
    if (this.#lifecycle) await this.#untilStopped(this.#lifecycle.stop());
  }

  async stopPolling(bot: BaseBot): Promise<void> {
    this.#parts.bots.check(bot);
    const poller = pollersOf(this.#lifecycle).find((each) => isSameBot(each.bot, bot));
    if (poller) await this.#untilStopped(poller.retire());
  }

  idle(): Promise<void> {
    return this.#parts.processor.untilIdle();
  }

  status(): DispatcherStatus {
    const timers = this.#parts.timers.loaded?.status;
    return {
      state: this.#lifecycle?.state ?? "stopped",
      ...this.#parts.processor.status,
      polling: pollersOf(this.#lifecycle).map((poller) => poller.status),
      ...(timers && { timers }),
    };
  }

  async stateOf(bot: BaseBot, where: StateAddress): Promise<StateContext> {
    const { key } = await this.#parts.botInfoOf(bot);
    return this.#parts.states.outside(key, where, this.#parts.loggerFor(bot));
  }

  async timersOf(bot: BaseBot): Promise<BotTimers> {
    const { key } = await this.#parts.botInfoOf(bot);
    return (await this.#parts.timers.load()).of(key);
  }

  /** The lifecycle in progress, or a new one. */
  #running(): Lifecycle {
    if (this.#lifecycle?.state !== "running") {
      this.#lifecycle = new Lifecycle(this.#parts, this.#lifecycle);
    }
    return this.#lifecycle;
  }

  /** A stop waits for handlers, so a handler that awaits one is let go once the others have ended. */
  async #untilStopped(stopped: Promise<void>): Promise<void> {
    do {
      if (await endsWithin(stopped, stopCheckMs)) return;
    } while (!isAwaitedByHandler());
    this.#stoppingHandlers++;
    try {
      while (!(await endsWithin(stopped, stopCheckMs))) {
        const { running, background } = this.#parts.processor.status;
        if (running + background <= this.#stoppingHandlers) return;
      }
    } finally {
      this.#stoppingHandlers--;
    }
  }

  /** Gives a promise for each bot, which settles when the dispatcher has let go of that bot. */
  #start(
    given: BaseBot | BaseBot[],
    options: PollingOptions & WithDeps,
    polls: boolean,
  ): Promise<void>[] {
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
    const backOff = backOffOf(options);
    const lifecycle = this.#running();
    if (options.handleSignals ?? true) lifecycle.stopOnSignals();

    // Start-up hooks may still register handlers.
    const ready = lifecycle.start(bots, setup).then((): Wanted => {
      const kinds = parts.routes.wantedKinds(options.kinds, parts.loggerFor(first));
      lifecycle.freezeRoutes();
      return polls ? { kinds, dropPending: options.dropPending ?? false, options } : undefined;
    });
    return bots.map((bot) => {
      const logger = parts.loggerFor(bot);
      const poller = new Poller(
        { bot, bots: parts.bots, lifecycle, setup, logger, backOff },
        ready,
      );
      lifecycle.sources.add(poller);
      return follow(poller, bots.length > 1 ? logger : undefined);
    });
  }

  #checkNotRunning(bots: readonly BaseBot[]): void {
    const pollers = this.#lifecycle?.state === "running" ? pollersOf(this.#lifecycle) : [];
    const taken = new Set<unknown>(pollers.map(({ bot }) => bot.id ?? bot));
    for (const bot of bots) {
      this.#parts.bots.check(bot);
      if (taken.has(bot.id ?? bot)) {
        throw new BotError(`The bot ${bot.id ?? ""} is already running here. Start each bot once.`);
      }
      taken.add(bot.id ?? bot);
    }
  }
}

/** One bot's failure among several is logged, as nothing rejects while the others go on. */
async function follow(poller: Poller, logger: Logger | undefined): Promise<void> {
  try {
    await poller.ended;
  } catch (err) {
    logger?.error({ err, bot: poller.status.bot }, "A bot has stopped");
    throw err;
  } finally {
    await poller.retire();
  }
}

/** Rejects only if every bot has failed. */
async function untilEnded(bots: readonly Promise<void>[]): Promise<void> {
  const results = await Promise.allSettled(bots);
  if (results.every((result) => result.status === "rejected")) throw results[0]?.reason;
}

function isSameBot(one: BaseBot, other: BaseBot): boolean {
  return (one.id ?? one) === (other.id ?? other);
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
