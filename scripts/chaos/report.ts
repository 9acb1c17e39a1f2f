import type { MemorySample, Stores } from "./counter.js";
import type { SendCounts } from "./replies.js";

export interface Scenario {
  /** `memory` has no durable inbox. It is the control, which must lose updates. */
  readonly setUp: Stores["kind"];
  /** Fixes the traffic, the kill points and the faults' sequence, but not the processes' timing. */
  readonly seed: number;
  readonly updates: number;
  readonly chats: number;
  /** Of the bot, or in a cluster of its workers. */
  readonly kills: number;
  /** In a cluster: how often each of NATS, Redis and the receiver is killed as well. */
  readonly restarts?: number;
  /** In a cluster: how often a worker is frozen until others have taken over, and then let go. */
  readonly freezes?: number;
  readonly partitions?: number;
  /** In a cluster: how long a silent worker keeps its partitions. */
  readonly ackWaitMs?: number;
  readonly faultRate: number;
  readonly workMs: number;
  /** How many replies a handler sends, one after another. The default is 1. */
  readonly sends?: number;
  /** The rate limiter with its default limits: in a cluster, the one in Redis. */
  readonly hasLimiter?: boolean;
  /** Whether each update also schedules a timer, which counts in the state too. */
  readonly hasTimers?: boolean;
  /** How long the API takes to answer a reply. */
  readonly latencyMs?: number;
  readonly memorySamples?: number;
  /** For a run with no kills, in which each process lives from start to end. */
  readonly measuresCpu?: boolean;
  /** The run ends early once nothing has been answered for this long. */
  readonly stallMs?: number;
}

export interface Report {
  readonly lost: number;
  readonly outOfOrder: number;
  readonly wrongCounts: number;
  readonly wrongCounters: number;
  readonly setAside: number;
  /** `wrongCounters` are the chats in which not exactly one timer ran for each update. */
  readonly timers?: Record<"lost" | "early" | "wrongCounters", number>;
  /** The handler's first send, its second, and so on. */
  readonly replies: readonly SendCounts[];
  readonly onTheWire: number;
  readonly excessRepeats: number;
  readonly kills: Record<string, number>;
  readonly faults: Record<string, number>;
  readonly errors: Record<string, number>;
  readonly memory: (MemorySample & { readonly fileBytes: number })[];
  readonly seconds: number;
  readonly cpuMicrosPerUpdate?: Record<string, number>;
}

/** The figures that must all be 0. */
export function violations(report: Report): Record<string, number> {
  const { lost, outOfOrder, wrongCounts, wrongCounters, setAside } = report;
  // A frozen worker wakes after its successor has begun, and its handlers still send.
  const excessRepeats = report.kills.freeze ? 0 : report.excessRepeats;
  const ofTimers = report.timers && {
    lostTimers: report.timers.lost,
    earlyTimers: report.timers.early,
    wrongTimerCounters: report.timers.wrongCounters,
  };
  const lostReplies = report.replies.reduce((sum, counts) => sum + counts.lost, 0);
  return {
    lost,
    outOfOrder,
    wrongCounts,
    wrongCounters,
    setAside,
    lostReplies,
    excessRepeats,
    ...ofTimers,
  };
}
