import { defaultLogger, type Logger } from "../logger.js";
import type { UpdateAttempt } from "./attempt.js";
import { ChatMoves, inChat, mayHaveMoved, moveRecord, type ChatMove } from "./chat-moves.js";
import type { StateContext } from "./context.js";
import { StoredDataError } from "./errors.js";
import { handleOf, StateHandle, type Inherit, type StateSettings } from "./handle.js";
import {
  formerChatKey,
  KEY_STRATEGIES,
  stateKey,
  type KeyStrategy,
  type StateAddress,
  type StateOwner,
} from "./keys.js";
import { MemoryStorage } from "./memory-storage.js";
import { OpenRecords, type OpenRecord } from "./open-record.js";
import { throughOutage } from "./outage.js";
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

/** A dispatcher's access to state. */
export class StateManager {
  readonly strategy: KeyStrategy;
  readonly storage: Storage;
  readonly moves: ChatMoves;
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
    this.storage = storage;
    this.moves = new ChatMoves(storage);
    const { logger = defaultLogger } = options;
    this.#settings = { records: new OpenRecords(storage), ttlMs: stateTtlMs, logger };
  }

  /** `undefined` when there is neither a chat nor a user. */
  keyOf(bot: string, where: StateOwner): string | undefined {
    return stateKey(this.strategy, bot, where);
  }

  /** Touches the storage only when it is used. Must be followed by `release`. */
  forUpdate(bot: string, where: StateOwner, attempt: UpdateAttempt): StateContext {
    return new StateHandle(
      this.#settings,
      this.keyOf(bot, where),
      attempt,
      this.#inheritance(bot, where, attempt.logger ?? this.#settings.logger),
    ) as unknown as StateContext;
  }

  /** Frees the key's lock. Never fails, and may be called twice. */
  release(state: StateContext): Promise<void> {
    return handleOf(state).release();
  }

  /** Restores the state from before an update's first attempt, as a retry's first read does. */
  async takeBack(bot: string, where: StateOwner, attempt: UpdateAttempt): Promise<void> {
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
    const inherit = this.#inheritance(bot, where, logger);
    return new StateHandle(
      { ...this.#settings, logger },
      key,
      undefined,
      inherit,
    ) as unknown as StateContext;
  }

  /** Makes a chat's move known to other processes, and to this one after a restart. */
  storeMove(bot: string, move: ChatMove, attempt: UpdateAttempt): Promise<void> {
    const store = (): Promise<void> => this.moves.store(bot, move);
    if (attempt.stamp === undefined) return store();
    return throughOutage(
      store,
      attempt,
      formerChatKey(bot, move.to),
      attempt.logger ?? this.#settings.logger,
    );
  }

  /** `undefined` for an owner whose key cannot have changed. */
  #inheritance(bot: string, where: StateOwner, logger: Logger): Inherit | undefined {
    const { chatId } = where;
    if (!mayHaveMoved(chatId)) return undefined;
    const sender = where.senderChatId ?? where.userId ?? chatId;
    if (this.strategy === "user" && String(sender) !== String(chatId)) return undefined;
    return async (record) => {
      try {
        const formerId = await this.moves.formerId(bot, chatId, record);
        if (formerId === undefined) return;
        await this.#bringOver(this.keyOf(bot, inChat(where, formerId)) as string, record, logger);
      } catch (err) {
        if (!(err instanceof StoredDataError)) throw err;
        logger.warn({ err, key: record.key }, "State was left under its chat's former id");
      }
    };
  }

  async #bringOver(key: string, target: OpenRecord, logger: Logger): Promise<void> {
    if (key === target.key || (await target.readOther(key)) === undefined) return;
    const { records } = this.#settings;
    const source = records.open(key, logger);
    source.holder ??= target.holder;
    try {
      await source.run(() => moveRecord(source, target));
    } finally {
      await records.close(source);
    }
  }
}
