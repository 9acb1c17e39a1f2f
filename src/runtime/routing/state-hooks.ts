import type { Middleware } from "./router-types.js";
import { ruleOf } from "../filter.js";
import type { HasState, StateContext, StateFilter } from "../state/context.js";

export interface StateHooks<Ctx> {
  readonly before?: (ctx: Ctx) => unknown;
  /** Runs once the handler has ended well, whatever state it moved to. */
  readonly after?: (ctx: Ctx) => unknown;
}

/**
 * Inner middleware that runs hooks around every handler which takes an update in these states.
 *
 * @example
 * router.useInner(stateHooks(Form, { after: async (ctx) => log(await ctx.state.get()) }));
 */
export function stateHooks<Ctx extends HasState, Data>(
  when: StateFilter<Data>,
  { before, after }: StateHooks<NoInfer<Ctx> & { readonly state: StateContext<Data> }>,
): Middleware<Ctx> {
  const { test } = ruleOf<HasState>(when);
  return async (ctx, next) => {
    if (!(await test(ctx))) return next();
    const inState = ctx as Ctx & { readonly state: StateContext<Data> };
    await before?.(inState);
    const passed = await next();
    if (passed.handled) await after?.(inState);
    return passed;
  };
}
