import type { RouteTable } from "../routing/route-table.js";
import { handlerFrame } from "./inside-handler.js";
import { UpdateTask, type QueueAccess } from "./task.js";

/** An update's error, boxed because anything can be thrown. */
export type Failure = { readonly error: unknown } | undefined;

/** Routes an update whose turn has come, within its deadline, and cleans up after it. */
export async function runHandler(
  task: UpdateTask,
  routes: RouteTable,
  timeoutMs: number,
): Promise<Failure> {
  const work = handlerFrame.insideBotwireHandler(() => route(task, routes));
  let failure: Failure;
  try {
    await task.watch(work, timeoutMs);
  } catch (error) {
    if (!task.isInterruption(error)) failure = { error };
    task.notes.error = error;
  }
  if (task.expired) void followPastDeadline(task, work, timeoutMs);
  else if (task.endHooks.length > 0) failure = await runEndHooks(task, failure, timeoutMs);
  await task.end();
  return failure;
}

async function route(task: UpdateTask, routes: RouteTable): Promise<void> {
  const { bot, botInfo, facts } = task;
  if (facts.move) {
    await botInfo.states.storeMove(botInfo.key, facts.move, task);
    await botInfo.timers.moveChat(task, facts.move);
  }
  if (task.delivery?.isWithdrawn)
    return botInfo.states.takeBack(botInfo.key, task.stateOwner, task);
  if (task.needsIdentity) await botInfo.identify(bot);
  await task.route(routes);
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
    if (error !== task.cancellation.reason && !task.isInterruption(error))
      task.logError(error, "A handler failed past its deadline");
  });
  await runEndHooks(task, { error: task.notes.error }, timeoutMs);
}

function refuse(): never {
  throw new TypeError("The update has not had its turn yet.");
}

const noQueue: QueueAccess = {
  isAhead: true,
  stateTurn: refuse,
  interruptEarlier: refuse,
  startBackground: refuse,
};

/** Whether an update may skip its queue. The filters get a ctx of their own. Never rejects. */
export async function isImmediate(
  task: UpdateTask,
  routes: RouteTable,
  timeoutMs: number,
): Promise<boolean> {
  if (task.facts.isImmediate) return true;
  if (task.facts.timer) return false;
  let trial: UpdateTask | undefined;
  try {
    const test = routes.immediateTest(task.facts.kind);
    if (!test) return false;
    if (task.needsIdentity) await task.botInfo.identify(task.bot);
    trial = new UpdateTask(task, task.update);
    trial.queue = noQueue;
    return await test(task.setup.contexts.create(trial));
  } catch {
    // Routing meets the same failure in the update's turn, and reports it.
    return false;
  } finally {
    if (trial) void runEndHooks(trial, { error: undefined }, timeoutMs);
  }
}

/** Runs what a handler gave to `ctx.background`. Never rejects. */
export async function runBackground(
  task: UpdateTask,
  work: (signal: AbortSignal) => unknown,
): Promise<void> {
  // Read now, while the routers around the handler are still known.
  const { recover = (error: unknown) => Promise.reject(error) } = task.notes;
  try {
    await handlerFrame.insideBotwireHandler(() => work(task.signal)).catch(recover);
  } catch (error) {
    if (task.isInterruption(error) || task.cancellation.isAbandoned) return;
    if (task.setup.report) task.setup.report(error, task);
    else task.logError(error, "Background work failed");
  }
}
