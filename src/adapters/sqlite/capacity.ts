interface Waiter {
  readonly count: number;
  readonly admit: () => void;
}

/** Counts the updates that are in memory. While it is full, batches wait in the order they came. */
export class Capacity {
  readonly #capacity: number;
  readonly #waiters = new Set<Waiter>();
  #used = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** A batch is let in whole as soon as there is any room, so none is too large to fit. */
  reserve(count: number, signal: AbortSignal): Promise<void> | undefined {
    if (this.#used < this.#capacity) return void (this.#used += count);
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const onAbort = (): void => {
        this.#waiters.delete(waiter);
        reject(signal.reason);
      };
      const admit = (): void => {
        signal.removeEventListener("abort", onAbort);
        resolve();
      };
      const waiter = { count, admit };
      this.#waiters.add(waiter);
      signal.addEventListener("abort", onAbort, { once: true });
    });
  }

  /** For an update that is being delivered. */
  occupy(count: number): void {
    this.#used += count;
  }

  free(count: number): void {
    this.#used -= count;
    for (const waiter of this.#waiters) {
      if (this.#used >= this.#capacity) return;
      this.#waiters.delete(waiter);
      this.#used += waiter.count;
      waiter.admit();
    }
  }
}
