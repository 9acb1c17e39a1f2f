import type { RetryOptions } from "./call.js";
import { ApiError, FileError, NetworkError, RateLimitError } from "./errors.js";
import { checkNumber } from "./options.js";

export type RetryPolicy = Readonly<Required<RetryOptions>>;

export const defaultRetry: RetryPolicy = {
  maxAttempts: 5,
  maxWaitMs: 90_000,
  baseDelayMs: 250,
  maxDelayMs: 10_000,
  repeatUnsafe: false,
};

/** `options` laid over `base`. Settings on one call turn retry on even if the bot has it off. */
export function retryPolicy(
  options: RetryOptions | false | undefined,
  base: RetryPolicy,
): RetryPolicy {
  if (options === undefined) return base;
  if (options === false) return { ...base, maxAttempts: 1 };
  const number = (name: Exclude<keyof RetryPolicy, "repeatUnsafe">, least: number): number =>
    checkNumber(`retry.${name}`, options[name] ?? base[name], least);
  return {
    maxAttempts: number("maxAttempts", 1),
    maxWaitMs: number("maxWaitMs", 0),
    baseDelayMs: number("baseDelayMs", 0),
    maxDelayMs: number("maxDelayMs", 0),
    repeatUnsafe: options.repeatUnsafe ?? base.repeatUnsafe,
  };
}

/** Counts one call's failures, and decides whether and when it is tried again. */
export class Backoff {
  readonly #policy: RetryPolicy;
  #attempts = 0;
  #waitedMs = 0;
  #previous: Error | undefined;
  #mayHaveRun = false;

  constructor(policy: RetryPolicy) {
    this.#policy = policy;
  }

  /** How long to wait before the next attempt, or `undefined` if there must be none. */
  delayAfter(error: unknown, safe: boolean): number | undefined {
    if (!(error instanceof ApiError || error instanceof NetworkError)) {
      // A stream that cannot be read again would otherwise hide why it was needed again.
      if (error instanceof FileError && this.#previous) error.cause ??= this.#previous;
      return undefined;
    }
    const delayMs = this.#delay(error, safe);
    if (delayMs === undefined && this.#mayHaveRun && error.outcome !== "unknown") {
      const message = `${error.message} (An earlier attempt may have been carried out.)`;
      Object.assign(error, { outcome: "unknown", message });
    }
    this.#mayHaveRun ||= error.outcome === "unknown";
    this.#previous = error;
    return delayMs;
  }

  #delay(error: ApiError | NetworkError, safe: boolean): number | undefined {
    const policy = this.#policy;
    if (!error.transient || ++this.#attempts >= policy.maxAttempts) return undefined;
    if (error.outcome === "unknown" && !safe && !policy.repeatUnsafe) return undefined;

    const ceilingMs = Math.min(policy.maxDelayMs, policy.baseDelayMs * 2 ** (this.#attempts - 1));
    const delayMs =
      error instanceof RateLimitError && error.retryAfterMs > 0
        ? error.retryAfterMs
        : Math.round(ceilingMs * (1 - Math.random() / 2));
    this.#waitedMs += delayMs;
    return this.#waitedMs <= policy.maxWaitMs ? delayMs : undefined;
  }
}
