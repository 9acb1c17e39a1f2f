// The seams for a feature that must work with no set-up, as the Stop button of a streamed answer.
import type { Step } from "./compile.js";
import type { Context } from "./context.js";
import { type CurrentUpdate, currentUpdate } from "./current-update.js";
import type { UpdateFacts } from "./facts.js";
import type { ImmediateTest } from "./immediate.js";

/** Every dispatcher asks for its kind. What it matches skips the queue, and reaches it first. */
export interface BuiltInHandler {
  readonly kind: string;
  matches(facts: UpdateFacts): boolean;
  /** True keeps the update from the routers. */
  handle(ctx: Context): boolean | Promise<boolean>;
}

/** A feature adds its own when it is imported, which is before a dispatcher chooses its kinds. */
export const builtInHandlers: BuiltInHandler[] = [];

/** How the updates of one kind are routed. */
export interface Routes {
  readonly step: Step;
  readonly isImmediate: ImmediateTest | undefined;
}

/** Puts the built-in handler of this kind, if there is one, before a dispatcher's own routes. */
export function withBuiltIn(kind: string | undefined, routes: Routes): Routes {
  const handler = builtInHandlers.find((one) => one.kind === kind);
  if (!handler) return routes;
  const matches = (ctx: Context): boolean => handler.matches(currentUpdate(ctx).facts);
  return {
    step: async (ctx) => (matches(ctx) && (await handler.handle(ctx))) || routes.step(ctx),
    isImmediate: async (ctx) => matches(ctx) || ((await routes.isImmediate?.(ctx)) ?? false),
  };
}

/** `willRerun` is true if an inbox keeps the update for the next start. */
type WindUp = (willRerun: boolean) => Promise<unknown>;

const windUps = new WeakMap<CurrentUpdate, Set<WindUp>>();

/** If a stop gives up on this update, it waits a moment for the hook. The result removes the hook. */
export function whenAbandoned(update: CurrentUpdate, hook: WindUp): () => void {
  const hooks = windUps.get(update) ?? new Set();
  windUps.set(update, hooks.add(hook));
  return () => void hooks.delete(hook);
}

export function windUp(update: CurrentUpdate, willRerun: boolean): Promise<unknown> {
  return Promise.allSettled([...(windUps.get(update) ?? [])].map((hook) => hook(willRerun)));
}
