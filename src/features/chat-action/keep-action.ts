import { ApiError, RateLimitError } from "../../runtime/client/errors.js";
import type { CallOptions } from "../../runtime/client/call.js";
import type { Logger } from "../../runtime/logger.js";

export interface ChatActionOptions {
  /** How long the work may run before the action is first shown. Default 0. */
  readonly delayMs?: number;
  /** How often the action is renewed. The default is just within the time that it lasts. */
  readonly intervalMs?: number;
}

/** One action in one chat, as a platform shows it. */
export interface ActionSender {
  readonly send: (options: CallOptions) => Promise<unknown>;
  /** The default for the option of the same name. */
  readonly intervalMs: number;
  readonly logger: Logger;
  /** Ends the renewals early, so that a stuck handler does not type for ever. */
  readonly signal?: AbortSignal | undefined;
}

/** A late action is worse than none, and the next renewal is the retry. */
const ONE_TRY: CallOptions = { retry: false, timeoutMs: 5000 };

/** Renews an action until the work ends. The work never waits for it and never fails with it. */
export async function keepAction<Result>(
  { send, logger, signal, intervalMs: usualMs }: ActionSender,
  work: () => Result,
  { delayMs = 0, intervalMs = usualMs }: ChatActionOptions = {},
): Promise<Awaited<Result>> {
  if (typeof work !== "function") {
    throw new TypeError("withChatAction takes the work as a function: () => makeReport().");
  }
  if (!(delayMs >= 0 && intervalMs > 0 && delayMs + intervalMs < 2 ** 31)) {
    throw new RangeError(
      `A chat action needs a finite delayMs of 0 or more and intervalMs above 0, not ${delayMs} ` +
        `and ${intervalMs}.`,
    );
  }
  let working = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function renew(): Promise<void> {
    if (signal?.aborted) return;
    let nextAt = Date.now() + intervalMs;
    try {
      await send(ONE_TRY);
    } catch (err) {
      if (err instanceof RateLimitError) {
        nextAt = Math.max(nextAt, Date.now() + err.retryAfterMs);
      } else if (err instanceof ApiError && !err.transient) {
        logger.warn({ err }, "A chat action was refused. The work goes on without it.");
        return;
      }
      logger.debug({ err }, "A chat action failed and will be tried again.");
    }
    if (working) timer = setTimeout(renew, Math.max(0, nextAt - Date.now()));
  }

  if (delayMs > 0) timer = setTimeout(renew, delayMs);
  else void renew();
  try {
    return await work();
  } finally {
    working = false;
    clearTimeout(timer);
  }
}
