import { abortable } from "../../abort.js";
import type { Call } from "../call.js";
import { isWorkers, now } from "../../environment.js";
import { QueueFullError, RateLimitError } from "../errors.js";
import type { Protocol } from "../protocol.js";
import { Batcher } from "./batcher.js";
import { WithFallback } from "./fallback.js";
import { QuotaQueue } from "./quota-queue.js";
import { Latency } from "./latency.js";
import { MemoryRateLimiter } from "./memory-limiter.js";
import type { Quota, RateLimiter, RateLimitOptions } from "./rate-limiter.js";
import { type LimitSettings, limitSettings } from "./rates.js";
import { type ChatSends, firstOf, type Priority, QueuedCall } from "./queued-call.js";
import type { Sender } from "./sender.js";

/** How hard a bot presses on its overall limit. */
export interface SendPressure {
  /** Whether replies are waiting for that limit now. */
  readonly isSaturated: boolean;
  /** How many calls a second it lets through. */
  readonly perSecond: number;
  /** How many counted calls have ended so far, bulk sends apart. */
  readonly ended: number;
}

const heartbeatMs = 100;
/** A call whose heartbeat has been silent this long belongs to a request that has ended. */
const deadAfterMs = 3000;

/** Holds calls back to the platform's limits, keeping each chat's sends in order. */
export class SendQueue {
  readonly #protocol: Protocol;
  readonly #sender: Sender;
  readonly #settings: LimitSettings;
  readonly #limiter: RateLimiter;
  readonly #overall: QuotaQueue;
  readonly #paid: QuotaQueue | undefined;
  readonly #batcher: Batcher | undefined;
  readonly #latency = new Latency();
  readonly #chats = new Map<string, ChatSends>();
  readonly #load: Record<Priority, number> = { urgent: 0, normal: 0, bulk: 0 };
  /** How many reasons each hurried chat has. */
  readonly #hurried = new Map<string, number>();
  readonly #onWorkers = isWorkers();
  #ended = 0;

