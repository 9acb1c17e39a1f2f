import type { Logger } from "../logger.js";
import type { MaybePromise } from "../maybe-promise.js";
import type { UpdateAttempt } from "./attempt.js";
import type { State, StateContext } from "./context.js";
import { StateConflict, StorageError, StoredDataError } from "./errors.js";
import { copyJson, copyObject, patcher, type JsonObject } from "./json.js";
import type { OpenRecord, OpenRecords } from "./open-record.js";
import {
  EMPTY,
  hasDialog,
  isLaterStamp,
  unlessEmpty,
  withoutDialog,
  type Snapshot,
  type StateRecord,
} from "./record.js";

export interface StateSettings {
  readonly records: OpenRecords;
  readonly ttlMs: number | undefined;
  readonly logger: Logger;
}

/** Must be pure: it may be applied to a record's earlier value as well. */
export type Change = (snapshot: Snapshot) => Snapshot;

/** Brings into a record what its owner had under another key. */
export type Inherit = (record: OpenRecord) => Promise<void>;

/** What stands behind a `StateContext`. Filters, session data and scenes use `read` and `change`. */
export class StateHandle {
  readonly #settings: StateSettings;
  readonly #key: string | undefined;
  readonly #attempt: UpdateAttempt | undefined;
  /** While the handler runs it holds the record. Otherwise each call opens it anew. */
  #isInHandler: boolean;
  #held: OpenRecord | undefined;
  #hasRead = false;
  readonly #inherit: Inherit | undefined;

  constructor(
    settings: StateSettings,
    key: string | undefined,
    attempt?: UpdateAttempt,
    inherit?: Inherit,
  ) {
    this.#inherit = inherit;
    this.#settings = settings;
    this.#key = key;
    this.#attempt = attempt;
    this.#isInHandler = attempt !== undefined && !attempt.hasEnded;
  }

  async get(): Promise<string | undefined> {
    return (await this.read()).state;
  }

  async set(state: State | string | undefined, patch?: object): Promise<void> {
    const id = typeof state === "object" ? state?.id : state;
    if (state !== undefined && typeof id !== "string") {
      throw new TypeError("state.set takes one state of a group, such as Form.name, or undefined.");
    }
    const merge = patch === undefined ? undefined : patcher(patch, "data");
    await this.change((old) => ({
      ...old,
      state: id,
      scene: id === old.state ? old.scene : undefined,
      data: merge ? unlessEmpty(merge(old.data)) : old.data,
    }));
  }

  async getData(): Promise<JsonObject> {
    return dataOf(await this.read());
  }

  async setData(data: object): Promise<void> {
    const copy = unlessEmpty(copyObject(data, "data"));
    await this.change((old) => ({ ...old, data: copy }));
  }

  async updateData(patch: object): Promise<JsonObject> {
    const merge = patcher(patch, "data");
    const before = await this.change((old) => ({ ...old, data: unlessEmpty(merge(old.data)) }));
    return copyJson(merge(before.data), "data");
  }

  async clear(): Promise<void> {
    try {
      await this.change(withoutDialog);
    } catch (error) {
      if (!(error instanceof StoredDataError && error.reason === "damaged")) throw error;
      await this.#withRecord((record) => record.save(EMPTY));
    }
  }

  async finish(): Promise<JsonObject> {
    return dataOf(await this.change(withoutDialog));
  }

