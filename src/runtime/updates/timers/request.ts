// Turns what was given to `schedule` into a record.
import type { CurrentUpdate } from "../../routing/current-update.js";
import type { ScheduleOptions } from "../../routing/job-types.js";
import { copyJson } from "../../state/json.js";
import type { Owner } from "./owner.js";
import type { TimerRecord } from "./record.js";
import { whenOf } from "./when.js";

const longestKey = 256;
const longestArgs = 65_536;

/** How many timers each update has scheduled. */
const counts = new WeakMap<CurrentUpdate, number>();

export interface Request {
  readonly job: string;
  readonly owner: Owner;
  readonly args: unknown;
  readonly options: ScheduleOptions;
  readonly now: number;
  /** The update whose handler asks, if any. */
  readonly update: CurrentUpdate | undefined;
  /** Whether the owner is another than that update's. */
  readonly isForOtherOwner: boolean;
}

export async function recordOf(request: Request): Promise<TimerRecord> {
  const { job, owner, options, update } = request;
  const when = whenOf(options, request.now);
  const args = checkArgs(request.args);
  let key = options.key === undefined ? undefined : checkKey(options.key);
  // So that scheduling it at every start leaves one timer.
  if (when.cron !== undefined) key ??= await digest([when.cron, when.timeZone, args]);
  if (!update || (key !== undefined && update.stamp === undefined)) {
    const token = crypto.randomUUID();
    return { job, key: key ?? token, owner, args, ...when, token };
  }
  // A rerun, or a repeat of the update by the platform, comes to the same key and token.
  const count = (counts.get(update) ?? 0) + 1;
  counts.set(update, count);
  const origin = await digest([update.stamp ?? update.update, count, job, key, owner]);
  const isDurable = update.stamp !== undefined;
  const token = isDurable ? origin : crypto.randomUUID();
  const leavesNote = (isDurable && request.isForOtherOwner) || undefined;
  return { job, key: key ?? origin, owner, args, ...when, token, leavesNote };
}

export function checkKey(key: unknown): string {
  if (typeof key !== "string" || key === "" || key.length > longestKey) {
    const given = typeof key === "string" ? `${key.length} characters long` : String(key);
    throw new TypeError(`key is ${given}. Give a string of 1 to ${longestKey} characters.`);
  }
  if (/\p{Surrogate}/u.test(key)) throw new TypeError("key has half of a surrogate pair.");
  return key;
}

function checkArgs(given: unknown): unknown {
  if (given === undefined) return undefined;
  const args = copyJson(given, "args");
  const { length } = JSON.stringify(args);
  if (length <= longestArgs) return args;
  throw new RangeError(
    `args take ${length} characters of JSON, and the limit is ${longestArgs}. Pass an id instead.`,
  );
}

async function digest(value: unknown): Promise<string> {
  const hash = await crypto.subtle.digest(
    "SHA-256",
    new TextEncoder().encode(JSON.stringify(value)),
  );
  const bytes = [...new Uint8Array(hash, 0, 16)];
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
