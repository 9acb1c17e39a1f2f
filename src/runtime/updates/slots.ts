/**
 * Limits how many handlers run at once. The others start in order of arrival, but urgent ones
 * first, and those may also use a reserve above the limit.
 */
export class Slots {
  readonly #limit: number;
  readonly #reserve: number;
  readonly #waiting = new Map<object, () => void>();
  readonly #urgent = new Map<object, () => void>();
  #used = 0;

  constructor(limit: number, reserve: number) {
    this.#limit = limit;
    this.#reserve = reserve;
  }

  get isFull(): boolean {
    return this.#used >= this.#limit;
  }

  async take(owner: object, isUrgent: boolean): Promise<void> {
    if (this.#hasRoom(isUrgent)) this.#used++;
    else await new Promise<void>((go) => (isUrgent ? this.#urgent : this.#waiting).set(owner, go));
  }

  /** Makes a waiter urgent. */
  hurry(owner: object): void {
    const go = this.#waiting.get(owner);
    if (!go) return;
    this.#waiting.delete(owner);
    this.#urgent.set(owner, go);
    this.#admitNext();
  }

  free(): void {
    this.#used--;
    this.#admitNext();
  }

  #hasRoom(isUrgent: boolean): boolean {
    return this.#used < this.#limit + (isUrgent ? this.#reserve : 0);
  }

  #admitNext(): void {
    const isUrgent = this.#urgent.size > 0;
    const waiters = isUrgent ? this.#urgent : this.#waiting;
    if (waiters.size === 0 || !this.#hasRoom(isUrgent)) return;
    const [owner, go] = waiters.entries().next().value as [object, () => void];
    waiters.delete(owner);
    this.#used++;
    go();
  }
}
