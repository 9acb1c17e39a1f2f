import { randomBytes } from "node:crypto";
import type { InboxEntry } from "../../runtime/updates/inbox.js";
import { LAST_REPEAT_MS } from "../repeats.js";
import type { SetAsideUpdate } from "../set-aside.js";
import type { Database, Statement } from "./driver.js";

export interface Row {
  readonly seq: number;
  readonly stamp: string;
  /** Its first ordering key, or its stamp if it has none. */
  readonly lane: string;
  readonly body: string;
  /** Attempts begun after a restart. The first attempt is not recorded, which saves a write. */
  readonly retries: number;
}

export interface SetAsideRow extends Pick<Row, "stamp" | "lane" | "body"> {
  readonly id: number;
  readonly bot: string;
  readonly reason: SetAsideUpdate["reason"];
  readonly at: number;
}

const SQL = {
  see: "INSERT OR IGNORE INTO botwire_seen (bot, id, at) VALUES (?, ?, ?)",
  forgetSurplus: "DELETE FROM botwire_seen WHERE seq <= (SELECT max(seq) FROM botwire_seen) - ?",
  // Rows are in order of time, so the search ends at the first that is recent enough.
  forgetOld: `DELETE FROM botwire_seen WHERE seq < coalesce(
    (SELECT seq FROM botwire_seen WHERE at > ? ORDER BY seq LIMIT 1), 9007199254740991)`,
  insert: "INSERT INTO botwire_inbox (bot, stamp, lane, body) VALUES (?, ?, ?, ?)",
  unfinished: "SELECT * FROM botwire_inbox WHERE bot = ? ORDER BY seq",
  setRetries: "UPDATE botwire_inbox SET retries = ? WHERE seq = ?",
  remove: "DELETE FROM botwire_inbox WHERE seq = ?",
  cursor: "SELECT cursor FROM botwire_cursors WHERE bot = ?",
  setCursor: "INSERT OR REPLACE INTO botwire_cursors VALUES (?, ?)",
  setAside: `INSERT INTO botwire_set_aside (bot, stamp, lane, body, reason, at)
    SELECT bot, stamp, lane, body, ?, ? FROM botwire_inbox WHERE seq = ?`,
  listSetAside: "SELECT * FROM botwire_set_aside ORDER BY id LIMIT ?",
  findSetAside: "SELECT * FROM botwire_set_aside WHERE id = ?",
  discard: "DELETE FROM botwire_set_aside WHERE id = ?",
};

/** The inbox's tables. Methods that write are for use inside `Writer.write`. */
export class Rows {
  readonly #sql: Record<keyof typeof SQL, Statement>;
  readonly #maxSeenIds: number;
  /** Random, so that not even a file restored from a backup gives out a stamp twice. */
  readonly #stampPrefix = `${randomBytes(9).toString("base64url")}.`;
  #stampCount = 0;

  constructor(db: Database, maxSeenIds: number) {
    const statements = Object.entries(SQL).map(([name, sql]) => [name, db.prepare(sql)]);
    this.#sql = Object.fromEntries(statements) as Record<keyof typeof SQL, Statement>;
    this.#maxSeenIds = maxSeenIds;
  }

  /** Stores the entries whose ids are new. */
  add(bot: string, entries: readonly InboxEntry[]): { row: Row; update: unknown }[] {
    const now = Date.now();
    this.#sql.forgetOld.run(now - LAST_REPEAT_MS);
    this.#sql.forgetSurplus.run(this.#maxSeenIds);
    return entries
      .filter(({ id }) => this.#sql.see.run(bot, id, now).changes > 0)
      .map(({ keys, update }) => {
        const stamp = this.#stampPrefix + (this.#stampCount++).toString(36);
        return { row: this.#insert(bot, stamp, keys[0] ?? stamp, JSON.stringify(update)), update };
      });
  }

  unfinished(bot: string): Row[] {
    return this.#sql.unfinished.all(bot) as Row[];
  }

  setRetries(row: Row, retries: number): void {
    this.#sql.setRetries.run(retries, row.seq);
  }

  remove(row: Row): void {
    this.#sql.remove.run(row.seq);
  }

  cursor(bot: string): string | undefined {
    return (this.#sql.cursor.get(bot) as { cursor: string } | null | undefined)?.cursor;
  }

  setCursor(bot: string, cursor: string): void {
    this.#sql.setCursor.run(bot, cursor);
  }

  /** Gives the id under which it is listed. */
  setAside(row: Row, reason: SetAsideUpdate["reason"]): number {
    const { lastInsertRowid } = this.#sql.setAside.run(reason, Date.now(), row.seq);
    this.remove(row);
    return Number(lastInsertRowid);
  }

  listSetAside(limit: number): SetAsideRow[] {
    return this.#sql.listSetAside.all(limit) as SetAsideRow[];
  }

  /** Moves a set-aside update to the end of the inbox. */
  requeue(id: number): { bot: string; row: Row } | undefined {
    const found = this.#sql.findSetAside.get(id) as SetAsideRow | null | undefined;
    if (!found) return undefined;
    this.discard(id);
    return { bot: found.bot, row: this.#insert(found.bot, found.stamp, found.lane, found.body) };
  }

  discard(id: number): boolean {
    return this.#sql.discard.run(id).changes > 0;
  }

  #insert(bot: string, stamp: string, lane: string, body: string): Row {
    const seq = Number(this.#sql.insert.run(bot, stamp, lane, body).lastInsertRowid);
    return { seq, stamp, lane, body, retries: 0 };
  }
}
