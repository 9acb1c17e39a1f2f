import { abortable } from "./abort.js";
import { longestTimerMs } from "./environment.js";

/** Waits, or rejects with the signal's reason as soon as it aborts. */
export function sleep(durationMs: number, signal?: AbortSignal): Promise<void> {
  return abortable(signal, (resolve) => {
    const timer = setTimeout(resolve, Math.min(durationMs, longestTimerMs));
    return () => clearTimeout(timer);
  });
}
