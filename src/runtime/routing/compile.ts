import { Method } from "../client/method.js";
import type { CommandIndexer, Indexed } from "./filters/command-index.js";
import { passes } from "./filters/passes.js";
import { andThen, isPromise, type MaybePromise } from "../maybe-promise.js";
import { addValues, markValues, noFlags, takeBack, type Context } from "./context.js";
import { jobOf } from "../updates/job.js";
import {
  applying,
  type AnyMiddleware,
  type AnyRule,
  type HandlerEntry,
  type RouteNode,
} from "./route-tree.js";

/** Offers an update to part of the tree. True when it was taken. */
export type Step = (ctx: Context) => MaybePromise<boolean>;

interface Candidate extends Indexed<Step> {
  readonly indexCommands?: CommandIndexer | undefined;
}

/** Turns a tree of routers into one function, for updates that are routed as these kinds. */
export function compile(root: RouteNode, kinds: readonly string[]): Step {
  return firstTaker(candidatesOf(root, kinds, []));
}

function candidatesOf(
  node: RouteNode,
  kinds: readonly string[],
  inherited: readonly AnyMiddleware[],
): Candidate[] {
  const inner = [...inherited, ...applying(node.inner, kinds)];
  const below = (gated: boolean): Candidate[] =>
    node.children
      .filter((child) => (child.gate !== undefined) === gated)
      .flatMap((child) => candidatesOf(child, kinds, inner));
  const own = applying(node.handlers, kinds).map((entry) => handlerCandidate(entry, inner));
  const candidates = [...below(true), ...own, ...below(false)];
  const filters = applying(node.filters, kinds);
  const outer = applying(node.outer, kinds);
  const gate = !node.gate ? [] : [node.gate];
  // Its gate would read state for nothing.
  if (gate.length > 0 && candidates.length + outer.length === 0) return [];
  // A router that only groups handlers disappears, so its commands join its parent's index.
  if (filters.length + outer.length + gate.length + node.errorHandlers.length === 0) {
    return candidates;
  }
  const step = withMiddleware(outer, guarded(filters, firstTaker(candidates)));
  return [{ step: guarded(gate, withErrorHandlers(node.errorHandlers, step)) }];
}

function handlerCandidate(entry: HandlerEntry, inner: readonly AnyMiddleware[]): Candidate {
  const { rules, flags, handler } = entry;
  const run = withMiddleware(inner, (ctx) => {
    const result = handler(ctx);
    return isPromise(result) ? result.then((value) => conclude(ctx, value)) : conclude(ctx, result);
  });
  const flagged: Step = (ctx) => {
    addValues(ctx, { flags });
    return run(ctx);
  };
  const { commandNames, indexCommands } = rules.find((rule) => rule.commandNames) ?? {};
  return { step: guarded(rules, flags === noFlags ? run : flagged), commandNames, indexCommands };
}

/** Acts on what a handler or middleware returned. */
function conclude(ctx: Context, result: unknown): MaybePromise<boolean> {
  const job = jobOf(ctx);
  const taken = !job.skipped;
  job.skipped = false;
  if (!(result instanceof Method)) return taken;
  job.returned = result.method;
  // A webhook's response goes last, so the next handler's sends would overtake it.
  if (taken && job.replySlot?.(result)) return taken;
  return job.bot.request(result.method, result.params).then(() => taken);
}

function guarded(rules: readonly AnyRule[], step: Step): Step {
  if (rules.length === 0) return step;
  return (ctx) => {
    const passed = passes(ctx, rules);
    return isPromise(passed) ? passed.then((yes) => yes && step(ctx)) : passed && step(ctx);
  };
}

/** Offers the update to each candidate in order, leaving out those for other commands. */
function firstTaker(candidates: readonly Candidate[]): Step {
  const stepsOf = candidates.find((each) => each.indexCommands)?.indexCommands?.(candidates);
  if (stepsOf) return (ctx) => offer(ctx, stepsOf(ctx), 0);
  const steps = candidates.map(({ step }) => step);
  return (ctx) => offer(ctx, steps, 0);
}

function offer(ctx: Context, steps: readonly Step[], from: number): MaybePromise<boolean> {
  const mark = markValues(ctx);
  for (let index = from; index < steps.length; index++) {
    const taken = (steps[index] as Step)(ctx);
    if (taken === true) return true;
    if (taken !== false) {
      // Whoever offered the update to this list takes back what its last step left.
      if (index === steps.length - 1) return taken;
      return taken.then((yes) => {
        if (yes) return true;
        takeBack(ctx, mark);
        return offer(ctx, steps, index + 1);
      });
    }
    takeBack(ctx, mark);
  }
  return false;
}

export function withMiddleware(chain: readonly AnyMiddleware[], last: Step): Step {
  return chain.reduceRight<Step>((rest, middleware) => around(middleware, rest), last);
}

function around(middleware: AnyMiddleware, rest: Step): Step {
  return async (ctx) => {
    // A middleware that never calls `next` has dealt with the update itself.
    let taken = true;
    let running: Promise<unknown> | undefined;
    let unfinished = 0;
    let mark: number | undefined;
    const proceed = async (values: object | undefined): Promise<unknown> => {
      unfinished++;
      try {
        // A second call is a retry, which starts from the same ctx as the first.
        if (mark !== undefined) {
          takeBack(ctx, mark);
          jobOf(ctx).error = undefined;
        }
        mark = markValues(ctx);
        if (values !== undefined) addValues(ctx, values);
        const outcome = rest(ctx);
        taken = isPromise(outcome) ? await outcome : outcome;
        return { handled: taken };
      } catch (error) {
        jobOf(ctx).error = error;
        // Lets middleware that did not await this end first, or the rejection would have no taker.
        await Promise.resolve().then(() => {});
        throw error;
      } finally {
        unfinished--;
      }
    };
    const result = await middleware(ctx, (values) => (running = proceed(values)));
    // A `next` that was not awaited must still end before the chat's next update starts.
    if (unfinished > 0) await running;
    if (result instanceof Method) await conclude(ctx, result);
    // `use(autoAnswer)` compiles, and would drop every update without a word.
    if (!running && typeof result === "function") {
      throw new TypeError(
        "Middleware returned a function. Pass the result of the call, as in use(autoAnswer()).",
      );
    }
    return taken;
  };
}

function withErrorHandlers(entries: readonly HandlerEntry[], step: Step): Step {
  if (entries.length === 0) return step;
  const recover = firstTaker(entries.map((entry) => handlerCandidate(entry, [])));
  const onError = (ctx: Context, error: unknown): MaybePromise<boolean> => {
    const job = jobOf(ctx);
    job.skipped = false;
    job.error = error;
    addValues(ctx, { error });
    return andThen(recover(ctx), (taken) => {
      if (!taken) throw error;
      return true;
    });
  };
  return (ctx) => {
    let taken: MaybePromise<boolean>;
    try {
      taken = step(ctx);
    } catch (error) {
      return onError(ctx, error);
    }
    return isPromise(taken) ? taken.catch((error: unknown) => onError(ctx, error)) : taken;
  };
}
