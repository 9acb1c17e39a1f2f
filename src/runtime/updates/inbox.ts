import type { Logger } from "../logger.js";
import type { MaybePromise } from "../maybe-promise.js";

/** One update on its way from the platform to a handler. */
export interface InboxEntry {
  /** The platform's id for the update: the same when it is sent again. */
  readonly id: string;
  /** Updates that share a key must run one at a time, in order. Empty when any order will do. */
  readonly keys: readonly string[];
  /**
   * Its queue under the dispatcher's `orderBy`, which may be a part of its first key's updates.
   * An inbox that holds a backlog back may let an update pass those of other queues.
   */
  readonly queue?: string | undefined;
  /** Shared by the parts of an album, which must be delivered without waiting for each other. */
  readonly albumId?: string | undefined;
  /** The update as plain JSON. */
  readonly update: unknown;
}

/** An update that an inbox hands to the dispatcher. */
export interface Delivery {
  readonly update: unknown;
  /**
   * Names this update for good: the same on every attempt, and never used for another.
   * State that it writes is marked with it, so that a later attempt starts from the state before.
   */
  readonly stamp: string;
  /** True for an update that is being set aside: no handler runs, and its state writes are undone. */
  readonly isWithdrawn?: boolean | undefined;
  /** Whether a failed update is delivered again before its chat's next one. */
  readonly isRepeatable?: boolean | undefined;
  /** True if it was running in a crash. Such updates of one chat run one at a time. */
  readonly isSuspect?: boolean | undefined;
  /**
   * Set on an immediate update that is delivered before earlier ones of its queue. It resolves when
   * those have finished. Until this update has finished, later ones are delivered only like this.
   */
  readonly turn?: Promise<void> | undefined;
  /** What earlier attempts gave to `recordCall`, in order. */
  readonly recordedCalls?: readonly string[] | undefined;
  /** Keeps a text with the update until it has finished. Without this, a rerun repeats its calls. */
  recordCall?(call: string): Promise<void>;
  /**
   * Called when its handler starts background work. An inbox with several workers should keep the
   * chat on this one until that has ended, or `ctx.interrupt()` cannot reach the work.
   */
  keepChatUntil?(ended: Promise<void>): void;
  /** Called when its turn has come. The handler starts once this has resolved. */
  begin(): MaybePromise<void>;
  /** Called when its handler has ended, well or not. Its chat's next update waits for this. */
  finish(): MaybePromise<void>;
}

/** The dispatcher's side of an inbox, for one bot. */
export interface InboxReader {
  /** Platform and bot id, such as `telegram:42`. */
  readonly bot: string;
  /** How many unfinished updates the inbox should hold before `put` waits. */
  readonly capacity: number;
  readonly logger: Logger;
  /** Queues an update behind those that share a key with it. Resolves after its `finish`. */
  deliver(delivery: Delivery): Promise<void>;
  /**
   * For an inbox that holds updates back: an update's queue, and how much its waiting matters.
   * An `immediate` one should not wait even for its own queue; an `urgent` one is a button press.
   */
  inspect?(update: unknown): Promise<{
    readonly queue: string | undefined;
    readonly priority: "immediate" | "urgent" | "normal";
  }>;
}

/** One bot's part of an inbox. */
export interface InboxChannel {
  /** The cursor of the last `put`, for a source that must remember its own position. */
  readonly cursor: string | undefined;
  /**
   * Resolves once the entries are safe: the platform is told so next. Waits while the inbox is
   * full, unless the signal aborts, and ignores an id that it has already taken.
   */
  put(entries: readonly InboxEntry[], options: PutOptions): Promise<void>;
  /** Stops delivering. What was already delivered may still begin and finish. */
  pause(): MaybePromise<void>;
  /** What has not finished by now is delivered again after the next `open`. */
  close(): Promise<void>;
}

export interface PutOptions {
  readonly cursor?: string | undefined;
  readonly signal: AbortSignal;
}

/** Keeps updates from their arrival until their handlers have ended, across restarts. */
export interface Inbox {
  /** Starts delivering a bot's updates, unfinished ones first. */
  open(reader: InboxReader): Promise<InboxChannel>;
}
