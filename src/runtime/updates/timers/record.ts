import { parseJsonObject } from "../../client/wire/json.js";
import { isObject } from "../../is-object.js";
import type { Timer } from "../../routing/job-types.js";
import type { StoredTimer } from "../../state/timer-store.js";
import { timerId, type Owner } from "./owner.js";
import { isReadableCron } from "./when.js";

const FORMAT = 1;

/** All that is known about a timer. */
export interface TimerRecord {
  readonly job: string;
  readonly key: string;
  readonly owner: Owner;
  readonly args?: unknown;
  readonly dueAt: number;
  readonly cron?: string | undefined;
  readonly timeZone?: string | undefined;
  /** Tells it from an earlier or later timer with its key. */
  readonly token: string;
  /** With no durable inbox to count them: the attempts that have begun. */
  readonly attempts?: number | undefined;
  /** It may end before the update that scheduled it is rerun, so its end must be noted. */
  readonly leavesNote?: boolean | undefined;
}

export type Unreadable = "damaged" | "newer";

/** What each record was read from, or written as. A record is never changed in place. */
const storedForms = new WeakMap<TimerRecord, StoredTimer>();

export function idOf(record: TimerRecord): string {
  return storedForms.get(record)?.id ?? timerId(record.owner, record.job, record.key);
}

/** Names one run: the same in every attempt, and never used for another. */
export function runOf({ token, dueAt }: TimerRecord): string {
  return `timer:${token}:${dueAt}`;
}

export function encode(record: TimerRecord): StoredTimer {
  const stored = storedForms.get(record) ?? {
    id: idOf(record),
    dueAt: record.dueAt,
    value: JSON.stringify({ v: FORMAT, ...record, dueAt: undefined }),
  };
  storedForms.set(record, stored);
  return stored;
}

export function decode({ id, dueAt, value }: StoredTimer): TimerRecord | Unreadable {
  const { v, ...fields } = parseJsonObject(value) ?? {};
  if (typeof v === "number" && v > FORMAT) return "newer";
  const { job, key, token, owner, cron, timeZone, attempts = 0 } = fields;
  const isWhole =
    v === FORMAT &&
    [job, key, token].every((field) => typeof field === "string") &&
    isObject(owner) &&
    Number.isSafeInteger(attempts) &&
    (cron === undefined || isReadableCron(cron, timeZone));
  const record = Object.assign(fields, { dueAt }) as unknown as TimerRecord;
  if (!isWhole || !hasId(record, id)) return "damaged";
  storedForms.set(record, { id, dueAt, value });
  return record;
}

/** `undefined` for a timer that is absent, set aside or unreadable. */
export function waiting(stored: StoredTimer | undefined): TimerRecord | undefined {
  const record = stored && stored.setAside === undefined ? decode(stored) : undefined;
  return typeof record === "object" ? record : undefined;
}

export function toTimer({ job, key, args, dueAt, cron, timeZone, owner }: TimerRecord): Timer {
  const { chatId, userId } = owner;
  return { job, key, args, at: new Date(dueAt), cron, timeZone, chatId, userId };
}

function hasId(record: TimerRecord, id: string): boolean {
  try {
    return idOf(record) === id;
  } catch {
    // Its key is not well-formed Unicode.
    return false;
  }
}
