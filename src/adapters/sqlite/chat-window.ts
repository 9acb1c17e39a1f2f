import type { Row } from "./rows.js";

/** How many of a chat's oldest updates are in memory. The rest wait in the file. */
export const WINDOW_SIZE = 100;
/** How many more may be delivered early, from behind those that wait in the file. */
const EARLY_LIMITS = { normal: 50, urgent: 150, immediate: 250 };

/** An immediate update that was delivered before earlier ones of its queue. */
interface OutOfTurn {
  readonly giveTurn: () => void;
}

/** Which of one chat's rows the dispatcher has. Rows are known by their stamps. */
export class ChatWindow {
  /** Whether the file may have rows that have not been delivered. */
  hasMore = false;
  readonly #oldest = new Set<string>();
  readonly #early = new Map<string, OutOfTurn | undefined>();

  get isEmpty(): boolean {
    return this.#oldest.size + this.#early.size === 0 && !this.hasMore;
  }

  /** How many rows to read for `refill`; 0 while that is not worth a read. */
  get wanted(): number {
    const isDue = this.hasMore && this.#oldest.size <= WINDOW_SIZE / 2;
    return isDue ? WINDOW_SIZE + this.#early.size + 1 : 0;
  }

  has({ stamp }: Row): boolean {
    return this.#oldest.has(stamp) || this.#early.has(stamp);
  }

  /** Takes the chat's newest row, unless it must wait in the file. */
  add({ stamp }: Row): boolean {
    this.hasMore ||= this.#oldest.size >= WINDOW_SIZE;
    if (!this.hasMore) this.#oldest.add(stamp);
    return !this.hasMore;
  }

  /** Takes what fits of the chat's oldest rows, and gives those that are new to the dispatcher. */
  refill(rows: readonly Row[]): Row[] {
    const added: Row[] = [];
    for (const [index, row] of rows.entries()) {
      const outOfTurn = this.#early.get(row.stamp);
      if (outOfTurn && index === 0) outOfTurn.giveTurn();
      // Nothing may pass an update that is still waiting for its turn, or using it.
      if (outOfTurn || this.#oldest.size >= WINDOW_SIZE) return added;
      if (!this.has(row)) added.push(row);
      this.#early.delete(row.stamp);
      this.#oldest.add(row.stamp);
    }
    this.hasMore = false;
    return added;
  }

  /**
   * Takes a row from behind the window, if that keeps its queue's order or it is immediate.
   * `previous` is the stamp of the row before it in its queue.
   */
  addEarly(
    { stamp }: Row,
    previous: string | undefined,
    priority: keyof typeof EARLY_LIMITS,
  ): { readonly turn?: Promise<void> } | undefined {
    if (this.#early.size >= EARLY_LIMITS[priority]) return undefined;
    const isInOrder =
      previous === undefined ||
      this.#oldest.has(previous) ||
      (this.#early.has(previous) && this.#early.get(previous) === undefined);
    if (isInOrder) {
      this.#early.set(stamp, undefined);
      return {};
    }
    if (priority !== "immediate") return undefined;
    let giveTurn!: () => void;
    const turn = new Promise<void>((resolve) => (giveTurn = resolve));
    this.#early.set(stamp, { giveTurn });
    return { turn };
  }

  delete({ stamp }: Row): void {
    this.#oldest.delete(stamp);
    this.#early.delete(stamp);
  }
}
