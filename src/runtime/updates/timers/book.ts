import type { Logger } from "../../logger.js";
import type { Timer } from "../../routing/job-types.js";
import { inChat, type ChatMove } from "../../state/chat-moves.js";
import { openTimers } from "../../state/memory-timers.js";
import type { Storage } from "../../state/storage.js";
import type { StoredTimer, TimerCounts, TimerStore } from "../../state/timer-store.js";
import { chatPrefix } from "./owner.js";
import { decode, encode, idOf, runOf, toTimer, waiting, type TimerRecord } from "./record.js";
import type { BotTimers, SetAsideTimer } from "./types.js";

/** No update is rerun later than this after its first attempt, short of a replay by hand. */
export const rerunWindowMs: number = 7 * 86_400_000;

/** One bot's timers as records, whether or not this process runs them. */
export class TimerBook implements BotTimers {
  readonly bot: string;
  readonly store: TimerStore;
  readonly storage: Storage;
  /** How far the test kit or the playground has moved the clock. */
  skewMs = 0;
  /** Each is told the time of a timer that this process has added. */
  readonly listeners = new Set<(dueAt: number) => void>();
  #counts: TimerCounts = { waiting: 0, setAside: 0 };
  #lastMove: Promise<unknown> = Promise.resolve();

  constructor(bot: string, storage: Storage) {
    this.bot = bot;
    this.storage = storage;
    this.store = openTimers(storage, bot);
  }

  now(): number {
    return Date.now() + this.skewMs;
  }

  /** As they are now if the storage answers at once, and otherwise as it last said. */
  get counts(): TimerCounts {
    void this.recount();
    return this.#counts;
  }

  async recount(): Promise<void> {
    try {
      const counts = this.store.count();
      this.#counts = "then" in counts ? await counts : counts;
    } catch {
      // The reads that matter report the storage's failures.
    }
  }

  /** Gives the timer that is stored now, which may be an earlier one that stands for this. */
  async add(record: TimerRecord, mayBeRepeat: boolean): Promise<TimerRecord> {
    if (mayBeRepeat || record.cron !== undefined) {
      const stored = await this.store.get(idOf(record));
      const old = waiting(stored);
      if (old?.token === record.token) return old;
      if (record.leavesNote && (await this.storage.get(this.#noteKey(record)))) return record;
      const isSameCron = old?.cron === record.cron && old?.timeZone === record.timeZone;
      if (stored && old?.cron !== undefined && isSameCron) {
        // A bot that schedules this at each start must not lose the run that it has missed.
        const renewed = { ...old, args: record.args, owner: record.owner };
        if (await this.store.replace(stored, encode(renewed))) return renewed;
        return this.add(record, mayBeRepeat);
      }
    }
    await this.store.set(encode(record));
    this.announce(record.dueAt);
    return record;
  }

  /** Changes a timer if it still stands for this run. `undefined` from `change` deletes it. */
  async update(
    run: TimerRecord,
    change: (current: TimerRecord) => StoredTimer | undefined,
  ): Promise<boolean> {
    // Most often nothing has touched it, which spares a read.
    let stored: StoredTimer | undefined = encode(run);
    let current: TimerRecord | undefined = run;
    while (stored && current && runOf(current) === runOf(run)) {
      if (await this.store.replace(stored, change(current))) return true;
      stored = await this.store.get(stored.id);
      current = waiting(stored);
    }
    return false;
  }

  /** Tells a rerun of the update that scheduled this timer that it has come and gone. */
  async noteEnd(record: TimerRecord): Promise<void> {
    if (record.leavesNote) await this.storage.set(this.#noteKey(record), "1", rerunWindowMs);
  }

  async setAside(
    stored: StoredTimer,
    reason: SetAsideTimer["reason"],
    logger: Logger,
  ): Promise<void> {
    if (!(await this.store.replace(stored, { ...stored, setAside: reason }))) return;
    const record = decode(stored);
    const { job, owner } = typeof record === "object" ? record : ({} as Partial<TimerRecord>);
    logger.error(
      { bot: this.bot, job, chatId: owner?.chatId, reason },
      `A timer was set aside (${reason}). See listSetAside() and replay(id) of dp.timersOf(bot)`,
    );
  }

  announce(dueAt: number): void {
    for (const listener of this.listeners) listener(dueAt);
  }

  /** One move at a time, as the old chat and the new one both tell of it. */
  moveChat(move: ChatMove): Promise<void> {
    const moved = this.#lastMove.then(() => this.#move(move));
    this.#lastMove = moved.catch(() => {});
    return moved;
  }

  async list(limit = 100): Promise<Timer[]> {
    const { timers } = await this.store.due(Number.MAX_SAFE_INTEGER, checkCount(limit));
    return timers.flatMap((stored) => waiting(stored) ?? []).map(toTimer);
  }

  async listSetAside(limit = 100): Promise<SetAsideTimer[]> {
    return (await this.store.listSetAside(checkCount(limit))).map((stored) => {
      const record = decode(stored);
      const timer = typeof record === "object" ? toTimer(record) : undefined;
      return { id: stored.id, reason: stored.setAside as SetAsideTimer["reason"], timer };
    });
  }

  async replay(id: string): Promise<boolean> {
    const stored = await this.store.get(String(id));
    if (stored?.setAside === undefined) return false;
    const record = decode(stored);
    const next =
      typeof record === "object"
        ? encode({ ...record, attempts: undefined })
        : { ...stored, setAside: undefined };
    const isReplayed = await this.store.replace(stored, next);
    this.announce(next.dueAt);
    return isReplayed;
  }

  async discard(id: string): Promise<boolean> {
    const stored = await this.store.get(String(id));
    return stored?.setAside !== undefined && this.store.replace(stored, undefined);
  }

  /** Harmless to repeat. A timer that was set under the new id already wins. */
  async #move({ from, to }: ChatMove): Promise<void> {
    const timers = await this.store.find(chatPrefix(from));
    for (const stored of timers.toSorted((one, other) => one.dueAt - other.dueAt)) {
      const record = decode(stored);
      if (typeof record !== "object") continue;
      const moved = encode({ ...record, owner: inChat(record.owner, to) });
      if (!(await this.store.get(moved.id))) {
        await this.store.set({ ...moved, setAside: stored.setAside });
      }
      await this.store.replace(stored, undefined);
      this.announce(moved.dueAt);
    }
  }

  #noteKey({ token }: TimerRecord): string {
    return `${this.bot}:timer:${token}:ended`;
  }
}

function checkCount(limit: number): number {
  if (Number.isSafeInteger(limit) && limit > 0) return limit;
  throw new RangeError(`limit is ${limit}. Give a positive whole number.`);
}
