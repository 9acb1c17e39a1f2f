import { abortable } from "../../abort.js";
import type { Call } from "../call.js";
import { now } from "../../environment.js";
import { guardOf } from "../guard.js";
import type { Batching, BatchResult, HttpResponse } from "../protocol.js";
import { errorFor } from "../stack.js";
import type { Applicant, Gate, Rank } from "./gate.js";
import type { Latency } from "./latency.js";
import type { Permit } from "./rate-limiter.js";
import type { ThrottleHost } from "./throttle.js";
import type { Ticket } from "./ticket.js";

interface Entry {
  readonly ticket: Ticket;
  readonly call: Call;
  readonly weight: number;
  queuedMs: number;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

const ranks: readonly Rank[] = ["urgent", "prompt", "backlog", "bulk"];

/**
 * The result of a send that the server left out because an earlier one to its chat had failed.
 * It waits for its turn again, and loses none of its attempts.
 */
export const skipped: unique symbol = Symbol("skipped");

/** Sends the calls that are waiting together, as one request against the limit. */
export class Batcher implements Applicant {
  readonly method = "batch";
  readonly maxPauseMs = Infinity;
  readonly takesTurns = true;
  readonly quotas: Applicant["quotas"];
  rank: Rank = "bulk";
  readonly #batching: Batching;
  readonly #gate: Gate;
  readonly #latency: Latency;
  readonly #host: ThrottleHost;
  readonly #entries = new Map<Ticket, Entry>();
  /** The entries that have nothing before them in their chat. */
  readonly #ready = new Set<Entry>();
  #running = false;

  constructor(batching: Batching, gate: Gate, latency: Latency, host: ThrottleHost) {
    this.#batching = batching;
    this.#gate = gate;
    this.#latency = latency;
    this.#host = host;
    this.quotas = [gate.quota];
  }

  weigh(call: Call): number | undefined {
    return this.#batching.weigh(call);
  }

  add(ticket: Ticket, call: Call, weight: number): Promise<unknown> {
    return abortable(call.options.signal, (resolve, reject) => {
      const entry = { ticket, call, weight, queuedMs: now(), resolve, reject };
      this.#enqueue(entry);
      return () => this.#remove(entry);
    });
  }

  #enqueue(entry: Entry): void {
    const { ticket } = entry;
    this.#entries.set(ticket, entry);
    // Named first: V8 puts a closure that is assigned straight to a property in old space.
    const onTurn = (): void => {
      this.#ready.add(entry);
      void this.#run();
    };
    ticket.onTurn = onTurn;
    if (ticket.priority !== "bulk" && this.rank === "bulk") {
      this.rank = "urgent";
      this.#gate.reconsider(this);
    }
    if (ticket.previous === undefined) onTurn();
  }

  #requeue(entry: Entry): void {
    // Its caller has had the abort, and its ticket is gone.
    if (entry.call.options.signal?.aborted) return;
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
        const permit = await this.#gate.enter(this, undefined);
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
        let entry = head.ticket.rank === rank ? head : undefined;
        while (entry && fits(entry)) {
          taken.push(entry);
          weight += entry.weight;
          this.#remove(entry);
          entry = entry.ticket.next && this.#entries.get(entry.ticket.next);
        }
      }
    }
    this.rank = "bulk";
    for (const ticket of this.#entries.keys()) {
      if (ticket.priority === "bulk") continue;
      this.rank = "urgent";
      break;
    }
    return taken;
  }

  #remove(entry: Entry): void {
    entry.ticket.onTurn = undefined;
    this.#entries.delete(entry.ticket);
    this.#ready.delete(entry);
  }

  async #send(taken: readonly Entry[], permit: Permit): Promise<void> {
    const startedMs = now();
    const entries = taken.some(({ call }) => guardOf(call)) ? await pastGuards(taken) : taken;
    if (entries.length === 0) return;
    for (const observer of this.#host.observers) {
      for (const { call, queuedMs } of entries) observer.onWait(call.method, startedMs - queuedMs);
    }
    try {
      const results = await this.#exchange(entries.map(({ call }) => call));
      this.#latency.settle(permit, startedMs, true);
      entries.forEach((entry, index) => {
        const outcome = results[index] ?? { error: new Error("The batch gave too few results.") };
        if ("error" in outcome) entry.reject(outcome.error);
        else if (outcome.result === skipped) this.#requeue(entry);
        else entry.resolve(outcome.result);
      });
    } catch (error) {
      this.#latency.settle(permit, startedMs, false);
      for (const { call, reject } of entries) {
        reject(entries.length === 1 ? error : errorFor(call.method, error));
      }
    }
  }

  async #exchange(calls: readonly Call[]): Promise<readonly BatchResult[]> {
    const { transport } = this.#host;
    const first = calls[0] as Call;
    if (calls.length === 1) return [{ result: await this.#host.send(first) }];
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
