import {
  ApiError,
  ForbiddenError,
  GatewayError,
  NetworkError,
} from "../../runtime/client/errors.js";
import type { BroadcastResult } from "./types.js";

/** Until the API has answered, few chats are at stake. Each answer allows one more. */
const firstConcurrency = 10;
/** This many failures in a row are an outage. */
const failuresInOutage = 5;
/** After each pause, one chat is tried. */
const pausesMs = [1000, 2000, 4000, 8000, 16_000];

/** A circuit breaker: it keeps an outage from using up a broadcast's list. */
export class Breaker {
  /** How many chats may be in hand now. */
  concurrency: number;
  /** The latest failure of an outage, until a pause has been taken for it. */
  outage: Error | undefined;
  readonly #maxConcurrency: number;
  #failures = 0;
  #pauses = 0;

  constructor(maxConcurrency: number) {
    this.#maxConcurrency = maxConcurrency;
    this.concurrency = Math.min(firstConcurrency, maxConcurrency);
  }

  record(result: BroadcastResult): void {
    const error = "error" in result ? result.error : undefined;
    if (suggestsOutage(error)) {
      if (++this.#failures < failuresInOutage) return;
      this.outage = error;
      this.concurrency = 1;
    } else if ("result" in result || error instanceof ApiError) {
      this.outage = undefined;
      this.#failures = this.#pauses = 0;
      this.concurrency = Math.min(this.concurrency + 1, this.#maxConcurrency);
    }
  }

  /** How long to pause for the outage, or `undefined` when it is time to give up. */
  takePauseMs(): number | undefined {
    this.outage = undefined;
    return pausesMs[this.#pauses++];
  }
}

/** Whether a failure is anything but the API's clear refusal of one message. */
function suggestsOutage(error: unknown): error is Error {
  if (error instanceof NetworkError || error instanceof GatewayError) return true;
  return (
    error instanceof ApiError && error.outcome === "unknown" && !(error instanceof ForbiddenError)
  );
}
