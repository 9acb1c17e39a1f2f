const generationSize = 10_000;

/** Remembers every running update, and at least the last 10,000 that ended. */
export class SeenUpdates {
  readonly #running = new Map<string, Promise<void>>();
  #recent = new Set<string>();
  #older = new Set<string>();

  /** For an update seen before, a promise that resolves once its handler has ended. */
  find(key: string): Promise<void> | undefined {
    const ended = this.#recent.has(key) || this.#older.has(key);
    return ended ? Promise.resolve() : this.#running.get(key);
  }

  /** Rejects as `handling` does, and then forgets the update, as it was not handled. */
  add(key: string, handling: Promise<void>): Promise<void> {
    const ended = handling.then(() => this.#remember(key)).finally(() => this.#running.delete(key));
    this.#running.set(key, ended);
    return ended;
  }

  #remember(key: string): void {
    if (this.#recent.size >= generationSize) {
      this.#older = this.#recent;
      this.#recent = new Set();
    }
    this.#recent.add(key);
  }
}
