import type { PollRequest } from "../routing/platform.js";

/** How long a platform holds a poll open. */
export interface PollTimes {
  /** The platform's name, as it stands in a sentence. */
  readonly title: string;
  readonly defaultMs: number;
  readonly maxMs: number;
}

/** The `pollMs` option in the whole seconds that servers take. */
export function pollSecondsOf({ options }: PollRequest, times: PollTimes): number {
  const { pollMs = times.defaultMs } = options as { pollMs?: number | undefined };
  if (pollMs >= 0 && pollMs <= times.maxMs) return Math.ceil(pollMs / 1000);
  throw new RangeError(
    `pollMs is ${pollMs}. ${times.title} takes 0 to ${times.maxMs.toLocaleString("en-US")}.`,
  );
}
