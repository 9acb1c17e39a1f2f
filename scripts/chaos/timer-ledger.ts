/** Which updates' timers have run. Each update schedules one. */
export class TimerLedger {
  /** Runs that began before the time that their update had asked for. */
  early = 0;
  readonly #wanted: number;
  readonly #run = new Set<number>();

  constructor(wanted: number) {
    this.#wanted = wanted;
  }

  get lost(): number {
    return this.#wanted - this.#run.size;
  }

  record(updateId: number, notBefore: number, begunAt: number): void {
    this.#run.add(updateId);
    if (begunAt < notBefore) this.early++;
  }
}
