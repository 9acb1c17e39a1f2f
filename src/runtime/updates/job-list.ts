import type { Job } from "./job.js";

/** Jobs in the order added. They carry the links themselves, as a Set would cost more than routing. */
export class JobList implements Iterable<Job> {
  size = 0;
  #last: Job | undefined;

  add(job: Job): void {
    if (this.#last) this.#last.later = job;
    job.earlier = this.#last;
    this.#last = job;
    this.size++;
  }

  delete(job: Job): void {
    const { earlier, later } = job;
    if (earlier) earlier.later = later;
    if (later) later.earlier = earlier;
    else this.#last = earlier;
    job.earlier = job.later = undefined;
    this.size--;
  }

  [Symbol.iterator](): Iterator<Job> {
    const jobs: Job[] = [];
    for (let job = this.#last; job; job = job.earlier) jobs.push(job);
    return jobs.reverse().values();
  }
}
