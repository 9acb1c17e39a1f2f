// What the users of the `traffic` work do, and when. It is the same in every run.
import { seededRandom } from "../../scripts/chaos/random.js";

export const mixMs = 30_000;
export const broadcastAtMs = 4000;
export const floodAtMs = 12_000;

export interface Action {
  readonly atMs: number;
  readonly kind: "private" | "press" | "slow" | "group" | "flood" | "broadcast";
  /** Picks the user, from 0 up to 1. */
  readonly who: number;
}

/** In order of time. Without the broadcast, the replies take about half of the send budget. */
export function actionsOf(seed: number): Action[] {
  const random = seededRandom(seed);
  const spread = (kind: Action["kind"], perSecond: number, fromMs = 0, toMs = mixMs): Action[] =>
    Array.from({ length: (perSecond * (toMs - fromMs)) / 1000 }, () => ({
      atMs: fromMs + random() * (toMs - fromMs),
      kind,
      who: random(),
    }));
  return [
    ...spread("private", 8),
    ...spread("press", 2),
    ...spread("slow", 1),
    ...spread("group", 5),
    ...spread("flood", 300, floodAtMs, floodAtMs + 10_000),
    { atMs: broadcastAtMs, kind: "broadcast", who: 0 } as const,
  ].sort((one, other) => one.atMs - other.atMs);
}
