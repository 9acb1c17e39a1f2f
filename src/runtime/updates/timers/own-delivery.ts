import type { StoredTimer } from "../../state/timer-store.js";
import type { Delivery } from "../inbox.js";
import { rerunWindowMs, type TimerBook } from "./book.js";
import { encode, runOf, type TimerRecord } from "./record.js";

/** A timer that was running in this many crashes is set aside. */
const maxAttempts = 4;

/**
 * Does for a timer what a durable inbox does for an update, where there is none: counts its attempts
 * and records its calls, in the storage.
 */
export class OwnDelivery implements Delivery {
  readonly update: unknown;
  readonly stamp: string;
  readonly isWithdrawn: boolean;
  readonly isSuspect: boolean;
  readonly recordedCalls: string[] = [];
  /** The record as it is stored with this attempt counted. `undefined` if the timer was gone. */
  begun: TimerRecord | undefined;
  readonly #book: TimerBook;
  readonly #record: TimerRecord;
  #callCount = 0;

  constructor(book: TimerBook, record: TimerRecord) {
    const { attempts = 0 } = record;
    this.stamp = runOf(record);
    this.isSuspect = attempts > 0;
    this.isWithdrawn = attempts >= maxAttempts;
    this.#book = book;
    this.#record = record;
  }

  /** Reads what earlier attempts have recorded. */
  async resume(): Promise<void> {
    if (this.#record.attempts === undefined) return;
    for (;;) {
      const call = await this.#book.storage.get(this.#callKey(this.#callCount));
      if (call === undefined) return;
      this.#callCount = this.recordedCalls.push(call);
    }
  }

  async recordCall(call: string): Promise<void> {
    await this.#book.storage.set(this.#callKey(this.#callCount++), call, rerunWindowMs);
  }

  async begin(): Promise<void> {
    this.begun = await this.#setAttempts((this.#record.attempts ?? 0) + 1);
  }

  async finish(): Promise<void> {
    const { storage } = this.#book;
    const keys = Array.from({ length: this.#callCount }, (_, index) => this.#callKey(index));
    // What cannot be deleted now expires.
    await Promise.allSettled(keys.map(async (key) => storage.delete(key)));
  }

  /** A stop is not a crash, so it counts against nobody. */
  async forgive(): Promise<void> {
    if (this.begun) await this.#setAttempts(this.#record.attempts ?? 0);
  }

  async #setAttempts(attempts: number): Promise<TimerRecord | undefined> {
    let counted: TimerRecord | undefined;
    const count = (current: TimerRecord): StoredTimer =>
      encode((counted = { ...current, attempts }));
    return (await this.#book.update(this.#record, count)) ? counted : undefined;
  }

  #callKey(index: number): string {
    return `${this.#book.bot}:${this.stamp}:call:${index}`;
  }
}
