/** Whether, and why, a handler has been told to stop. */
export class Cancellation {
  /** The dispatcher has stopped waiting for the handler. */
  isExpired = false;
  /** A stop gave up on the update, so a durable inbox must keep it. */
  isAbandoned = false;
  reason: Error | undefined;
  #controller: AbortController | undefined;

  /** Made on first use, as a controller costs more than routing an update. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.reason) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.reason = reason;
    this.#controller?.abort(reason);
  }
}
