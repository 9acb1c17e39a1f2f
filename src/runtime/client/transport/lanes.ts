import type { Lane, Session } from "../session.js";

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

  /** Takes a request out, whether it has started or still waits. */
  leave(start: () => void): void {
    if (this.#waiting.delete(start)) return;
    const [next] = this.#waiting;
    if (next === undefined) return void this.#free++;
    this.#waiting.delete(next);
    next();
  }
}

export type Lanes = Readonly<Record<Lane, LaneQueue>>;

const bySession = /* @__PURE__ */ new WeakMap<Session, Lanes>();

/** Bots that share a session share its lanes. */
export function lanesOf(session: Session): Lanes {
  const lanes = bySession.get(session) ?? {
    call: new LaneQueue(256),
    // A bot holds one poll at most.
    poll: new LaneQueue(Infinity),
    upload: new LaneQueue(16),
    download: new LaneQueue(32),
  };
  bySession.set(session, lanes);
  return lanes;
}
