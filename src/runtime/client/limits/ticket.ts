import type { Applicant, Gate, Rank } from "./gate.js";
import type { Quota } from "./rate-limiter.js";

/** A chat's unfinished sends, oldest first. It exists only while there are some. */
export interface ChatLine {
  readonly id: string;
  readonly quotas: readonly Quota[];
  /** The least average time between two sends to this chat. */
  readonly spacingMs: number;
  last: Ticket | undefined;
  length: number;
}

export type Priority = "urgent" | "normal" | "bulk";

/** A call's place with the rate limiter, held from its first attempt to its last. */
export class Ticket implements Applicant {
  readonly method: string;
  readonly gate: Gate;
  readonly quotas: readonly Quota[];
  readonly line: ChatLine | undefined;
  readonly priority: Priority;
  readonly maxPauseMs: number;
  /** The send before it in its chat, until that one has ended. */
  previous: Ticket | undefined;
  next: Ticket | undefined;
  /** Called when `previous` has become `undefined`. */
  onTurn: (() => void) | undefined;
  keepAlive: ReturnType<typeof setInterval> | undefined;
  #isBulk: boolean;
  readonly #hasQueued: boolean;
  readonly #load: Readonly<Record<Priority, number>>;

  constructor(
    method: string,
    gate: Gate,
    line: ChatLine | undefined,
    priority: Priority,
    maxPauseMs: number,
    load: Readonly<Record<Priority, number>>,
  ) {
    this.method = method;
    this.gate = gate;
    this.line = line;
    this.quotas = line ? [...line.quotas, gate.quota] : [gate.quota];
    this.priority = priority;
    this.maxPauseMs = maxPauseMs;
    this.#isBulk = priority === "bulk";
    this.#load = load;
    this.previous = line?.last;
    this.#hasQueued = this.previous !== undefined;
    if (!line) return;
    if (this.previous) this.previous.next = this;
    line.last = this;
    line.length++;
    if (!this.#isBulk) this.#hurryThoseAhead();
  }

  get rank(): Rank {
    if (this.#isBulk) return "bulk";
    if (this.priority === "urgent") return "urgent";
    return this.#hasQueued && !this.#setsThePace() ? "backlog" : "prompt";
  }

  leaveLine(): void {
    const { line, previous, next } = this;
    if (!line) return;
    line.length--;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    else line.last = previous;
    this.previous = this.next = undefined;
    if (!previous) next?.onTurn?.();
  }

  /** A reply cannot pass the bulk sends of its own chat, so they take on its rank. */
  #hurryThoseAhead(): void {
    for (let ahead = this.previous; ahead && ahead.#isBulk; ahead = ahead.previous) {
      ahead.#isBulk = false;
      ahead.gate.reconsider(ahead);
    }
  }

  /** Whether its chat, at its own slow rate, would be the last to finish unless it is favoured. */
  #setsThePace(): boolean {
    const { line } = this;
    const { count, perMs } = this.gate.quota;
    if (!line) return false;
    return line.length * line.spacingMs >= 0.8 * this.#load.normal * (perMs / count);
  }
}
