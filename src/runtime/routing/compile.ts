import { Method } from "../client/method.js";
import type { Context } from "./context.js";
import { currentUpdate } from "./current-update.js";
import { indexCommands, type Indexed } from "./filters/command-index.js";
import { passes } from "./filters/passes.js";
import { noFlags } from "./flags.js";
import {
  applying,
  type AnyMiddleware,
  type AnyRule,
  type HandlerEntry,
  type RouteNode,
} from "./route-tree.js";
import { addValues, markValues, undoValues } from "./values.js";

/** Offers an update to part of the tree. True when it was taken. */
export type Step = (ctx: Context) => Promise<boolean>;

type Candidate = Indexed<Step>;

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
  const below = (withPrecondition: boolean): Candidate[] =>
    node.children
      .filter((child) => (child.precondition !== undefined) === withPrecondition)
      .flatMap((child) => candidatesOf(child, kinds, inner));
  const own = applying(node.handlers, kinds).map((entry) => handlerCandidate(entry, inner));
  const candidates = [...below(true), ...own, ...below(false)];
  const filters = applying(node.filters, kinds);
  const outer = applying(node.outer, kinds);
  const precondition = node.precondition ? [node.precondition] : [];
  // A scene with nothing for this kind of event must not read state to find that out.
  if (precondition.length > 0 && candidates.length + outer.length === 0) return [];
  // A router that only groups handlers disappears, so its commands join its parent's index.
  if (filters.length + outer.length + precondition.length + node.errorHandlers.length === 0) {
    return candidates;
  }
  const step = withMiddleware(outer, behind(filters, firstTaker(candidates)));
  return [{ step: behind(precondition, withErrorHandlers(node.errorHandlers, step)) }];
}

function handlerCandidate(entry: HandlerEntry, inner: readonly AnyMiddleware[]): Candidate {
  const { rules, flags, handler } = entry;
  const run = withMiddleware(inner, async (ctx) => {
    const result = await handler(ctx);
    const isTaken = !takeSkip(ctx);
    if (result instanceof Method) await callReturned(ctx, result, isTaken);
    return isTaken;
  });
  const flagged: Step = (ctx) => {
    addValues(ctx, { flags });
    return run(ctx);
  };
  const commandNames = rules.find((rule) => rule.commandNames)?.commandNames;
  return { step: behind(rules, flags === noFlags ? run : flagged), commandNames };
}

/** Whether `ctx.skip()` was called since this was last asked. */
function takeSkip(ctx: Context): boolean {
  const { notes } = currentUpdate(ctx);
  const { skipped } = notes;
  notes.skipped = false;
  return skipped;
}

/** A webhook's response leaves last, so it carries only the method of the update's last handler. */
async function callReturned(ctx: Context, method: Method, isLast: boolean): Promise<void> {
  const update = currentUpdate(ctx);
  update.notes.returned = method;
  if (isLast && update.notes.replyInResponse?.(method)) return;
  await update.call(method.method, method.params);
}

function behind(rules: readonly AnyRule[], step: Step): Step {
  if (rules.length === 0) return step;
  return async (ctx) => (await passes(ctx, rules)) && (await step(ctx));
}

/** Offers the update to each candidate in order, leaving out those for other commands. */
function firstTaker(candidates: readonly Candidate[]): Step {
  const stepsFor = indexCommands(candidates);
  return async (ctx) => {
    const mark = markValues(ctx);
    for (const step of stepsFor(ctx)) {
      if (await step(ctx)) return true;
      undoValues(ctx, mark);
    }
    return false;
  };
}

export function withMiddleware(chain: readonly AnyMiddleware[], last: Step): Step {
  return chain.reduceRight<Step>((rest, middleware) => around(middleware, rest), last);
}

function around(middleware: AnyMiddleware, rest: Step): Step {
  return async (ctx) => {
    const { notes } = currentUpdate(ctx);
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
          undoValues(ctx, mark);
          notes.error = undefined;
        }
        mark = markValues(ctx);
        if (values !== undefined) addValues(ctx, values);
        taken = await rest(ctx);
        return { handled: taken };
      } catch (error) {
        notes.error = error;
        // Middleware that did not await `next` gets time to end, so that the error is awaited below.
        await Promise.resolve().then(() => {});
        throw error;
      } finally {
        unfinished--;
      }
    };
    const result = await middleware(ctx, (values) => (running = proceed(values)));
    // A `next` that was not awaited must still end before the chat's next update starts.
    if (unfinished > 0) await running;
    if (result instanceof Method) await callReturned(ctx, result, !takeSkip(ctx));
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
  const handlers = firstTaker(entries.map((entry) => handlerCandidate(entry, [])));
  const recover = async (ctx: Context, error: unknown): Promise<true> => {
    const update = currentUpdate(ctx);
    if (update.isInterruption(error)) throw error;
    update.notes.skipped = false;
    update.notes.error = error;
    addValues(ctx, { error });
    if (await handlers(ctx)) return true;
    throw error;
  };
  return async (ctx) => {
    const { notes } = currentUpdate(ctx);
    const outer = notes.recover;
    notes.recover = (error) => recover(ctx, error).catch(outer);
    try {
      return await step(ctx);
    } catch (error) {
      notes.recover = outer;
      return await recover(ctx, error);
    } finally {
      notes.recover = outer;
    }
  };
}
