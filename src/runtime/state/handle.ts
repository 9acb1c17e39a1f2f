import { andThen, isPromise, type MaybePromise } from "../maybe-promise.js";
import type { Cell } from "./cell.js";
import type { StateContext } from "./context.js";
import { StateConflict, StorageError, StoredDataError } from "./errors.js";
import { copyJson, copyObject, patcher, type JsonObject } from "./json.js";
import {
  EMPTY,
  hasDialog,
  isLaterStamp,
  unlessEmpty,
  withoutDialog,
  type Snapshot,
  type StateRecord,
} from "./record.js";
import type { State } from "./states.js";

/** One attempt at handling an update. */
export interface StateRun {
  /** Set by a durable inbox: the same on every attempt at this update. */
  readonly stamp: string | undefined;
  /** True once the handler's deadline has passed. */
  readonly expired: boolean;
  /** True once its state has been released, or would have been had it been used. */
  readonly hasEnded?: boolean;
  /** When the handler's time is up. Waiting out a storage's outage moves it. */
  deadlineAt?: number;
  /** Set during a wait for the storage. From this moment on, the deadline stands still. */
  stalledAt?: number | undefined;
}

export interface Cells {
  readonly ttlMs: number | undefined;
  /** With a run, for as long as its handler lasts. */
  take(key: string, run?: StateRun): Cell;
  /** Never fails. */
  giveBack(cell: Cell): MaybePromise<void>;
}

/** Must be pure: it may be applied to a record's earlier value as well. */
export type Change = (snapshot: Snapshot) => Snapshot;

/** What stands behind a `StateContext`. Filters, session data and scenes use `read` and `change`. */
export class StateHandle {
  readonly #cells: Cells;
  readonly #key: string | undefined;
  readonly #run: StateRun | undefined;
  /** While the handler runs it holds the cell. Otherwise each call takes it anew. */
  #isInHandler: boolean;
  #cell: Cell | undefined;
  #hasRead = false;

  constructor(cells: Cells, key: string | undefined, run?: StateRun) {
    this.#cells = cells;
    this.#key = key;
    this.#run = run;
    this.#isInHandler = run !== undefined && !run.hasEnded;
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
      await this.#withCell((cell) => cell.save(EMPTY));
    }
  }

  async finish(): Promise<JsonObject> {
    return dataOf(await this.change(withoutDialog));
  }

  /** The stored values themselves, not a copy. Synchronous if the storage is. */
  read(): MaybePromise<Snapshot> {
    if (this.#key === undefined) return EMPTY.now;
    return this.#withCell((cell, isInHandler) =>
      isInHandler && !this.#hasRead ? this.#readFirst(cell) : cell.record.now,
    );
  }

  /** Stores a change, and gives the values from before it. */
  change(change: Change): MaybePromise<Snapshot> {
    this.#refuseIfExpired();
    return this.#withCell((cell, isInHandler) =>
      andThen(isInHandler && !this.#hasRead ? this.#readFirst(cell) : undefined, () => {
        this.#refuseIfExpired();
        const old = cell.record;
        const now = this.#renewed(change(old.now));
        const undo = isInHandler
          ? this.#undoFor(old)
          : // An interrupted update must not take this change back when it runs again.
            old.undo && { stamp: old.undo.stamp, before: this.#renewed(change(old.undo.before)) };
        return andThen(cell.save({ now, undo }), () => old.now);
      }),
    );
  }

  release(): MaybePromise<void> {
    const cell = this.#cell;
    this.#isInHandler = false;
    this.#cell = undefined;
    return cell && andThen(this.#cells.giveBack(cell), () => (cell.outwait = undefined));
  }

  /** Takes back what an earlier attempt wrote, and counts the update as activity. */
  #readFirst(cell: Cell): MaybePromise<Snapshot> {
    const { now, undo } = cell.record;
    const stamp = this.#run?.stamp;
    if (stamp !== undefined && undo && isLaterStamp(undo.stamp, stamp)) {
      throw new StateConflict(
        `Another worker has handled this update, and a later one has changed ${cell.key} since.`,
      );
    }
    // Stored only with this attempt's own first write, or at its end: if it dies before then,
    // the record still holds what the earlier attempt wrote, which may have been the one to finish.
    if (undo && undo.stamp === stamp) cell.assume({ now: undo.before, undo });
    const isDue = cell.record.now === now && this.#isDueForRenewal(now);
    return andThen(isDue ? cell.save({ now: this.#renewed(now), undo }) : undefined, () => {
      this.#hasRead = true;
      return cell.record.now;
    });
  }

  #undoFor(old: StateRecord): StateRecord["undo"] {
    const stamp = this.#run?.stamp;
    if (stamp === undefined) return undefined;
    return old.undo?.stamp === stamp ? old.undo : { stamp, before: old.now };
  }

  /** A read is worth a write only once a hundredth of the lifetime has gone. */
  #isDueForRenewal(snapshot: Snapshot): boolean {
    const { ttlMs } = this.#cells;
    if (ttlMs === undefined || !hasDialog(snapshot)) return false;
    return (snapshot.expiresAt ?? 0) < Date.now() + ttlMs * 0.99;
  }

  #renewed(snapshot: Snapshot): Snapshot {
    const { ttlMs } = this.#cells;
    const expiresAt = ttlMs !== undefined && hasDialog(snapshot) ? Date.now() + ttlMs : undefined;
    return expiresAt === snapshot.expiresAt ? snapshot : { ...snapshot, expiresAt };
  }

  #refuseIfExpired(): void {
    if (!this.#run?.expired) return;
    throw new StorageError(
      "This handler ran past its deadline, so it may no longer change state: later updates may " +
        "have. Use dp.stateOf for work that outlasts a handler.",
    );
  }

  #withCell<T>(step: (cell: Cell, isInHandler: boolean) => MaybePromise<T>): MaybePromise<T> {
    if (this.#key === undefined) {
      throw new StorageError("There is no state to change: neither a chat nor a user is known.");
    }
    if (this.#isInHandler && !this.#run?.expired) {
      const held = (this.#cell ??= this.#cells.take(this.#key, this.#run));
      return held.run(() => step(held, true));
    }
    const cell = this.#cells.take(this.#key);
    const giveBack = (): MaybePromise<void> => this.#cells.giveBack(cell);
    let result: MaybePromise<T>;
    try {
      result = cell.run(() => step(cell, false));
    } catch (error) {
      result = Promise.reject(error);
    }
    return isPromise(result) ? result.finally(giveBack) : andThen(giveBack(), () => result);
  }
}

function dataOf(snapshot: Snapshot): JsonObject {
  return copyJson(snapshot.data ?? {}, "data");
}

export function handleOf(state: StateContext): StateHandle {
  return state as unknown as StateHandle;
}
