import { currentUpdate } from "./current-update.js";
import type { Job, JobHost, TimerActions, TimerOwner } from "./job-types.js";

/** A router has no link to its dispatchers, so outside a handler a job looks among all of them. */
const hosts = /* @__PURE__ */ new Set<WeakRef<JobHost>>();
let forgetter: FinalizationRegistry<WeakRef<JobHost>> | undefined;

export function addJobHost(host: JobHost): void {
  // Workers with an early compatibility date have no weak references.
  if (typeof WeakRef === "undefined") return;
  const reference = new WeakRef(host);
  hosts.add(reference);
  (forgetter ??= new FinalizationRegistry((gone) => hosts.delete(gone))).register(host, reference);
}

export function createJob(name: string): Job<unknown> {
  if (typeof name !== "string" || !/^[\w.:-]{1,100}$/.test(name)) {
    throw new TypeError(`A job's name is ${String(name)}. Use up to 100 of a-z A-Z 0-9 _ . : -`);
  }
  const actions = (owner: TimerOwner): Promise<TimerActions> => hostOf(job, owner).load();
  const job: Job<unknown> = {
    name,
    schedule: async (owner, args, when) => (await actions(owner)).schedule(job, owner, args, when),
    cancel: async (owner, key) => (await actions(owner)).cancel(job, owner, key),
    list: async (owner) => (await actions(owner)).list(job, owner),
  };
  return job;
}

function hostOf(job: Job<unknown>, owner: TimerOwner): JobHost {
  const { ctx, bot } = Object(owner) as { ctx?: unknown; bot?: unknown };
  const update = currentUpdate(Object(owner)) ?? currentUpdate(Object(ctx));
  if (update) return update.botInfo.jobs;
  if (!bot) throw new TypeError(`Say whose "${job.name}" is meant: ctx, or { bot, chatId }.`);
  let best: { host?: JobHost | undefined; fit: number } = { fit: 1 };
  // Of two that suit alike, the newer.
  for (const reference of hosts) {
    const host = reference.deref();
    const fit = host?.suits(job, bot) ?? 0;
    if (fit >= best.fit) best = { host, fit };
  }
  if (best.host) return best.host;
  throw new TypeError(`No Dispatcher for this bot includes the router of the job "${job.name}".`);
}
