import type { Job, TimerActions } from "./job-types.js";

/** What carries out a job's methods. Routers know no dispatcher, so a dispatcher puts it here. */
export const timerActions: { load(): Promise<TimerActions> } = {
  load: () => Promise.reject(new TypeError("A job needs a Dispatcher.")),
};

export function createJob(name: string): Job<unknown> {
  const job: Job<unknown> = {
    name,
    schedule: async (...given) => (await timerActions.load()).schedule(job, ...given),
    cancel: async (...given) => (await timerActions.load()).cancel(job, ...given),
    list: async (...given) => (await timerActions.load()).list(job, ...given),
  };
  return job;
}
