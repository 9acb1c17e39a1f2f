import { clientOf } from "../../runtime/client/bot.js";
import { MemoryRateLimiter } from "../../runtime/client/limits/memory-limiter.js";
import type { Quota } from "../../runtime/client/limits/rate-limiter.js";
import { now } from "../../runtime/environment.js";
import type { CurrentUpdate } from "../../runtime/routing/current-update.js";
import { sleep } from "../../runtime/sleep.js";
import type { Pace } from "./outlet.js";

/** Previews leave the rest of a limit to final texts and to the bot's other messages. */
const PREVIEW_SHARE = 0.8;
/** A call is counted when it arrives, which is later than it was let through. */
const LATENCY_MS = 500;
/** Each preview parses its page. More of them would delay the bot's sends, which then bunch. */
const PREVIEWS_PER_SECOND = 50;
/** However many streams there are, a draft must be renewed before it expires. */
const LONGEST_CROWDED_MS = 15_000;

interface Turn {
  nextAtMs: number;
  streams: number;
}

/** The time of the next free turn, for each chat that has a stream running. */
const turns = new Map<string, Turn>();
/** How many budgets are open in each such chat. */
const budgetsByChat = new Map<string, number>();
let limiter: MemoryRateLimiter | undefined;

/** One stream's share of what its chat allows. The bot's own limiter counts no edits or drafts. */
export class Budget {
  readonly #key: string;
  readonly #chat: string;
  readonly #intervalMs: number;
  readonly #quotas: Quota[];
  readonly #previewQuotas: Quota[];
  readonly #turn: Turn;
  readonly #limiter = (limiter ??= new MemoryRateLimiter());

  constructor({ bot, botInfo, facts }: CurrentUpdate, pace: Pace, intervalMs = pace.intervalMs) {
    const key = (this.#key = `${botInfo.key} ${pace.name} ${facts.chatId}`);
    const quotas = (pace.rates ?? []).map(({ count, perMs }) => {
      return { key: `${key} ${perMs}`, count, perMs: perMs + LATENCY_MS };
    });
    this.#intervalMs = intervalMs;
    // A bot that has its rate limiter off wants no message held back.
    this.#quotas = clientOf(bot).sendQueue ? quotas : [];
    this.#previewQuotas = [
      { key, count: Infinity, perMs: 1 },
      ...quotas.map((quota) => ({ ...quota, count: Math.floor(quota.count * PREVIEW_SHARE) })),
      ...(pace.overall ? [{ key: `${botInfo.key} ${pace.name}`, ...pace.overall }] : []),
    ];
    this.#turn = turns.get(key) ?? { nextAtMs: 0, streams: 0 };
    this.#turn.streams++;
    turns.set(key, this.#turn);
    this.#chat = `${botInfo.key} ${facts.chatId}`;
    budgetsByChat.set(this.#chat, (budgetsByChat.get(this.#chat) ?? 0) + 1);
  }

  /** Books the chat's next free turn, and says how far off it is. So streams take turns. */
  book(): number {
    const waitMs = Math.max(0, this.#turn.nextAtMs - now());
    const chats = budgetsByChat.size;
    const crowdedMs = Math.min((1000 * chats) / PREVIEWS_PER_SECOND, LONGEST_CROWDED_MS);
    this.#turn.nextAtMs = now() + waitMs + Math.max(this.#intervalMs, crowdedMs);
    return waitMs;
  }

  /** Counts a preview and gives 0, or says how long it is until there is room for one. */
  takePreview(): number {
    const verdict = this.#limiter.take(this.#previewQuotas);
    return verdict.granted ? 0 : verdict.waitMs;
  }

  /** Counts a call that cannot be skipped, once there is room for it. */
  async takeFinal(): Promise<void> {
    for (;;) {
      const verdict = this.#limiter.take(this.#quotas);
      if (verdict.granted) return;
      await sleep(verdict.waitMs);
    }
  }

  /** After a flood wait: no previews in this chat for this long. */
  pause(durationMs: number): void {
    this.#limiter.pause(this.#key, durationMs);
  }

  close(): void {
    if (--this.#turn.streams === 0) turns.delete(this.#key);
    const left = (budgetsByChat.get(this.#chat) ?? 0) - 1;
    if (left > 0) budgetsByChat.set(this.#chat, left);
    else budgetsByChat.delete(this.#chat);
  }
}
