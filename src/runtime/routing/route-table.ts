import type { Logger } from "../logger.js";
import { builtInHandlers, type Routes, withBuiltIn } from "./built-in.js";
import { compile } from "./compile.js";
import type { Context } from "./context.js";
import { immediateTest, type ImmediateTest } from "./immediate.js";
import { currentRevision, watchedBy, type RouteNode } from "./route-tree.js";
import { withAddedKinds } from "./router.js";

/** A dispatcher's routers, compiled once for each kind of event. */
export class RouteTable {
  readonly root: RouteNode;
  readonly #allKinds: readonly string[];
  readonly #editsAsMessages: boolean;
  readonly #byKind = new Map<string | undefined, Routes>();
  #revision = currentRevision();

  constructor(root: RouteNode, allKinds: readonly string[], editsAsMessages: boolean) {
    this.root = root;
    this.#allKinds = allKinds;
    this.#editsAsMessages = editsAsMessages;
  }

  /** Offers an update to the routers. True when a handler took it. */
  route(ctx: Context): Promise<boolean> {
    return this.#routesOf(ctx.kind).step(ctx);
  }

  immediateTest(kind: string | undefined): ImmediateTest | undefined {
    return this.#routesOf(kind).isImmediate;
  }

  /** The kinds to ask the platform for: those with handlers, unless the user has chosen. */
  wantedKinds(chosen: readonly string[] | undefined, logger: Logger): readonly string[] {
    const all = withAddedKinds(this.root.platform, this.#allKinds);
    const nodes = this.root.flatten();
    const scopes = [
      ...nodes.flatMap((node) => node.handlers).map(({ kinds }) => kinds ?? all),
      ...nodes.flatMap((node) => node.outer).map(({ kinds }) => kinds ?? []),
    ];
    const named = new Set(scopes.flat());
    const handled = all.filter((kind) => this.#routedAs(kind).some((one) => named.has(one)));
    if (chosen === undefined) {
      const builtIn = builtInHandlers.map(({ kind }) => kind);
      const wanted = new Set([...handled, ...builtIn, ...watchedBy(this.root.allRules())]);
      return handled.length > 0 ? all.filter((kind) => wanted.has(kind)) : all;
    }
    // An empty choice leaves it to the platform, which then also sends kinds that nobody named.
    if (chosen.length === 0) return chosen;
    warnOfUnknown(chosen, all, logger);
    const missing = handled.filter((kind) => !chosen.includes(kind));
    if (missing.length > 0 && !scopes.includes(all)) {
      const message = "These kinds have handlers, but the option `kinds` leaves them out";
      logger.warn({ kinds: missing }, message);
    }
    return chosen;
  }

  #routesOf(kind: string | undefined): Routes {
    if (this.#revision !== currentRevision()) {
      this.#byKind.clear();
      this.#revision = currentRevision();
    }
    return this.#byKind.get(kind) ?? this.#compile(kind);
  }

  #compile(kind: string | undefined): Routes {
    this.root.flatten(); // Throws if a router has come to be included twice.
    const kinds = kind === undefined ? [] : this.#routedAs(kind);
    const routes = withBuiltIn(kind, {
      step: compile(this.root, kinds),
      isImmediate: immediateTest(this.root, kinds),
    });
    this.#byKind.set(kind, routes);
    return routes;
  }

  /** `editedMessage` may also be routed as `message`, and so on for each pair of such names. */
  #routedAs(kind: string): string[] {
    if (!this.#editsAsMessages) return [kind];
    return [kind, kind.replace(/^edited(.)/, (_, first: string) => first.toLowerCase())];
  }
}

/** Such a kind is asked for all the same: it may be newer than this release. */
function warnOfUnknown(chosen: readonly string[], all: readonly string[], logger: Logger): void {
  const kinds = chosen.filter((kind) => !all.includes(kind));
  if (kinds.length === 0) return;
  for (const kind of kinds) {
    if (typeof kind === "string" && /^[a-z]\w*$/.test(kind)) continue;
    throw new TypeError(`Expected kinds of event, but got ${kind}. Use: ${all.join(", ")}.`);
  }
  const message = "The option `kinds` names these, which this release has no observer for";
  logger.warn({ kinds }, `${message}. Check the spelling; only router.update gets a new kind`);
}
