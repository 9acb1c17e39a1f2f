import type { EventBatch, Update } from "../../../generated/vkteams/models/index.js";
import type { BaseBot } from "../../../runtime/client/bot.js";
import { ApiError } from "../../../runtime/client/errors.js";
import type { Batch, PollRequest, UpdateSource } from "../../../runtime/routing/platform.js";
import { pollSecondsOf } from "../../../runtime/updates/poll-time.js";
import { BotError } from "../../../runtime/errors.js";

export interface VkTeamsPollingOptions {
  /** How long the server may hold a poll open: whole seconds, 60 at most. Default 30,000. */
  readonly pollMs?: number | undefined;
}

/** A proxy's 404 or 504 after this long is how it ends an idle poll, not a fault. */
const HELD_POLL_MS = 1000;
const CONFIRM_TIMEOUT_MS = 3000;
const POLL_TIMES = { title: "VK Teams", defaultMs: 30_000, maxMs: 60_000 };

/**
 * `events/get`. The cursor is the last event's id. The server keeps what is unconfirmed, so a start
 * asks from 0: a stored id could confirm events that nobody has seen.
 */
export class VkTeamsEvents implements UpdateSource<Update> {
  readonly #bot: BaseBot;
  readonly #pollSeconds: number;
  #dropPending: boolean;

  constructor(bot: BaseBot, request: PollRequest) {
    this.#bot = bot;
    this.#pollSeconds = pollSecondsOf(request, POLL_TIMES);
    this.#dropPending = request.dropPending;
  }

  async next(
    cursor: string | undefined,
    signal: AbortSignal,
    limit: number,
  ): Promise<Batch<Update>> {
    if (this.#dropPending) return this.#skipBacklog(cursor, signal);
    const startedAt = performance.now();
    try {
      return await this.#fetch(cursor, this.#pollSeconds, signal, limit);
    } catch (error) {
      const isCut = error instanceof ApiError && (error.code === 404 || error.code === 504);
      if (isCut && performance.now() - startedAt >= HELD_POLL_MS) return { updates: [], cursor };
      throw error;
    }
  }

  async confirm(cursor: string): Promise<void> {
    await this.#bot.request(
      "getEvents",
      { lastEventId: Number(cursor), pollTime: 0 },
      { timeoutMs: CONFIRM_TIMEOUT_MS, retry: { maxAttempts: 2, maxWaitMs: 1000 } },
    );
  }

  /** A batch shorter than the one before is the last, so a busy bot does not skip for ever. */
  async #skipBacklog(from: string | undefined, signal: AbortSignal): Promise<Batch<Update>> {
    let cursor = from;
    for (let fullSize = 1; ;) {
      const batch = await this.#fetch(cursor, 0, signal);
      const isLast = batch.updates.length < fullSize || batch.cursor === cursor;
      cursor = batch.cursor;
      if (isLast) break;
      fullSize = batch.updates.length;
    }
    this.#dropPending = false;
    return { updates: [], cursor };
  }

  async #fetch(
    cursor: string | undefined,
    pollTime: number,
    signal: AbortSignal,
    limit = Infinity,
  ): Promise<Batch<Update>> {
    const params = { lastEventId: Number(cursor ?? 0), pollTime };
    const options = { signal, retry: false } as const;
    const events = (await this.#bot.request<EventBatch>("getEvents", params, options)).events ?? [];
    if (!Array.isArray(events)) throw new BotError("getEvents gave events that are no list.");
    // An entry with no id can never be confirmed, and would be handled again at every poll.
    const usable = events.filter((event) => Number.isSafeInteger(event?.eventId));
    if (usable.length < events.length) {
      const skipped = events.length - usable.length;
      this.#bot.logger.warn({ skipped }, "Skipped entries of getEvents that have no eventId");
    }
    // The server has no such option, but it keeps what the cursor does not confirm.
    const updates =
      limit < usable.length
        ? usable.toSorted((a, b) => a.eventId - b.eventId).slice(0, limit)
        : usable;
    const last = updates.reduce((highest, { eventId }) => Math.max(highest, eventId), -1);
    return { updates, cursor: last < 0 ? cursor : String(last) };
  }
}
