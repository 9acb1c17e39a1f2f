import { defaultLogger, type Logger } from "../logger.js";
import type { UpdateAttempt } from "./attempt.js";
import type { StateContext } from "./context.js";
import { handleOf, StateHandle, type StateSettings } from "./handle.js";
import { KEY_STRATEGIES, stateKey, type KeyStrategy, type StateAddress } from "./keys.js";
import { MemoryStorage } from "./memory-storage.js";
import { OpenRecords } from "./open-record.js";
import type { Storage } from "./storage.js";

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
  readonly strategy: KeyStrategy;
  readonly #settings: StateSettings;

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
    this.strategy = keyStrategy;
    const { logger = defaultLogger } = options;
    this.#settings = { records: new OpenRecords(storage), ttlMs: stateTtlMs, logger };
  }

  /** `undefined` when there is neither a chat nor a user. */
  keyOf(bot: string, where: StateAddress): string | undefined {
    return stateKey(this.strategy, bot, where);
  }

  /** Touches the storage only when it is used. Must be followed by `release`. */
  forUpdate(bot: string, where: StateAddress, attempt: UpdateAttempt): StateContext {
    return new StateHandle(
      this.#settings,
      this.keyOf(bot, where),
      attempt,
    ) as unknown as StateContext;
  }

  /** Frees the key's lock. Never fails, and may be called twice. */
  release(state: StateContext): Promise<void> {
    return handleOf(state).release();
  }

  /** Restores the state from before an update's first attempt, as a retry's first read does. */
  async takeBack(bot: string, where: StateAddress, attempt: UpdateAttempt): Promise<void> {
    const handle = new StateHandle(this.#settings, this.keyOf(bot, where), attempt);
    try {
      await handle.read();
    } finally {
      await handle.release();
    }
  }

  /** State for use outside its own updates. Each call is atomic; nothing is held between calls. */
  outside(bot: string, where: StateAddress, logger: Logger): StateContext {
    const key = this.keyOf(bot, where);
    if (key === undefined) throw new TypeError("Say whose state is meant: give chatId or userId.");
    return new StateHandle({ ...this.#settings, logger }, key) as unknown as StateContext;
  }
}
