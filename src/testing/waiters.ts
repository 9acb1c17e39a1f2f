/** Lets code wait for a condition with no polling: whoever may have changed it calls `recheck`. */
export class Waiters {
  readonly #checks = new Set<() => void>();

  recheck(): void {
    for (const check of this.#checks) check();
  }

  /** Resolves with true once the condition holds, or with false at the timeout or an abort. */
  until(condition: () => boolean, timeoutMs: number, signal?: AbortSignal): Promise<boolean> {
    if (condition()) return Promise.resolve(true);
    if (timeoutMs <= 0 || signal?.aborted) return Promise.resolve(false);
    return new Promise((resolve) => {
      const end = (held: boolean): void => {
        clearTimeout(timer);
        this.#checks.delete(check);
        signal?.removeEventListener("abort", giveUp);
        resolve(held);
      };
      const check = (): void => void (condition() && end(true));
      const giveUp = (): void => end(false);
      const timer = timeoutMs < 2 ** 31 ? setTimeout(giveUp, timeoutMs) : undefined;
      this.#checks.add(check);
      signal?.addEventListener("abort", giveUp);
    });
  }
}
