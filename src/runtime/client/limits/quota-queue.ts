import { abortable } from "../../abort.js";
import { longestTimerMs, now, type Timer } from "../../environment.js";
import { RateLimitError } from "../errors.js";
import type { Permit, Quota, RateLimiter, Refusal } from "./rate-limiter.js";

/**
 * Who goes first. `urgent` is any call that is not a send, and `bulk` goes last. The others take
 * turns: `hurried` for a chat in which a press or an immediate update waits, `prompt` for a quiet
 * chat's reply, and `backlog` for a send that waited behind others in its chat.
 */
export type Rank = "urgent" | "hurried" | "prompt" | "backlog" | "bulk";

export interface PermitRequest {
  readonly method: string;
  /** Its chat's quotas, then the queue's own. */
  readonly quotas: readonly Quota[];
  readonly rank: Rank;
  /** A flood pause longer than this fails the call at once. */
  readonly maxPauseMs: number;
  /** True for the batcher, which asks without pause: other sends get a turn after each of its. */
  readonly takesTurns?: boolean;
}

export interface TimedPermit {
  readonly permit: Permit;
  /** The limiter counts from here at the earliest. On a busy machine the request leaves well after. */
  readonly askedMs: number;
}

interface Waiter {
  readonly request: PermitRequest;
  readonly resolve: (permit: TimedPermit) => void;
  readonly reject: (error: unknown) => void;
  queue?: Set<Waiter> | undefined;
  /** Set while it waits for its own chat, away from the queues. */
  timer?: Timer | undefined;
}

type Answer = Permit | Refusal;

/** How many waiters a shared limiter is asked about at once. */
const maxQuestions = 32;
/** How far bulk sends may catch up after a late timer. */
const bulkSlackMs = 100;

