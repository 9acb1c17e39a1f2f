import type { Flags } from "../../runtime/routing/flags.js";
import { currentUpdate } from "../../runtime/routing/current-update.js";
import { defineFilter, type Filter } from "../../runtime/filter.js";
import type { HasState } from "../../runtime/state/context.js";
import { definitionOf } from "./definition.js";
import { hasMovedAfter, Visit, type SceneCtx } from "./moves.js";
import type { ArgsList, SceneRef } from "./scene-types.js";

const FLAG = "botwire.after";

type Transition = (visit: Visit) => Promise<unknown>;
type InScene = Filter<HasState & { readonly scene: object }>;

export interface After {
  goto<Args>(scene: SceneRef<Args>, ...args: ArgsList<NoInfer<Args>>): InScene;
  retake(): InScene;
  back(): InScene;
  exit(): InScene;
}

/**
 * Declares, among a scene handler's filters, the move that follows the handler. It is not made if
 * the handler throws, skips the update or moves by itself.
 *
 * @example
 * menu.message(F.text.eq("Quiz"), after.goto(quiz), (ctx) => ctx.answer("Good luck!"));
 */
export const after: After = {
  goto(scene, ...[args]) {
    definitionOf(scene);
    return declare((visit) => visit.goto(scene, args));
  },
  retake: () => declare((visit) => visit.retake()),
  back: () => declare((visit) => visit.back()),
  exit: () => declare((visit) => visit.exit()),
};

function declare(transition: Transition): InScene {
  const test = (ctx: { readonly scene: object }): boolean => {
    if (ctx.scene instanceof Visit) return true;
    throw new TypeError("after works on a scene's handlers. Elsewhere, call scene.enter(ctx).");
  };
  return defineFilter(test, { flags: { [FLAG]: transition } });
}

/** The inner middleware that every scene has. */
export async function makeDeclaredMove(
  given: unknown,
  next: () => Promise<unknown>,
): Promise<void> {
  const ctx = given as SceneCtx & { readonly scene: Visit; readonly flags: Flags };
  const transition = ctx.flags[FLAG] as Transition | undefined;
  if (transition === undefined) return void (await next());
  // A method in a webhook's response would arrive after what the move's hooks send.
  currentUpdate(ctx).notes.replyInResponse = undefined;
  let isHandled = false;
  const hasMoved = await hasMovedAfter(ctx, async () => {
    isHandled = ((await next()) as { handled: boolean }).handled;
  });
  if (isHandled && !hasMoved) await transition(ctx.scene);
}
