import type { Logger } from "../logger.js";
import type { MaybePromise } from "../maybe-promise.js";
import { sleep } from "../sleep.js";
import type { UpdateAttempt } from "./attempt.js";
import { StorageOutage } from "./errors.js";

const PAUSE_MS = 250;

/**
 * Repeats a read or write until the storage is back. A durable update that failed or timed out in
 * an outage would count as finished, and be lost.
 */
export function throughOutage<T>(
  operation: () => MaybePromise<T>,
  attempt: UpdateAttempt,
  key: string,
  logger: Logger,
): Promise<T> {
  const repeat = async (): Promise<T> => {
    for (;;) {
      try {
        return await operation();
      } catch (err) {
        if (!(err instanceof StorageOutage) || attempt.expired) throw err;
        logger.warn({ err, key }, "An update is waiting for the storage");
        await sleep(PAUSE_MS);
      }
    }
  };
  return attempt.excuse?.(repeat()) ?? repeat();
}
