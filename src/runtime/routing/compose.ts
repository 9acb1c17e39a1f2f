import type { Context } from "./context.js";
import { innerOnly, type AnyMiddleware } from "./route-tree.js";
import type { AddedByNext, Middleware, Next, NextResult } from "./router-types.js";
import { withMiddleware } from "./compile.js";

type Link<Ctx, Result> = (ctx: Ctx, next: Next) => Result;

/**
 * Joins middleware into one, the first outermost. Each sees what those before it added.
 *
 * @example
 * export const members = compose(withUser, requireSubscription);
 */
export function compose<Ctx, A, B, C = void>(
  first: Link<Ctx, A>,
  second: Link<Ctx & AddedByNext<A>, B>,
  third?: Link<Ctx & AddedByNext<A> & AddedByNext<B>, C>,
): Middleware<Ctx, AddedByNext<A> & AddedByNext<B> & AddedByNext<C>>;
export function compose(...chain: unknown[]): unknown {
  const links = chain.filter((link) => link !== undefined) as AnyMiddleware[];
  const composed = async (ctx: Context, next: Next): Promise<Partial<NextResult>> => {
    const run = withMiddleware(links, async () => (await next()).handled);
    return { handled: await run(ctx) };
  };
  if (links.some((link) => innerOnly.has(link))) innerOnly.add(composed);
  return composed;
}
