import { whenAborted } from "../abort.js";
import type { BaseBot } from "../client/bot.js";
import { RateLimitError, UnauthorizedError } from "../client/errors.js";
import type { Logger } from "../logger.js";
import type { PollRequest, UpdateSource } from "../routing/platform.js";
import { sleep } from "../sleep.js";
import type { BotRegistry } from "./bot-registry.js";
import { checkLimit } from "./check-limit.js";
import { PollingError } from "./errors.js";
import type { Lifecycle, Source } from "./lifecycle.js";
import type { PollingOptions } from "./options.js";
import type { PollingStatus } from "./status.js";
import type { HandlerSetup } from "./task.js";

/** A server that answers an empty poll at once must not be asked in a busy loop. */
const shortestEmptyPollMs = 50;

interface BackOff {
  readonly baseDelayMs: number;
  readonly maxDelayMs: number;
}

export function backOffOf({ backOff }: PollingOptions): BackOff {
  if (backOff !== undefined && typeof backOff !== "object") {
    throw new TypeError(`backOff is ${backOff}. Give { baseDelayMs, maxDelayMs }.`);
  }
  const baseDelayMs = checkLimit("backOff.baseDelayMs", backOff?.baseDelayMs ?? 100);
  const maxDelayMs = checkLimit(
    "backOff.maxDelayMs",
    backOff?.maxDelayMs ?? Math.max(baseDelayMs, 15_000),
  );
  return { baseDelayMs, maxDelayMs };
}

export interface PollerSettings {
  readonly bot: BaseBot;
  readonly bots: BotRegistry;
  readonly lifecycle: Lifecycle;
  readonly setup: HandlerSetup;
  readonly logger: Logger;
  readonly backOff: BackOff;
}

/** `undefined` for a worker, which only handles what the inbox delivers. */
export type Wanted = Pick<PollRequest, "kinds" | "dropPending" | "options"> | undefined;

/** Fetches one bot's updates into its inbox. Handlers run meanwhile. */
export class Poller implements Source {
  readonly bot: BaseBot;
  /** Resolves when it has been told to stop, and rejects when polling cannot go on. */
  readonly ended: Promise<void>;
  readonly #settings: PollerSettings;
  readonly #stopping = new AbortController();
  #source: UpdateSource | undefined;
  #cursor: string | undefined;
  #active = true;
  #lastPollAt: number | undefined;
  #failures = 0;
  #retired: Promise<void> | undefined;

  constructor(settings: PollerSettings, ready: Promise<Wanted>) {
    this.bot = settings.bot;
    this.#settings = settings;
    const unwatch = whenAborted(settings.lifecycle.signal, () => this.#stopping.abort());
    this.ended = ready
      .then((request) => this.#poll(request))
      .catch((error: unknown) => {
        if (this.#stopping.signal.aborted) return;
        // Whatever ended the polling would fail the confirmation too.
        this.#cursor = undefined;
        throw error;
      })
      .finally(() => {
        this.#active = false;
        unwatch();
      });
  }

  get status(): PollingStatus {
    return {
      bot: this.#settings.bots.find(this.bot)?.key ?? this.bot.platform,
      active: this.#active,
      lastPollAt: this.#lastPollAt,
      failures: this.#failures,
    };
  }

  /** Stops fetching, and resolves once the dispatcher has let go of the bot. */
  retire(): Promise<void> {
    this.#stopping.abort();
    return (this.#retired ??= this.#settings.lifecycle.retire(this, this.bot));
  }

  async close(complete: boolean): Promise<void> {
    // What stays unconfirmed comes again, which is better than losing it.
    if (complete && this.#cursor !== undefined) await this.#source?.confirm?.(this.#cursor);
  }

  async #poll(request: Wanted): Promise<void> {
    const { bot, bots, lifecycle, setup, logger } = this.#settings;
    const { signal } = this.#stopping;
    const botInfo = await this.#persist(() => bots.identify(bot, signal));
    const receiver = await lifecycle.receiver(bot, botInfo, setup);
    this.#failures = 0;
    if (!request) return sleepUntilAborted(signal);

    const storedCursor = receiver.channel?.cursor;
    const source = await this.#persist(async () =>
      botInfo.platform.poll(bot, { ...request, storedCursor, me: botInfo.me, logger, signal }),
    );
    this.#source = source;
    logger.info({ bot: botInfo.key, username: botInfo.me.username }, "Polling");
    for (;;) {
      const room = await receiver.untilRoom(signal);
      const startedAt = performance.now();
      const { updates, cursor } = await this.#persist(() =>
        source.next(this.#cursor, signal, room),
      );
      this.#lastPollAt = Date.now();
      this.#failures = 0;
      await this.#persist(() => receiver.accept(updates, { cursor, signal }));
      this.#failures = 0;
      this.#cursor = cursor;
      if (updates.length === 0 && performance.now() - startedAt < shortestEmptyPollMs) {
        await sleep(shortestEmptyPollMs, signal);
      }
    }
  }

  /** Repeats a step until it succeeds, a stop begins, or it is plain that it never will. */
  async #persist<T>(step: () => Promise<T>): Promise<T> {
    const { logger, backOff } = this.#settings;
    const { signal } = this.#stopping;
    for (;;) {
      signal.throwIfAborted();
      try {
        return await step();
      } catch (err) {
        if (signal.aborted || this.#isFinal(err)) throw err;
        const backOffMs = Math.min(backOff.baseDelayMs * 2 ** this.#failures++, backOff.maxDelayMs);
        const askedMs = err instanceof RateLimitError ? err.retryAfterMs : 0;
        const retryInMs = Math.round(askedMs + backOffMs * (0.5 + Math.random() / 2));
        logger.warn({ err, bot: this.status.bot, retryInMs }, "Polling failed and will go on");
        await sleep(retryInMs, signal);
      }
    }
  }

  #isFinal(error: unknown): boolean {
    if (error instanceof UnauthorizedError || error instanceof PollingError) return true;
    // Before the first poll these mean a bad option.
    return !this.#source && (error instanceof TypeError || error instanceof RangeError);
  }
}

/** Keeps the process alive too, which a worker's idle inbox may not. */
async function sleepUntilAborted(signal: AbortSignal): Promise<never> {
  for (;;) await sleep(3_600_000, signal);
}
