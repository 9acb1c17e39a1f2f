import { whenAborted } from "../abort.js";
import { isWorkers } from "../environment.js";
import type { CallOptions } from "./call.js";

/** What ends one call's waits for the rate limiter and between attempts. */
export interface WaitSignal {
  readonly signal: AbortSignal | undefined;
  release?(): void;
}

/** Lets a stop take back all of a bot's calls that are not on the wire. */
export class Waits {
  /** On Workers a signal is tied to one request, and nothing ever stops. */
  readonly #isUsable = !isWorkers();
  #controller: AbortController | undefined;

  signalFor({ signal: own, priority }: CallOptions): WaitSignal {
    // A broadcast is no handler's work, and has a signal of its own.
    if (priority === "bulk" || !this.#isUsable) return { signal: own };
    const shared = (this.#controller ??= new AbortController()).signal;
    if (!own) return { signal: shared };
    const either = new AbortController();
    if (own.aborted) either.abort(own.reason);
    const watches = [own, shared].map((each) => whenAborted(each, () => either.abort(each.reason)));
    return { signal: either.signal, release: () => watches.forEach((unwatch) => unwatch()) };
  }

  /** Calls that are made later are not affected. */
  cancel(reason: Error): void {
    this.#controller?.abort(reason);
    this.#controller = undefined;
  }
}
