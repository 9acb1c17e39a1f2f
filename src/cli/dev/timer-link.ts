// Runs in the bot's process: tells `botwire dev` of the bot's timers, and moves their clock for it.
import type { DevHook } from "../../runtime/updates/timers/types.js";
import type { TimerList } from "../playground/protocol.js";

const REPORT_EVERY_MS = 250;
const MOST_SHOWN = 20;

/** From the bot. */
export type TimerReport = { readonly botwireTimers: TimerList };
/** To the bot: how far its clock is to be ahead of the true one. */
export type SkewOrder = { readonly botwireSkewMs: number };

export function linkTimers(firstSkewMs: number): void {
  let skewMs = firstSkewMs;
  let current: Parameters<DevHook> | undefined;
  let lastReport = "";

  const report = async (): Promise<void> => {
    const timers = (await current?.[0].list(MOST_SHOWN)) ?? [];
    const shown = timers.map(({ job, at, chatId, cron }) => ({ job, atMs: +at, chatId, cron }));
    const message: TimerReport = { botwireTimers: { skewMs, timers: shown } };
    if (JSON.stringify(message) === lastReport || !process.connected) return;
    lastReport = JSON.stringify(message);
    process.send?.(message);
  };
  const onMessage = (message: unknown): void => {
    const { botwireSkewMs = skewMs } = Object(message) as Partial<SkewOrder>;
    current?.[1].advance(botwireSkewMs - skewMs);
    skewMs = botwireSkewMs;
  };
  const hook: DevHook = (timers, clock) => {
    if (!current) {
      // The bot's own log says what is wrong with its storage.
      setInterval(() => void report().catch(() => {}), REPORT_EVERY_MS).unref();
      process.on("message", onMessage);
    }
    if (current?.[0] !== timers) clock.advance(skewMs);
    current = [timers, clock];
  };
  Object.assign(globalThis, { [Symbol.for("botwire.dev.timers")]: hook });
}
