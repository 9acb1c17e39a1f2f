import type { Storage } from "./storage.js";

const SWEEP_INTERVAL_MS = 60_000;

/** The default storage: this process's memory, lost when it ends. Expired entries are freed. */
export class MemoryStorage implements Storage {
  readonly #values = new Map<string, string>();
  readonly #deadlines = new Map<string, number>();
  #sweepTimer: ReturnType<typeof setTimeout> | undefined;

  /** How many entries are held, counting expired ones that have not been freed yet. */
  get size(): number {
    return this.#values.size;
  }

  get(key: string): string | undefined {
    const deadline = this.#deadlines.get(key);
    if (deadline !== undefined && deadline <= Date.now()) this.delete(key);
    return this.#values.get(key);
  }

  set(key: string, value: string, ttlMs?: number): void {
    this.#values.set(key, value);
    if (ttlMs === undefined) {
      this.#deadlines.delete(key);
    } else {
      this.#deadlines.set(key, Date.now() + ttlMs);
      this.#scheduleSweep();
    }
  }

  delete(key: string): void {
    this.#values.delete(key);
    this.#deadlines.delete(key);
  }

  #scheduleSweep(): void {
    if (this.#sweepTimer !== undefined) return;
    this.#sweepTimer = setTimeout(() => this.#sweep(), SWEEP_INTERVAL_MS);
    // Outside Node a timer may be a plain number.
    (this.#sweepTimer as { unref?: () => void }).unref?.();
  }

  #sweep(): void {
    this.#sweepTimer = undefined;
    const now = Date.now();
    for (const [key, deadline] of this.#deadlines) if (deadline <= now) this.delete(key);
    if (this.#deadlines.size > 0) this.#scheduleSweep();
  }
}
