import type { PermitRequest, QuotaQueue, Rank } from "./quota-queue.js";
import type { Quota } from "./rate-limiter.js";

/** A chat's unfinished sends. It exists only while there are some. */
export interface ChatSends {
  readonly id: string;
  readonly quotas: readonly Quota[];
  /** The least average time between two sends to this chat. */
  readonly spacingMs: number;
  isHurried: boolean;
  /** Oldest first. Only the first may leave. */
  readonly calls: Set<QueuedCall>;
}

export type Priority = "urgent" | "normal" | "bulk";

export interface Placement {
  readonly queue: QuotaQueue;
  readonly chat: ChatSends | undefined;
  readonly priority: Priority;
  readonly maxPauseMs: number;
  /** How many calls of each priority the bot has queued. */
  readonly load: Readonly<Record<Priority, number>>;
}

/** A call's place with the rate limiter, held from its first attempt to its last. */
export class QueuedCall implements PermitRequest {
  readonly method: string;
  readonly queue: QuotaQueue;
  readonly quotas: readonly Quota[];
  readonly chat: ChatSends | undefined;
  readonly priority: Priority;
  readonly maxPauseMs: number;
  /** Called when the sends before it in its chat have ended. */
  onTurn: (() => void) | undefined;
  /** Set on Workers: a timer of the request that made the call, and when it last ran. */
  heartbeat: { readonly timer: ReturnType<typeof setInterval>; atMs: number } | undefined;
  isReleased = false;
  #isBulk: boolean;
  readonly #hasQueued: boolean;
  readonly #load: Placement["load"];

  constructor(method: string, { queue, chat, priority, maxPauseMs, load }: Placement) {
    this.method = method;
    this.queue = queue;
    this.chat = chat;
    this.quotas = chat ? [...chat.quotas, queue.quota] : [queue.quota];
    this.priority = priority;
    this.maxPauseMs = maxPauseMs;
    this.#isBulk = priority === "bulk";
    this.#load = load;
    this.#hasQueued = chat !== undefined && chat.calls.size > 0;
    if (chat && !this.#isBulk && load.bulk > 0) QueuedCall.#liftBulk(chat);
    chat?.calls.add(this);
  }

  /** A reply cannot pass the bulk sends of its own chat, so they take on its rank. */
  static #liftBulk({ calls }: ChatSends): void {
    for (const ahead of calls) {
      if (!ahead.#isBulk) continue;
      ahead.#isBulk = false;
      ahead.queue.reconsider(ahead);
    }
  }

  get isFirst(): boolean {
    return !this.chat || firstOf(this.chat) === this;
  }

  get rank(): Rank {
    if (this.#isBulk) return "bulk";
    if (this.priority === "urgent") return "urgent";
    if (this.chat?.isHurried) return "hurried";
    return this.#hasQueued && !this.#setsThePace() ? "backlog" : "prompt";
  }

  leaveChat(): void {
    const { chat, isFirst } = this;
    if (chat?.calls.delete(this) && isFirst) firstOf(chat)?.onTurn?.();
  }

  /** Whether its chat, at its own slow rate, would be the last to finish unless it is favoured. */
  #setsThePace(): boolean {
    const { chat } = this;
    const { count, perMs } = this.queue.quota;
    if (!chat) return false;
    return chat.calls.size * chat.spacingMs >= 0.8 * this.#load.normal * (perMs / count);
  }
}

export function firstOf({ calls }: ChatSends): QueuedCall | undefined {
  return calls.values().next().value;
}
