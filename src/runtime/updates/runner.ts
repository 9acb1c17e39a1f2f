import type { Logger } from "../logger.js";
import { isPromise, type MaybePromise } from "../maybe-promise.js";
import { StateConflict } from "../state/errors.js";
import { Albums } from "./albums.js";
import type { Failure } from "./clean-ups.js";
import type { Context } from "../routing/context.js";
import type { ContextFactory } from "../routing/context-factory.js";
import { Deadlines } from "./deadlines.js";
import { HandlerTimeoutError } from "./errors.js";
import type { Job } from "./job.js";
import { JobList } from "./job-list.js";
import { Scheduler } from "./scheduler.js";

export interface RunnerSettings {
  readonly concurrency: number;
  readonly capacity: number;
  readonly handlerTimeoutMs: number;
  readonly albumQuietMs: number | undefined;
  readonly logger: Logger | undefined;
  route(ctx: Context): MaybePromise<boolean>;
}

/** What differs between the ways that updates come in. */
export interface Binding {
  readonly contexts: ContextFactory;
  /** Takes the errors that no error handler took. Without it, `run` rejects with them. */
  readonly report: ((error: unknown, job: Job) => void) | undefined;
}

/** Takes each update from its place in line to the end of its handler. */
export class Runner {
  /** Updates that have ended since the start, and those of them that ended in an error. */
  readonly counts = { finished: 0, failed: 0 };
  readonly #settings: RunnerSettings;
  readonly #scheduler: Scheduler;
  readonly #deadlines: Deadlines;
  readonly #albums: Albums | undefined;
  readonly #unfinished = new JobList();
  #waiters: { readonly below: number; wake(): void }[] = [];

  constructor(settings: RunnerSettings) {
    const { concurrency, handlerTimeoutMs, albumQuietMs } = settings;
    this.#settings = settings;
    this.#scheduler = new Scheduler(concurrency);
    this.#deadlines = new Deadlines(handlerTimeoutMs, this.#unfinished);
    this.#albums = albumQuietMs === undefined ? undefined : new Albums(albumQuietMs);
  }

  get running(): number {
    return this.#scheduler.running;
  }

  get unfinished(): number {
    return this.#unfinished.size;
  }

  get capacity(): number {
    return this.#settings.capacity;
  }

  /** Whether this update will wait for others that may still be with the platform. */
  collects(job: Job): boolean {
    const isPart = this.#albums !== undefined && job.facts.albumId !== undefined;
    return isPart && !job.delivery?.isWithdrawn;
  }

  loggerFor(bot: { readonly logger: Logger }): Logger {
    return this.#settings.logger ?? bot.logger;
  }

  /** Takes the update's place in line at once, and resolves when it has been handled. */
  async run(job: Job, binding: Binding): Promise<void> {
    this.#unfinished.add(job);
    const albums = this.collects(job) ? this.#albums : undefined;
    const joined = albums?.join(job);
    if (joined) return joined.then(() => this.#forget(job));

    const ticket = this.#scheduler.take(job.line.lanes, job.chatKey, job.stateKey);
    const onAlbumHandled = albums?.lead(job, this.#scheduler.hold(ticket));
    const turn = this.#scheduler.turn(ticket);
    try {
      if (turn) {
        job.queuedAt = performance.now();
        await turn;
      }
      albums?.seal(job);
      if (job.delivery && !job.abandoned) await tellInbox(job, "begin");
      if (job.abandoned) throw job.signal.reason;

      let work: MaybePromise<unknown>;
      let failure: Failure;
      try {
        work = job.needsIdentity
          ? job.line.identify(job.bot).then(() => this.#route(job, binding))
          : this.#route(job, binding);
        if (isPromise(work)) await this.#deadlines.watch(job, work);
      } catch (error) {
        failure = { error };
        job.error = error;
      }
      job.interrupt = undefined;
      if (job.expired) void this.#outlive(job, work);
      else if (job.cleanUps) {
        failure = await job.cleanUps.run(job, failure, this.#deadlines, this.#log);
      }
      job.hasEnded = true;
      const released = job.state && job.line.states.release(job.state);
      if (released !== undefined) await released;
      if (job.abandoned) throw job.signal.reason;
      // The process that came between may be a replaced worker, which will not finish it either.
      if (job.delivery?.isRepeatable && job.error instanceof StateConflict) throw job.error;

      if (failure) {
        this.counts.failed++;
        if (!binding.report) throw failure.error;
        binding.report(failure.error, job);
      }
      if (job.delivery) await tellInbox(job, "finish");
    } finally {
      this.#scheduler.leave(ticket);
      onAlbumHandled?.();
      this.#forget(job);
    }
  }

  /** Resolves once fewer than this many updates are unfinished. */
  untilBelow(below: number): Promise<void> {
    if (this.#unfinished.size < below) return Promise.resolve();
    return new Promise((wake) => this.#waiters.push({ below, wake }));
  }

  /** Gives up on all that is unfinished, and says what that was. */
  abandon(): object[] {
    const left = [...this.#unfinished];
    const described = left.map((job) => ({ ...job.describe(), started: !!job.interrupt }));
    for (const job of left) {
      job.abandoned = true;
      job.expire(new HandlerTimeoutError(`The bot stopped before update ${job.facts.id} ended.`));
    }
    return described;
  }

  #route(job: Job, binding: Binding): MaybePromise<unknown> {
    if (job.delivery?.isWithdrawn) return job.line.states.takeBack(job.line.key, job.facts, job);
    return this.#settings.route(binding.contexts.create(job));
  }

  /** Follows a handler past its deadline, as it may still use its dependencies, or fail. */
  async #outlive(job: Job, work: unknown): Promise<void> {
    try {
      await work;
    } catch (error) {
      if (error !== job.signal.reason) this.#log(job, error, "A handler failed past its deadline");
    }
    await job.cleanUps?.run(job, { error: job.error }, this.#deadlines, this.#log);
  }

  readonly #log = (job: Job, err: unknown, message: string): void => {
    this.loggerFor(job.bot).error({ err, ...job.describe() }, message);
  };

  #forget(job: Job): void {
    this.#unfinished.delete(job);
    this.counts.finished++;
    if (this.#waiters.length === 0) return;
    const { size } = this.#unfinished;
    for (const waiter of this.#waiters) if (size < waiter.below) waiter.wake();
    this.#waiters = this.#waiters.filter((waiter) => size >= waiter.below);
  }
}

function tellInbox(job: Job, step: "begin" | "finish"): MaybePromise<unknown> {
  if (!job.album) return job.delivery?.[step]();
  return Promise.all(job.album.map(async (part) => part.delivery?.[step]()));
}
