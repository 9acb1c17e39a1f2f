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

export function idOf({ owner, job, key }: TimerRecord): string {
  return timerId(owner, job, key);
}

/** Names one run: the same in every attempt, and never used for another. */
export function runOf({ token, dueAt }: TimerRecord): string {
  return `timer:${token}:${dueAt}`;
}

export function encode(record: TimerRecord): StoredTimer {
  const { dueAt, ...fields } = record;
  return { id: idOf(record), dueAt, value: JSON.stringify({ v: FORMAT, ...fields }) };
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
  const record = { ...fields, dueAt } as unknown as TimerRecord;
  return isWhole && hasId(record, id) ? record : "damaged";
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
