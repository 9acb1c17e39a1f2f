/** A variable's value; `undefined` if it is empty, or the runtime has none or denies access. */
export function environmentVariable(name: string): string | undefined {
  try {
    return globalThis.process?.env[name] || undefined;
  } catch {
    return undefined;
  }
}

/** `botwire dev` runs an unchanged bot against an emulator, whatever host and proxy it names. */
export function isUnderDevCommand(): boolean {
  return environmentVariable("BOTWIRE_DEV") === "1";
}

let lastMs = 0;
let correctionMs = 0;

/** Milliseconds on a clock that never runs backwards, even when the system's is set back. */
export function now(): number {
  const wallMs = Date.now();
  if (wallMs < lastMs) correctionMs += lastMs - wallMs;
  lastMs = wallMs;
  return wallMs + correctionMs;
}

export type Timer = ReturnType<typeof setTimeout>;

/** Runtimes fire a timer at once when it is longer than this. */
export const longestTimerMs = 2 ** 31 - 1;

/** A timer that does not keep the process alive. */
export function backgroundTimer(callback: () => void, delayMs: number): Timer {
  const timer = setTimeout(callback, delayMs);
  if (typeof timer === "object") timer.unref?.();
  else (globalThis as { Deno?: { unrefTimer(id: unknown): void } }).Deno?.unrefTimer(timer);
  return timer;
}

/** Whether this is Cloudflare Workers, where a timer dies with the request that set it. */
export function isWorkers(): boolean {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  return navigator?.userAgent === "Cloudflare-Workers";
}
