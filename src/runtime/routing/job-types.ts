import type { Id } from "../id.js";
import type { StateAddress } from "../state/keys.js";

/** When a timer falls due: after a delay, at a moment, or again and again. */
export type ScheduleOptions = {
  /** Names it among this job's timers for one owner. The same key replaces the earlier timer. */
  readonly key?: string | undefined;
} & (
  | { readonly inMs: number; readonly at?: undefined; readonly cron?: undefined }
  | { readonly at: Date; readonly inMs?: undefined; readonly cron?: undefined }
  | {
      /** Five fields, or six with the seconds first. */
      readonly cron: string;
      /** Such as `Europe/Berlin`. By default UTC. */
      readonly timeZone?: string | undefined;
      readonly inMs?: undefined;
      readonly at?: undefined;
    }
);

interface AnyCtx {
  readonly bot: unknown;
  readonly update: unknown;
}

/**
 * Whose timer is meant. A ctx stands for its user in its chat. An address names another owner: with
 * `ctx` in a handler, and with `bot` outside one. With no chat and no user, it is the bot as a whole.
 */
export type TimerOwner =
  | AnyCtx
  | (StateAddress & ({ readonly ctx: AnyCtx } | { readonly bot: { readonly platform: string } }));

/** One scheduled run of a job. */
export interface Timer<Args = unknown> {
  readonly job: string;
  /** The one that was given, or else one that was made up. */
  readonly key: string;
  readonly args: Args;
  /** When it is due. */
  readonly at: Date;
  readonly cron: string | undefined;
  readonly timeZone: string | undefined;
  readonly chatId: Id | undefined;
  readonly userId: Id | undefined;
}

/** What a job's handler has on ctx, beyond what every update has. */
export interface JobContext<Args> {
  readonly args: Args;
  /** The timer that fell due, and how long after its time this run began. */
  readonly timer: Timer<Args> & { readonly lateMs: number };
}

/** A handler that timers run. `router.job` makes one. */
export interface Job<Args = void> {
  readonly name: string;
  /** Resolves once the storage has the timer. */
  schedule(owner: TimerOwner, args: Args, options: ScheduleOptions): Promise<Timer<Args>>;
  /** False if the owner had no timer with this key. */
  cancel(owner: TimerOwner, key: string): Promise<boolean>;
  /** The owner's timers of this job, the earliest first. */
  list(owner: TimerOwner): Promise<Timer<Args>[]>;
}

/** What stands behind a job's methods. */
export interface TimerActions {
  schedule(job: Job<unknown>, ...given: Parameters<Job<unknown>["schedule"]>): Promise<Timer>;
  cancel(job: Job<unknown>, owner: TimerOwner, key: string): Promise<boolean>;
  list(job: Job<unknown>, owner: TimerOwner): Promise<Timer[]>;
}
