import type { Lane, Lanes } from "./lanes.js";

/** A place in line. */
export interface Ticket {
  lane: Lane | undefined;
  secondLane: Lane | undefined;
  /** How many things it still waits for: a ticket before it on each key, and a hold. */
  blockers: number;
  /** The tickets right behind it, one for each key at most. */
  followers: Ticket[] | undefined;
  wake: (() => void) | undefined;
  nextReady: Ticket | undefined;
}

/**
 * Decides whose turn it is. Tickets that share a key run one at a time, in the order taken;
 * others run side by side up to the limit. Waiting takes no slot, so a slow key delays no other.
 */
export class Scheduler {
  readonly #limit: number;
  #running = 0;
  #firstReady: Ticket | undefined;
  #lastReady: Ticket | undefined;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get running(): number {
    return this.#running;
  }

  /** Takes a place in line for up to two keys. */
  take(lanes: Lanes, key: unknown, secondKey: unknown): Ticket {
    const ticket: Ticket = {
      lane: undefined,
      secondLane: undefined,
      blockers: 0,
      followers: undefined,
      wake: undefined,
      nextReady: undefined,
    };
    if (key !== undefined) ticket.lane = join(lanes.of(key), ticket);
    if (secondKey !== undefined) ticket.secondLane = join(lanes.of(secondKey), ticket);
    return ticket;
  }

  /** Keeps a ticket's place but not its turn, until the returned function is called. */
  hold(ticket: Ticket): () => void {
    ticket.blockers++;
    return () => {
      this.#unblock(ticket);
      this.#startReady();
    };
  }

  /** Waits for the ticket's turn; gives no promise when that is now. Call it right after `take`. */
  turn(ticket: Ticket): Promise<void> | undefined {
    if (ticket.blockers === 0 && this.#running < this.#limit) {
      this.#running++;
      return undefined;
    }
    if (ticket.blockers === 0) this.#makeReady(ticket);
    return new Promise((resolve) => {
      ticket.wake = resolve;
    });
  }

  /** Ends a turn. */
  leave(ticket: Ticket): void {
    const { lane, secondLane, followers } = ticket;
    if (lane?.last === ticket) lane.last = undefined;
    if (secondLane?.last === ticket) secondLane.last = undefined;
    if (followers) for (const follower of followers) this.#unblock(follower);
    ticket.followers = undefined;
    this.#running--;
    this.#startReady();
  }

  #unblock(ticket: Ticket): void {
    if (--ticket.blockers === 0) this.#makeReady(ticket);
  }

  #makeReady(ticket: Ticket): void {
    if (!this.#lastReady) this.#firstReady = ticket;
    else this.#lastReady.nextReady = ticket;
    this.#lastReady = ticket;
  }

  #startReady(): void {
    while (this.#firstReady && this.#running < this.#limit) {
      const ticket = this.#firstReady;
      this.#firstReady = ticket.nextReady;
      ticket.nextReady = undefined;
      if (!this.#firstReady) this.#lastReady = undefined;
      this.#running++;
      ticket.wake?.();
    }
  }
}

function join(lane: Lane, ticket: Ticket): Lane {
  if (lane.last) {
    (lane.last.followers ??= []).push(ticket);
    ticket.blockers++;
  }
  lane.last = ticket;
  return lane;
}
