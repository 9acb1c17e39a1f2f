import type { Storage } from "../../runtime/state/storage.js";
import type { TimerStore } from "../../runtime/state/timer-store.js";
import type { Database, Statement } from "./driver.js";
import { prepareTimerStatements, SqliteTimers, type TimerStatements } from "./timers.js";
import type { Writer } from "./writer.js";

const SWEEP_BATCH = 1000;

/** Reads answer at once; writes resolve when their group is committed. */
export class SqliteStorage implements Storage {
  readonly #db: Database;
  readonly #writer: Writer;
  readonly #timeoutMs: number;
  readonly #select: Statement;
  readonly #replace: Statement;
  readonly #delete: Statement;
  readonly #deleteExpired: Statement;
  readonly #timers = new Map<string, TimerStore>();
  #timerStatements: TimerStatements | undefined;

  constructor(db: Database, writer: Writer, timeoutMs: number) {
    this.#db = db;
    this.#writer = writer;
    this.#timeoutMs = timeoutMs;
    this.#select = db.prepare(
      "SELECT value FROM botwire_state WHERE key = ? AND (expires_at IS NULL OR expires_at > ?)",
    );
    this.#replace = db.prepare("INSERT OR REPLACE INTO botwire_state VALUES (?, ?, ?)");
    this.#delete = db.prepare("DELETE FROM botwire_state WHERE key = ?");
    this.#deleteExpired = db.prepare(
      `DELETE FROM botwire_state WHERE key IN
       (SELECT key FROM botwire_state WHERE expires_at <= ? LIMIT ${SWEEP_BATCH})`,
    );
  }

  get(key: string): string | undefined {
    this.#writer.checkOpen();
    return (this.#select.get(key, Date.now()) as { value: string } | null | undefined)?.value;
  }

  set(key: string, value: string, ttlMs?: number): Promise<void> {
    const expiresAt = ttlMs === undefined ? null : Date.now() + Math.ceil(ttlMs);
    return this.#write(() => void this.#replace.run(key, value, expiresAt));
  }

  delete(key: string): Promise<void> {
    return this.#write(() => void this.#delete.run(key));
  }

  openTimers(bot: string): TimerStore {
    const statements = (): TimerStatements => {
      this.#writer.checkOpen();
      return (this.#timerStatements ??= prepareTimerStatements(this.#db));
    };
    const timers =
      this.#timers.get(bot) ??
      new SqliteTimers(bot, { statements, write: (apply) => this.#write(apply) });
    this.#timers.set(bot, timers);
    return timers;
  }

  /** Frees expired records, in batches that leave the event loop its turns. */
  async sweep(): Promise<void> {
    const deleteBatch = (): number => Number(this.#deleteExpired.run(Date.now()).changes);
    while ((await this.#writer.write(deleteBatch)) === SWEEP_BATCH);
  }

  #write<T>(apply: () => T): Promise<T> {
    const deadline = Date.now() + this.#timeoutMs;
    return this.#writer.insist(apply, () => Date.now() < deadline);
  }
}
