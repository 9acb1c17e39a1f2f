import { closeSync, openSync, realpathSync } from "node:fs";
import { newerFormat, StorageError, StoredDataError } from "../../runtime/state/errors.js";
import type { Database, DatabaseClass } from "./driver.js";

/** The format of the tables, and with them of every inbox row. State records carry their own. */
const FORMAT = 2;

/** Format 1. A new file starts as this too, so that there is one way to the current format. */
const FIRST_SCHEMA = `
CREATE TABLE botwire_format (version INTEGER NOT NULL);
INSERT INTO botwire_format VALUES (1);
CREATE TABLE botwire_state (key TEXT PRIMARY KEY, value TEXT NOT NULL, expires_at INTEGER)
  WITHOUT ROWID;
CREATE INDEX botwire_state_expiry ON botwire_state (expires_at) WHERE expires_at IS NOT NULL;
CREATE TABLE botwire_inbox (
  seq INTEGER PRIMARY KEY, bot TEXT NOT NULL, stamp TEXT NOT NULL, lane TEXT NOT NULL,
  body TEXT NOT NULL, retries INTEGER NOT NULL DEFAULT 0
);
CREATE TABLE botwire_set_aside (
  id INTEGER PRIMARY KEY AUTOINCREMENT, bot TEXT NOT NULL, stamp TEXT NOT NULL, lane TEXT NOT NULL,
  body TEXT NOT NULL, reason TEXT NOT NULL, at INTEGER NOT NULL
);
CREATE TABLE botwire_seen (
  seq INTEGER PRIMARY KEY, bot TEXT NOT NULL, id TEXT NOT NULL, at INTEGER NOT NULL,
  UNIQUE (bot, id)
);
CREATE TABLE botwire_cursors (bot TEXT PRIMARY KEY, cursor TEXT NOT NULL) WITHOUT ROWID;
`;

/** A trigger's statement that counts a timer in or out. */
const count = (row: "old" | "new", sign: 1 | -1): string => `
  INSERT INTO botwire_timer_counts VALUES (${row}.bot,
    ${sign} * (${row}.set_aside IS NULL), ${sign} * (${row}.set_aside IS NOT NULL))
  ON CONFLICT (bot) DO UPDATE
    SET waiting = waiting + excluded.waiting, set_aside = set_aside + excluded.set_aside;`;

const TO_FORMAT_2 = `
ALTER TABLE botwire_inbox ADD COLUMN queue TEXT;
CREATE INDEX botwire_inbox_lane ON botwire_inbox (bot, lane, seq, queue);
CREATE TABLE botwire_calls (seq INTEGER PRIMARY KEY, stamp TEXT NOT NULL, call TEXT NOT NULL);
CREATE INDEX botwire_calls_stamp ON botwire_calls (stamp);
CREATE TABLE botwire_timers (
  seq INTEGER PRIMARY KEY, bot TEXT NOT NULL, id TEXT NOT NULL, due_at INTEGER NOT NULL,
  value TEXT NOT NULL, set_aside TEXT, UNIQUE (bot, id)
);
CREATE INDEX botwire_timers_due ON botwire_timers (bot, due_at) WHERE set_aside IS NULL;
CREATE INDEX botwire_timers_set_aside ON botwire_timers (bot, due_at) WHERE set_aside IS NOT NULL;
-- Counting a million rows would hold up the process.
CREATE TABLE botwire_timer_counts (
  bot TEXT PRIMARY KEY, waiting INTEGER NOT NULL, set_aside INTEGER NOT NULL
) WITHOUT ROWID;
CREATE TRIGGER botwire_timer_added AFTER INSERT ON botwire_timers BEGIN ${count("new", 1)} END;
CREATE TRIGGER botwire_timer_removed AFTER DELETE ON botwire_timers BEGIN ${count("old", -1)} END;
CREATE TRIGGER botwire_timer_changed AFTER UPDATE ON botwire_timers
  WHEN old.set_aside IS NOT new.set_aside BEGIN ${count("old", -1)} ${count("new", 1)} END;
UPDATE botwire_format SET version = 2;
`;

export interface SqliteFile {
  readonly db: Database;
  close(): void;
}

/** Opens or creates the file, for this process alone. */
export function openFile(Driver: DatabaseClass, path: string): SqliteFile {
  let lock: Database | undefined;
  let db: Database | undefined;
  const close = (): void => {
    db?.close();
    // libsql keeps a connection until its statements are collected, so the lock is let go by hand.
    lock?.exec("ROLLBACK");
    lock?.close();
  };
  try {
    if (path !== ":memory:") lock = takeLock(Driver, path);
    db = new Driver(path);
    prepareTables(db, path);
    const opened = db;
    return { db, close: () => (checkpoint(opened), close()) };
  } catch (cause) {
    close();
    if (cause instanceof StorageError) throw cause;
    throw new StorageError(`Could not open ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** Moves the write-ahead log into the file, so that a copy of the file alone is whole. */
function checkpoint(db: Database): void {
  try {
    db.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  } catch {
    // On a full disk the log stays, and the next opening reads it.
  }
}

/**
 * Holds a transaction on an empty file beside the real one. The system ends it when the process
 * dies, however it dies, and the real file stays readable for backups.
 */
function takeLock(Driver: DatabaseClass, path: string): Database {
  const lock = new Driver(`${createdPath(path)}-lock`);
  try {
    lock.exec("PRAGMA busy_timeout = 0; PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return lock;
  } catch (cause) {
    lock.close();
    if (!/locked|busy/i.test((cause as Error).message)) throw cause;
    throw new StorageError(
      `${path} is in use by another process, or by another openSqlite in this one. Stop that ` +
        "first. To run several processes, use botwire/redis and botwire/nats.",
    );
  }
}

/** The path with its links resolved, so that two names for one file share a lock. */
function createdPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    // It will hold users' messages, so only its owner may read it.
    closeSync(openSync(path, "a", 0o600));
    return realpathSync(path);
  }
}

function prepareTables(db: Database, path: string): void {
  db.exec("PRAGMA busy_timeout = 250");
  const version = formatOf(db, path);
  db.exec("PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 8388608");
  const steps = [FIRST_SCHEMA, TO_FORMAT_2].slice(version);
  if (steps.length > 0) db.exec(`BEGIN IMMEDIATE; ${steps.join("")} COMMIT`);
}

/** 0 for a file that has none of our tables yet. */
function formatOf(db: Database, path: string): number {
  if (!db.prepare("SELECT 1 FROM sqlite_master WHERE name = 'botwire_format'").get()) return 0;
  const row = db.prepare("SELECT version FROM botwire_format").get();
  const version = (row as { version: unknown } | null | undefined)?.version;
  if (typeof version === "number" && version > FORMAT) throw newerFormat(path, version, FORMAT);
  if (version === 1 || version === FORMAT) return version;
  throw new StoredDataError("damaged", `${path} is damaged: it has no format version.`);
}
