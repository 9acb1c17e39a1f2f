import { currentUpdate } from "../../runtime/routing/current-update.js";
import type { Platform } from "../../runtime/routing/platform.js";
import {
  currentRevision,
  type AnyHandler,
  type RouteNode,
} from "../../runtime/routing/route-tree.js";
import { routes } from "../../runtime/routing/router.js";

/** What was registered on a scene, beyond its routes. */
export interface Definition {
  readonly name: string;
  readonly node: RouteNode;
  readonly onEnter: AnyHandler[];
  readonly onLeave: AnyHandler[];
  readonly onExit: AnyHandler[];
  wizard?: {
    readonly firstStep: string;
    /** Throws if a question has more choices than the platform can show. */
    checkFits(platform: Platform): void;
    /** Asks the question of that name, or else the first. */
    ask(ctx: unknown, step: string | undefined): Promise<void>;
  };
}

export const definitions: WeakMap<RouteNode, Definition> = /* @__PURE__ */ new WeakMap();

interface Index {
  readonly revision: number;
  readonly byName: ReadonlyMap<string, Definition>;
}

const indexes: WeakMap<RouteNode, Index> = /* @__PURE__ */ new WeakMap();

/** The scenes of the dispatcher that is handling this update. */
export function scenesOf(ctx: unknown): ReadonlyMap<string, Definition> {
  const { root } = currentUpdate(ctx).botInfo;
  const known = indexes.get(root);
  if (known?.revision === currentRevision()) return known.byName;
  const byName = new Map<string, Definition>();
  for (const scene of root.flatten().flatMap((node) => definitions.get(node) ?? [])) {
    if (byName.has(scene.name)) {
      throw new TypeError(`Two scenes are named "${scene.name}". Give each its own name.`);
    }
    byName.set(scene.name, scene);
  }
  indexes.set(root, { revision: currentRevision(), byName });
  return byName;
}

export function definitionOf(scene: unknown): Definition {
  const node = (scene as { [routes]?: RouteNode } | undefined)?.[routes];
  const found = node && definitions.get(node);
  if (found) return found;
  throw new TypeError(
    `Expected a scene, but got ${typeof scene === "string" ? `"${scene}"` : typeof scene}. ` +
      "Pass what new Scene(name) gave, or for a wizard what done(handler) gave.",
  );
}
