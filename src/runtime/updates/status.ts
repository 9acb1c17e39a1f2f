import type { Id } from "../id.js";

/** A chat whose updates are piling up in this process. */
export interface ChatBacklog {
  /** Platform and bot id, such as `telegram:42`. */
  readonly bot: string;
  readonly chatId: Id;
  /** How many wait in memory. A durable inbox may hold more. */
  readonly queued: number;
  /** How long the oldest of them has waited. */
  readonly waitedMs: number;
  /** How many were dropped since the chat last had none waiting. */
  readonly dropped: number;
}

/** How one bot's polling is doing. */
export interface PollingStatus {
  /** Platform and bot id; the platform alone until the id is known. */
  readonly bot: string;
  /** False once it fetches no more, while its last handlers end. */
  readonly active: boolean;
  /** When the last poll succeeded, in Unix milliseconds. */
  readonly lastPollAt: number | undefined;
  /** Failures since then. */
  readonly failures: number;
}

/** The timers of the bots that the dispatcher has met. */
export interface TimerStatus {
  /** In the storage, due or not. */
  readonly waiting: number;
  readonly setAside: number;
  /** How long ago the earliest unfinished one fell due. Known to the process that starts them. */
  readonly lateMs: number;
}

/** A snapshot for health checks. */
export interface DispatcherStatus {
  readonly state: "running" | "stopping" | "stopped";
  /** Handlers at work. */
  readonly running: number;
  /** Updates that wait for their turn in this process. */
  readonly queued: number;
  /** Updates that have ended since the Dispatcher was made. */
  readonly finished: number;
  /** Those of them with an error that no error handler took. */
  readonly failed: number;
  /** Updates that were dropped because their chat had `maxQueuedPerChat` in memory. */
  readonly dropped: number;
  /** Pieces of `ctx.background` work that have not ended. */
  readonly background: number;
  /** The chats whose updates are piling up, the longest first. */
  readonly backlogs: readonly ChatBacklog[];
  /** The bots that are polled. One that has failed for good, or was stopped, is let go. */
  readonly polling: readonly PollingStatus[];
  /** Absent until the dispatcher has used a job. */
  readonly timers?: TimerStatus;
}
