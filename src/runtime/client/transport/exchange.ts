import { whenAborted } from "../../abort.js";
import { backgroundTimer, longestTimerMs, type Timer } from "../../environment.js";
import type { SessionControl } from "../session.js";
import type { Failures } from "./failures.js";
import type { LaneQueue } from "./lanes.js";

export const defaultTimeoutMs = 30_000;

/** One request, from its place in a lane to its last byte. It ends exactly once. */
export class Exchange implements SessionControl {
  onAbort: (() => void) | undefined;
  sent: boolean | undefined = false;
  /** An upload whose closing boundary has not left yet, so that no server can have acted on it. */
  incomplete = false;
  /** Told of the failure that ends the exchange. */
  onFailure: (error: unknown) => void;
  /** Frees what the request's body holds. */
  onEnd: (() => void) | undefined;
  #failure: { readonly error: unknown } | undefined;
  #ended = false;
  #controller: AbortController | undefined;
  #callerSignal: AbortSignal | undefined;
  #timer: Timer | undefined;
  #unwatch: (() => void) | undefined;
  #lane: LaneQueue | undefined;
  #start: (() => void) | undefined;
  readonly #url: string;
  readonly #label: string;
  readonly #failures: Failures;

  constructor(url: string, label: string, failures: Failures, onFailure: (error: unknown) => void) {
    this.#url = url;
    this.#label = label;
    this.#failures = failures;
    this.onFailure = onFailure;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#failure) this.#controller.abort();
    return this.#controller.signal;
  }

  /** Whether the whole request can have reached the server; `undefined` if nobody can tell. */
  get #arrived(): boolean | undefined {
    return this.incomplete ? false : this.sent;
  }

  begin(lane: LaneQueue, signal: AbortSignal | undefined, start: () => void): void {
    if (signal?.aborted) return this.fail(signal.reason);
    if (signal) this.#unwatch = whenAborted(signal, () => this.fail(signal.reason));
    this.#callerSignal = signal;
    this.#lane = lane;
    this.#start = start;
    lane.enter(start);
  }

  /** Sets the deadline anew. */
  allow(durationMs: number, timer: typeof backgroundTimer = setTimeout): void {
    clearTimeout(this.#timer);
    if (this.#ended) return;
    this.#timer = timer(
      () => this.fail(this.#failures.timeout(this.#label, this.#url, this.#arrived, durationMs)),
      Math.min(durationMs, longestTimerMs),
    );
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
    // The abort of an earlier request can free a place before this one has heard of it.
    this.#callerSignal?.throwIfAborted();
  }

  /** Ends with what the session threw, typed and cleaned. */
  failInSession(error: unknown): void {
    if (!this.#ended)
      this.fail(this.#failures.network(this.#label, this.#url, this.#arrived, error));
  }

  fail(error: unknown): void {
    if (this.#ended) return;
    this.#failure = { error };
    this.end();
    this.onAbort?.();
    this.#controller?.abort();
    this.onFailure(error);
  }

  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    clearTimeout(this.#timer);
    this.#unwatch?.();
    this.onEnd?.();
    if (this.#start) this.#lane?.leave(this.#start);
  }
}
