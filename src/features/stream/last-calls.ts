import type { CurrentUpdate } from "../../runtime/routing/current-update.js";
import { HandlerTimeoutError } from "../../runtime/updates/errors.js";

/**
 * Sends an answer's messages through its update. A stop of the bot that gives up on that update
 * refuses its calls; what was written then goes through the bot itself, unless a rerun will answer.
 */
export class LastCalls {
  readonly #update: CurrentUpdate;
  #isLastChance = false;

  constructor(update: CurrentUpdate) {
    this.#update = update;
  }

  readonly call: CurrentUpdate["call"] = async (method, params, options) => {
    try {
      return await this.#update.call(method, params, options);
    } catch (error) {
      const isRefusedByStop = error instanceof HandlerTimeoutError;
      if (!this.#isLastChance || !isRefusedByStop) throw error;
      return this.#update.bot.request(method, params, options);
    }
  };

  makeLast(willRerun: boolean, delivered: Promise<unknown>): Promise<unknown> {
    this.#isLastChance = !willRerun;
    return delivered;
  }
}
