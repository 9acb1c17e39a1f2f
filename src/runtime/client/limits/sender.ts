import type { Logger } from "../../logger.js";
import type { Call } from "../call.js";
import type { Transport } from "../transport/transport.js";

/** Hears of what middleware cannot see. */
export interface ClientObserver {
  onRetry(method: string, error: Error, delayMs: number): void;
  /** The rate limiter has let an attempt through after this long. */
  onWait(method: string, waitedMs: number): void;
}

/** What the send queue needs from its client. */
export interface Sender {
  readonly transport: Transport;
  readonly observers: readonly ClientObserver[];
  readonly logger: Logger;
  /** Makes one attempt. */
  send(call: Call): Promise<unknown>;
  /** The longest flood wait that the call's retry settings allow. */
  maxPauseMs(call: Call): number;
}
