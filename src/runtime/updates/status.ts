/** How one bot's polling is doing. */
export interface PollingStatus {
  /** Platform and bot id; the platform alone until the id is known. */
  readonly bot: string;
  /** False once it has stopped, or has failed for good. */
  readonly active: boolean;
  /** When the last poll succeeded, in Unix milliseconds. */
  readonly lastPollAt: number | undefined;
  /** Failures since then. */
  readonly failures: number;
}

/** A snapshot for health checks. */
export interface DispatcherStatus {
  readonly state: "running" | "stopping" | "stopped";
  /** Handlers at work. */
  readonly running: number;
  /** Updates that wait for their turn in this process. */
  readonly queued: number;
  /** Updates that have ended since the Dispatcher was made. */
  readonly finished: number;
  /** Those of them with an error that no error handler took. */
  readonly failed: number;
  readonly polling: readonly PollingStatus[];
}
