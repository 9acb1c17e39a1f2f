import { ruleOf, type CommandInfo, type FilterLike } from "../filter.js";
import { listCommands } from "./command-list.js";
import { noFlags, type Flags } from "./flags.js";
import { createJob } from "./job.js";
import type { Job } from "./job-types.js";
import type { Platform } from "./platform.js";
import {
  innerOnly,
  refuseImmediate,
  RouteNode,
  type AnyHandler,
  type AnyMiddleware,
  type HandlerEntry,
  type Kinds,
} from "./route-tree.js";
import type {
  CommandListOptions,
  PlatformTypes,
  RouterConstructor,
  RouterOptions,
} from "./router-types.js";

/** Where an includable object keeps its routes. */
export const routes: unique symbol = Symbol("botwire.routes");

type Register = (...filtersAndHandler: unknown[]) => void;

/** What every router does. Its types are in `router-types.ts`. */
export class BaseRouter {
  readonly [routes]: RouteNode;
  readonly #kinds: readonly string[];

  constructor(name: string, platform: string | undefined, kinds: readonly string[]) {
    this[routes] = new RouteNode(name, platform);
    this.#kinds = kinds;
    for (const kind of kinds) {
      Object.defineProperty(this, kind, { get: () => observer(this[routes], [kind]) });
    }
  }

  get update(): Register {
    return observer(this[routes], undefined);
  }

  on(...kinds: string[]): Register {
    checkKinds(kinds, withAddedKinds(this[routes].platform, this.#kinds));
    return observer(this[routes], kinds);
  }

  error(...filtersAndHandler: unknown[]): void {
    const node = this[routes];
    node.add(node.errorHandlers, toEntry(filtersAndHandler, errorFilter));
  }

  include(...routers: unknown[]): this {
    for (const router of routers) {
      const node = (router as Partial<BaseRouter> | undefined)?.[routes];
      if (!node || "feedUpdate" in (router as object)) {
        throw new TypeError(`include() takes routers, but was given ${describe(router)}.`);
      }
      this[routes].include(node);
    }
    return this;
  }

  filter(filter: FilterLike<unknown>): this {
    observer(this[routes], undefined).filter(filter);
    return this;
  }

  use(middleware: AnyMiddleware): this {
    observer(this[routes], undefined).use(middleware);
    return this;
  }

  useInner(middleware: AnyMiddleware): this {
    observer(this[routes], undefined).useInner(middleware);
    return this;
  }

  job(name: string, handler: AnyHandler): Job<unknown> {
    const entry = { job: createJob(name), handler: checkFunction(handler, "A job's handler") };
    this[routes].add(this[routes].jobs, entry);
    return entry.job;
  }

  startup(hook: AnyHandler): void {
    this[routes].add(this[routes].startup, checkFunction(hook, "A start-up hook"));
  }

  shutdown(hook: AnyHandler): void {
    this[routes].add(this[routes].shutdown, checkFunction(hook, "A shutdown hook"));
  }

  commands(given?: CommandListOptions | CommandListOptions["t"]): CommandInfo[] {
    const { t, scope } =
      typeof given === "function" ? { t: given, scope: undefined } : (given ?? {});
    return listCommands(this[routes], t, scope);
  }
}

function describe(given: unknown): string {
  if (Array.isArray(given)) return "a list. Spread it: include(...routers)";
  if (typeof given !== "object" || given === null) return String(given);
  if ("feedUpdate" in given) return "a Dispatcher, which is always the root";
  return "done" in given ? "a wizard with no end. Add .done(handler)" : "another object";
}

interface RawObserver extends Register {
  filter(filter: FilterLike<unknown>): RawObserver;
  use(middleware: AnyMiddleware): RawObserver;
  useInner(middleware: AnyMiddleware): RawObserver;
}

function observer(node: RouteNode, kinds: Kinds): RawObserver {
  const adder =
    <Given, T>(list: { kinds: Kinds; value: T }[], check: (given: Given) => T) =>
    (given: Given): RawObserver => {
      node.add(list, { kinds, value: check(given) });
      return self;
    };
  const middleware = (given: AnyMiddleware): AnyMiddleware => checkFunction(given, "Middleware");
  const self: RawObserver = Object.assign(
    (...args: unknown[]) => node.add(node.handlers, { kinds, value: toEntry(args) }),
    {
      filter: adder(node.filters, (given: FilterLike<unknown>) => refuseImmediate(ruleOf(given))),
      use: adder(node.outer, (given: AnyMiddleware) => checkOuter(middleware(given))),
      useInner: adder(node.inner, middleware),
    },
  );
  return self;
}

function toEntry(args: unknown[], toFilter = (given: unknown): unknown => given): HandlerEntry {
  const handler = checkFunction(args.at(-1) as AnyHandler, "The last argument, the handler,");
  const all = args.slice(0, -1).map((given) => ruleOf(toFilter(given) as FilterLike<unknown>));
  const flagSets = all.flatMap((rule) => rule.flags ?? []);
  const flags = flagSets.length === 0 ? noFlags : (Object.assign({}, ...flagSets) as Flags);
  return { rules: all, flags, handler };
}

/** Lets an error class, or a piece of a message, stand for a filter. */
function errorFilter(given: unknown): unknown {
  if (typeof given === "string" || given instanceof RegExp) {
    return ({ error }: { error: unknown }) =>
      error instanceof Error &&
      (typeof given === "string"
        ? error.message.includes(given)
        : error.message.search(given) >= 0);
  }
  if (typeof given === "function" && (given === Error || given.prototype instanceof Error)) {
    return ({ error }: { error: unknown }) => error instanceof given;
  }
  return given;
}

function checkFunction<T>(value: T, what: string): T {
  if (typeof value === "function") return value;
  throw new TypeError(`${what} must be a function, but its type is ${typeof value}.`);
}

function checkOuter(middleware: AnyMiddleware): AnyMiddleware {
  if (!innerOnly.has(middleware)) return middleware;
  throw new TypeError("This middleware reads a handler's flags. Add it with useInner, not use.");
}

function checkKinds(kinds: readonly string[], known: readonly string[]): void {
  const unknown = kinds.length === 0 ? "nothing" : kinds.find((kind) => !known.includes(kind));
  if (unknown !== undefined) {
    throw new TypeError(`Expected kinds of event, but got ${unknown}. Use: ${known.join(", ")}.`);
  }
}

/** The kinds that users' generated files have added, by platform. */
const addedKinds = new Map<string | undefined, string[]>();

export function withAddedKinds(platform: string | undefined, kinds: readonly string[]): string[] {
  return [...new Set([...kinds, ...(addedKinds.get(platform) ?? [])])];
}

/** Gives a platform's routers an observer of a new kind, those that exist already too. */
export function addObserver(platform: string, kind: string): void {
  addedKinds.set(platform, withAddedKinds(platform, [kind]));
  if (kind in BaseRouter.prototype) return;
  Object.defineProperty(BaseRouter.prototype, kind, {
    get(this: BaseRouter) {
      return this.on(kind);
    },
  });
}

/** The Router class of a platform; of none, for the neutral one. */
export function defineRouter<T extends PlatformTypes>(
  platform?: Pick<Platform, "name" | "tables">,
): RouterConstructor<T> {
  const kinds = platform ? Object.keys(platform.tables.kinds) : ["message", "callbackQuery"];
  return class Router extends BaseRouter {
    constructor(options?: RouterOptions) {
      super(options?.name ?? "unnamed", platform?.name, kinds);
    }
  } as unknown as RouterConstructor<T>;
}
