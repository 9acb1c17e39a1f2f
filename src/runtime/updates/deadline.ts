import { backgroundTimer, longestTimerMs, type Timer } from "../environment.js";

/** The start of an excused wait still counts, so that an endless loop of short ones times out. */
const countedMs = 100;

/** The time that a handler has. */
export class Deadline {
  readonly #onPassed: () => void;
  #endsAt: number;
  #timer: Timer;
  #excusedWaits = 0;
  #excusedFrom = 0;

  constructor(timeoutMs: number, onPassed: () => void) {
    this.#onPassed = onPassed;
    this.#endsAt = performance.now() + timeoutMs;
    this.#timer = this.#checkIn(timeoutMs);
  }

  /** Negative once it has passed. */
  get leftMs(): number {
    const now = performance.now();
    return this.#endsAt - (this.#excusedWaits > 0 ? Math.min(now, this.#excusedFrom) : now);
  }

  /** Awaits something that is not the handler's fault, with the clock stopped. */
  async excuse<T>(wait: Promise<T>): Promise<T> {
    if (this.#excusedWaits++ === 0) this.#excusedFrom = performance.now() + countedMs;
    try {
      return await wait;
    } finally {
      const excusedMs = Math.max(0, performance.now() - this.#excusedFrom);
      if (--this.#excusedWaits === 0) this.#endsAt += excusedMs;
    }
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  #checkIn(delayMs: number): Timer {
    const check = (): void => {
      const { leftMs } = this;
      if (leftMs <= 0) this.#onPassed();
      else this.#timer = this.#checkIn(Math.max(leftMs, this.#excusedWaits > 0 ? countedMs : 1));
    };
    return backgroundTimer(check, Math.min(Math.ceil(delayMs), longestTimerMs));
  }
}
