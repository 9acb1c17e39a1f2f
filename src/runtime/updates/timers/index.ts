// The entry `#timers`, which is loaded once a dispatcher has a job.
import type { BaseBot } from "../../client/bot.js";
import { currentUpdate, type CurrentUpdate } from "../../routing/current-update.js";
import type { Job, TimerActions, TimerOwner } from "../../routing/job-types.js";
import type { RouteNode } from "../../routing/route-tree.js";
import { keepsTimers } from "../../state/memory-timers.js";
import { DispatcherTimers } from "./dispatcher-timers.js";
import { hosts, type Host } from "./hosts.js";
import { jobRoutesOf } from "./job-routes.js";
import type { Timers } from "./types.js";

const hostsByRoot = new WeakMap<RouteNode, Host>();

export function timersOf(host: Host): Timers {
  if (keepsTimers(host.setup.states.storage)) {
    return (host.loaded ??= new DispatcherTimers(host.setup));
  }
  throw new TypeError(
    "Jobs need a storage that keeps timers, and this one has no openTimers method. " +
      "Add it, or use MemoryStorage, botwire/sqlite or botwire/redis.",
  );
}

export const schedule: TimerActions["schedule"] = (job, owner, args, options) =>
  timersOf(hostOf(job, owner)).schedule(job, owner, args, options);

export const cancel: TimerActions["cancel"] = (job, owner, key) =>
  timersOf(hostOf(job, owner)).cancel(job, owner, key);

export const list: TimerActions["list"] = (job, owner) =>
  timersOf(hostOf(job, owner)).list(job, owner);

function hostOf(job: Job<unknown>, owner: TimerOwner): Host {
  const { ctx, bot } = Object(owner) as { ctx?: unknown; bot?: BaseBot };
  const update: CurrentUpdate | undefined =
    currentUpdate(Object(owner)) ?? currentUpdate(Object(ctx));
  if (update) return hostWithRoot(update.botInfo.root);
  if (!bot) throw new TypeError(`Say whose "${job.name}" is meant: ctx, or { bot, chatId }.`);
  const suitable = liveHosts().filter(
    ({ setup }) => setup.platform.name === bot.platform && jobRoutesOf(setup.routes.root).has(job),
  );
  const isRunning = ({ loaded }: Host): unknown => loaded?.runs(bot);
  const isStarting = ({ startedWith }: Host): unknown => startedWith?.has(bot);
  const host =
    suitable.length < 2
      ? suitable[0]
      : (suitable.findLast(isRunning) ?? suitable.findLast(isStarting) ?? suitable.at(-1));
  if (host) return host;
  throw new TypeError(`No Dispatcher for this bot includes the router of the job "${job.name}".`);
}

function hostWithRoot(root: RouteNode): Host {
  const host = hostsByRoot.get(root) ?? liveHosts().find(({ setup }) => setup.routes.root === root);
  hostsByRoot.set(root, host as Host);
  return host as Host;
}

function liveHosts(): Host[] {
  return [...hosts].flatMap((reference) => reference.deref() ?? []);
}
