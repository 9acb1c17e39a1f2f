/** What became of one of the handler's sends, over all updates. */
export interface SendCounts {
  /** Carried out by the API once more after the first time. */
  readonly repeated: number;
  /** Never made, and the handler was told of no failure. */
  readonly lost: number;
  /** Failed without being carried out, and not made again. */
  readonly failed: number;
}

/** Follows each reply from the request to the return of its call. Sends count from 0. */
export class Replies {
  /** Summed over the kills: replies that were carried out, and whose calls had not returned. */
  onTheWire = 0;
  readonly #sends: number;
  readonly #isTried: Uint8Array;
  readonly #hasReturned: Uint8Array;
  readonly #deliveries: Uint8Array;
  readonly #open = new Set<number>();
  #repeatedAfterReturn = 0;

  constructor(updates: number, sends: number) {
    this.#sends = sends;
    this.#isTried = new Uint8Array(updates * sends);
    this.#hasReturned = new Uint8Array(updates * sends);
    this.#deliveries = new Uint8Array(updates * sends);
  }

  get bySend(): SendCounts[] {
    return Array.from({ length: this.#sends }, (_, send) => {
      const counts = { repeated: 0, lost: 0, failed: 0 };
      for (let at = send; at < this.#isTried.length; at += this.#sends) {
        const deliveries = this.#deliveries[at] as number;
        if (deliveries > 0) counts.repeated += deliveries - 1;
        else if (this.#isTried[at]) counts.failed++;
        else counts.lost++;
      }
      return counts;
    });
  }

  /** Repeats that no request on the wire at a kill explains. */
  get excessRepeats(): number {
    const repeated = this.bySend.reduce((sum, counts) => sum + counts.repeated, 0);
    return Math.max(this.#repeatedAfterReturn, repeated - this.onTheWire);
  }

  record(updateId: number, send: number, isCarriedOut: boolean): void {
    const at = this.#indexOf(updateId, send);
    this.#isTried[at] = 1;
    if (!isCarriedOut) return;
    const earlier = this.#deliveries[at] as number;
    this.#deliveries[at] = earlier + 1;
    if (!this.#hasReturned[at]) this.#open.add(at);
    else if (earlier > 0) this.#repeatedAfterReturn++;
  }

  /** The handler has the call's outcome, so a rerun must not make it again. */
  noteReturn(updateId: number, send: number): void {
    const at = this.#indexOf(updateId, send);
    this.#hasReturned[at] = 1;
    this.#open.delete(at);
  }

  noteKill(): void {
    this.onTheWire += this.#open.size;
  }

  #indexOf(updateId: number, send: number): number {
    return (updateId - 1) * this.#sends + send;
  }
}
