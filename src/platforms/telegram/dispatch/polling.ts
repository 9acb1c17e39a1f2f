import type { Update } from "../../../generated/telegram/models/index.js";
import type { BaseBot } from "../../../runtime/client/bot.js";
import { ConflictError } from "../../../runtime/client/errors.js";
import { PollingError } from "../../../runtime/updates/errors.js";
import type { Batch, PollRequest, UpdateSource } from "../../../runtime/routing/platform.js";
import { pollSecondsOf } from "../../../runtime/updates/poll-time.js";
import { BotError } from "../../../runtime/errors.js";
import { wireNames } from "./facts.js";

export interface TelegramPollingOptions {
  /** How long Telegram may hold a poll open: whole seconds, 50 at most. Default 30,000. */
  readonly pollMs?: number | undefined;
}

/** A redeploy gives a few conflicts; this many, with no long pause between, means two pollers. */
const lastingConflict = { count: 5, pauseMs: 120_000 };
const fullBatch = 100;
const confirmTimeoutMs = 3000;
const pollTimes = { title: "Telegram", defaultMs: 30_000, maxMs: 50_000 };

/**
 * `getUpdates`. The cursor is the next offset. Telegram keeps the position, so none is stored.
 * @internal
 */
export class TelegramUpdates implements UpdateSource<Update> {
  readonly #bot: BaseBot;
  readonly #request: PollRequest;
  readonly #allowed: string[];
  readonly #pollSeconds: number;
  #dropPending: boolean;
  #conflicts = 0;
  #lastConflictAt = 0;

  constructor(bot: BaseBot, request: PollRequest) {
    this.#bot = bot;
    this.#request = request;
    this.#allowed = wireNames(request.kinds);
    this.#pollSeconds = pollSecondsOf(request, pollTimes);
    this.#dropPending = request.dropPending;
  }

  async next(
    cursor: string | undefined,
    signal: AbortSignal,
    limit: number,
  ): Promise<Batch<Update>> {
    // An offset of -1 forgets all but the last update, and the cursor then passes that one too.
    const params = this.#dropPending
      ? { offset: -1, timeout: 0 }
      : { offset: cursor === undefined ? undefined : Number(cursor), timeout: this.#pollSeconds };
    let updates: unknown;
    try {
      const all = {
        ...params,
        allowed_updates: this.#allowed,
        ...(limit < fullBatch && { limit }),
      };
      updates = await this.#bot.request("getUpdates", all, { signal, retry: false });
    } catch (error) {
      throw error instanceof ConflictError ? this.#explain(error) : error;
    }
    if (!Array.isArray(updates)) throw new BotError("getUpdates gave something that is no list.");

    // From this batch, never a running maximum: after a quiet week the ids start anew.
    const last = (updates as (Update | null)[]).findLast((one) => Number.isInteger(one?.update_id));
    const batch = {
      updates: this.#dropPending ? [] : (updates as Update[]),
      cursor: last ? String(last.update_id + 1) : cursor,
    };
    this.#dropPending = false;
    return batch;
  }

  async confirm(cursor: string): Promise<void> {
    // Telegram holds a call for 3 s if it repeats the last offset, so another one goes between.
    for (const offset of [Number(cursor) - 1, Number(cursor)]) {
      // No `allowed_updates`: the instance that takes over may have set its own by now.
      const params = { offset, limit: 1, timeout: 0 };
      const options = { timeoutMs: confirmTimeoutMs, retry: { maxAttempts: 2, maxWaitMs: 1000 } };
      await this.#bot.request("getUpdates", params, options);
    }
  }

  #explain(error: ConflictError): Error {
    if (/webhook is active/i.test(error.description)) {
      return new PollingError(
        "This bot has a webhook, so it cannot poll. If nothing uses that webhook any more, " +
          "call `await bot.deleteWebhook()` before startPolling.",
        { cause: error },
      );
    }
    const now = Date.now();
    this.#conflicts =
      now - this.#lastConflictAt > lastingConflict.pauseMs ? 1 : this.#conflicts + 1;
    this.#lastConflictAt = now;
    if (this.#conflicts === lastingConflict.count) {
      this.#request.logger.error(
        { bot: `telegram:${this.#request.me.id}` },
        "Another process keeps polling with this token, and the two share the updates between " +
          "them. Stop the other one, or revoke the token with @BotFather.",
      );
    }
    return error;
  }
}
