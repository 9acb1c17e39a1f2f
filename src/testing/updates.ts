import { append } from "./bounded.js";
import type { Waiters } from "./waiters.js";
import type { World } from "./world.js";

export interface QueuedUpdate {
  /** Rises by one. */
  readonly id: number;
  readonly update: unknown;
  /** A webhook gets the updates that share this key one at a time, in order. */
  readonly orderKey: string;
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
  readonly #byKey = new Map<string, Set<QueuedUpdate>>();
  readonly #world: World;
  readonly #waiters: Waiters;

  constructor(world: World, waiters: Waiters) {
    this.#world = world;
    this.#waiters = waiters;
  }

  get size(): number {
    return this.#pending.size;
  }

  /** Queues a copy of what `build` returns, so later edits of a message do not reach into it. */
  push(build: (id: number) => unknown, options: { orderKey?: string; ttlMs?: number } = {}): void {
    const id = ++this.lastId;
    const update = structuredClone(build(id));
    const expiresAtMs = this.#world.nowMs() + (options.ttlMs ?? Infinity);
    const entry = { id, update, orderKey: options.orderKey ?? "", expiresAtMs };
    this.#pending.set(id, entry);
    this.#byKey.set(entry.orderKey, (this.#byKey.get(entry.orderKey) ?? new Set()).add(entry));
    append(this.all, entry);
    this.#world.emit({ type: "update", update });
    this.#waiters.recheck();
  }

  /** The unconfirmed updates, oldest first. */
  pending(limit = Infinity): QueuedUpdate[] {
    const nowMs = this.#world.nowMs();
    const found: QueuedUpdate[] = [];
    for (const entry of this.#pending.values()) {
      if (found.length >= limit) break;
      if (entry.expiresAtMs < nowMs) this.#remove(entry);
      else found.push(entry);
    }
    return found;
  }

  /** The oldest unconfirmed update of each order key. */
  *firstOfEachKey(): Generator<QueuedUpdate> {
    for (const entries of this.#byKey.values()) {
      for (const entry of entries) {
        if (this.isPending(entry)) {
          yield entry;
          break;
        }
        this.#remove(entry);
      }
    }
  }

  isPending({ id, expiresAtMs }: QueuedUpdate): boolean {
    return this.#pending.has(id) && expiresAtMs >= this.#world.nowMs();
  }

  /** The bot has these for good. A turn ends only once its updates are confirmed. */
  confirmThrough(lastId: number): void {
    for (const entry of this.#pending.values()) {
      if (entry.id > lastId) break;
      this.#remove(entry);
    }
    this.#waiters.recheck();
  }

  confirm(id: number): void {
    const entry = this.#pending.get(id);
    if (entry) {
      this.#remove(entry);
      // Its key goes to the back, so that a long backlog cannot keep a connection to itself.
      const rest = this.#byKey.get(entry.orderKey);
      if (rest && this.#byKey.delete(entry.orderKey)) this.#byKey.set(entry.orderKey, rest);
    }
    this.#waiters.recheck();
  }

  #remove(entry: QueuedUpdate): void {
    this.#pending.delete(entry.id);
    const entries = this.#byKey.get(entry.orderKey);
    entries?.delete(entry);
    if (entries?.size === 0) this.#byKey.delete(entry.orderKey);
  }
}
