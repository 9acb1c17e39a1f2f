import { Cron } from "croner";
import type { ScheduleOptions } from "../../routing/job-types.js";

/** The last moment that a `Date` can hold. */
const latestMs = 8.64e15;
const mostCachedCrons = 1000;
const crons = new Map<string, Cron>();

export interface When {
  readonly dueAt: number;
  readonly cron?: string;
  readonly timeZone?: string;
}

/** Checks the options that say when a timer is due. */
export function whenOf(options: ScheduleOptions, now: number): When {
  const { inMs, at, cron, timeZone } = Object(options) as Record<string, unknown>;
  if ([inMs, at, cron].filter((given) => given !== undefined).length !== 1) {
    throw new TypeError("Say when the timer is due with one of inMs, at and cron: { inMs: 5000 }.");
  }
  if (cron !== undefined) return cronWhen(cron, timeZone ?? "UTC", now);
  if (timeZone !== undefined) {
    throw new TypeError("timeZone goes with cron. A delay or a Date is the same in every zone.");
  }
  if (at !== undefined) {
    // Not `instanceof`, which fails between realms.
    const dueAt = (at as Partial<Date> | null)?.getTime?.();
    if (dueAt !== undefined && !Number.isNaN(dueAt)) return { dueAt };
    throw new TypeError(`at is ${show(at)}. Give a valid Date.`);
  }
  if (typeof inMs !== "number" || !(inMs >= 0 && now + inMs <= latestMs)) {
    throw new RangeError(`inMs is ${show(inMs)}. Give a number of milliseconds, 0 or more.`);
  }
  return { dueAt: Math.ceil(now + inMs) };
}

/** `undefined` if the expression has no run after this time. */
export function nextRun(cron: string, timeZone: string, after: number): number | undefined {
  return parse(cron, timeZone).nextRun(new Date(after))?.getTime();
}

export function isReadableCron(cron: unknown, timeZone: unknown): boolean {
  try {
    parse(cron, timeZone);
    return true;
  } catch {
    return false;
  }
}

function cronWhen(cron: unknown, timeZone: unknown, now: number): When {
  const next = parse(cron, timeZone).nextRun(new Date(now));
  if (next) return { dueAt: next.getTime(), cron: cron as string, timeZone: timeZone as string };
  throw new RangeError(`cron is ${show(cron)}, which never comes. Check its day and month.`);
}

function parse(cron: unknown, timeZone: unknown): Cron {
  const name = JSON.stringify([String(cron), typeof cron, String(timeZone), typeof timeZone]);
  let parsed = crons.get(name);
  if (!parsed) {
    parsed = newCron(cron, checkTimeZone(timeZone));
    if (crons.size >= mostCachedCrons) crons.clear();
    crons.set(name, parsed);
  }
  return parsed;
}

function newCron(cron: unknown, timezone: string): Cron {
  const advice = 'Give an expression such as "0 9 * * 1-5"';
  // The library would take a text with a colon for a date.
  if (typeof cron !== "string" || cron.includes(":") || cron.length > 1000) {
    throw new RangeError(`cron is ${show(cron)}. ${advice}.`);
  }
  try {
    return new Cron(cron, { timezone });
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^CronPattern: /, "");
    throw new RangeError(`cron is ${show(cron)}. ${advice}: ${reason}`, { cause });
  }
}

function checkTimeZone(timeZone: unknown): string {
  try {
    if (typeof timeZone === "string" && new Intl.DateTimeFormat("en", { timeZone }))
      return timeZone;
  } catch {
    // Reported below.
  }
  throw new RangeError(`timeZone is ${show(timeZone)}. Give a name such as "Europe/Berlin".`);
}

function show(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value.slice(0, 100)) : String(value);
}
