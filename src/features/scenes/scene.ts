import type { NeutralTypes } from "../../runtime/routing/neutral.js";
import type { Platform } from "../../runtime/routing/platform.js";
import { watchedBy, type AnyHandler, type AnyRule } from "../../runtime/routing/route-tree.js";
import type { PlatformTypes } from "../../runtime/routing/router-types.js";
import { defineRouter, routes, type BaseRouter } from "../../runtime/routing/router.js";
import { ruleOf } from "../../runtime/filter.js";
import { handleOf } from "../../runtime/state/handle.js";
import type { HasState } from "../../runtime/state/context.js";
import { checkName } from "../../runtime/state/states.js";
import { makeDeclaredMove } from "./after.js";
import { definitions, type Definition } from "./definition.js";
import { move, Visit } from "./moves.js";
import { stateIdOf } from "./position.js";
import type { SceneConstructor, SceneOf, SceneOptions, SceneTypes } from "./scene-types.js";
import { WizardBuilder } from "./wizard.js";

/**
 * The Scene class of a platform; of none, for the neutral one. Its types are in `scene-types.ts`.
 * @internal
 */
export function defineScene<T extends PlatformTypes>(platform?: Platform): SceneConstructor<T> {
  const Router = defineRouter(platform) as unknown as new (options: object) => BaseRouter;
  return class Scene extends Router {
    readonly #definition: Definition;

    constructor(name: string, options?: SceneOptions<unknown>) {
      checkName("A scene", name);
      super({ name });
      const node = this[routes];
      this.#definition = { name, node, onEnter: [], onLeave: [], onExit: [] };
      definitions.set(node, this.#definition);
      node.precondition = whileIn(this.#definition, (options?.pass ?? []).map(ruleOf));
      this.useInner(makeDeclaredMove);
    }

    readonly enter = (ctx: HasState, args?: unknown): Promise<boolean> =>
      move(ctx, this.#definition, { name: this.#definition.name, args, history: [] });

    onEnter(hook: AnyHandler): this {
      return this.#addHook("onEnter", hook);
    }

    onLeave(hook: AnyHandler): this {
      return this.#addHook("onLeave", hook);
    }

    onExit(hook: AnyHandler): this {
      return this.#addHook("onExit", hook);
    }

    ask(...question: Parameters<WizardBuilder["ask"]>): WizardBuilder {
      return new WizardBuilder(this, this.#definition, platform).ask(...question);
    }

    choose(...question: Parameters<WizardBuilder["choose"]>): WizardBuilder {
      return new WizardBuilder(this, this.#definition, platform).choose(...question);
    }

    #addHook(moment: "onEnter" | "onLeave" | "onExit", hook: AnyHandler): this {
      if (typeof hook !== "function") throw new TypeError(`${moment} takes a function.`);
      this[routes].add(this.#definition[moment], hook);
      return this;
    }
  } as unknown as SceneConstructor<T>;
}

/** Lets in the updates of those who are in the scene, and puts `scene` on their ctx. */
function whileIn(scene: Definition, passRules: readonly AnyRule[]): AnyRule {
  const id = stateIdOf(scene.name);
  return {
    watchedKinds: watchedBy(passRules),
    async test(ctx) {
      const snapshot = await handleOf((ctx as HasState).state).peek();
      if (snapshot.state !== id) return false;
      for (const rule of passRules) if (await rule.test(ctx)) return false;
      return { scene: new Visit(ctx as HasState, scene, snapshot.scene?.args) };
    },
  };
}

/**
 * A router that takes a user's updates while the user is in it, before the handlers of the router
 * that includes it. This one runs on every platform. The name is stored.
 *
 * @example
 * const quiz = new Scene<{ args: { question: number } }>("quiz", { pass: [command("cancel")] });
 * quiz.onEnter((ctx) => ctx.answer(questions[ctx.scene.args.question]));
 * quiz.message((ctx) => ctx.scene.goto(quiz, { question: ctx.scene.args.question + 1 }));
 * dp.include(quiz);
 * dp.message(command("quiz"), (ctx) => quiz.enter(ctx, { question: 0 }));
 */
export type Scene<Types extends SceneTypes = SceneTypes> = SceneOf<NeutralTypes, Types>;
export const Scene: SceneConstructor<NeutralTypes> = /* @__PURE__ */ defineScene();
