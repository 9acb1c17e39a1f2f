import { backgroundTimer, now } from "../../environment.js";
import type { Permit, Quota, RateLimiter, Refusal } from "./rate-limiter.js";

const sweepEveryMs = 5000;

class Grant implements Permit {
  readonly granted = true;
  atMs: number;

  constructor(atMs: number) {
    this.atMs = atMs;
  }

  postpone(delayMs: number): void {
    this.atMs += delayMs;
  }
}

/** The grants of one key that still count, oldest first. */
class Window {
  perMs = 0;
  pausedUntilMs = 0;
  #grants: Grant[] = [];
  #first = 0;

  add(grant: Grant): void {
    this.#grants.push(grant);
  }

  /** How long until fewer than `count` grants are in the window. */
  waitMs(count: number, nowMs: number): number {
    const grants = this.#grants;
    // The clock counts whole milliseconds, so a grant stays one longer than its span.
    const leftMs = (grant: Grant): number => grant.atMs + this.perMs + 1 - nowMs;
    while (this.#first < grants.length && leftMs(grants[this.#first] as Grant) <= 0) this.#first++;
    const waitMs = grants.length - this.#first < count ? 0 : leftMs(grants[this.#first] as Grant);
    if (this.#first > 0 && this.#first * 2 >= grants.length) {
      this.#grants = grants.slice(this.#first);
      this.#first = 0;
    }
    return waitMs;
  }
}

/** Exact sliding windows in this process's memory. A key that has gone quiet is forgotten. */
export class MemoryRateLimiter implements RateLimiter {
  readonly #windows = new Map<string, Window>();
  /** When the next sweep is due; `undefined` while there is nothing to sweep. */
  #sweepAtMs: number | undefined;

  /** How many keys it remembers. */
  get size(): number {
    return this.#windows.size;
  }

  take(quotas: readonly Quota[]): Permit | Refusal {
    const nowMs = now();
    // On Workers the timer may have died with its request.
    if (this.#sweepAtMs !== undefined && nowMs > this.#sweepAtMs + sweepEveryMs) this.#sweep();
    for (const { key, count } of quotas) {
      const window = this.#windows.get(key);
      if (!window) continue;
      const paused = window.pausedUntilMs > nowMs;
      const waitMs = paused ? window.pausedUntilMs - nowMs : window.waitMs(count, nowMs);
      if (waitMs > 0) return { granted: false, key, waitMs, paused };
    }
    const grant = new Grant(nowMs);
    for (const { key, count, perMs } of quotas) {
      if (count === Infinity) continue;
      const window = this.#windowOf(key);
      window.perMs = perMs;
      window.add(grant);
    }
    return grant;
  }

  pause(key: string, durationMs: number): void {
    const window = this.#windowOf(key);
    window.pausedUntilMs = Math.max(window.pausedUntilMs, now() + durationMs);
  }

  #windowOf(key: string): Window {
    let window = this.#windows.get(key);
    if (!window) this.#windows.set(key, (window = new Window()));
    if (this.#sweepAtMs === undefined) this.#planSweep();
    return window;
  }

  #planSweep(): void {
    const dueMs = (this.#sweepAtMs = now() + sweepEveryMs);
    backgroundTimer(() => this.#sweepAtMs === dueMs && this.#sweep(), sweepEveryMs);
  }

  #sweep(): void {
    const nowMs = now();
    for (const [key, window] of this.#windows) {
      if (window.pausedUntilMs <= nowMs && window.waitMs(1, nowMs) === 0) this.#windows.delete(key);
    }
    if (this.#windows.size > 0) this.#planSweep();
    else this.#sweepAtMs = undefined;
  }
}
