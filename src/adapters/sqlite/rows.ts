import { randomBytes } from "node:crypto";
import type { InboxEntry } from "../../runtime/updates/inbox.js";
import { deepJson, jsonOrUndefined } from "../deep-json.js";
import { LAST_REPEAT_MS } from "../repeats.js";
import type { SetAsideUpdate } from "../set-aside.js";
import type { Database, Statement } from "./driver.js";

export interface Row {
  readonly seq: number;
  readonly stamp: string;
  /** Its chat, or its stamp if it has none. */
  readonly lane: string;
  /** Its part of the chat under `orderBy`. `null` stands for the whole chat. */
  readonly queue: string | null;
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

export type Added =
  { readonly row: Row; readonly update: unknown } | { readonly setAsideId: number };

const SQL = {
  see: "INSERT OR IGNORE INTO botwire_seen (bot, id, at) VALUES (?, ?, ?)",
  forgetSurplus: "DELETE FROM botwire_seen WHERE seq <= (SELECT max(seq) FROM botwire_seen) - ?",
  // Rows are in order of time, so the search ends at the first that is recent enough.
  forgetOld: `DELETE FROM botwire_seen WHERE seq < coalesce(
    (SELECT seq FROM botwire_seen WHERE at > ? ORDER BY seq LIMIT 1), 9007199254740991)`,
  insert: "INSERT INTO botwire_inbox (bot, stamp, lane, queue, body) VALUES (?, ?, ?, ?, ?)",
  firstOfEachChat: `SELECT * FROM botwire_inbox WHERE seq IN (SELECT seq FROM (
    SELECT seq, row_number() OVER (PARTITION BY lane ORDER BY seq) AS place
    FROM botwire_inbox WHERE bot = ?) WHERE place <= ?) ORDER BY seq`,
  firstOfChat: "SELECT * FROM botwire_inbox WHERE bot = ? AND lane = ? ORDER BY seq LIMIT ?",
  lastOfQueue: `SELECT stamp FROM botwire_inbox WHERE bot = ? AND lane = ? AND seq <= ?
    AND (queue IS NULL OR queue = ?) ORDER BY seq DESC LIMIT 2`,
  addCall: "INSERT INTO botwire_calls (stamp, call) VALUES (?, ?)",
  calls: "SELECT call FROM botwire_calls WHERE stamp = ? ORDER BY seq",
  forgetCalls: "DELETE FROM botwire_calls WHERE stamp = ?",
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

  /** Stores the entries whose ids are new. One that is nested too deeply is set aside. */
  add(bot: string, entries: readonly InboxEntry[]): Added[] {
    const now = Date.now();
    this.#sql.forgetOld.run(now - LAST_REPEAT_MS);
    this.#sql.forgetSurplus.run(this.#maxSeenIds);
    return entries
      .filter(({ id }) => this.#sql.see.run(bot, id, now).changes > 0)
      .map(({ keys, queue, update }) => {
        const stamp = this.#stampPrefix + (this.#stampCount++).toString(36);
        const body = jsonOrUndefined(update);
        const row = this.#insert(
          bot,
          stamp,
          keys[0] ?? stamp,
          queue ?? null,
          body ?? deepJson(update),
        );
        return body === undefined
          ? { setAsideId: this.setAside(row, "unreadable") }
          : { row, update };
      });
  }

  /** Whether the row was added since the file was opened, and so has not been in a crash. */
  isNew(row: Row): boolean {
    return row.stamp.startsWith(this.#stampPrefix);
  }

  /** Up to `count` of each chat's oldest rows, in order of arrival. */
  firstOfEachChat(bot: string, count: number): Row[] {
    return this.#sql.firstOfEachChat.all(bot, count) as Row[];
  }

  firstOfChat(bot: string, lane: string, count: number): Row[] {
    return this.#sql.firstOfChat.all(bot, lane, count) as Row[];
  }

  /** The stamps of the row itself, if it is still there, and of the one before it in its queue. */
  stampsUpTo(bot: string, row: Row): string[] {
    const found = this.#sql.lastOfQueue.all(bot, row.lane, row.seq, row.queue);
    return (found as { stamp: string }[]).map(({ stamp }) => stamp);
  }

  setRetries(row: Row, retries: number): void {
    this.#sql.setRetries.run(retries, row.seq);
  }

  addCall(row: Row, call: string): void {
    this.#sql.addCall.run(row.stamp, call);
  }

  calls(row: Row): string[] {
    return (this.#sql.calls.all(row.stamp) as { call: string }[]).map(({ call }) => call);
  }

  remove(row: Row, hasCalls: boolean): void {
    this.#sql.remove.run(row.seq);
    if (hasCalls) this.#sql.forgetCalls.run(row.stamp);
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
    // Its calls stay recorded, for a replay.
    this.remove(row, false);
    return Number(lastInsertRowid);
  }

  listSetAside(limit: number): SetAsideRow[] {
    return this.#sql.listSetAside.all(limit) as SetAsideRow[];
  }

  /** Moves a set-aside update to the end of the inbox. */
  requeue(id: number): { bot: string; row: Row } | undefined {
    const found = this.#sql.findSetAside.get(id) as SetAsideRow | null | undefined;
    if (!found) return undefined;
    this.#sql.discard.run(id);
    return {
      bot: found.bot,
      row: this.#insert(found.bot, found.stamp, found.lane, null, found.body),
    };
  }

  discard(id: number): boolean {
    const found = this.#sql.findSetAside.get(id) as SetAsideRow | null | undefined;
    if (found) this.#sql.forgetCalls.run(found.stamp);
    return this.#sql.discard.run(id).changes > 0;
  }

  #insert(bot: string, stamp: string, lane: string, queue: string | null, body: string): Row {
    const seq = Number(this.#sql.insert.run(bot, stamp, lane, queue, body).lastInsertRowid);
    return { seq, stamp, lane, queue, body, retries: 0 };
  }
}
