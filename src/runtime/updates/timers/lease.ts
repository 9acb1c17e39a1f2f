import type { TimerStore } from "../../state/timer-store.js";

/** How long a bot's timers wait for a process that has died while it was starting them. */
const leaseMs = 10_000;

/** This dispatcher's claim to be the one that starts a bot's timers. */
export class Lease {
  readonly #store: TimerStore;
  readonly #holder = crypto.randomUUID();
  #heldUntil = 0;

  constructor(store: TimerStore) {
    this.#store = store;
  }

  get isHeld(): boolean {
    return performance.now() < this.#heldUntil;
  }

  async renew(): Promise<void> {
    // Counted from before the request, so that it ends here no later than in the storage.
    const askedAt = performance.now();
    this.#heldUntil = (await this.#store.lease(this.#holder, leaseMs)) ? askedAt + leaseMs : 0;
  }

  async release(): Promise<void> {
    this.#heldUntil = 0;
    await this.#store.lease(this.#holder, 0);
  }
}
