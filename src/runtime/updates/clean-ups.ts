import type { Deadlines } from "./deadlines.js";
import type { Job } from "./job.js";

/** An update's error, boxed because anything can be thrown. */
export type Failure = { readonly error: unknown } | undefined;

/** Takes the error that the handler threw, if any. */
type CleanUp = (error: unknown) => unknown;

/** Has this run when the update ends, before all that were added earlier. */
export function addCleanUp(job: Job, cleanUp: CleanUp): void {
  (job.cleanUps ??= new CleanUps()).add(cleanUp);
}

export class CleanUps {
  readonly #left: CleanUp[] = [];

  add(cleanUp: CleanUp): void {
    this.#left.push(cleanUp);
  }

  /** A clean-up's own error, such as a failed commit, fails an update that had not failed yet. */
  async run(
    job: Job,
    failure: Failure,
    deadlines: Deadlines,
    log: (job: Job, error: unknown, message: string) => void,
  ): Promise<Failure> {
    for (let next = this.#left.pop(); next !== undefined; next = this.#left.pop()) {
      try {
        const work = next(job.error);
        await (job.expired ? work : deadlines.watch(job, Promise.resolve(work)));
      } catch (error) {
        if (failure === undefined) failure = { error };
        else log(job, error, "The clean-up of a dependency failed");
      }
      job.interrupt = undefined;
    }
    return failure;
  }
}
