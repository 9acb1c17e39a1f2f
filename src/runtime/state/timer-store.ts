import type { MaybePromise } from "../maybe-promise.js";

/** A timer as a storage keeps it. */
export interface StoredTimer {
  /** Printable ASCII, compared exactly. */
  readonly id: string;
  /** In whole Unix milliseconds. */
  readonly dueAt: number;
  /** Opaque to a storage. */
  readonly value: string;
  /** Why it was set aside. Such a timer is kept, and never falls due. */
  readonly setAside?: string | undefined;
}

/**
 * One bot's timers: a table by id, with an index by time. Each method is atomic.
 * `storageContract` from `botwire/testing` checks an implementation.
 */
export interface TimerStore {
  get(id: string): MaybePromise<StoredTimer | undefined>;
  /** Adds the timer, in place of any with its id. */
  set(timer: StoredTimer): MaybePromise<void>;
  /** False if there was none. */
  delete(id: string): MaybePromise<boolean>;
  /**
   * If the stored timer still has the `value` and `dueAt` of `old`, puts `next`, which has the same
   * id, in its place; with no `next`, deletes it. Otherwise changes nothing, and gives false.
   */
  replace(old: StoredTimer, next: StoredTimer | undefined): MaybePromise<boolean>;
  /** All whose id starts with this, set aside or not, in any order. */
  find(idPrefix: string): MaybePromise<StoredTimer[]>;
  /**
   * The earliest that are due by this time, and the first `dueAt` after it. Timers of one `dueAt`
   * are in the order in which they got it.
   */
  due(by: number, limit: number): MaybePromise<DueTimers>;
  listSetAside(limit: number): MaybePromise<StoredTimer[]>;
  /** Asked every second, so it must be quick however many there are. */
  count(): MaybePromise<TimerCounts>;
  /**
   * Chooses the one dispatcher that starts these timers. Gives false while another holder's lease
   * lasts. Otherwise this holder's lasts for `durationMs` from now, and 0 ends it.
   */
  lease(holder: string, durationMs: number): MaybePromise<boolean>;
}

export interface DueTimers {
  readonly timers: readonly StoredTimer[];
  readonly nextAt: number | undefined;
}

export interface TimerCounts {
  readonly waiting: number;
  readonly setAside: number;
}

/** `TimerStore.lease` for a storage that only one process can use. */
export function localLease(): TimerStore["lease"] {
  let current = { holder: "", until: 0 };
  return (holder, durationMs) => {
    if (holder !== current.holder && performance.now() < current.until) return false;
    current = { holder, until: performance.now() + durationMs };
    return true;
  };
}
