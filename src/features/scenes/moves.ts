import { Method } from "../../runtime/client/method.js";
import type { Context } from "../../runtime/routing/context.js";
import { noFlags } from "../../runtime/routing/flags.js";
import { addValues, markValues, undoValues } from "../../runtime/routing/values.js";
import { currentUpdate } from "../../runtime/routing/current-update.js";
import { RouteNode, type AnyHandler } from "../../runtime/routing/route-tree.js";
import { compile } from "../../runtime/routing/compile.js";
import { handleOf } from "../../runtime/state/handle.js";
import { copyJson } from "../../runtime/state/json.js";
import type { HasState, StateContext } from "../../runtime/state/context.js";
import { definitionOf, scenesOf, type Definition } from "./definition.js";
import { historyAfter, positionIn, withPosition, type Position } from "./position.js";

const MAX_DEPTH = 100;

export type SceneCtx = HasState & { readonly scene?: Visit };

/** What stands behind `ctx.scene`: one scene's handler or hooks at work on one update. */
export class Visit {
  readonly args: unknown;
  readonly #ctx: SceneCtx;
  readonly #scene: Definition;
  /** The visit whose move caused this one. */
  readonly #outer: Visit | undefined;
  readonly #depth: number;
  readonly #isLeaving: boolean;

  constructor(ctx: SceneCtx, scene: Definition, args: unknown, isLeaving = false) {
    // Nothing stops a dependency from being named `scene`.
    const outer = ctx.scene instanceof Visit ? ctx.scene : undefined;
    this.args = copyArgs(args);
    this.#ctx = ctx;
    this.#scene = scene;
    this.#outer = outer;
    this.#depth = outer === undefined ? 0 : outer.#depth + 1;
    this.#isLeaving = isLeaving;
  }

