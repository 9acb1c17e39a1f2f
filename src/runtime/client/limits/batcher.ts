import { abortable } from "../../abort.js";
import type { Call } from "../call.js";
import { now } from "../../environment.js";
import { guardOf } from "../guard.js";
import type { Batching, BatchResult, HttpResponse } from "../protocol.js";
import { errorFor } from "../stack.js";
import type { PermitRequest, QuotaQueue, Rank, TimedPermit } from "./quota-queue.js";
import type { Latency } from "./latency.js";
import type { Sender } from "./sender.js";
import type { QueuedCall } from "./queued-call.js";

interface Entry {
  readonly queued: QueuedCall;
  readonly call: Call;
  readonly weight: number;
  readonly signal: AbortSignal | undefined;
  queuedMs: number;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

const ranks: readonly Rank[] = ["urgent", "hurried", "prompt", "backlog", "bulk"];

/**
 * The result of a send that the server left out because an earlier one to its chat had failed.
 * It waits for its turn again, and loses none of its attempts.
 */
export const skipped: unique symbol = Symbol("skipped");

/** Sends the calls that are waiting together, as one request against the limit. */
export class Batcher implements PermitRequest {
  readonly method = "batch";
  readonly maxPauseMs = Infinity;
  readonly takesTurns = true;
  readonly quotas: PermitRequest["quotas"];
  rank: Rank = "bulk";
  readonly #batching: Batching;
  readonly #queue: QuotaQueue;
  readonly #latency: Latency;
  readonly #sender: Sender;
  readonly #entries = new Map<QueuedCall, Entry>();
  /** The entries that have nothing before them in their chat. */
  readonly #ready = new Set<Entry>();
  #running = false;

  constructor(batching: Batching, queue: QuotaQueue, latency: Latency, sender: Sender) {
    this.#batching = batching;
    this.#queue = queue;
    this.#latency = latency;
    this.#sender = sender;
    this.quotas = [queue.quota];
  }

  weigh(call: Call): number | undefined {
    return this.#batching.weigh(call);
  }

  add(
    queued: QueuedCall,
    call: Call,
    weight: number,
    signal: AbortSignal | undefined,
  ): Promise<unknown> {
    return abortable(signal, (resolve, reject) => {
      const entry = { queued, call, weight, signal, queuedMs: now(), resolve, reject };
      this.#enqueue(entry);
      return () => this.#remove(entry);
    });
  }

  #enqueue(entry: Entry): void {
    const { queued } = entry;
    this.#entries.set(queued, entry);
    const onTurn = (): void => {
      this.#ready.add(entry);
      void this.#run();
    };
    queued.onTurn = onTurn;
    if (queued.priority !== "bulk" && this.rank === "bulk") {
      this.rank = "urgent";
      this.#queue.reconsider(this);
    }
    if (queued.isFirst) onTurn();
  }

  #requeue(entry: Entry): void {
    // Its caller has had the abort, and its place is gone.
    if (entry.signal?.aborted) return;
    entry.queuedMs = now();
    this.#enqueue(entry);
  }

  async #run(): Promise<void> {
    if (this.#running) return;
    this.#running = true;
    // Calls made in the same turn of the event loop join the first request.
    await undefined;
    while (this.#ready.size > 0) {
      try {
        const permit = await this.#queue.enter(this, undefined);
        const entries = this.#take();
        if (entries.length > 0) void this.#send(entries, permit);
      } catch (error) {
        for (const entry of this.#take()) entry.reject(errorFor(entry.call.method, error));
      }
    }
    this.#running = false;
  }

  /** The next request's calls: the best ranked, each with the sends that follow it in its chat. */
  #take(): Entry[] {
    const { maxCalls, maxWeight } = this.#batching;
    const taken: Entry[] = [];
    let weight = 0;
    const fits = (entry: Entry): boolean =>
      taken[0] === undefined ||
      (taken.length < maxCalls &&
        weight + entry.weight <= maxWeight &&
        entry.call.options.timeoutMs === taken[0].call.options.timeoutMs);
    for (const rank of ranks) {
      for (const head of this.#ready) {
        if (taken.length === maxCalls) break;
        if (head.queued.rank !== rank) continue;
        for (const queued of head.queued.chat?.calls ?? [head.queued]) {
          const entry = this.#entries.get(queued);
          if (!entry || !fits(entry)) break;
          taken.push(entry);
          weight += entry.weight;
          this.#remove(entry);
        }
      }
    }
    this.rank = "bulk";
    for (const queued of this.#entries.keys()) {
      if (queued.priority === "bulk") continue;
      this.rank = "urgent";
      break;
    }
    return taken;
  }

  #remove(entry: Entry): void {
    entry.queued.onTurn = undefined;
    this.#entries.delete(entry.queued);
    this.#ready.delete(entry);
  }

  async #send(taken: readonly Entry[], permit: TimedPermit): Promise<void> {
    const startedMs = now();
    const entries = taken.some(({ call }) => guardOf(call)) ? await pastGuards(taken) : taken;
    if (entries.length === 0) return;
    for (const observer of this.#sender.observers) {
      for (const { call, queuedMs } of entries) observer.onWait(call.method, startedMs - queuedMs);
    }
    try {
      const results = await this.#exchange(entries.map(({ call }) => call));
      this.#latency.settle(permit, true);
      entries.forEach((entry, index) => {
        const outcome = results[index] ?? { error: new Error("The batch gave too few results.") };
        if ("error" in outcome) entry.reject(outcome.error);
        else if (outcome.result === skipped) this.#requeue(entry);
        else entry.resolve(outcome.result);
      });
    } catch (error) {
      this.#latency.settle(permit, false);
      for (const { call, reject } of entries) {
        reject(entries.length === 1 ? error : errorFor(call.method, error));
      }
    }
  }

  async #exchange(calls: readonly Call[]): Promise<readonly BatchResult[]> {
    const { transport } = this.#sender;
    const first = calls[0] as Call;
    if (calls.length === 1) return [{ result: await this.#sender.send(first) }];
    const label = `A batch of ${calls.length} calls`;
    const { timeoutMs } = first.options;
    const decode = (reply: HttpResponse): readonly BatchResult[] => {
      const results = this.#batching.decode(reply, calls);
      if (!results.some((each) => "error" in each)) return results;
      // The errors come from a reply without the token; the results stay as they were sent.
      const text = transport.redactor.text(reply.text);
      const clean = this.#batching.decode({ ...reply, text }, calls);
      return results.map((each, index) => ("error" in each ? (clean[index] ?? each) : each));
    };
    return transport.send({ label, request: this.#batching.encode(calls), decode }, { timeoutMs });
  }
}

/** The entries whose guards let them go. The others are rejected. */
async function pastGuards(entries: readonly Entry[]): Promise<Entry[]> {
  const checks = await Promise.allSettled(
    entries.map(({ call }) => guardOf(call)?.beforeAttempt()),
  );
  return entries.filter((entry, index) => {
    const check = checks[index];
    if (check?.status === "rejected") entry.reject(check.reason);
    return check?.status === "fulfilled";
  });
}
