import { append } from "./bounded.js";
import type { Pulse } from "./pulse.js";
import type { World } from "./world.js";

export interface QueuedUpdate {
  /** Rises by one. */
  readonly id: number;
  readonly update: unknown;
  /** A webhook gets the updates of one lane one at a time, in order. */
  readonly lane: string;
  /** It is dropped if it has not been confirmed by then. */
  readonly expiresAtMs: number;
}

/** The updates that wait for the bot. */
export class UpdateQueue {
  /** Confirmed ones too, for a platform that lets a poller go back. */
  readonly all: QueuedUpdate[] = [];
  /** The id of the latest update, or the one before the first. */
  lastId = 0;
  readonly #pending = new Map<number, QueuedUpdate>();
  readonly #world: World;
  readonly #pulse: Pulse;

  constructor(world: World, pulse: Pulse) {
    this.#world = world;
    this.#pulse = pulse;
  }

  get size(): number {
    return this.#pending.size;
  }

  /** Queues a copy of what `build` returns, so later edits of a message do not reach into it. */
  push(build: (id: number) => unknown, options: { lane?: string; ttlMs?: number } = {}): void {
    const id = ++this.lastId;
    const update = structuredClone(build(id));
    const expiresAtMs = this.#world.nowMs() + (options.ttlMs ?? Infinity);
    const entry = { id, update, lane: options.lane ?? "", expiresAtMs };
    this.#pending.set(id, entry);
    append(this.all, entry);
    this.#world.emit({ type: "update", update });
    this.#pulse.beat();
  }

  /** The unconfirmed updates, oldest first. */
  pending(limit = Infinity): QueuedUpdate[] {
    const nowMs = this.#world.nowMs();
    const found: QueuedUpdate[] = [];
    for (const entry of this.#pending.values()) {
      if (found.length >= limit) break;
      if (entry.expiresAtMs < nowMs) this.#pending.delete(entry.id);
      else found.push(entry);
    }
    return found;
  }

  /** The bot has these for good. A turn ends only once its updates are confirmed. */
  confirmThrough(lastId: number): void {
    for (const id of this.#pending.keys()) {
      if (id > lastId) break;
      this.#pending.delete(id);
    }
    this.#pulse.beat();
  }

  confirm(id: number): void {
    this.#pending.delete(id);
    this.#pulse.beat();
  }
}
