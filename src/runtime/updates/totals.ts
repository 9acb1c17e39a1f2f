/** What the queues of all of a dispatcher's bots hold together. */
export class Totals {
  updates = 0;
  /** Those of them that are in a chat's backlog. */
  backlog = 0;
  background = 0;
  readonly #watchers = new Set<() => void>();

  /** Resolves once the condition holds. It is checked whenever something ends. */
  until(holds: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!holds()) return;
        this.#watchers.delete(check);
        resolve();
      };
      this.#watchers.add(check);
      check();
    });
  }

  notify(): void {
    for (const check of this.#watchers) check();
  }
}
