import type { FilterResult, Rule } from "../filter.js";
import type { Flags } from "./flags.js";
import type { Job } from "./job-types.js";

export type AnyRule = Rule<unknown, FilterResult>;
export type AnyHandler = (ctx: unknown) => unknown;
export type AnyMiddleware = (ctx: unknown, next: (values?: object) => Promise<unknown>) => unknown;

/** Middleware that does nothing without a handler's flags, which `use` therefore refuses. */
export const innerOnly: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The kinds that something applies to; `undefined` for every update. */
export type Kinds = readonly string[] | undefined;

export interface Scoped<T> {
  readonly kinds: Kinds;
  readonly value: T;
}

export interface HandlerEntry {
  readonly rules: readonly AnyRule[];
  readonly flags: Flags;
  readonly handler: AnyHandler;
}

export interface JobEntry {
  readonly job: Job<unknown>;
  readonly handler: AnyHandler;
}

let revision = 0;
/** Grows when a router gains a child that the routers above it do not learn of. */
let nestedInclusions = 0;

/** Grows whenever any router changes, which tells a dispatcher to compile its routes again. */
export function currentRevision(): number {
  return revision;
}

/**
 * What was registered on one router. It has no link to a parent, so one router can serve several
 * dispatchers.
 */
export class RouteNode {
  readonly name: string;
  /** `undefined` for a neutral router. */
  readonly platform: string | undefined;
  readonly handlers: Scoped<HandlerEntry>[] = [];
  readonly filters: Scoped<AnyRule>[] = [];
  readonly outer: Scoped<AnyMiddleware>[] = [];
  readonly inner: Scoped<AnyMiddleware>[] = [];
  readonly errorHandlers: HandlerEntry[] = [];
  readonly jobs: JobEntry[] = [];
  readonly startup: AnyHandler[] = [];
  readonly shutdown: AnyHandler[] = [];
  readonly children: RouteNode[] = [];
  /** A router that has one, as a scene does, comes before its parent's handlers when it passes. */
  precondition: AnyRule | undefined;
  /** How many polling dispatchers contain it. */
  pollers = 0;
  #inclusions = 0;
  /** What `flatten` gave, kept so that including many routers does not walk the tree for each. */
  #below: { readonly nodes: Set<RouteNode>; asOf: number } | undefined;

  constructor(name: string, platform: string | undefined) {
    this.name = name;
    this.platform = platform;
  }

  add<T>(list: T[], item: T): void {
    if (this.pollers > 0) {
      throw new TypeError(
        `The router "${this.name}" cannot change while it is polling. Register handlers before ` +
          "startPolling; to react to one user for a while, use state or a scene.",
      );
    }
    list.push(item);
    revision++;
  }

  include(child: RouteNode): void {
    if (child.platform !== undefined && child.platform !== this.platform) {
      throw new TypeError(
        `The router "${child.name}" is for ${child.platform}, so "${this.name}" cannot include ` +
          `it. Import Router from "botwire${this.platform ? `/${this.platform}` : ""}" for it.`,
      );
    }
    // A router that stands alone can be in no cycle, and holds nothing to repeat.
    if (child === this || this.#inclusions + this.children.length > 0) this.#checkFits(child);
    this.add(this.children, child);
    child.#inclusions++;
    const below = this.#below?.asOf === nestedInclusions ? this.#below : undefined;
    if (this.#inclusions > 0) nestedInclusions++;
    if (!below) return;
    for (const node of child.flatten()) below.nodes.add(node);
    below.asOf = nestedInclusions;
  }

  /** This router and all below it, parents first. */
  flatten(): RouteNode[] {
    const found = new Set<RouteNode>();
    const waiting: RouteNode[] = [this];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      // Two branches can come to share a router after both were included.
      if (found.has(node)) throw includedTwice(node, this);
      found.add(node);
      for (const child of node.children.toReversed()) waiting.push(child);
    }
    return [...found];
  }

  /** Every filter here and below. */
  allRules(): AnyRule[] {
    return this.flatten().flatMap((node) => [
      ...(node.precondition ? [node.precondition] : []),
      ...node.filters.map(({ value }) => value),
      ...node.handlers.flatMap(({ value }) => value.rules),
    ]);
  }

  #checkFits(child: RouteNode): void {
    const incoming = child.flatten();
    if (incoming.includes(this)) {
      throw new TypeError(`Including "${child.name}" in "${this.name}" would make a cycle.`);
    }
    // Only a router that is also included elsewhere can be here already.
    const shared = incoming.filter((node) => node.#inclusions > (node === child ? 0 : 1));
    if (shared.length === 0) return;
    if (this.#below?.asOf !== nestedInclusions) {
      this.#below = { nodes: new Set(this.flatten()), asOf: nestedInclusions };
    }
    const repeated = shared.find((node) => this.#below?.nodes.has(node));
    if (repeated) throw includedTwice(repeated, this);
  }
}

function includedTwice(node: RouteNode, root: RouteNode): TypeError {
  return new TypeError(
    `The router "${node.name}" is included twice under "${root.name}". Include it in one place.`,
  );
}

/** The items that apply to an update which is routed as any of these kinds. */
export function applying<T>(items: readonly Scoped<T>[], kinds: readonly string[]): T[] {
  return items
    .filter((item) => item.kinds?.some((kind) => kinds.includes(kind)) ?? true)
    .map((item) => item.value);
}

export function watchedBy(rules: readonly AnyRule[]): string[] {
  return rules.flatMap((rule) => rule.watchedKinds ?? []);
}

/** For the places where `immediate()` would have no effect. */
export function refuseImmediate(rule: AnyRule): AnyRule {
  if (!rule.isImmediate) return rule;
  throw new TypeError(
    'immediate() goes among the filters of one handler: message(command("stop"), immediate(), stop).',
  );
}
