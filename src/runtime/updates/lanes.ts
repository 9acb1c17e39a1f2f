import type { Ticket } from "./scheduler.js";

/** The line for one key. */
export interface Lane {
  last: Ticket | undefined;
}

/** How many lanes are added, past twice the busy ones, before the idle ones are dropped. */
const spareLanes = 1024;

/**
 * The lanes of one bot. Idle ones are dropped in batches: V8 rebuilds a Map that keeps losing its
 * only entry, and once the Map is old that costs more than routing an update.
 */
export class Lanes {
  #byKey = new Map<unknown, Lane>();
  #sweepAtSize = spareLanes;

  /** The caller must join it before asking for another, or it may be dropped as idle. */
  of(key: unknown): Lane {
    return this.#byKey.get(key) ?? this.#add(key);
  }

  #add(key: unknown): Lane {
    if (this.#byKey.size >= this.#sweepAtSize) {
      this.#byKey = new Map([...this.#byKey].filter(([, lane]) => lane.last !== undefined));
      this.#sweepAtSize = 2 * this.#byKey.size + spareLanes;
    }
    const lane: Lane = { last: undefined };
    this.#byKey.set(key, lane);
    return lane;
  }
}
