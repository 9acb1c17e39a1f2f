import type { StateOptions } from "../state/manager.js";
import type { Inbox } from "./inbox.js";
import type { OrderBy } from "./order.js";

export interface DispatcherOptions extends StateOptions {
  /** Where updates wait until they are handled. By default in memory, which `kill -9` loses. */
  readonly inbox?: Inbox | undefined;
  /** Whose updates run one at a time, in order. By default a whole `chat`'s. */
  readonly orderBy?: OrderBy | undefined;
  /**
   * How many handlers may run at once, strictly. By default each bot serves 500 chats at once, and
   * 500 more for button presses and immediate updates.
   */
  readonly concurrency?: number | undefined;
  /**
   * How many unfinished updates are held before the source waits, counting 100 of one chat at most.
   * Default 10,000, and in memory no more than a stop can finish.
   */
  readonly capacity?: number | undefined;
  /** With no durable inbox: how many updates of one chat wait before more are dropped. Default 10,000. */
  readonly maxQueuedPerChat?: number | undefined;
  /** After this long a handler's `ctx.signal` aborts and its chat goes on. Default 300,000. */
  readonly handlerTimeoutMs?: number | undefined;
  /** How long a stop waits for handlers. Default 25,000. */
  readonly shutdownTimeoutMs?: number | undefined;
  /** Offers an edited message to the handlers of new ones as well. */
  readonly editsAsMessages?: boolean | undefined;
  /** Hands an album to one handler call, once no part has come for `quietMs` (default 500). */
  readonly albums?: boolean | { readonly quietMs?: number } | undefined;
}

/** Options of every way to receive updates. */
export interface SourceOptions {
  /** Gets the errors that no error handler took, in place of the log. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export interface WorkerOptions extends SourceOptions {
  /** Whether SIGINT and SIGTERM stop the dispatcher gracefully. Default true. */
  readonly handleSignals?: boolean | undefined;
}

export interface PollingOptions<Kind = string> extends WorkerOptions {
  /** The kinds of update to ask for. By default, those that have handlers. */
  readonly kinds?: readonly (Kind | (string & {}))[] | undefined;
  /** Skips the updates that came while the bot was away. */
  readonly dropPending?: boolean | undefined;
  /** The pause after a failed poll. It doubles from `baseDelayMs` (100) to `maxDelayMs` (15,000). */
  readonly backOff?: { readonly baseDelayMs?: number; readonly maxDelayMs?: number } | undefined;
}
