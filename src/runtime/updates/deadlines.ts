import { longestTimerMs } from "../environment.js";
import { HandlerTimeoutError } from "./errors.js";
import type { Job } from "./job.js";

/** A handler that waits for its storage has its deadline moved only when that wait ends. */
const stalledCheckMs = 1000;

/** Ends the wait for handlers that run too long. One timer serves them all. */
export class Deadlines {
  readonly #timeoutMs: number;
  readonly #jobs: Iterable<Job>;
  #nextCheckAt = 0;

  constructor(timeoutMs: number, jobs: Iterable<Job>) {
    this.#timeoutMs = timeoutMs;
    this.#jobs = jobs;
  }

  /** Settles as the work does, or rejects when the job expires first. */
  watch(job: Job, work: Promise<unknown>): Promise<unknown> {
    const now = performance.now();
    job.deadlineAt = now + this.#timeoutMs;
    // By the clock, not a flag: a serverless host drops timers when a request ends.
    if (this.#nextCheckAt <= now) this.#checkAt(job.deadlineAt, now);
    return new Promise((resolve, reject) => {
      job.interrupt = reject;
      work.then(resolve, reject);
    });
  }

  #checkAt(time: number, now: number): void {
    const delayMs = Math.min(Math.ceil(time - now), longestTimerMs);
    const due = (this.#nextCheckAt = now + delayMs);
    const timer: { unref?(): unknown } = setTimeout(() => {
      if (this.#nextCheckAt === due) this.#check();
    }, delayMs);
    timer.unref?.();
  }

  #check(): void {
    const now = performance.now();
    let earliest = Infinity;
    this.#nextCheckAt = 0;
    for (const job of this.#jobs) {
      if (!job.interrupt || job.expired) continue;
      const isStalled = job.stalledAt !== undefined && job.stalledAt <= now;
      if (job.deadlineAt > now) earliest = Math.min(earliest, job.deadlineAt);
      else if (isStalled) earliest = Math.min(earliest, now + stalledCheckMs);
      else job.expire(this.#tooLong(job));
    }
    if (earliest < Infinity) this.#checkAt(earliest, now);
  }

  #tooLong(job: Job): HandlerTimeoutError {
    return new HandlerTimeoutError(
      `The handler of update ${job.facts.id} did not end within ${this.#timeoutMs} ms, so its ` +
        "chat goes on without it. Pass ctx.signal to slow work, or raise handlerTimeoutMs.",
    );
  }
}
