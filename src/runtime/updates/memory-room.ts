import { clientOf } from "../client/bot.js";
import type { SendPressure } from "../client/limits/send-queue.js";
import { now } from "../environment.js";
import { chatShare, type BotQueue } from "./bot-queue.js";
import { defaultConcurrency, type UpdateProcessor } from "./processor.js";
import type { Recipient } from "./task.js";

/** The part of a stop's time that is planned with. */
const stopShare = 0.85;
/** How far back the pace of handling is measured. */
const historyMs = 60_000;
/** How long a burst is given to show whether it will reach a limit. */
const graceMs = 400;
const noPressure: SendPressure = { isSaturated: false, perSecond: Infinity, ended: 0 };

interface Sample {
  readonly atMs: number;
  readonly updates: number;
  readonly sends: number;
}

/**
 * Says how many more updates a bot may take into memory, so that a stop can still finish them all.
 * It holds back only while the bot's send limit or its slots are used up. A chat's backlog waits for
 * that chat alone, and does not count.
 */
export class MemoryRoom {
  readonly #recipient: Recipient;
  readonly #processor: UpdateProcessor;
  readonly #stopSeconds: number;
  readonly #samples: Sample[] = [];
  #manySinceMs: number | undefined;

  constructor(recipient: Recipient, processor: UpdateProcessor, shutdownTimeoutMs: number) {
    this.#recipient = recipient;
    this.#processor = processor;
    this.#stopSeconds = (stopShare * shutdownTimeoutMs) / 1000;
  }

  /** The unfinished updates of the chats that have no backlog. A stop can leave timers unfinished. */
  get load(): number {
    const { size, timers, backlog } = this.#queue;
    return size - timers - backlog.updates - backlog.chats * chatShare;
  }

  get room(): number {
    if (this.#stopSeconds === Infinity) return Infinity;
    const { load } = this;
    const pressure = clientOf(this.#recipient.bot).sendQueue?.pressure ?? noPressure;
    const { updates, sends, seconds } = this.#measure(pressure);

    const slots = this.#processor.settings.concurrency ?? defaultConcurrency;
    const bySlots = Math.max(10, 1.3 * slots, (updates / seconds) * this.#stopSeconds);
    // Until an update has ended, nobody knows how many replies each takes.
    const sendsEach = updates === 0 ? 6 : Math.min(6, Math.max(1, sends / updates));
    const bySends = Math.max(10, (pressure.perSecond * this.#stopSeconds) / sendsEach);

    if (load < bySlots) this.#manySinceMs = undefined;
    else this.#manySinceMs ??= now();
    const isNewBurst = now() - (this.#manySinceMs ?? -Infinity) < graceMs;
    const most = Math.min(
      pressure.isSaturated ? bySends : Infinity,
      this.#queue.slots.isFull || isNewBurst ? bySlots : Infinity,
    );
    return Math.max(0, Math.floor(most - load));
  }

  get #queue(): BotQueue {
    return this.#processor.queueOf(this.#recipient.botInfo);
  }

  /** What has ended lately. */
  #measure({ ended }: SendPressure): { updates: number; sends: number; seconds: number } {
    const samples = this.#samples;
    const latest = { atMs: now(), updates: this.#queue.finished, sends: ended };
    while (samples[0] && latest.atMs - samples[0].atMs > historyMs) samples.shift();
    if (latest.atMs - (samples.at(-1)?.atMs ?? -Infinity) >= 1000) samples.push(latest);
    const [oldest = latest] = samples;
    return {
      updates: latest.updates - oldest.updates,
      sends: latest.sends - oldest.sends,
      seconds: Math.max(1, (latest.atMs - oldest.atMs) / 1000),
    };
  }
}
