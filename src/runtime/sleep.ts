import { abortable } from "./abort.js";
import { longestTimerMs } from "./environment.js";

/** Waits, or rejects with the signal's reason as soon as it aborts. */
export function sleep(durationMs: number, signal?: AbortSignal): Promise<void> {
  return abortable(signal, (resolve) => {
    const timer = setTimeout(resolve, Math.min(durationMs, longestTimerMs));
    return () => clearTimeout(timer);
  });
}

/** Whether the work ends within this time. Rejects if it fails first. */
export function endsWithin(work: Promise<unknown>, limitMs: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, Math.min(limitMs, longestTimerMs), false);
    work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}
