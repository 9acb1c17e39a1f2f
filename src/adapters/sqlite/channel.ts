import type {
  InboxChannel,
  InboxEntry,
  InboxReader,
  PutOptions,
} from "../../runtime/updates/inbox.js";
import { StorageError } from "../../runtime/state/errors.js";
import { companyFor, type Quarantine } from "../quarantine.js";
import { parseOrUndefined, SET_ASIDE_ADVICE, type SetAsideUpdate } from "../set-aside.js";
import { Room } from "./room.js";
import type { Row, Rows } from "./rows.js";
import type { Writer } from "./writer.js";

export interface InboxParts {
  readonly rows: Rows;
  readonly writer: Writer;
  readonly quarantine: Quarantine;
  readonly maxRetries: number;
}

const FAILURE_LOG_INTERVAL_MS = 10_000;

/** One bot's updates in the file. */
export class SqliteChannel implements InboxChannel {
  cursor: string | undefined;
  isClosed = false;
  readonly #parts: InboxParts;
  readonly #reader: InboxReader;
  readonly #room: Room;
  /** The rows that have entered the quarantine and not left it. */
  readonly #running = new Set<Row>();
  /** The rows whose attempt is recorded, and has not finished. */
  readonly #counted = new Set<Row>();
  #isPaused = false;
  #failureLoggedAt = 0;

  constructor(parts: InboxParts, reader: InboxReader) {
    this.#parts = parts;
    this.#reader = reader;
    this.#room = new Room(reader.capacity);
    this.cursor = parts.rows.cursor(reader.bot);
  }

  /** Delivers rows that are in the file already, but for those that must be set aside. */
  async resume(rows: readonly Row[]): Promise<void> {
    const hopeless: Promise<void>[] = [];
    for (const row of rows) {
      const update = parseOrUndefined(row.body);
      if (update === undefined) hopeless.push(this.#setAside(row, "unreadable"));
      else if (row.retries > this.#parts.maxRetries) hopeless.push(this.#setAside(row, "crashed"));
      else {
        this.#room.occupy(1);
        this.#deliver(row, update, true);
      }
    }
    await Promise.all(hopeless);
  }

  async put(entries: readonly InboxEntry[], { cursor, signal }: PutOptions): Promise<void> {
    const hasMoved = cursor !== undefined && cursor !== this.cursor;
    if (entries.length === 0 && !hasMoved) return;
    await this.#room.reserve(entries.length, signal);
    const { rows, writer } = this.#parts;
    const { bot } = this.#reader;
    let keptCount = 0;
    try {
      this.#checkOpen();
      const added = await writer.write(() => {
        if (hasMoved) rows.setCursor(bot, cursor);
        return rows.add(bot, entries);
      }, true);
      this.cursor = cursor ?? this.cursor;
      keptCount = added.length;
      for (const { row, update } of added) this.#deliver(row, update, false);
    } finally {
      this.#room.free(entries.length - keptCount);
    }
  }

  pause(): void {
    this.#isPaused = true;
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = this.#isPaused = true;
    this.#room.free(Infinity);
    const { rows, writer } = this.#parts;
    for (const row of this.#running) this.#leave(row);
    const interrupted = [...this.#counted];
    // A stop is not a crash, so it counts against nobody.
    const forgive = (): void => interrupted.forEach((row) => rows.setRetries(row, row.retries));
    await writer.write(forgive).catch((error: unknown) => this.#logFailure(error));
  }

  #deliver(row: Row, update: unknown, isRetry: boolean): void {
    if (this.#isPaused) return;
    // Counted as one more attempt, so that a crash even in this one ends the matter.
    const isWithdrawn = row.retries >= this.#parts.maxRetries;
    const begin = (): Promise<void> => this.#begin(row, isRetry, isWithdrawn);
    const finish = (): Promise<void> => this.#finish(row, isWithdrawn);
    const delivery = { update, stamp: row.stamp, isWithdrawn, begin, finish };
    this.#reader.deliver(delivery).catch((err: unknown) => {
      this.#leave(row);
      this.#reader.logger.debug({ err }, "An update stays in the inbox until the next start");
    });
  }

  async #begin(row: Row, isRetry: boolean, isWithdrawn: boolean): Promise<void> {
    this.#checkOpen();
    const { rows, quarantine, maxRetries } = this.#parts;
    const company = isRetry && !isWithdrawn ? companyFor(row.retries, maxRetries) : "any";
    await quarantine.enter(this.#laneOf(row), company);
    this.#running.add(row);
    this.#checkOpen();
    if (!isRetry) return;
    this.#counted.add(row);
    await this.#insist(() => rows.setRetries(row, row.retries + 1));
  }

  async #finish(row: Row, isWithdrawn: boolean): Promise<void> {
    this.#checkOpen();
    // Before the write: once the row is gone, another may get its number.
    this.#counted.delete(row);
    if (isWithdrawn) await this.#setAside(row, "crashed");
    else await this.#insist(() => this.#parts.rows.remove(row));
    this.#leave(row);
    this.#room.free(1);
  }

  #leave(row: Row): void {
    if (this.#running.delete(row)) this.#parts.quarantine.leave(this.#laneOf(row));
  }

  #laneOf(row: Row): string {
    return `${this.#reader.bot} ${row.lane}`;
  }

  async #setAside(row: Row, reason: SetAsideUpdate["reason"]): Promise<void> {
    const id = await this.#insist(() => this.#parts.rows.setAside(row, reason));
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
      if (!this.isClosed) this.#logFailure(error);
      return !this.isClosed;
    });
  }

  #logFailure(err: unknown): void {
    if (Date.now() - this.#failureLoggedAt < FAILURE_LOG_INTERVAL_MS) return;
    this.#failureLoggedAt = Date.now();
    this.#reader.logger.error({ err }, "The inbox cannot be written to. Updates wait until it can");
  }

  #checkOpen(): void {
    if (this.isClosed) throw new StorageError(`The inbox of ${this.#reader.bot} has been closed.`);
  }
}
