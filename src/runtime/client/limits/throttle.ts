import type { Logger } from "../../logger.js";
import { isPromise } from "../../maybe-promise.js";
import { abortable } from "../../abort.js";
import type { Call } from "../call.js";
import type { ClientObserver } from "../client.js";
import { isWorkers, now } from "../../environment.js";
import { QueueFullError, RateLimitError } from "../errors.js";
import type { Protocol } from "../protocol.js";
import type { Transport } from "../transport/transport.js";
import { Batcher } from "./batcher.js";
import { WithFallback } from "./fallback.js";
import { Gate } from "./gate.js";
import { Latency } from "./latency.js";
import { MemoryRateLimiter } from "./memory-limiter.js";
import type { Quota, RateLimiter, RateLimitOptions } from "./rate-limiter.js";
import { type LimitSettings, limitSettings } from "./rates.js";
import { type ChatLine, type Priority, Ticket } from "./ticket.js";

/** What the throttle needs from its client. */
export interface ThrottleHost {
  readonly transport: Transport;
  readonly observers: readonly ClientObserver[];
  readonly logger: Logger;
  send(call: Call): Promise<unknown>;
  maxPauseMs(call: Call): number;
}

/** Holds calls back to the platform's limits, keeping each chat's sends in order. */
export class Throttle {
  readonly #protocol: Protocol;
  readonly #host: ThrottleHost;
  readonly #settings: LimitSettings;
  readonly #limiter: RateLimiter;
  readonly #gate: Gate;
  readonly #paidGate: Gate | undefined;
  readonly #batcher: Batcher | undefined;
  readonly #latency = new Latency();
  readonly #lines = new Map<string, ChatLine>();
  readonly #load: Record<Priority, number> = { urgent: 0, normal: 0, bulk: 0 };
  readonly #onWorkers = isWorkers();

  constructor(protocol: Protocol, options: RateLimitOptions, host: ThrottleHost) {
    this.#protocol = protocol;
    this.#host = host;
    const { prefix, overall, paid } = (this.#settings = limitSettings(protocol, options));
    const limiter = (this.#limiter = options.limiter
      ? new WithFallback(options.limiter, host.logger)
      : new MemoryRateLimiter());
    this.#gate = new Gate({ key: `${prefix}:overall`, ...overall }, limiter);
    this.#paidGate = paid && new Gate({ key: `${prefix}:paid`, ...paid }, limiter);
    this.#batcher =
      protocol.batching && new Batcher(protocol.batching, this.#gate, this.#latency, host);
  }

  get size(): number {
    return this.#load.urgent + this.#load.normal + this.#load.bulk;
  }

  isChatBusy(call: Call): boolean {
    return this.#lines.has(String(this.#protocol.limits.chatOf(call)));
  }

  /** Gives the call its place, or `undefined` if the platform does not count it. */
  admit(call: Call): Ticket | undefined {
    const protocol = this.#protocol;
    const { method } = call;
    const isSend = protocol.methods[method]?.send === true;
    if (!isSend && (!this.#settings.countsAllCalls || protocol.pollMs?.(call) !== undefined)) {
      return undefined;
    }
    const priority = call.options.priority === "bulk" ? "bulk" : isSend ? "normal" : "urgent";
    const chat = isSend ? protocol.limits.chatOf(call)?.toString() : undefined;
    let line = chat === undefined ? undefined : this.#lines.get(chat);
    const { maxQueued, maxQueuedPerChat } = this.#settings;
    if (this.#load[priority] >= maxQueued) throw queueFull(method, maxQueued, "maxQueued");
    if (line && line.length >= maxQueuedPerChat) {
      throw queueFull(method, maxQueuedPerChat, "maxQueuedPerChat");
    }
    if (chat !== undefined && !line) this.#lines.set(chat, (line = this.#newLine(chat)));

    const gate = (protocol.limits.isPaid?.(call) && this.#paidGate) || this.#gate;
    this.#load[priority]++;
    const ticket = new Ticket(
      method,
      gate,
      line,
      priority,
      this.#host.maxPauseMs(call),
      this.#load,
    );
    // Workers end a request that only waits for another, and with it the timers that it set.
    if (this.#onWorkers) ticket.keepAlive = setInterval(() => void gate.serve(), 100);
    return ticket;
  }

  /** Makes one attempt, once it is the call's turn and the limits allow. */
  async attempt(ticket: Ticket, call: Call): Promise<unknown> {
    const host = this.#host;
    const { signal } = call.options;
    const queuedMs = host.observers.length > 0 ? now() : 0;
    const loading = host.transport.loading;
    if (loading) await loading;

    const weight = ticket.quotas.length === 1 ? this.#batcher?.weigh(call) : undefined;
    if (this.#batcher && weight !== undefined) {
      return this.#batcher.add(ticket, call, weight).catch((error) => this.#fail(ticket, error));
    }
    if (ticket.previous) {
      await abortable<void>(signal, (resolve) => {
        ticket.onTurn = resolve;
        return () => (ticket.onTurn = undefined);
      });
    }
    const pending = ticket.gate.enter(ticket, signal);
    const permit = isPromise(pending) ? await pending : pending;
    const startedMs = now();
    for (const observer of host.observers) observer.onWait(call.method, startedMs - queuedMs);
    try {
      const result = await host.send(call);
      this.#latency.settle(permit, startedMs, true);
      return result;
    } catch (error) {
      this.#latency.settle(permit, startedMs, false);
      return this.#fail(ticket, error);
    }
  }

  release(ticket: Ticket): void {
    this.#load[ticket.priority]--;
    if (ticket.keepAlive !== undefined) clearInterval(ticket.keepAlive);
    ticket.leaveLine();
    if (ticket.line?.length === 0) this.#lines.delete(ticket.line.id);
  }

  /** Rethrows, once a flood wait has been recorded for the calls that come after. */
  async #fail(ticket: Ticket, error: unknown): Promise<never> {
    if (!(error instanceof RateLimitError) || !error.transient) throw error;
    const byChat = this.#protocol.limits.floodScope === "chat";
    const quota = byChat ? ticket.line?.quotas[0] : ticket.gate.quota;
    if (quota) await this.#limiter.pause(quota.key, error.retryAfterMs);
    throw error;
  }

  #newLine(id: string): ChatLine {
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
    return { id, quotas, spacingMs, last: undefined, length: 0 };
  }
}

function queueFull(method: string, limit: number, option: string): QueueFullError {
  return new QueueFullError(
    `${method} was not sent: ${limit} calls are already queued for the rate limiter. ` +
      `Await earlier calls, use broadcast(), or raise rateLimit.${option}.`,
  );
}
