import type { Storage } from "../../runtime/state/storage.js";
import { checkPositiveIntegers } from "../options.js";
import { Quarantine } from "../quarantine.js";
import type { DurableInbox } from "../set-aside.js";
import { loadDriver, type SqliteDriver } from "./driver.js";
import { openFile } from "./file.js";
import { SqliteInbox } from "./inbox.js";
import { Rows } from "./rows.js";
import { SqliteStorage } from "./storage.js";
import { Writer } from "./writer.js";

const SWEEP_INTERVAL_MS = 60_000;

export interface SqliteOptions {
  /** By default the runtime's own, else better-sqlite3 or libsql, whichever is installed. */
  readonly driver?: SqliteDriver | undefined;
  /** How often an update is run again after crashes before it is set aside. By default 3. */
  readonly maxRetries?: number | undefined;
  /** How many of the latest update ids are kept, to know a repeat. By default 200,000. */
  readonly maxSeenIds?: number | undefined;
  /** How long a write of state is tried again. By default 60 s. A durable update waits on. */
  readonly timeoutMs?: number | undefined;
}

export interface Sqlite {
  readonly storage: Storage;
  readonly inbox: DurableInbox;
  /** Lets go of the file. Stop the dispatcher first. Nothing is lost if this is never called. */
  close(): Promise<void>;
}

/**
 * Keeps state, timers and unfinished updates in one file, so that a crash loses none of them.
 * One process at a time may have the file open.
 *
 * @example
 * const { storage, inbox } = await openSqlite("bot.db");
 * const dp = new Dispatcher({ storage, inbox });
 */
export async function openSqlite(path: string, options: SqliteOptions = {}): Promise<Sqlite> {
  if (typeof path !== "string" || path === "") {
    throw new TypeError(`openSqlite needs a file's path, such as "bot.db", not ${String(path)}.`);
  }
  const { maxRetries = 3, maxSeenIds = 200_000, timeoutMs = 60_000 } = options;
  checkPositiveIntegers({ maxRetries, maxSeenIds, timeoutMs });
  const file = openFile(await loadDriver(options.driver), path);
  const writer = new Writer(file.db, path);
  const storage = new SqliteStorage(file.db, writer, timeoutMs);
  const rows = new Rows(file.db, maxSeenIds);
  const inbox = new SqliteInbox({ rows, writer, quarantine: new Quarantine(), maxRetries });

  // A sweep that fails is made up for by the next, and the writes that matter report the cause.
  const sweep = (): void => void storage.sweep().catch(() => {});
  const sweepTimer = setInterval(sweep, SWEEP_INTERVAL_MS).unref();
  sweep();

  let closed: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    clearInterval(sweepTimer);
    await inbox.closeChannels();
    writer.close();
    file.close();
  };
  return { storage, inbox, close: () => (closed ??= close()) };
}