/** The queue before one quota that all chats share. Its limiter must not fail: see `WithFallback`. */
export class QuotaQueue {
  readonly quota: Quota;
  readonly #limiter: RateLimiter;
  readonly #isShared: boolean;
  readonly #waiters = new Map<PermitRequest, Waiter>();
  readonly #queues: Record<Rank, Set<Waiter>> = {
    urgent: new Set(),
    hurried: new Set(),
    prompt: new Set(),
    backlog: new Set(),
    bulk: new Set(),
  };
  #queued = 0;
  #promptWentLast = false;
  #hurriedWentLast = false;
  #sendsGoNext = false;
  #serving = false;
  #closedUntilMs = 0;
  #nextBulkAtMs = 0;
  #timer: Timer | undefined;

  constructor(quota: Quota, limiter: RateLimiter, isShared: boolean) {
    this.quota = quota;
    this.#limiter = limiter;
    this.#isShared = isShared;
  }

  /** Whether calls other than bulk sends are waiting because the shared quota is used up. */
  get isSaturated(): boolean {
    return this.#closedUntilMs > 0 && this.#queued > this.#queues.bulk.size;
  }

  /** Resolves when the limits allow one more request. */
  enter(request: PermitRequest, signal: AbortSignal | undefined): Promise<TimedPermit> {
    return abortable(signal, (resolve, reject) => {
      const waiter: Waiter = { request, resolve, reject };
      this.#waiters.set(request, waiter);
      this.#enqueue(waiter);
      return () => this.#dismiss(waiter);
    });
  }

  /** Moves a waiter whose rank has changed. */
  reconsider(request: PermitRequest): void {
    const waiter = this.#waiters.get(request);
    if (!waiter?.queue || waiter.queue === this.#queues[request.rank]) return;
    this.#dequeue(waiter);
    this.#enqueue(waiter);
  }

  /** Lets through all that may go now. */
  async serve(): Promise<void> {
    if (this.#serving || now() < this.#closedUntilMs) return;
    this.#serving = true;
    for (let width = 1, isOpen = true; isOpen;) {
      const waiters = this.#next(width);
      if (waiters.length === 0) break;
      const askedMs = now();
      const answers = await Promise.all(
        waiters.map(({ request }) => this.#limiter.take(request.quotas)),
      );
      // With a shared limiter, one question at a time would mean one send for each round trip.
      if (this.#isShared) width = Math.min(2 * width, maxQuestions);
      for (const [index, waiter] of waiters.entries()) {
        if (waiter.queue && !this.#settle(waiter, answers[index] as Answer, askedMs))
          isOpen = false;
      }
    }
    this.#serving = false;
  }

  /** Up to `count` waiters, the best ranked first. */
  #next(count: number): Waiter[] {
    const { urgent, hurried, prompt, backlog, bulk } = this.#queues;
    const turns = this.#promptWentLast ? [backlog, prompt] : [prompt, backlog];
    turns.splice(this.#hurriedWentLast ? turns.length : 0, 0, hurried);
    turns.splice(this.#sendsGoNext ? turns.length : 0, 0, urgent);
    const chosen: Waiter[] = [];
    for (const queue of turns) {
      for (const waiter of queue) if (chosen.push(waiter) === count) return chosen;
    }
    // Bulk sends are spread evenly. In bursts they would leave a reply waiting for a whole window.
    let earlyMs = Math.max(this.#nextBulkAtMs - now(), -bulkSlackMs);
    for (const waiter of bulk) {
      if (earlyMs > 0 || chosen.push(waiter) === count) break;
      earlyMs += this.quota.perMs / this.quota.count;
    }
    if (chosen.length === 0 && bulk.size > 0) this.#wakeIn(earlyMs);
    return chosen;
  }

  /** Acts on the limiter's answer, and tells whether the shared quota has more room. */
  #settle(waiter: Waiter, answer: Answer, askedMs: number): boolean {
    const { method, maxPauseMs } = waiter.request;
    if (answer.granted) {
      if (waiter.queue === this.#queues.bulk) {
        const spacingMs = this.quota.perMs / this.quota.count;
        this.#nextBulkAtMs = Math.max(this.#nextBulkAtMs, now() - bulkSlackMs) + spacingMs;
      }
      this.#hurriedWentLast = waiter.queue === this.#queues.hurried;
      if (waiter.queue !== this.#queues.urgent && !this.#hurriedWentLast) {
        this.#promptWentLast = waiter.queue === this.#queues.prompt;
      }
      this.#sendsGoNext = waiter.request.takesTurns === true;
      this.#dismiss(waiter);
      waiter.resolve({ permit: answer, askedMs });
    } else if (answer.paused && answer.waitMs > maxPauseMs) {
      this.#dismiss(waiter);
      waiter.reject(
        new RateLimitError({
          method,
          code: 429,
          description: `Not sent: an earlier flood wait lasts another ${Math.ceil(answer.waitMs / 1000)} s`,
          hint: "That is longer than retry.maxWaitMs.",
          retryAfterMs: answer.waitMs,
        }),
      );
    } else if (answer.key === this.quota.key) {
      this.#closedUntilMs = now() + answer.waitMs;
      this.#wakeIn(answer.waitMs);
      return false;
    } else {
      this.#dequeue(waiter);
      const waitMs = Math.min(answer.waitMs, longestTimerMs);
      waiter.timer = setTimeout(() => this.#enqueue(waiter), waitMs);
    }
    return true;
  }

  #wakeIn(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => {
        this.#closedUntilMs = 0;
        void this.serve();
      },
      Math.min(Math.ceil(delayMs), longestTimerMs),
    );
  }

  #enqueue(waiter: Waiter): void {
    waiter.queue = this.#queues[waiter.request.rank].add(waiter);
    this.#queued++;
    void this.serve();
  }

  #dequeue(waiter: Waiter): void {
    if (!waiter.queue?.delete(waiter)) return;
    waiter.queue = undefined;
    if (--this.#queued > 0) return;
    // With nobody left to wake, the timer would only keep the process alive.
    clearTimeout(this.#timer);
    this.#closedUntilMs = 0;
  }

  #dismiss(waiter: Waiter): void {
    clearTimeout(waiter.timer);
    this.#dequeue(waiter);
    this.#waiters.delete(waiter.request);
  }
}
