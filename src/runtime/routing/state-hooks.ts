import type { Middleware } from "./router-types.js";
import { ruleOf } from "../filter.js";
import type { MaybePromise } from "../maybe-promise.js";
import type { HasState, StateContext, StateFilter } from "../state/context.js";

export interface StateHooks<Ctx> {
  /** Runs first. Unless it gives true, the update ends there, and no other hook or handler runs. */
  readonly guard?: (ctx: Ctx) => MaybePromise<boolean>;
  readonly before?: (ctx: Ctx) => unknown;
  /** Runs once the handler has ended well, whatever state it moved to. */
  readonly after?: (ctx: Ctx) => unknown;
  /** Runs last, after a failure too. `error` is what was thrown, and goes on to the error handlers. */
  readonly finally?: (ctx: Ctx, error: unknown) => unknown;
}

/**
 * Inner middleware that runs hooks around every handler which takes an update in these states.
 *
 * @example
 * router.useInner(stateHooks(Form, { after: async (ctx) => log(await ctx.state.get()) }));
 */
export function stateHooks<Ctx extends HasState, Data>(
  when: StateFilter<Data>,
  {
    guard,
    before,
    after,
    finally: last,
  }: StateHooks<NoInfer<Ctx> & { readonly state: StateContext<Data> }>,
): Middleware<Ctx> {
  const { test } = ruleOf<HasState>(when);
  return async (ctx, next) => {
    if (!(await test(ctx))) return next();
    const inState = ctx as Ctx & { readonly state: StateContext<Data> };
    if (guard && !(await guard(inState))) return undefined;
    let failure: unknown;
    try {
      await before?.(inState);
      const passed = await next();
      if (passed.handled) await after?.(inState);
      return passed;
    } catch (error) {
      failure = error;
      throw error;
    } finally {
      await last?.(inState, failure);
    }
  };
}
