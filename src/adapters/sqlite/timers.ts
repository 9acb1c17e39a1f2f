import {
  localLease,
  type DueTimers,
  type StoredTimer,
  type TimerCounts,
  type TimerStore,
} from "../../runtime/state/timer-store.js";
import type { Database, Statement } from "./driver.js";

const COLUMNS = "id, due_at, value, set_aside";
const SAME = "bot = ? AND id = ? AND due_at = ? AND value = ?";

const SQL = {
  get: `SELECT ${COLUMNS} FROM botwire_timers WHERE bot = ? AND id = ?`,
  // A new time gets a new number, which puts it behind the others of that time.
  set: `INSERT INTO botwire_timers (bot, ${COLUMNS}) VALUES (?, ?, ?, ?, ?)
    ON CONFLICT (bot, id) DO UPDATE SET seq = iif(due_at = excluded.due_at, seq,
      (SELECT max(seq) + 1 FROM botwire_timers)),
    due_at = excluded.due_at, value = excluded.value, set_aside = excluded.set_aside`,
  update: `UPDATE botwire_timers SET value = ?, set_aside = ? WHERE ${SAME}`,
  delete: "DELETE FROM botwire_timers WHERE bot = ? AND id = ?",
  deleteIfSame: `DELETE FROM botwire_timers WHERE ${SAME}`,
  find: `SELECT ${COLUMNS} FROM botwire_timers WHERE bot = ? AND id >= ? AND id < ?`,
  due: `SELECT ${COLUMNS} FROM botwire_timers WHERE bot = ? AND set_aside IS NULL AND due_at <= ?
    ORDER BY due_at, seq LIMIT ?`,
  nextAt: `SELECT min(due_at) AS at FROM botwire_timers
    WHERE bot = ? AND set_aside IS NULL AND due_at > ?`,
  listSetAside: `SELECT ${COLUMNS} FROM botwire_timers WHERE bot = ? AND set_aside IS NOT NULL
    ORDER BY due_at LIMIT ?`,
  count: "SELECT waiting, set_aside FROM botwire_timer_counts WHERE bot = ?",
};

export type TimerStatements = Record<keyof typeof SQL, Statement>;

interface Row {
  readonly id: string;
  readonly due_at: number;
  readonly value: string;
  readonly set_aside: string | null;
}

/** How the timers reach the file. */
export interface TimerAccess {
  /** Throws once the file is closed. */
  statements(): TimerStatements;
  write<T>(apply: () => T): Promise<T>;
}

export function prepareTimerStatements(db: Database): TimerStatements {
  const statements = Object.entries(SQL).map(([name, sql]) => [name, db.prepare(sql)]);
  return Object.fromEntries(statements) as TimerStatements;
}

/** One bot's timers in the file. Reads answer at once; writes resolve when they are committed. */
export class SqliteTimers implements TimerStore {
  readonly lease: TimerStore["lease"] = localLease();
  readonly #bot: string;
  readonly #access: TimerAccess;

  constructor(bot: string, access: TimerAccess) {
    this.#bot = bot;
    this.#access = access;
  }

  get(id: string): StoredTimer | undefined {
    const row = this.#sql.get.get(this.#bot, id) as Row | null | undefined;
    return row ? toTimer(row) : undefined;
  }

  async set(timer: StoredTimer): Promise<void> {
    const sql = this.#sql;
    await this.#access.write(() => this.#put(sql, timer));
  }

  async delete(id: string): Promise<boolean> {
    const sql = this.#sql;
    return this.#access.write(() => sql.delete.run(this.#bot, id).changes > 0);
  }

  async replace(old: StoredTimer, next: StoredTimer | undefined): Promise<boolean> {
    const sql = this.#sql;
    const same = [this.#bot, old.id, old.dueAt, old.value];
    return this.#access.write(() => {
      if (next?.dueAt === old.dueAt) {
        return sql.update.run(next.value, next.setAside ?? null, ...same).changes > 0;
      }
      const wasSame = sql.deleteIfSame.run(...same).changes > 0;
      if (wasSame && next) this.#put(sql, next);
      return wasSame;
    });
  }

  find(idPrefix: string): StoredTimer[] {
    // Ids are printable ASCII, all of which sorts before DEL.
    return (this.#sql.find.all(this.#bot, idPrefix, `${idPrefix}\x7f`) as Row[]).map(toTimer);
  }

  due(by: number, limit: number): DueTimers {
    const timers = (this.#sql.due.all(this.#bot, by, limit) as Row[]).map(toTimer);
    const { at } = this.#sql.nextAt.get(this.#bot, by) as { at: unknown };
    return { timers, nextAt: typeof at === "number" ? at : undefined };
  }

  listSetAside(limit: number): StoredTimer[] {
    return (this.#sql.listSetAside.all(this.#bot, limit) as Row[]).map(toTimer);
  }

  count(): TimerCounts {
    const row = this.#sql.count.get(this.#bot) as Record<string, number> | null | undefined;
    return { waiting: row?.waiting ?? 0, setAside: row?.set_aside ?? 0 };
  }

  get #sql(): TimerStatements {
    return this.#access.statements();
  }

  #put(sql: TimerStatements, { id, dueAt, value, setAside }: StoredTimer): void {
    sql.set.run(this.#bot, id, dueAt, value, setAside ?? null);
  }
}

function toTimer({ id, due_at: dueAt, value, set_aside: setAside }: Row): StoredTimer {
  return setAside === null ? { id, dueAt, value } : { id, dueAt, value, setAside };
}
