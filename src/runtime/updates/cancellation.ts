/** Whether, and why, a handler has been told to stop. */
export class Cancellation {
  /** The dispatcher has stopped waiting for the handler. */
  isExpired = false;
  /** A stop gave up on the update, so a durable inbox must keep it. */
  isAbandoned = false;
  /** The latest reason. The signal keeps the first. */
  reason: Error | undefined;
  #interruption: Error | undefined;
  #controller: AbortController | undefined;

  /** Made on first use, as a controller costs more than routing an update. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.reason) this.#controller.abort(this.#interruption ?? this.reason);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.reason = reason;
    try {
      this.#controller?.abort(reason);
    } catch {
      // Workers refuse to touch a signal that another request has made.
    }
  }

  interrupt(): void {
    if (this.reason) return;
    this.#interruption = new DOMException("A later update interrupted this one.", "AbortError");
    this.abort(this.#interruption);
  }

  /** Libraries answer an abort with its reason, with an error around it, or with one of their own. */
  isInterruption(error: unknown): boolean {
    if (!this.#interruption) return false;
    const { name, cause } = Object(error) as Error;
    const names = [name, Object(error).constructor?.name];
    return cause === this.#interruption || names.some((each) => /Abort|Cancell?ed/.test(each));
  }
}
