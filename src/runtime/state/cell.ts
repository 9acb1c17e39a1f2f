import { andThen, isPromise, type MaybePromise } from "../maybe-promise.js";
import type { Outwait } from "./outage.js";
import { decodeRecord, encodeRecord, lifetimeMs, type StateRecord } from "./record.js";
import type { Storage, StorageLock } from "./storage.js";

/**
 * One key's record while anything in this process uses it. Its users share one copy and one lock,
 * so a write from outside a handler is not overwritten by that handler, and never waits for it.
 */
export class Cell {
  readonly key: string;
  users = 0;
  /** Resolves when the steps queued so far have ended. */
  busy: Promise<void> | undefined;
  /** Set while a durable update holds the cell. */
  outwait: Outwait | undefined;
  readonly #storage: Storage;
  #lock: StorageLock | undefined;
  #isLoaded = false;
  #isUnsaved = false;
  #text: string | undefined;
  #record: StateRecord | undefined;

  constructor(storage: Storage, key: string) {
    this.#storage = storage;
    this.key = key;
  }

  /** Throws for a record that cannot be read. Only for use inside `run`. */
  get record(): StateRecord {
    return (this.#record ??= decodeRecord(this.key, this.#text));
  }

  /** Runs a step on the loaded record, after earlier steps. Synchronous if the storage is. */
  run<T>(step: () => MaybePromise<T>): MaybePromise<T> {
    const start = (): MaybePromise<T> => (this.#isLoaded ? step() : andThen(this.#load(), step));
    const result = !this.busy ? start() : this.busy.then(start);
    if (isPromise(result)) {
      const onEnd = (): void => {
        if (this.busy === busy) this.busy = undefined;
      };
      const busy = result.then(onEnd, onEnd);
      this.busy = busy;
    }
    return result;
  }

  /** Only for use inside `run`. A failed write leaves `record` as it was. */
  save(record: StateRecord): MaybePromise<void> {
    return andThen(this.#write(record), () => {
      this.#record = record;
      this.#isUnsaved = false;
    });
  }

  /** Changes the record here, and leaves the storage to the next `save` or `flush`. */
  assume(record: StateRecord): void {
    this.#record = record;
    this.#isUnsaved = true;
  }

  /** Gives a promise only if there is something to store. Tries once. */
  flush(): Promise<void> | undefined {
    if (!this.#isUnsaved) return undefined;
    this.#isUnsaved = false;
    return (async () => this.run(() => this.save(this.record)))();
  }

  unlock(): Promise<void> | undefined {
    return this.#lock?.release();
  }

  #write(record: StateRecord): MaybePromise<void> {
    const lifetime = Math.ceil(lifetimeMs(record));
    const lock = this.#lock;
    if (lifetime === 0) {
      return this.#persist(() => (lock ? lock.delete() : this.#storage.delete(this.key)));
    }
    const text = encodeRecord(record);
    const ttlMs = lifetime === Infinity ? undefined : lifetime;
    return this.#persist(() =>
      lock ? lock.set(text, ttlMs) : this.#storage.set(this.key, text, ttlMs),
    );
  }

  #load(): MaybePromise<void> {
    const text = this.#persist(() =>
      this.#storage.lock
        ? this.#storage.lock(this.key).then((lock) => (this.#lock = lock).value)
        : this.#storage.get(this.key),
    );
    return andThen(text, (loaded) => {
      this.#text = loaded;
      this.#isLoaded = true;
    });
  }

  #persist<T>(attempt: () => MaybePromise<T>): MaybePromise<T> {
    const result = attempt();
    return this.outwait && isPromise(result) ? this.outwait(result, attempt) : result;
  }
}
