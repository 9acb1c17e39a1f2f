import { now } from "../../environment.js";
import type { TimedPermit } from "./quota-queue.js";

/** The first replies are slowed by connecting, and say nothing about the usual round trip. */
const warmUpMs = 2000;

/**
 * The server counts a request when it arrives, not when it leaves. One that was held up on the way
 * can so land too close to a later one. A reply that takes longer than the best round trip shows
 * how late its request may have been, and the permit is moved on by that much.
 */
export class Latency {
  #trustedFromMs = Infinity;
  #bestMs = Infinity;

  settle({ permit, askedMs }: TimedPermit, answered: boolean): void {
    const nowMs = now();
    const tookMs = nowMs - askedMs;
    const usualMs = nowMs >= this.#trustedFromMs ? 0.8 * this.#bestMs : 0;
    permit.postpone?.(Math.max(0, Math.ceil(tookMs - usualMs)));
    if (!answered) return;
    this.#trustedFromMs = Math.min(this.#trustedFromMs, nowMs + warmUpMs);
    this.#bestMs = Math.min(this.#bestMs, tookMs);
  }
}
