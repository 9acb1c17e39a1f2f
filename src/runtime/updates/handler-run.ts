import type { ContextFactory } from "../routing/context-factory.js";
import type { RouteTable } from "../routing/route-table.js";
import type { UpdateTask } from "./task.js";

/** An update's error, boxed because anything can be thrown. */
export type Failure = { readonly error: unknown } | undefined;

/** Routes an update whose turn has come, within its deadline, and cleans up after it. */
export async function runHandler(
  task: UpdateTask,
  routes: RouteTable,
  contexts: ContextFactory,
  timeoutMs: number,
): Promise<Failure> {
  const work = route(task, routes, contexts);
  let failure: Failure;
  try {
    await task.watch(work, timeoutMs);
  } catch (error) {
    failure = { error };
    task.notes.error = error;
  }
  if (task.expired) void followPastDeadline(task, work, timeoutMs);
  else if (task.endHooks.length > 0) failure = await runEndHooks(task, failure, timeoutMs);
  await task.end();
  return failure;
}

async function route(
  task: UpdateTask,
  routes: RouteTable,
  contexts: ContextFactory,
): Promise<void> {
  const { bot, botInfo, facts } = task;
  if (task.delivery?.isWithdrawn) return botInfo.states.takeBack(botInfo.key, facts, task);
  if (task.needsIdentity) await botInfo.identify(bot);
  await routes.route(contexts.create(task));
}

/** A hook's own error, such as a failed commit, fails an update that had not failed yet. */
async function runEndHooks(
  task: UpdateTask,
  failure: Failure,
  timeoutMs: number,
): Promise<Failure> {
  for (let hook = task.endHooks.pop(); hook; hook = task.endHooks.pop()) {
    try {
      const work = Promise.resolve(hook());
      await (task.expired ? work : task.watch(work, timeoutMs));
    } catch (error) {
      if (failure === undefined) failure = { error };
      else task.logError(error, "The clean-up of a dependency failed");
    }
  }
  return failure;
}

/** Such a handler may still use its dependencies, or fail. */
async function followPastDeadline(
  task: UpdateTask,
  work: Promise<void>,
  timeoutMs: number,
): Promise<void> {
  await work.catch((error: unknown) => {
    if (error !== task.cancellation.reason)
      task.logError(error, "A handler failed past its deadline");
  });
  await runEndHooks(task, { error: task.notes.error }, timeoutMs);
}
