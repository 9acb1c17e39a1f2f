import type { MaybePromise } from "../maybe-promise.js";
import type { TimerStore } from "./timer-store.js";

/**
 * Where state is kept: texts by key. The texts are opaque to a storage, and any method may answer
 * at once or with a promise. `storageContract` from `botwire/testing` checks an implementation.
 *
 * @example
 * const storage: Storage = {
 *   get: async (key) => (await kv.get(key)) ?? undefined,
 *   set: (key, value, ttlMs) => kv.put(key, value, { ttlMs }),
 *   delete: (key) => kv.delete(key),
 * };
 */
export interface Storage {
  /** `undefined` for a key that is absent or has expired. */
  get(key: string): MaybePromise<string | undefined>;
  /** Replaces both the value and its lifetime. With no `ttlMs` the value does not expire. */
  set(key: string, value: string, ttlMs?: number): MaybePromise<void>;
  delete(key: string): MaybePromise<void>;
  /** For a storage that several processes share: waits until nobody else holds the key. */
  lock?(key: string): Promise<StorageLock>;
  /** For a bot that has jobs: its timers. `bot` is a platform and an id, such as `telegram:42`. */
  openTimers?(bot: string): TimerStore;
}

/** One key, held by one caller. Its writes are refused once somebody else has taken the key. */
export interface StorageLock {
  /** The key's value when the lock was taken. */
  readonly value: string | undefined;
  set(value: string, ttlMs?: number): Promise<void>;
  delete(): Promise<void>;
  release(): Promise<void>;
}
