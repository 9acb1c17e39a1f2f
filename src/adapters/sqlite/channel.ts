import type {
  Delivery,
  InboxChannel,
  InboxEntry,
  InboxReader,
  PutOptions,
} from "../../runtime/updates/inbox.js";
import { StorageError } from "../../runtime/state/errors.js";
import { companyFor, type Quarantine } from "../quarantine.js";
import { parseOrUndefined, SET_ASIDE_ADVICE, type SetAsideUpdate } from "../set-aside.js";
import { ChatWindow, WINDOW_SIZE } from "./chat-window.js";
import { Capacity } from "./capacity.js";
import type { Row, Rows } from "./rows.js";
import type { Writer } from "./writer.js";

export interface InboxParts {
  readonly rows: Rows;
  readonly writer: Writer;
  readonly quarantine: Quarantine;
  readonly maxRetries: number;
}

interface Circumstances extends Pick<Delivery, "turn" | "recordedCalls"> {
  /** Whether an earlier process may have begun it. */
  readonly isRetry?: boolean;
}

const FAILURE_LOG_INTERVAL_MS = 10_000;

/** One bot's updates in the file. */
export class SqliteChannel implements InboxChannel {
  cursor: string | undefined;
  readonly #parts: InboxParts;
  readonly #reader: InboxReader;
  readonly #onClosed: () => void;
  readonly #capacity: Capacity;
  /** By lane. */
  readonly #windows = new Map<string, ChatWindow>();
  /** The rows that have entered the quarantine and not left it. */
  readonly #running = new Set<Row>();
  /** The rows whose attempt is recorded, and has not finished. */
  readonly #counted = new Set<Row>();
  #isPaused = false;
  #isClosed = false;
  #failureLoggedAt = 0;

  constructor(parts: InboxParts, reader: InboxReader, onClosed: () => void) {
    this.#parts = parts;
    this.#reader = reader;
    this.#onClosed = onClosed;
    this.#capacity = new Capacity(reader.capacity);
    this.cursor = parts.rows.cursor(reader.bot);
  }

  /** Delivers what an earlier process left, but for what must be set aside. */
  async resume(): Promise<void> {
    const rows = this.#parts.rows.firstOfEachChat(this.#reader.bot, WINDOW_SIZE + 1);
    await Promise.all(
      rows.filter((row) => this.#windowOf(row).add(row)).map((row) => this.#load(row)),
    );
  }

  /** Delivers a row that has come back from being set aside. */
  async requeue(row: Row): Promise<void> {
    const window = this.#windowOf(row);
    if (!window.has(row) && window.add(row)) await this.#load(row);
  }

  async put(entries: readonly InboxEntry[], { cursor, signal }: PutOptions): Promise<void> {
    const hasMoved = cursor !== undefined && cursor !== this.cursor;
    if (entries.length === 0 && !hasMoved) return;
    await this.#capacity.reserve(entries.length, signal);
    const { rows, writer } = this.#parts;
    const { bot } = this.#reader;
    try {
      this.#checkOpen();
      const added = await writer.write(() => {
        if (hasMoved) rows.setCursor(bot, cursor);
        return rows.add(bot, entries);
      }, true);
      this.cursor = cursor ?? this.cursor;
      for (const each of added) {
        if ("row" in each) this.#admit(each.row, each.update);
        else this.#logSetAside(each.setAsideId, "unreadable");
      }
    } finally {
      this.#capacity.free(entries.length);
    }
  }

  pause(): void {
    this.#isPaused = true;
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = this.#isPaused = true;
    this.#onClosed();
    this.#capacity.free(Infinity);
    const { rows, writer } = this.#parts;
    for (const row of this.#running) this.#leave(row);
    const interrupted = [...this.#counted];
    // A stop is not a crash, so it counts against nobody.
    const forgive = (): void => interrupted.forEach((row) => rows.setRetries(row, row.retries));
    await writer.write(forgive).catch((error: unknown) => this.#logFailure(error));
  }

  #windowOf({ lane }: Row): ChatWindow {
    const window = this.#windows.get(lane) ?? new ChatWindow();
    this.#windows.set(lane, window);
    return window;
  }

  #admit(row: Row, update: unknown): void {
    const window = this.#windowOf(row);
    // A refill may have read it from the file already.
    if (window.has(row)) return;
    if (window.add(row)) this.#deliver(row, update, {});
    else this.#inBackground(this.#deliverEarly(row, update, window));
  }

  async #deliverEarly(row: Row, update: unknown, window: ChatWindow): Promise<void> {
    const { priority = "normal" } = (await this.#reader.inspect?.(update)) ?? {};
    const isWholeChat = (row.queue ?? row.lane) === row.lane;
    if (this.#isPaused || window.has(row) || (isWholeChat && priority !== "immediate")) return;
    const [own, previous] = this.#parts.rows.stampsUpTo(this.#reader.bot, row);
    const early = own === row.stamp && window.addEarly(row, previous, priority);
    if (early) this.#deliver(row, update, early);
  }

  /** Delivers a row that was read from the file, or sets it aside. */
  async #load(row: Row): Promise<void> {
    const { rows, maxRetries } = this.#parts;
    const update = parseOrUndefined(row.body);
    if (update !== undefined && row.retries <= maxRetries) {
      return this.#deliver(row, update, {
        recordedCalls: rows.calls(row),
        isRetry: !rows.isNew(row),
      });
    }
    await this.#setAside(row, update === undefined ? "unreadable" : "crashed");
    this.#moveOn(row);
  }

