import type { BaseBot } from "../runtime/client/bot.js";
import type { DispatcherParts } from "../runtime/updates/parts.js";
import { partsKey } from "../runtime/updates/timers/host.js";
import type { TimerClock, TimerFeed } from "../runtime/updates/timers/types.js";
import type { Core } from "./core.js";

/** Runs the tested bot's timers by a clock that the test moves. */
export class KitTimers {
  readonly #core: Core;
  readonly #parts: DispatcherParts | undefined;
  readonly #bot: BaseBot;
  readonly #deps: object | undefined;
  #opening: Promise<TimerClock> | undefined;
  #botKey: string | undefined;
  /** Only in-process, where nothing else starts the timers. */
  #feed: TimerFeed | undefined;
  /** How far the clock has still to move. */
  #owedMs = 0;

  constructor(core: Core, dp: object, bot: object, deps: object | undefined) {
    this.#core = core;
    this.#parts = (dp as { [partsKey]?: DispatcherParts })[partsKey];
    this.#bot = bot as BaseBot;
    this.#deps = deps;
  }

  get hasJobs(): boolean {
    return this.#parts?.timers.hasJobs ?? false;
  }

  /** In-process this stands for the start, which refuses what a real start would. */
  async open(): Promise<void> {
    if (this.hasJobs && this.#core.isInProcess) await (this.#opening ??= this.#open());
  }

  /** The clock moves in the next `run`. */
  advance(durationMs: number): void {
    this.#owedMs += durationMs;
  }

  /** Runs what is due, and moves the clock from one timer to the next, as time would. */
  async run(idle: () => Promise<unknown>): Promise<void> {
    await idle();
    if (!this.hasJobs) return;
    const clock = await (this.#opening ??= this.#open());
    for (;;) {
      await clock.runDue();
      await idle();
      if (this.#core.closing.aborted) return;
      const waitMs = ((await clock.nextAt()) ?? Infinity) - clock.now();
      if (waitMs > 0 && this.#owedMs === 0) return;
      const stepMs = Math.max(0, Math.min(waitMs, this.#owedMs));
      this.#owedMs -= stepMs;
      this.#core.world.advance(stepMs);
      this.#core.waiters.recheck();
      clock.advance(stepMs);
    }
  }

  /** A dispatcher that serves another test next starts with the true time. */
  async close(): Promise<void> {
    await this.#feed?.close();
    if (this.#botKey !== undefined) this.#parts?.timers.loaded?.forget(this.#botKey);
  }

  async #open(): Promise<TimerClock> {
    const parts = this.#parts as DispatcherParts;
    const timers = await parts.timers.load();
    const botInfo = await parts.botInfoOf(this.#bot);
    this.#botKey = botInfo.key;
    if (this.#core.isInProcess) {
      const onError = (error: unknown): void => this.#core.fail(error);
      const setup = parts.handlerSetup({ onError, ...(this.#deps && { deps: this.#deps }) });
      this.#feed = timers.feed(parts.recipient(this.#bot, botInfo, setup));
      await this.#feed.start(undefined);
    }
    return timers.clock(botInfo.key);
  }
}
