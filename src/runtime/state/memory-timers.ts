import { MemoryStorage } from "./memory-storage.js";
import type { Storage } from "./storage.js";
import {
  localLease,
  type DueTimers,
  type StoredTimer,
  type TimerCounts,
  type TimerStore,
} from "./timer-store.js";

/** Beside each `MemoryStorage` and not in it, so that a bot with no job loads none of this. */
const inMemory = new WeakMap<Storage, Map<string, TimerStore>>();

export function keepsTimers(storage: Storage): boolean {
  return typeof storage.openTimers === "function" || storage instanceof MemoryStorage;
}

/** For a storage that `keepsTimers`. */
export function openTimers(storage: Storage, bot: string): TimerStore {
  if (storage.openTimers) return storage.openTimers(bot);
  const byBot = inMemory.get(storage) ?? new Map<string, TimerStore>();
  const timers = byBot.get(bot) ?? new MemoryTimers();
  inMemory.set(storage, byBot.set(bot, timers));
  return timers;
}

/** One bot's timers in this process's memory. */
class MemoryTimers implements TimerStore {
  readonly lease: TimerStore["lease"] = localLease();
  readonly #byId = new Map<string, StoredTimer>();
  /** Those that are not set aside, the earliest first. */
  readonly #waiting: StoredTimer[] = [];

  get(id: string): StoredTimer | undefined {
    return this.#byId.get(id);
  }

  set(timer: StoredTimer): void {
    const old = this.#byId.get(timer.id);
    const oldPlace = this.#unlist(old);
    this.#byId.set(timer.id, timer);
    if (timer.setAside !== undefined) return;
    const keptPlace = old?.dueAt === timer.dueAt ? oldPlace : undefined;
    this.#waiting.splice(keptPlace ?? this.#countDueBy(timer.dueAt), 0, timer);
  }

  delete(id: string): boolean {
    this.#unlist(this.#byId.get(id));
    return this.#byId.delete(id);
  }

  replace(old: StoredTimer, next: StoredTimer | undefined): boolean {
    const found = this.#byId.get(old.id);
    if (found?.value !== old.value || found.dueAt !== old.dueAt) return false;
    if (next) this.set(next);
    else this.delete(old.id);
    return true;
  }

  find(idPrefix: string): StoredTimer[] {
    return [...this.#byId.values()].filter(({ id }) => id.startsWith(idPrefix));
  }

  due(by: number, limit: number): DueTimers {
    const count = this.#countDueBy(by);
    const timers = this.#waiting.slice(0, Math.min(count, limit));
    return { timers, nextAt: this.#waiting[count]?.dueAt };
  }

  listSetAside(limit: number): StoredTimer[] {
    return [...this.#byId.values()].filter((timer) => timer.setAside !== undefined).slice(0, limit);
  }

  count(): TimerCounts {
    const waiting = this.#waiting.length;
    return { waiting, setAside: this.#byId.size - waiting };
  }

  /** Takes a timer out of the waiting ones, and says where it was. */
  #unlist(timer: StoredTimer | undefined): number | undefined {
    if (!timer || timer.setAside !== undefined) return undefined;
    const place = this.#waiting.indexOf(timer, this.#countDueBy(timer.dueAt - 1));
    this.#waiting.splice(place, 1);
    return place;
  }

  #countDueBy(time: number): number {
    let low = 0;
    for (let high = this.#waiting.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#waiting[middle]!.dueAt <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
