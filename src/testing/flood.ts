/** At most `count` calls in any `windowMs`, among those that share a key. */
export interface FloodRule {
  readonly key: string;
  readonly count: number;
  readonly windowMs: number;
}

/** Sliding windows over the calls that were let through. */
export class FloodWindows {
  readonly #times = new Map<string, number[]>();

  /** Counts a call against every rule and returns 0, or returns how long it would have to wait. */
  admit(rules: readonly FloodRule[], nowMs: number): number {
    let waitMs = 0;
    for (const { key, count, windowMs } of rules) {
      const recent = (this.#times.get(key) ?? []).filter((time) => time > nowMs - windowMs);
      this.#times.set(key, recent);
      const oldest = recent[recent.length - count];
      if (oldest !== undefined) waitMs = Math.max(waitMs, oldest + windowMs - nowMs);
    }
    if (waitMs === 0) for (const { key } of rules) this.#times.get(key)?.push(nowMs);
    return waitMs;
  }
}
