import { whenAborted } from "../../abort.js";
import { backgroundTimer, longestTimerMs, type Timer } from "../../environment.js";
import type { SessionControl } from "../session.js";
import type { LaneQueue } from "./lanes.js";
import type { NetworkErrors } from "./network-errors.js";

/**
 * One HTTP request, from its wait in a lane to its reply's last byte. The first of its deadline,
 * the caller's signal and a failure of the session ends it, and frees all that it holds.
 */
export class PendingRequest implements SessionControl {
  onAbort: (() => void) | undefined;
  sent: boolean | undefined = false;
  /** An upload whose closing boundary has not left yet, so that no server can have acted on it. */
  isIncomplete = false;
  readonly #url: string;
  readonly #label: string;
  readonly #errors: NetworkErrors;
  readonly #cleanUps: (() => void)[] = [];
  #hasEnded = false;
  #failure: { readonly error: unknown } | undefined;
  #rejectWait: ((error: unknown) => void) | undefined;
  #controller: AbortController | undefined;
  #deadline: Timer | undefined;

  constructor(url: string, label: string, errors: NetworkErrors) {
    this.#url = url;
    this.#label = label;
    this.#errors = errors;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#failure) this.#controller.abort();
    return this.#controller.signal;
  }

  /** `undefined` if the session cannot tell. */
  get #mayHaveArrived(): boolean | undefined {
    return this.isIncomplete ? false : this.sent;
  }

  /** Starts to follow the caller's signal, and resolves when the lane has room. */
  enter(lane: LaneQueue, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((start, reject) => {
      this.#rejectWait = reject;
      if (signal?.aborted) return this.fail(signal.reason);
      if (signal) this.onEnd(whenAborted(signal, () => this.fail(signal.reason)));
      this.onEnd(() => lane.leave(start));
      lane.enter(start);
    });
  }

  /**
   * Waits for a step, but rejects as soon as the request fails, even if the session ignores the
   * abort. What the step throws becomes a `NetworkError`. One step is awaited at a time.
   */
  wait<T>(step: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#rejectWait = reject;
      step.then(resolve, (thrown) =>
        this.fail(this.#errors.connection(this.#label, this.#url, this.#mayHaveArrived, thrown)),
      );
      this.throwIfFailed();
    });
  }

  /** Replaces the deadline with one that starts now. */
  setDeadline(durationMs: number, timer: typeof backgroundTimer = setTimeout): void {
    clearTimeout(this.#deadline);
    if (this.#hasEnded) return;
    this.#deadline = timer(
      () =>
        this.fail(this.#errors.timeout(this.#label, this.#url, this.#mayHaveArrived, durationMs)),
      Math.min(durationMs, longestTimerMs),
    );
  }

  /** Runs `cleanUp` when the request ends, or at once if it has ended. */
  onEnd(cleanUp: () => void): void {
    if (this.#hasEnded) cleanUp();
    else this.#cleanUps.push(cleanUp);
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** Ends the request, and stops the session's work on it. Does nothing once it has ended. */
  fail(error: unknown): void {
    if (this.#hasEnded) return;
    this.#failure = { error };
    this.end();
    this.onAbort?.();
    this.#controller?.abort();
    this.#rejectWait?.(error);
  }

  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    clearTimeout(this.#deadline);
    for (const cleanUp of this.#cleanUps) cleanUp();
  }
}