  /** The stored values themselves, not a copy. */
  async read(): Promise<Snapshot> {
    if (this.#key === undefined) return EMPTY.now;
    return this.#withRecord(async (record, isInHandler) => {
      if (isInHandler) await this.#beginAttempt(record);
      return record.value.now;
    });
  }

  /** Like `read`, but an update that has skipped its queue sees the values now, with no wait. */
  async peek(): Promise<Snapshot> {
    if (this.#key === undefined || !this.#attempt?.isAhead) return this.read();
    return this.#briefly(this.#key, (record) => record.value.now);
  }

  /** Stores a change, and gives the values from before it. */
  async change(change: Change): Promise<Snapshot> {
    this.#refuseIfExpired();
    return this.#withRecord(async (record, isInHandler) => {
      if (isInHandler) await this.#beginAttempt(record);
      this.#refuseIfExpired();
      const old = record.value;
      const now = this.#renewed(change(old.now));
      const undo = isInHandler
        ? this.#undoFor(old)
        : // An interrupted update must not take this change back when it runs again.
          old.undo && { stamp: old.undo.stamp, before: this.#renewed(change(old.undo.before)) };
      await record.save({ now, undo });
      return old.now;
    });
  }

  /** Frees the key's lock. Never fails, and may be called twice. */
  async release(): Promise<void> {
    const record = this.#held;
    this.#isInHandler = false;
    this.#held = undefined;
    if (!record) return;
    await this.#settings.records.close(record);
    record.holder = undefined;
  }

  /** For a handler that will never go on: the next update must not wait for its unfinished steps. */
  discard(): void {
    if (this.#held) this.#settings.records.forget(this.#held);
  }

  /** At the first use: takes back what an earlier attempt wrote, and renews the dialog's lifetime. */
  async #beginAttempt(record: OpenRecord): Promise<void> {
    if (this.#hasRead) return;
    if (this.#inherit) await this.#inherit(record);
    const { now, undo } = record.value;
    const stamp = this.#attempt?.stamp;
    if (stamp !== undefined && undo && isLaterStamp(undo.stamp, stamp)) {
      throw new StateConflict(
        `Another worker has handled this update, and a later one has changed ${record.key} since.`,
      );
    }
    // Not saved yet: the earlier attempt may turn out to have finished, if this one dies early.
    if (undo && undo.stamp === stamp) record.assume({ now: undo.before, undo });
    else if (this.#isDueForRenewal(now)) await record.save({ now: this.#renewed(now), undo });
    this.#hasRead = true;
  }

  #undoFor(old: StateRecord): StateRecord["undo"] {
    const stamp = this.#attempt?.stamp;
    if (stamp === undefined) return undefined;
    return old.undo?.stamp === stamp ? old.undo : { stamp, before: old.now };
  }

  /** A read is worth a write only once a hundredth of the lifetime has gone. */
  #isDueForRenewal(snapshot: Snapshot): boolean {
    const { ttlMs } = this.#settings;
    if (ttlMs === undefined || !hasDialog(snapshot)) return false;
    return (snapshot.expiresAt ?? 0) < Date.now() + ttlMs * 0.99;
  }

  #renewed(snapshot: Snapshot): Snapshot {
    const { ttlMs } = this.#settings;
    const expiresAt = ttlMs !== undefined && hasDialog(snapshot) ? Date.now() + ttlMs : undefined;
    return expiresAt === snapshot.expiresAt ? snapshot : { ...snapshot, expiresAt };
  }

  #refuseIfExpired(): void {
    if (!this.#attempt?.expired) return;
    throw new StorageError(
      "This handler ran past its deadline, so it may no longer change state: later updates may " +
        "have. Use dp.stateOf for work that outlasts a handler.",
    );
  }

  async #withRecord<T>(
    step: (record: OpenRecord, isInHandler: boolean) => MaybePromise<T>,
  ): Promise<T> {
    if (this.#key === undefined) {
      throw new StorageError("There is no state to change: neither a chat nor a user is known.");
    }
    const turn = this.#isInHandler ? this.#attempt?.stateTurn?.() : undefined;
    if (turn) await turn;
    if (!this.#isInHandler || this.#attempt?.expired) {
      return this.#briefly(this.#key, (record) => step(record, false));
    }
    const held = (this.#held ??= this.#open(this.#key));
    held.holder = this.#attempt;
    return held.run(() => step(held, true));
  }

  /** Has the record open for one step only. */
  async #briefly<T>(key: string, step: (record: OpenRecord) => MaybePromise<T>): Promise<T> {
    const record = this.#open(key);
    try {
      return await record.run(async () => {
        await this.#inherit?.(record);
        return step(record);
      });
    } finally {
      await this.#settings.records.close(record);
    }
  }

  #open(key: string): OpenRecord {
    return this.#settings.records.open(key, this.#attempt?.logger ?? this.#settings.logger);
  }
}

function dataOf(snapshot: Snapshot): JsonObject {
  return copyJson(snapshot.data ?? {}, "data");
}

export function handleOf(state: StateContext): StateHandle {
  return state as unknown as StateHandle;
}
