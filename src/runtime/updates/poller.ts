import type { BaseBot } from "../client/bot.js";
import { RateLimitError, UnauthorizedError } from "../client/errors.js";
import type { Logger } from "../logger.js";
import { sleep } from "../sleep.js";
import type { BotRegistry } from "./bot-registry.js";
import { PollingError } from "./errors.js";
import type { PollRequest, UpdateSource } from "../routing/platform.js";
import type { Lifecycle, Source } from "./lifecycle.js";
import type { HandlerSetup } from "./processor.js";
import type { PollingStatus } from "./status.js";

const firstBackOffMs = 100;
const longestBackOffMs = 15_000;
/** A server that answers an empty poll at once must not be asked in a busy loop. */
const shortestEmptyPollMs = 50;

/** @internal */
export interface PollerSettings {
  readonly bot: BaseBot;
  readonly bots: BotRegistry;
  readonly lifecycle: Lifecycle;
  readonly setup: HandlerSetup;
  readonly logger: Logger;
}

/** `undefined` for a worker, which only handles what the inbox delivers. */
type Wanted = Pick<PollRequest, "kinds" | "dropPending" | "options"> | undefined;

/** @internal Fetches one bot's updates into its inbox. Handlers run meanwhile. */
export class Poller implements Source {
  readonly bot: BaseBot;
  /** Rejects when polling cannot go on. */
  readonly ended: Promise<void>;
  readonly #settings: PollerSettings;
  #source: UpdateSource | undefined;
  #cursor: string | undefined;
  #active = true;
  #lastPollAt: number | undefined;
  #failures = 0;

  constructor(settings: PollerSettings, ready: Promise<Wanted>) {
    this.bot = settings.bot;
    this.#settings = settings;
    this.ended = ready
      .then((request) => this.#poll(request))
      .catch((error: unknown) => {
        if (!settings.lifecycle.signal.aborted) throw error;
      })
      .finally(() => (this.#active = false));
  }

  get status(): PollingStatus {
    return {
      bot: this.#settings.bots.find(this.bot)?.key ?? this.bot.platform,
      active: this.#active,
      lastPollAt: this.#lastPollAt,
      failures: this.#failures,
    };
  }

  async close(complete: boolean): Promise<void> {
    // What stays unconfirmed comes again, which is better than losing it.
    if (complete && this.#cursor !== undefined) await this.#source?.confirm?.(this.#cursor);
  }

  async #poll(request: Wanted): Promise<void> {
    const { bot, bots, lifecycle, setup, logger } = this.#settings;
    const { signal } = lifecycle;
    const botInfo = await this.#persist(() => bots.identify(bot, signal));
    const receiver = await lifecycle.receiver(bot, botInfo, setup);
    if (!request) return sleepUntilAborted(signal);

    const storedCursor = receiver.channel?.cursor;
    const source = await this.#persist(async () =>
      botInfo.platform.poll(bot, { ...request, storedCursor, me: botInfo.me, logger, signal }),
    );
    this.#source = source;
    logger.info({ bot: botInfo.key, username: botInfo.me.username }, "Polling");
    for (;;) {
      const startedAt = performance.now();
      const { updates, cursor } = await this.#persist(() => source.next(this.#cursor, signal));
      this.#lastPollAt = Date.now();
      await this.#persist(() => receiver.accept(updates, { cursor, signal }));
      this.#cursor = cursor;
      if (updates.length === 0 && performance.now() - startedAt < shortestEmptyPollMs) {
        await sleep(shortestEmptyPollMs, signal);
      }
    }
  }

  /** Repeats a step until it succeeds, a stop begins, or it is plain that it never will. */
  async #persist<T>(step: () => Promise<T>): Promise<T> {
    const { lifecycle, logger } = this.#settings;
    for (;;) {
      lifecycle.signal.throwIfAborted();
      try {
        const result = await step();
        this.#failures = 0;
        return result;
      } catch (err) {
        if (lifecycle.signal.aborted || this.#isFinal(err)) throw err;
        const backOffMs = Math.min(firstBackOffMs * 2 ** this.#failures++, longestBackOffMs);
        const askedMs = err instanceof RateLimitError ? err.retryAfterMs : 0;
        const retryInMs = Math.round(askedMs + backOffMs * (0.5 + Math.random() / 2));
        logger.warn({ err, bot: this.status.bot, retryInMs }, "Polling failed and will go on");
        await sleep(retryInMs, lifecycle.signal);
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
