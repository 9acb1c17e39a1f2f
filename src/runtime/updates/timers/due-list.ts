import type { Id } from "../../id.js";
import type { DueTimers } from "../../state/timer-store.js";
import type { OrderKeys } from "../order.js";
import { runOf, type TimerRecord } from "./record.js";

/** How many due timers are read beyond those that cannot start yet. */
const readAhead = 200;
/** The most that are read at once. A chat with more than this due holds back later ones. */
const longestRead = 2000;
/** How many of one chat's queues may have a timer under way. */
const mostPerChat = 10;
/** A timer that an inbox has had for this long is put there again, in case it was lost. */
const longestInInboxMs = 600_000;

export interface DueTimer {
  readonly record: TimerRecord;
  readonly keys: Pick<OrderKeys, "chat" | "queue">;
}

/**
 * The earliest due timers, and which of them are under way. A queue gets one at a time, so that its
 * live updates wait for one at most, and a slow chat holds up no other.
 */
export class DueList {
  #unstarted: DueTimer[] = [];
  /** By run. */
  readonly #started = new Map<string, DueTimer & { readonly since: number }>();
  /** How many the last `take` left because their chat was busy. */
  #passedOver = 0;

  get startedCount(): number {
    return this.#started.size;
  }

  get hasUnstarted(): boolean {
    return this.#unstarted.length > 0;
  }

  get earliestAt(): number | undefined {
    const all = [...this.#started.values(), ...this.#unstarted.slice(0, 1)];
    return all.length === 0 ? undefined : Math.min(...all.map(({ record }) => record.dueAt));
  }

  /** How many to read for `refill`. */
  get wanted(): number {
    return Math.min(longestRead, this.#started.size + this.#passedOver + readAhead);
  }

  refill(timers: readonly DueTimer[]): void {
    this.#unstarted = timers.filter(({ record }) => !this.#started.has(runOf(record)));
  }

  /** Forgets those that the storage no longer has: behind an inbox, any worker may have run them. */
  forgetAbsent(timers: readonly DueTimer[], read: DueTimers["timers"], isWhole: boolean): void {
    const present = new Set(timers.map(({ record }) => runOf(record)));
    const readUpTo = isWhole ? Infinity : (read.at(-1)?.dueAt ?? Infinity);
    for (const [run, { record, since }] of this.#started) {
      const isGone = record.dueAt <= readUpTo && !present.has(run);
      if (isGone || performance.now() - since > longestInInboxMs) this.#started.delete(run);
    }
  }

  /** Counts as started the earliest that may start, until `most` are under way. */
  take(most: number): TimerRecord[] {
    const queues = new Set<Id | undefined>();
    const perChat = new Map<Id | undefined, number>();
    let hasSuspect = false;
    const occupy = ({ keys, record }: DueTimer): void => {
      queues.add(keys.queue);
      perChat.set(keys.chat, (perChat.get(keys.chat) ?? 0) + 1);
      hasSuspect ||= isSuspect(record);
    };
    this.#started.forEach(occupy);
    const taken: TimerRecord[] = [];
    this.#passedOver = 0;
    this.#unstarted = this.#unstarted.filter((timer) => {
      if (this.#started.size >= most) return true;
      const { keys, record } = timer;
      const isBusy = queues.has(keys.queue) || (perChat.get(keys.chat) ?? 0) >= mostPerChat;
      if (isBusy || (hasSuspect && isSuspect(record))) {
        // Nothing later in its queue may pass it.
        queues.add(keys.queue);
        this.#passedOver++;
        return true;
      }
      occupy(timer);
      this.#started.set(runOf(record), { ...timer, since: performance.now() });
      taken.push(record);
      return false;
    });
    return taken;
  }

  end(record: TimerRecord): void {
    this.#started.delete(runOf(record));
  }
}

/** Those that were running in two crashes take turns, so that the next shows which causes it. */
function isSuspect({ attempts = 0 }: TimerRecord): boolean {
  return attempts >= 2;
}
