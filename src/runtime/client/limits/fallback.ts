import type { Logger } from "../../logger.js";
import { now } from "../../environment.js";
import { MemoryRateLimiter } from "./memory-limiter.js";
import type { Permit, Quota, RateLimiter, Refusal } from "./rate-limiter.js";

const restMs = 10_000;

/** Counts in this process while a shared limiter is failing: an outage must not silence the bot. */
export class WithFallback implements RateLimiter {
  readonly #shared: RateLimiter;
  readonly #local = new MemoryRateLimiter();
  readonly #logger: Logger;
  #restsUntilMs = 0;

  constructor(shared: RateLimiter, logger: Logger) {
    if (typeof shared.take !== "function" || typeof shared.pause !== "function") {
      throw new TypeError("rateLimit.limiter must be a RateLimiter, with take and pause methods.");
    }
    this.#shared = shared;
    this.#logger = logger;
  }

  take(quotas: readonly Quota[]): Promise<Permit | Refusal> {
    return this.#ask(async (limiter) => {
      const answer = await limiter.take(quotas);
      if (answer?.granted || answer?.waitMs >= 0) return answer;
      throw new TypeError("A RateLimiter's take must give a permit, or a refusal with waitMs.");
    });
  }

  pause(key: string, durationMs: number): Promise<void> {
    return this.#ask(async (limiter) => limiter.pause(key, durationMs));
  }

  async #ask<T>(question: (limiter: RateLimiter) => Promise<T>): Promise<T> {
    try {
      if (now() >= this.#restsUntilMs) return await question(this.#shared);
    } catch (err) {
      // Questions that were asked together fail together, and one warning is enough.
      const isNews = now() >= this.#restsUntilMs;
      this.#restsUntilMs = now() + restMs;
      const message = "The shared rate limiter failed; for now this process keeps its own count";
      if (isNews) this.#logger.warn({ err }, message);
    }
    return question(this.#local);
  }
}
