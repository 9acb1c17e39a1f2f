import type { DetachedState } from "../state/context.js";
import type { StateAddress } from "../state/keys.js";
import type { Provided, ResolvedDeps } from "../routing/deps.js";
import type { DispatcherOptions, PollingOptions, WorkerOptions } from "./options.js";
import type { DispatcherStatus } from "./status.js";
import type { PlatformTypes, RouterOf } from "../routing/router-types.js";
import type { BotTimers } from "./timers/types.js";
import type { WebhookHandler, WebhookOptions } from "./webhook/types.js";

export interface DispatcherTypes extends PlatformTypes {
  readonly update: unknown;
  /** The platform's own options for `startPolling`. */
  readonly pollingOptions: unknown;
  /** The platform's own options for `webhook`; `never` if it has no webhooks. */
  readonly webhookOptions: unknown;
}

type DepsOption<Deps, Later> = [keyof Later] extends [never]
  ? { readonly deps?: Partial<Provided<Deps>> }
  : { readonly deps: Provided<Later> & Partial<Provided<Deps>> };

/** The options may be left out unless dependencies are still owed. */
type Rest<Options, Deps, Later> = [keyof Later] extends [never]
  ? [options?: Options & DepsOption<Deps, Later>]
  : [options: Options & DepsOption<Deps, Later>];

type HookOptions<T extends DispatcherTypes, Deps, Later> = WebhookOptions<
  T["bot"],
  keyof T["contexts"]
> &
  T["webhookOptions"] &
  DepsOption<Deps, Later>;

/** `Later` is the dependencies that each start must give. */
export interface DispatcherMethods<T extends DispatcherTypes, Deps, Later> {
  /**
   * Fetches and handles updates until `stop()` or a signal, and resolves once all has stopped.
   * It rejects when no bot can go on, as with a revoked token.
   */
  startPolling(
    bots: T["bot"] | readonly T["bot"][],
    ...options: Rest<PollingOptions<keyof T["contexts"]> & T["pollingOptions"], Deps, Later>
  ): Promise<void>;
  /** Handles what other processes put in a shared inbox. Resolves once stopped. */
  startWorker(
    bots: T["bot"] | readonly T["bot"][],
    ...options: Rest<WorkerOptions, Deps, Later>
  ): Promise<void>;
  // On its own, because a Bot is callable too: in a union with it, `id` would get no type.
  /** A webhook for many bots. `find` gets the last segment of the URL's path. */
  webhook(find: BotFinder<T["bot"]>, options: HookOptions<T, Deps, Later>): WebhookHandler;
  /**
   * A web-standard handler for the platform's webhook. With a list of bots, the last segment of
   * the URL's path is the bot's id.
   *
   * @example
   * const handle = dp.webhook(bot, { secretToken });
   * app.post("/hook", (c) => handle(c.req.raw));
   */
  webhook(
    bots: T["bot"] | readonly T["bot"][] | BotFinder<T["bot"]>,
    options: HookOptions<T, Deps, Later>,
  ): WebhookHandler;
  /**
   * Handles one raw update in its chat's order, past the inbox. Resolves when it is handled, and
   * rejects with an error that no error handler took.
   */
  feedUpdate(
    bot: T["bot"],
    update: T["update"],
    ...options: Rest<unknown, Deps, Later>
  ): Promise<void>;
  /**
   * Takes no more updates, finishes and confirms those it took, and runs the shutdown hooks.
   * A handler that awaits it goes on once the other handlers have ended.
   */
  stop(): Promise<void>;
  /**
   * Does for one polled bot what `stop` does for all, and lets go of it. The others go on; after
   * the last, the dispatcher stops. For a bot that is not being polled it does nothing.
   */
  stopPolling(bot: T["bot"]): Promise<void>;
  /** Resolves when no update and no background work is waiting or running. */
  idle(): Promise<void>;
  status(): DispatcherStatus;
  /** Someone's state, from outside their own handlers. */
  stateOf(bot: T["bot"], where: StateAddress): Promise<DetachedState>;
  /** All of a bot's timers, and those that were set aside. */
  timersOf(bot: T["bot"]): Promise<BotTimers>;
}

export type BotFinder<Bot> = (id: string) => Bot | undefined | Promise<Bot | undefined>;

export type DispatcherOf<T extends DispatcherTypes, Deps, Later = unknown> = RouterOf<
  T,
  Deps & Later,
  unknown,
  unknown,
  DispatcherMethods<T, Deps, Later>
>;

export interface DispatcherConstructor<T extends DispatcherTypes> {
  /** With its dependencies. A second type argument names those that each start adds. */
  new <Deps extends object, Later = unknown>(
    options: DispatcherOptions & { readonly deps: Deps },
  ): DispatcherOf<T, ResolvedDeps<Deps>, Later>;
  /** The type argument names the dependencies that `startPolling` or `webhook` will give. */
  new <Later = unknown>(
    options?: DispatcherOptions & { readonly deps?: undefined },
  ): DispatcherOf<T, unknown, Later>;
}
