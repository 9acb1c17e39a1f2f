import type { FilterResult, Rule } from "../filter.js";
import type { Flags } from "./flags.js";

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

let revision = 0;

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
  readonly startup: AnyHandler[] = [];
  readonly shutdown: AnyHandler[] = [];
  readonly children: RouteNode[] = [];
  /** A router that has one, as a scene does, comes before its parent's handlers when it passes. */
  precondition: AnyRule | undefined;
  /** How many polling dispatchers contain it. */
  pollers = 0;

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
    const incoming = child.flatten();
    if (incoming.includes(this)) {
      throw new TypeError(`Including "${child.name}" in "${this.name}" would make a cycle.`);
    }
    const present = new Set(this.flatten());
    const repeated = incoming.find((node) => present.has(node));
    if (repeated) throw includedTwice(repeated, this);
    this.add(this.children, child);
  }

  /** This router and all below it, parents first. */
  flatten(): RouteNode[] {
    const found = new Set<RouteNode>();
    const visit = (node: RouteNode): void => {
      // Two branches can come to share a router after both were included.
      if (found.has(node)) throw includedTwice(node, this);
      found.add(node);
      node.children.forEach(visit);
    };
    visit(this);
    return [...found];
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

/** For the places where `immediate()` would have no effect. */
export function refuseImmediate(rule: AnyRule): AnyRule {
  if (!rule.isImmediate) return rule;
  throw new TypeError(
    'immediate() goes among the filters of one handler: message(command("stop"), immediate(), stop).',
  );
}
