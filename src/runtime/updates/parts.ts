import type { BaseBot } from "../client/bot.js";
import type { Logger } from "../logger.js";
import { ContextFactory } from "../routing/context-factory.js";
import type { BotInfo } from "../routing/current-update.js";
import type { Platform } from "../routing/platform.js";
import { RouteTable } from "../routing/route-table.js";
import type { RouteNode } from "../routing/route-tree.js";
import { StateManager } from "../state/manager.js";
import { BotRegistry } from "./bot-registry.js";
import { checkLimit } from "./check-limit.js";
import type { Inbox } from "./inbox.js";
import type { DispatcherOptions, SourceOptions } from "./options.js";
import { checkOrderBy } from "./order.js";
import { UpdateProcessor } from "./processor.js";
import type { HandlerSetup, Recipient, UpdateTask } from "./task.js";
import { TimerHost } from "./timers/host.js";

/** The parts of a dispatcher, made from its options, that polling and webhooks share. */
export class DispatcherParts {
  readonly platform: Platform;
  readonly routes: RouteTable;
  readonly states: StateManager;
  readonly bots: BotRegistry;
  readonly contexts: ContextFactory;
  readonly processor: UpdateProcessor;
  readonly timers: TimerHost;
  /** `undefined` when updates wait in memory. */
  readonly inbox: Inbox | undefined;
  readonly shutdownTimeoutMs: number;
  readonly capacity: number;
  /** False when the user has chosen a `capacity`, which then counts alone. */
  readonly fitsToStop: boolean;
  readonly #logger: Logger | undefined;

  constructor(platform: Platform, root: RouteNode, options: DispatcherOptions & { deps?: object }) {
    const { albums, inbox, concurrency, editsAsMessages = false } = options;
    if (inbox !== undefined && typeof inbox?.open !== "function") {
      throw new TypeError("inbox needs an open method. Is an await missing?");
    }
    this.platform = platform;
    this.inbox = inbox;
    this.#logger = options.logger;
    this.shutdownTimeoutMs = checkLimit("shutdownTimeoutMs", options.shutdownTimeoutMs ?? 25_000);
    this.capacity = checkLimit("capacity", options.capacity ?? 10_000);
    this.fitsToStop = options.capacity === undefined;
    this.routes = new RouteTable(root, Object.keys(platform.tables.kinds), editsAsMessages);
    this.states = new StateManager(options);
    this.contexts = new ContextFactory(platform, options.deps ?? {});
    this.processor = new UpdateProcessor(this.routes, {
      orderBy: checkOrderBy(options.orderBy ?? "chat"),
      concurrency: concurrency == null ? undefined : checkLimit("concurrency", concurrency),
      maxQueuedPerChat: checkLimit("maxQueuedPerChat", options.maxQueuedPerChat ?? 10_000),
      handlerTimeoutMs: checkLimit("handlerTimeoutMs", options.handlerTimeoutMs ?? 300_000),
      albumQuietMs: albums
        ? checkLimit("albums.quietMs", (albums === true ? undefined : albums.quietMs) ?? 500)
        : undefined,
    });
    this.timers = new TimerHost(this);
    this.bots = new BotRegistry(platform, root, this.states, this.timers);
  }

  /** Asks the platform only if the token does not say who the bot is. */
  async botInfoOf(bot: BaseBot): Promise<BotInfo> {
    return this.bots.find(bot) ?? this.bots.identify(bot);
  }

  loggerFor(bot: { readonly logger: Logger }): Logger {
    return this.#logger ?? bot.logger;
  }

  recipient(bot: BaseBot, botInfo: BotInfo, setup: HandlerSetup): Recipient {
    return { bot, botInfo, logger: this.loggerFor(bot), setup };
  }

  handlerSetup({ deps, onError }: SourceOptions & { deps?: object }): HandlerSetup {
    const report = (error: unknown, task: UpdateTask): void => {
      try {
        if (onError === undefined) task.logError(error, "A handler failed");
        else onError(error);
      } catch (err) {
        task.logError(err, "A handler failed");
      }
    };
    return { contexts: this.contexts.with(deps), report };
  }
}
