import { isObject } from "../is-object.js";
import { newerFormat, StoredDataError } from "./errors.js";
import type { JsonObject } from "./json.js";

const FORMAT = 1;
/** How long a record with nothing left in it is kept for the sake of a repeated update. */
const UNDO_TTL_MS = 604_800_000;

/** All that is known about one key. Never changed in place. */
export interface Snapshot {
  readonly state?: string | undefined;
  readonly data?: JsonObject | undefined;
  /** The current scene's arguments and history. */
  readonly scene?: JsonObject | undefined;
  /** When the three fields above, the dialog, are forgotten. */
  readonly expiresAt?: number | undefined;
  readonly session?: JsonObject | undefined;
}

export interface StateRecord {
  readonly now: Snapshot;
  /** The last durable update that wrote here, and what it found. Its next attempt starts there. */
  readonly undo?: { readonly stamp: string; readonly before: Snapshot } | undefined;
}

export const EMPTY: StateRecord = { now: {} };

export function hasDialog(snapshot: Snapshot): boolean {
  return snapshot.state !== undefined || snapshot.data !== undefined;
}

export function withoutDialog(snapshot: Snapshot): Snapshot {
  return { session: snapshot.session };
}

/** An empty object is stored as no object. */
export function unlessEmpty(fields: JsonObject): JsonObject | undefined {
  return Object.keys(fields).length > 0 ? fields : undefined;
}

export function encodeRecord({ now, undo }: StateRecord): string {
  return JSON.stringify({ v: FORMAT, ...now, undo });
}

export function decodeRecord(key: string, text: string | undefined): StateRecord {
  if (text === undefined) return EMPTY;
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    // Reported below. The parser's own message would quote the user's data.
  }
  if (isObject(stored)) {
    const { v, undo, ...now } = stored;
    if (typeof v === "number" && v > FORMAT) throw newerFormat(`The state of ${key}`, v, FORMAT);
    if (v === FORMAT && isSnapshot(now)) {
      if (undo === undefined) return { now: unexpired(now) };
      if (isObject(undo) && typeof undo.stamp === "string" && isSnapshot(undo.before)) {
        return { now: unexpired(now), undo: { stamp: undo.stamp, before: unexpired(undo.before) } };
      }
    }
  }
  throw new StoredDataError(
    "damaged",
    `The state of ${key} is damaged. Repair it in the storage, or drop it with state.clear().`,
  );
}

/** How long the storage must keep a record: from 0, not at all, to `Infinity`. */
export function lifetimeMs({ now, undo }: StateRecord): number {
  const forUndo = !undo ? 0 : Math.min(remainingMs(undo.before), UNDO_TTL_MS);
  return Math.max(remainingMs(now), forUndo);
}

/** Stamps of the form `series#number` are ordered within their series. Others have no order. */
export function isLaterStamp(stamp: string, than: string): boolean {
  const cut = stamp.lastIndexOf("#") + 1;
  if (cut === 0 || !than.startsWith(stamp.slice(0, cut))) return false;
  return Number(stamp.slice(cut)) > Number(than.slice(cut));
}

function remainingMs(snapshot: Snapshot): number {
  if (snapshot.session !== undefined) return Infinity;
  return hasDialog(snapshot) ? Math.max(0, (snapshot.expiresAt ?? Infinity) - Date.now()) : 0;
}

function unexpired(snapshot: Snapshot): Snapshot {
  const { expiresAt } = snapshot;
  return expiresAt !== undefined && expiresAt <= Date.now() ? withoutDialog(snapshot) : snapshot;
}

function isSnapshot(value: unknown): value is Snapshot {
  return (
    isObject(value) &&
    (value.state === undefined || typeof value.state === "string") &&
    (value.expiresAt === undefined || typeof value.expiresAt === "number") &&
    [value.data, value.scene, value.session].every((part) => part === undefined || isObject(part))
  );
}