  /** The row has left the file: its chat's next ones may come into memory. */
  #moveOn(row: Row): void {
    const window = this.#windowOf(row);
    window.delete(row);
    if (window.wanted > 0 && !this.#isPaused) {
      const oldest = this.#parts.rows.firstOfChat(this.#reader.bot, row.lane, window.wanted);
      for (const next of window.refill(oldest)) this.#inBackground(this.#load(next));
    }
    if (window.isEmpty) this.#windows.delete(row.lane);
  }

  #inBackground(work: Promise<void>): void {
    work.catch((error: unknown) => this.#isClosed || this.#logFailure(error));
  }

  #deliver(
    row: Row,
    update: unknown,
    { turn, recordedCalls = [], isRetry = false }: Circumstances,
  ): void {
    this.#capacity.occupy(1);
    if (this.#isPaused) return;
    // Counted as one more attempt, so that a crash even in this one ends the matter.
    const isWithdrawn = row.retries >= this.#parts.maxRetries;
    let hasCalls = recordedCalls.length > 0;
    const delivery: Delivery = {
      update,
      stamp: row.stamp,
      isWithdrawn,
      isSuspect: row.retries > 0,
      turn,
      recordedCalls,
      recordCall: (call) => {
        hasCalls = true;
        return this.#insist(() => this.#parts.rows.addCall(row, call));
      },
      begin: () => this.#begin(row, isRetry, isWithdrawn),
      finish: () => this.#finish(row, isWithdrawn, hasCalls),
    };
    this.#reader.deliver(delivery).catch((err: unknown) => {
      this.#leave(row);
      this.#reader.logger.debug({ err }, "An update stays in the inbox until the next start");
    });
  }

  async #begin(row: Row, isRetry: boolean, isWithdrawn: boolean): Promise<void> {
    this.#checkOpen();
    if (this.#isLeftForNextStart(row)) throw new StorageError("The bot is stopping.");
    const { rows, quarantine, maxRetries } = this.#parts;
    const company = isRetry && !isWithdrawn ? companyFor(row.retries, maxRetries) : "any";
    await quarantine.enter(this.#laneOf(row), company);
    this.#running.add(row);
    this.#checkOpen();
    if (!isRetry) return;
    this.#counted.add(row);
    await this.#insist(() => rows.setRetries(row, row.retries + 1));
  }

  /**
   * A stop cannot finish a chat's backlog, and no other chat is served while it tries. One of the
   * chat's updates that is still running may be waiting for this one, which must then run.
   */
  #isLeftForNextStart(row: Row): boolean {
    if (!this.#isPaused || !this.#windowOf(row).hasMore) return false;
    return ![...this.#running].some(({ lane }) => lane === row.lane);
  }

  async #finish(row: Row, isWithdrawn: boolean, hasCalls: boolean): Promise<void> {
    this.#checkOpen();
    // Before the write: once the row is gone, another may get its number.
    this.#counted.delete(row);
    if (isWithdrawn) await this.#setAside(row, "crashed");
    else await this.#insist(() => this.#parts.rows.remove(row, hasCalls));
    this.#leave(row);
    this.#moveOn(row);
    this.#capacity.free(1);
  }

  #leave(row: Row): void {
    if (this.#running.delete(row)) this.#parts.quarantine.leave(this.#laneOf(row));
  }

  #laneOf(row: Row): string {
    return `${this.#reader.bot} ${row.lane}`;
  }

  async #setAside(row: Row, reason: SetAsideUpdate["reason"]): Promise<void> {
    this.#logSetAside(await this.#insist(() => this.#parts.rows.setAside(row, reason)), reason);
  }

  #logSetAside(id: number, reason: SetAsideUpdate["reason"]): void {
    const { bot, logger } = this.#reader;
    logger.error({ bot, id, reason }, `An update was set aside (${reason}). ${SET_ASIDE_ADVICE}`);
  }

  /** A chat cannot go on until this is written: its updates would run again out of order. */
  #insist<T>(apply: () => T): Promise<T> {
    const applyIfOpen = (): T => {
      this.#checkOpen();
      return apply();
    };
    return this.#parts.writer.insist(applyIfOpen, (error) => {
      if (!this.#isClosed) this.#logFailure(error);
      return !this.#isClosed;
    });
  }

  #logFailure(err: unknown): void {
    if (Date.now() - this.#failureLoggedAt < FAILURE_LOG_INTERVAL_MS) return;
    this.#failureLoggedAt = Date.now();
    this.#reader.logger.error({ err }, "The inbox cannot be written to. Updates wait until it can");
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new StorageError(`The inbox of ${this.#reader.bot} has been closed.`);
  }
}
