/** Limits how many handlers run at once. The others start in order of arrival. */
export class Slots {
  readonly #limit: number;
  readonly #waiting = new Set<() => void>();
  #used = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get used(): number {
    return this.#used;
  }

  async take(): Promise<void> {
    if (this.#used < this.#limit) this.#used++;
    else await new Promise<void>((resolve) => this.#waiting.add(resolve));
  }

  free(): void {
    const [next] = this.#waiting;
    if (next === undefined) return void this.#used--;
    this.#waiting.delete(next);
    next();
  }
}
