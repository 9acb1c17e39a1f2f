import type { Logger } from "../logger.js";
import type { MaybePromise } from "../maybe-promise.js";
import type { UpdateAttempt } from "./attempt.js";
import { throughOutage } from "./outage.js";
import { decodeRecord, encodeRecord, lifetimeMs, type StateRecord } from "./record.js";
import type { Storage, StorageLock } from "./storage.js";

/**
 * One key's record while anything in this process uses it. Its users share one copy and one lock,
 * so a write from outside a handler is not overwritten by that handler, and never waits for it.
 */
export class OpenRecord {
  readonly key: string;
  users = 0;
  /** The update whose handler holds the record, if one does. */
  holder: UpdateAttempt | undefined;
  readonly #storage: Storage;
  readonly #logger: Logger;
  #lastStep: Promise<unknown> = Promise.resolve();
  #stepsLeft = 0;
  #lock: StorageLock | undefined;
  #isLoaded = false;
  #isUnsaved = false;
  #text: string | undefined;
  #value: StateRecord | undefined;

  constructor(storage: Storage, key: string, logger: Logger) {
    this.#storage = storage;
    this.key = key;
    this.#logger = logger;
  }

  /** Throws for a record that cannot be read. Only for use inside `run`. */
  get value(): StateRecord {
    return (this.#value ??= decodeRecord(this.key, this.#text));
  }

  /** Runs a step on the loaded record, after all earlier steps. */
  run<T>(step: () => MaybePromise<T>): Promise<T> {
    this.#stepsLeft++;
    const result = this.#lastStep.then(async () => {
      try {
        if (!this.#isLoaded) await this.#load();
        return await step();
      } finally {
        this.#stepsLeft--;
      }
    });
    this.#lastStep = result.catch(() => {});
    return result;
  }

  /** Only for use inside `run`. A failed write leaves `value` as it was. */
  async save(record: StateRecord): Promise<void> {
    await this.#write(record);
    this.#value = record;
    this.#isUnsaved = false;
  }

  /** Reads another key, with no lock, and with this record's patience in an outage. */
  readOther(key: string): Promise<string | undefined> {
    return this.#access(() => this.#storage.get(key));
  }

  /** Changes the record here, and leaves the storage to the next `save` or `leave`. */
  assume(record: StateRecord): void {
    this.#value = record;
    this.#isUnsaved = true;
  }

  /** Ends one user's use. The last calls `onClosed` and frees the lock. Never fails. */
  async leave(onClosed: () => void): Promise<void> {
    const { key } = this;
    const logger = this.holder?.logger ?? this.#logger;
    // A write that nobody awaited must land before the key is read afresh.
    while (this.#isUnsaved || (this.users === 1 && this.#stepsLeft > 0)) {
      if (!this.#isUnsaved) await this.#lastStep;
      else {
        this.#isUnsaved = false;
        await this.run(() => this.save(this.value)).catch((err: unknown) => {
          logger.error({ err, key }, "An interrupted update's writes were not taken back");
        });
      }
    }
    if (--this.users > 0) return;
    onClosed();
    await this.#lock?.release().catch((err: unknown) => {
      logger.warn({ err, key }, "A state lock was not released, and will expire");
    });
  }

  #write(record: StateRecord): Promise<void> {
    const lifetime = Math.ceil(lifetimeMs(record));
    const lock = this.#lock;
    if (lifetime === 0) {
      return this.#access(() => (lock ? lock.delete() : this.#storage.delete(this.key)));
    }
    const text = encodeRecord(record);
    const ttlMs = lifetime === Infinity ? undefined : lifetime;
    return this.#access(() =>
      lock ? lock.set(text, ttlMs) : this.#storage.set(this.key, text, ttlMs),
    );
  }

  async #load(): Promise<void> {
    this.#text = await this.#access(async () => {
      if (!this.#storage.lock) return this.#storage.get(this.key);
      this.#lock = await this.#storage.lock(this.key);
      return this.#lock.value;
    });
    this.#isLoaded = true;
  }

  async #access<T>(operation: () => MaybePromise<T>): Promise<T> {
    const { holder } = this;
    if (holder?.stamp === undefined) return operation();
    return throughOutage(operation, holder, this.key, holder.logger ?? this.#logger);
  }
}

/** The records that are in use, by key. */
export class OpenRecords {
  readonly #storage: Storage;
  readonly #byKey = new Map<string, OpenRecord>();

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** Must be followed by `close`. */
  open(key: string, logger: Logger): OpenRecord {
    const record = this.#byKey.get(key) ?? new OpenRecord(this.#storage, key, logger);
    this.#byKey.set(key, record);
    record.users++;
    return record;
  }

  close(record: OpenRecord): Promise<void> {
    return record.leave(() => this.forget(record));
  }

  /** The next use of the key reads it afresh. */
  forget(record: OpenRecord): void {
    if (this.#byKey.get(record.key) === record) this.#byKey.delete(record.key);
  }
}
