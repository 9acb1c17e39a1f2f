import { type Lane, laneWidths, type Session } from "../session.js";

/** Lets a bounded number of requests run at once; the rest start in order of arrival. */
export class LaneQueue {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(width: number) {
    this.#free = width;
  }

  enter(start: () => void): void {
    if (this.#free <= 0) return void this.#waiting.add(start);
    this.#free--;
    start();
  }

  /** Gives up a place, whether it was reached or still waited for. */
  leave(start: () => void): void {
    if (this.#waiting.size > 0 && this.#waiting.delete(start)) return;
    for (const next of this.#waiting) {
      this.#waiting.delete(next);
      return next();
    }
    this.#free++;
  }
}

export type Lanes = Readonly<Record<Lane, LaneQueue>>;

const bySession = /* @__PURE__ */ new WeakMap<Session, Lanes>();

/** Bots that share a session share its lanes. */
export function lanesOf(session: Session): Lanes {
  let lanes = bySession.get(session);
  if (!lanes) {
    const entries = Object.entries(laneWidths).map(([lane, width]) => [lane, new LaneQueue(width)]);
    bySession.set(session, (lanes = Object.fromEntries(entries) as Lanes));
  }
  return lanes;
}