  constructor(protocol: Protocol, options: RateLimitOptions, sender: Sender) {
    this.#protocol = protocol;
    this.#sender = sender;
    const { prefix, overall, paid } = (this.#settings = limitSettings(protocol, options));
    const limiter = (this.#limiter = options.limiter
      ? new WithFallback(options.limiter, sender.logger)
      : new MemoryRateLimiter());
    const isShared = options.limiter !== undefined;
    this.#overall = new QuotaQueue({ key: `${prefix}:overall`, ...overall }, limiter, isShared);
    this.#paid = paid && new QuotaQueue({ key: `${prefix}:paid`, ...paid }, limiter, isShared);
    this.#batcher =
      protocol.batching && new Batcher(protocol.batching, this.#overall, this.#latency, sender);
  }

  get size(): number {
    return this.#load.urgent + this.#load.normal + this.#load.bulk;
  }

  get pressure(): SendPressure {
    const { quota, isSaturated } = this.#overall;
    const perRequest = this.#protocol.batching?.maxCalls ?? 1;
    const perSecond = ((quota.count * 1000) / quota.perMs) * perRequest;
    return { isSaturated, perSecond, ended: this.#ended };
  }

  /** Lets a chat's sends pass other chats', until the returned function is called. */
  hurry(chatId: string): () => void {
    const count = (change: number): void => {
      const reasons = (this.#hurried.get(chatId) ?? 0) + change;
      if (reasons > 0) this.#hurried.set(chatId, reasons);
      else this.#hurried.delete(chatId);
      const chat = this.#chats.get(chatId);
      if (!chat) return;
      chat.isHurried = reasons > 0;
      const first = firstOf(chat);
      first?.queue.reconsider(first);
    };
    count(1);
    return () => count(-1);
  }

  isChatBusy(call: Call): boolean {
    return this.#chats.has(String(this.#protocol.limits.chatOf(call)));
  }

  /** Gives the call its place, or `undefined` if the platform does not count it. */
  admit(call: Call): QueuedCall | undefined {
    const protocol = this.#protocol;
    const { method } = call;
    const isSend = protocol.methods[method]?.send === true;
    if (!isSend && (!this.#settings.countsAllCalls || protocol.pollMs?.(call) !== undefined)) {
      return undefined;
    }
    const priority = call.options.priority === "bulk" ? "bulk" : isSend ? "normal" : "urgent";
    const chatId = isSend ? protocol.limits.chatOf(call)?.toString() : undefined;
    let chat = chatId === undefined ? undefined : this.#chats.get(chatId);
    const { maxQueued, maxQueuedPerChat } = this.#settings;
    if (this.#load[priority] >= maxQueued) throw queueFull(method, maxQueued, "maxQueued");
    if (chat && chat.calls.size >= maxQueuedPerChat) {
      throw queueFull(method, maxQueuedPerChat, "maxQueuedPerChat");
    }
    if (chatId !== undefined && !chat) this.#chats.set(chatId, (chat = this.#newChat(chatId)));

    const queue = (protocol.limits.isPaid?.(call) && this.#paid) || this.#overall;
    this.#load[priority]++;
    const maxPauseMs = this.#sender.maxPauseMs(call);
    const queued = new QueuedCall(method, { queue, chat, priority, maxPauseMs, load: this.#load });
    if (this.#onWorkers) this.#startHeartbeat(queued);
    return queued;
  }

  /** Makes one attempt, once it is the call's turn and the limits allow. The signal ends the wait. */
  async attempt(queued: QueuedCall, call: Call, signal: AbortSignal | undefined): Promise<unknown> {
    const sender = this.#sender;
    const queuedMs = sender.observers.length > 0 ? now() : 0;
    const loading = sender.transport.loading;
    if (loading) await loading;

    const weight = queued.quotas.length === 1 ? this.#batcher?.weigh(call) : undefined;
    if (this.#batcher && weight !== undefined) {
      return this.#batcher
        .add(queued, call, weight, signal)
        .catch((error) => this.#fail(queued, error));
    }
    if (!queued.isFirst) {
      await abortable<void>(signal, (resolve) => {
        queued.onTurn = resolve;
        return () => (queued.onTurn = undefined);
      });
    }
    const permit = await queued.queue.enter(queued, signal);
    const startedMs = now();
    for (const observer of sender.observers) observer.onWait(call.method, startedMs - queuedMs);
    try {
      const result = await sender.send(call);
      this.#latency.settle(permit, true);
      return result;
    } catch (error) {
      this.#latency.settle(permit, false);
      return this.#fail(queued, error);
    }
  }

  release(queued: QueuedCall): void {
    if (queued.isReleased) return;
    queued.isReleased = true;
    this.#load[queued.priority]--;
    if (queued.priority !== "bulk") this.#ended++;
    if (queued.heartbeat) clearInterval(queued.heartbeat.timer);
    queued.leaveChat();
    if (queued.chat?.calls.size === 0) this.#chats.delete(queued.chat.id);
  }

  /**
   * Workers end a request that only waits for another, and with it its timers and its calls. So each
   * call keeps its own request alive, serves the queue, and clears away a dead call before it.
   */
  #startHeartbeat(queued: QueuedCall): void {
    const beat = (): void => {
      heartbeat.atMs = now();
      const first = queued.chat && firstOf(queued.chat);
      if (first?.heartbeat && now() - first.heartbeat.atMs > deadAfterMs) {
        first.heartbeat = undefined;
        this.release(first);
      }
      void queued.queue.serve();
    };
    const heartbeat = { timer: setInterval(beat, heartbeatMs), atMs: now() };
    queued.heartbeat = heartbeat;
  }

  /** Rethrows, once a flood wait has been recorded for the calls that come after. */
  async #fail(queued: QueuedCall, error: unknown): Promise<never> {
    if (!(error instanceof RateLimitError) || !error.transient) throw error;
    const byChat = this.#protocol.limits.floodScope === "chat";
    const quota = byChat ? queued.chat?.quotas[0] : queued.queue.quota;
    if (quota) await this.#limiter.pause(quota.key, error.retryAfterMs);
    throw error;
  }

  #newChat(id: string): ChatSends {
    const { prefix, perChat, perGroup } = this.#settings;
    const { limits } = this.#protocol;
    const quotas: Quota[] = [];
    let spacingMs = perChat.perMs / perChat.count;
    if (perChat.count < Infinity || limits.floodScope === "chat") {
      quotas.push({ key: `${prefix}:chat:${id}`, count: perChat.count, perMs: perChat.perMs });
    }
    if (perGroup.count < Infinity && limits.isGroup?.(id)) {
      quotas.push({ key: `${prefix}:group:${id}`, count: perGroup.count, perMs: perGroup.perMs });
      spacingMs = Math.max(spacingMs, perGroup.perMs / perGroup.count);
    }
    return { id, quotas, spacingMs, isHurried: this.#hurried.has(id), calls: new Set() };
  }
}

function queueFull(method: string, limit: number, option: string): QueueFullError {
  return new QueueFullError(
    `${method} was not sent: ${limit} calls are already queued for the rate limiter. ` +
      `Await earlier calls, use broadcast(), or raise rateLimit.${option}.`,
  );
}
