// What the dispatcher and its timers know of each other. The timers' code is loaded apart, as
// `#timers`, and only for a bot that has a job.
import type { BaseBot } from "../../client/bot.js";
import type { BotInfo } from "../../routing/current-update.js";
import type { Timer, TimerActions } from "../../routing/job-types.js";
import type { RouteNode } from "../../routing/route-tree.js";
import type { ChatMove } from "../../state/chat-moves.js";
import type { Storage } from "../../state/storage.js";
import type { Delivery, InboxChannel, InboxEntry } from "../inbox.js";
import type { UpdateProcessor } from "../processor.js";
import type { TimerStatus } from "../status.js";
import type { Recipient, UpdateTask } from "../task.js";

/** A timer that will not run unless it is replayed. */
export interface SetAsideTimer {
  /** What `replay` and `discard` take. */
  readonly id: string;
  /**
   * `unknownJob`: no router has its job. `crashed`: the process died in every attempt.
   * `damaged`: its record cannot be read. `newer`: a later version of botwire wrote it.
   */
  readonly reason: "unknownJob" | "crashed" | "damaged" | "newer";
  /** `undefined` if its record cannot be read. */
  readonly timer: Timer | undefined;
}

/** All of one bot's timers, whatever their job and owner. */
export interface BotTimers {
  /** The earliest, up to `limit` (by default 100). */
  list(limit?: number): Promise<Timer[]>;
  listSetAside(limit?: number): Promise<SetAsideTimer[]>;
  /** Lets a set-aside timer fall due again. False if there is no such one. */
  replay(id: string): Promise<boolean>;
  /** Removes a set-aside timer for good. False if there is no such one. */
  discard(id: string): Promise<boolean>;
}

/** The parts of a dispatcher that its timers use. */
export interface TimerSetup {
  readonly platform: { readonly name: string };
  readonly routes: { readonly root: RouteNode };
  readonly states: { readonly storage: Storage };
  readonly processor: UpdateProcessor;
  readonly capacity: number;
  botInfoOf(bot: BaseBot): Promise<BotInfo>;
}

/** The way into a bot's inbox. */
export interface TimerInbox {
  /** `undefined` when updates wait in memory. Timers then go straight to their queues. */
  readonly channel: InboxChannel | undefined;
  entryOf(task: UpdateTask): InboxEntry;
}

/** Brings one bot's due timers to their queues, from a start to the next stop. */
export interface TimerFeed {
  /** The task for a timer that has come back from the inbox. */
  read(update: unknown, delivery: Delivery | undefined): UpdateTask;
  /** Resolves after a first look. */
  start(inbox: TimerInbox | undefined): Promise<void>;
  pause(): Promise<void>;
  close(): Promise<void>;
}

/** The time by which one bot's timers fall due, for the test kit and the playground. */
export interface TimerClock {
  now(): number;
  advance(durationMs: number): void;
  /** When the earliest timer is due. */
  nextAt(): Promise<number | undefined>;
  /** Resolves once all that are due have run. */
  runDue(): Promise<void>;
}

/** A dispatcher's timers. */
export interface Timers extends TimerActions {
  readonly status: TimerStatus;
  feed(recipient: Recipient): TimerFeed;
  /** Whether this bot's timers have been started here, and not stopped. */
  runs(bot: BaseBot): boolean;
  of(botKey: string): BotTimers;
  clock(botKey: string): TimerClock;
  /** Lets go of a bot that has left. */
  forget(botKey: string): void;
  /** Gives a chat's timers its new id. */
  moveChat(task: UpdateTask, move: ChatMove): Promise<void>;
}

/** What `botwire dev` leaves in the bot's process, to be told of each bot whose timers start. */
export type DevHook = (timers: BotTimers, clock: TimerClock) => void;