  /** Whether this scene's middleware is already running around ctx. */
  static isWithin(ctx: SceneCtx, scene: Definition): boolean {
    for (let visit = ctx.scene; visit instanceof Visit; visit = visit.#outer) {
      if (visit.#scene === scene) return true;
    }
    return false;
  }

  static checkMayMove(ctx: SceneCtx): void {
    if (!currentUpdate(ctx)) {
      throw new TypeError(
        "A scene is entered or left with the ctx of a handler, which its hooks need.",
      );
    }
    const visit = ctx.scene;
    if (!(visit instanceof Visit)) return;
    const { name } = visit.#scene;
    if (visit.#isLeaving) {
      throw new TypeError(`A leave or exit hook of "${name}" cannot move: a move is under way.`);
    }
    if (visit.#depth >= MAX_DEPTH) {
      throw new RangeError(`Enter hooks moved ${MAX_DEPTH} times in a row, last at "${name}".`);
    }
  }

  async goto(scene: unknown, args?: unknown): Promise<boolean> {
    const from = await positionOf(this.#ctx);
    const target = definitionOf(scene);
    return move(this.#ctx, target, { name: target.name, args, history: historyAfter(from) });
  }

  async retake(args: unknown = this.args): Promise<boolean> {
    const history = (await positionOf(this.#ctx))?.history ?? [];
    const { name } = this.#scene;
    // A wizard starts over, so its earlier questions are no longer behind it.
    const isBehind = (stop: { name: string }): boolean => stop.name !== name || !this.#scene.wizard;
    const kept = history.slice(0, history.findLastIndex(isBehind) + 1);
    return move(this.#ctx, this.#scene, { name, args, history: kept });
  }

  async back(): Promise<boolean> {
    const from = await positionOf(this.#ctx);
    const scenes = scenesOf(this.#ctx);
    // A scene that a later version of the bot no longer has is passed over.
    const history = (from?.history ?? []).filter((stop) => scenes.has(stop.name));
    const stop = history.pop();
    if (stop === undefined) return false;
    const target = scenes.get(stop.name) as Definition;
    const to = { ...stop, history };
    const isSameWizard = stop.name === from?.name && from.step !== target.wizard?.firstStep;
    return isSameWizard ? moveToStep(this.#ctx, target, to) : move(this.#ctx, target, to);
  }

  exit(): Promise<boolean> {
    return exitScene(this.#ctx);
  }
}

export async function positionOf(ctx: HasState): Promise<Position | undefined> {
  return positionIn(await handleOf(ctx.state).read());
}

/** Runs the leave hooks of the current scene, stores the new position, and runs the enter hooks. */
export async function move(ctx: SceneCtx, target: Definition, to: Position): Promise<boolean> {
  Visit.checkMayMove(ctx);
  if (scenesOf(ctx).get(target.name) !== target) {
    throw new TypeError(
      `The scene "${target.name}" is not included. Add it with dp.include(scene).`,
    );
  }
  target.wizard?.checkFits(currentUpdate(ctx).botInfo.platform);
  const position = { ...to, args: copyArgs(to.args), step: to.step ?? target.wizard?.firstStep };
  return within(ctx, target, new Visit(ctx, target, to.args), async () => {
    await leaveCurrent(ctx, false);
    await handleOf(ctx.state).change((old) => withPosition(old, position));
    for (const hook of target.onEnter) {
      if (await hasMovedAfter(ctx, () => runHook(ctx, hook))) return;
    }
    await target.wizard?.ask(ctx, position.step);
  });
}

/** A move between two questions of one wizard, which neither leaves nor enters the scene. */
export async function moveToStep(ctx: SceneCtx, scene: Definition, to: Position): Promise<true> {
  Visit.checkMayMove(ctx);
  await handleOf(ctx.state).change((old) => withPosition(old, to));
  await scene.wizard?.ask(ctx, to.step);
  return true;
}

/**
 * Ends the current scene from any handler, with its leave and exit hooks. Gives false, and changes
 * nothing, outside a scene. It is itself a handler.
 *
 * @example
 * dp.message(command("cancel"), exitScene);
 */
export async function exitScene(ctx: {
  readonly state: StateContext & { readonly detached?: never };
}): Promise<boolean> {
  Visit.checkMayMove(ctx);
  if ((await positionOf(ctx)) === undefined) return false;
  await leaveCurrent(ctx, true);
  await ctx.state.clear();
  return true;
}

/** Runs something, and tells whether it has moved the dialog, if only to the same place. */
export async function hasMovedAfter(ctx: HasState, work: () => Promise<unknown>): Promise<boolean> {
  const before = await handleOf(ctx.state).read();
  await work();
  const { state, scene } = await handleOf(ctx.state).read();
  return state !== before.state || scene !== before.scene;
}

/** A returned method is called at once, never put in a webhook's reply: more may be sent after it. */
export async function runHook(ctx: unknown, hook: AnyHandler): Promise<unknown> {
  const result = await hook(ctx);
  return result instanceof Method ? currentUpdate(ctx).call(result.method, result.params) : result;
}

async function leaveCurrent(ctx: SceneCtx, isExit: boolean): Promise<void> {
  const from = await positionOf(ctx);
  const scene = from && scenesOf(ctx).get(from.name);
  if (from === undefined || scene === undefined) return;
  const hooks = isExit ? [...scene.onLeave, ...scene.onExit] : scene.onLeave;
  if (hooks.length === 0) return;
  await within(ctx, scene, new Visit(ctx, scene, from.args, true), async () => {
    for (const hook of hooks) await runHook(ctx, hook);
  });
}

/**
 * Does some work with ctx as the scene's handlers would see it: behind the filters and middleware
 * that the scene has for all updates. False if they did not let it through.
 */
async function within(
  ctx: SceneCtx,
  scene: Definition,
  visit: Visit,
  work: () => Promise<void>,
): Promise<boolean> {
  const { notes } = currentUpdate(ctx);
  const { skipped, error } = notes;
  const mark = markValues(ctx);
  let hasRun = false;
  const handler = (): Promise<void> => {
    hasRun = true;
    return work();
  };
  const route = new RouteNode(scene.name, undefined);
  route.handlers.push({ kinds: undefined, value: { rules: [], flags: noFlags, handler } });
  if (!Visit.isWithin(ctx, scene)) {
    route.outer.push(...scene.node.outer);
    route.filters.push(...scene.node.filters);
  }
  try {
    addValues(ctx, { scene: visit });
    await compile(route, [])(ctx as unknown as Context);
    return hasRun;
  } finally {
    undoValues(ctx, mark);
    notes.skipped = skipped;
    notes.error = error;
  }
}

function copyArgs(args: unknown): unknown {
  return args === undefined ? undefined : copyJson(args, "args");
}
