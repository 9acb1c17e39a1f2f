import { defaultLogger, type Logger } from "../logger.js";
import type { MaybePromise } from "../maybe-promise.js";
import { Cell } from "./cell.js";
import type { StateContext } from "./context.js";
import { handleOf, StateHandle, type Cells, type StateRun } from "./handle.js";
import { KEY_STRATEGIES, stateKey, type KeyStrategy, type StateAddress } from "./keys.js";
import { MemoryStorage } from "./memory-storage.js";
import { outwaitFor } from "./outage.js";
import type { Storage } from "./storage.js";

export type { StateAddress };

export interface StateOptions {
  /** Where state is kept. By default, in memory. */
  readonly storage?: Storage | undefined;
  /** Who shares a state. By default `userInChat`. */
  readonly keyStrategy?: KeyStrategy | undefined;
  /** A dialog is forgotten after this long with no update. By default, never. */
  readonly stateTtlMs?: number | undefined;
  readonly logger?: Logger | undefined;
}

/** @internal A dispatcher's access to state. */
export class StateManager {
  /** True when updates of two chats can share a key. */
  readonly spansChats: boolean;
  readonly #strategy: KeyStrategy;
  readonly #cells: Cells;

  constructor(options: StateOptions = {}) {
    const { storage = new MemoryStorage(), keyStrategy = "userInChat", stateTtlMs } = options;
    if (!KEY_STRATEGIES.includes(keyStrategy)) {
      throw new RangeError(`keyStrategy is ${keyStrategy}. Use ${KEY_STRATEGIES.join(", ")}.`);
    }
    if (stateTtlMs !== undefined && !(Number.isFinite(stateTtlMs) && stateTtlMs > 0)) {
      throw new RangeError(`stateTtlMs is ${stateTtlMs}. Give a positive number, or leave it out.`);
    }
    if (typeof storage?.get !== "function") {
      throw new TypeError("storage needs get, set and delete methods. Is an await missing?");
    }
    this.#strategy = keyStrategy;
    this.spansChats = keyStrategy === "user";
    this.#cells = sharedCells(storage, stateTtlMs, options.logger ?? defaultLogger);
  }

  /** `undefined` when there is neither a chat nor a user. */
  keyOf(bot: string, where: StateAddress): string | undefined {
    return stateKey(this.#strategy, bot, where);
  }

  /** Touches the storage only when it is used. Must be followed by `release`. */
  forUpdate(bot: string, where: StateAddress, run: StateRun): StateContext {
    return new StateHandle(this.#cells, this.keyOf(bot, where), run) as unknown as StateContext;
  }

  /** Frees the key's lock. Never fails, and may be called twice. */
  release(state: StateContext): MaybePromise<void> {
    return handleOf(state).release();
  }

  /** Restores the state from before an update's first attempt, as a retry's first read does. */
  async takeBack(bot: string, where: StateAddress, run: StateRun): Promise<void> {
    const handle = new StateHandle(this.#cells, this.keyOf(bot, where), run);
    try {
      await handle.read();
    } finally {
      await handle.release();
    }
  }

  /** State for use outside its own updates. Each call is atomic; nothing is held between calls. */
  outside(bot: string, where: StateAddress): StateContext {
    const key = this.keyOf(bot, where);
    if (key === undefined) throw new TypeError("Say whose state is meant: give chatId or userId.");
    return new StateHandle(this.#cells, key) as unknown as StateContext;
  }
}

function sharedCells(storage: Storage, ttlMs: number | undefined, logger: Logger): Cells {
  const inUse = new Map<string, Cell>();
  return {
    ttlMs,
    take(key, run) {
      let cell = inUse.get(key);
      if (!cell) inUse.set(key, (cell = new Cell(storage, key)));
      cell.users++;
      if (run?.stamp !== undefined) cell.outwait = outwaitFor(run, key, logger);
      return cell;
    },
    giveBack: function giveBack(cell): MaybePromise<void> {
      // A write that nobody awaited must land before the key is read afresh.
      if (cell.users === 1 && cell.busy) return cell.busy.then(() => giveBack(cell));
      const flushed = cell.flush()?.catch((err: unknown) => {
        logger.error({ err, key: cell.key }, "An interrupted update's writes were not taken back");
      });
      if (flushed) return flushed.then(() => giveBack(cell));
      if (--cell.users > 0) return;
      inUse.delete(cell.key);
      return cell.unlock()?.catch((err: unknown) => {
        logger.warn({ err, key: cell.key }, "A state lock was not released, and will expire");
      });
    },
  };
}
