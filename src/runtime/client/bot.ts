import type { Logger } from "../logger.js";
import type { AnyMethods, CallOptions, MethodMap, RequestMiddleware } from "./call.js";
import { Client } from "./client.js";
import type { Method, Params } from "./method.js";
import type { ClientOptions } from "./options.js";
import type { Protocol } from "./protocol.js";
import type { Session } from "./session.js";
import type { MethodTable } from "./tables.js";

const clientKey = /* @__PURE__ */ Symbol("botwire.client");

/**
 * The client that makes a bot's calls. Platforms and adapters use it for other URLs and downloads.
 * @internal
 */
export function clientOf(bot: object): Client {
  const client = (bot as { [clientKey]?: Client } | undefined)?.[clientKey];
  if (!client) throw new TypeError("Expected a Bot, as made by `new Bot(token)`.");
  return client;
}

/** A base class whose instances are functions. It compiles no code, which Workers forbid. */
function callableClass(): new () => object {
  function Callable(): object {
    const bot = (method: Method, options?: CallOptions): Promise<unknown> =>
      typeof method?.method === "string"
        ? clientOf(bot).call(method.method, method.params as Params, options)
        : Promise.reject(new TypeError("A bot is called with a method object: bot(new GetMe())."));
    return Object.setPrototypeOf(bot, new.target.prototype);
  }
  Object.setPrototypeOf(Callable.prototype, Function.prototype);
  return Callable as unknown as new () => object;
}

const Callable: new () => object = /* @__PURE__ */ callableClass();

// Taken from a method, whose parameters are bivariant, so that every Bot is a plain BaseBot too.
type Caller<Platform extends string> = {
  call<Result>(method: Method<Result, object, Platform>, options?: CallOptions): Promise<Result>;
}["call"];

/* oxlint-disable no-unused-vars, typescript/no-unsafe-declaration-merging -- a bot is a function */
export interface BaseBot<
  Platform extends string,
  Methods extends MethodMap<Methods>,
> extends Caller<Platform> {}

/* oxlint-enable no-unused-vars */

/** What the bots of all platforms share. Code that serves any of them takes this type. */
export class BaseBot<
  Platform extends string = string,
  Methods extends MethodMap<Methods> = AnyMethods,
> extends Callable {
  /** The messenger's name, such as `"telegram"`. */
  readonly platform: Platform;
  /** The bot's id, where the token tells it. */
  readonly id: string | undefined;

  /** @internal */
  constructor(protocol: Protocol, options: ClientOptions = {}) {
    super();
    this.platform = protocol.platform as Platform;
    this.id = protocol.botId;
    Object.defineProperty(this, clientKey, { value: new Client(protocol, options) });
  }

  /** What moves this bot's bytes. `await bot.session.close()` closes its sockets. */
  get session(): Session {
    return clientOf(this).session;
  }

  get logger(): Logger {
    return clientOf(this).logger;
  }

  /**
   * Calls a method by name, with no types: the way to reach one that is newer than this package.
   *
   * @example
   * await bot.request("methodNewerThanTheSpec", { a: 1 });
   */
  request<Result = unknown>(
    method: string,
    params?: object,
    options?: CallOptions,
  ): Promise<Result> {
    return clientOf(this).call(method, params as Params, options) as Promise<Result>;
  }

  /** Adds request middleware. The first one added is the outermost. */
  use(middleware: RequestMiddleware<Methods>): this {
    clientOf(this).use(middleware as unknown as RequestMiddleware);
    return this;
  }
}

/** @internal */
export type ApiFunction = (
  this: object,
  params?: Params,
  options?: CallOptions,
) => Promise<unknown>;

/**
 * A base class with a function for each method in the table. `define` puts them on an object.
 * @internal
 */
export function botWithMethods(
  methods: MethodTable,
  define: (members: object, names: readonly string[]) => void = defineFunctions,
): typeof BaseBot {
  class ApiBot extends BaseBot {}
  define(ApiBot.prototype, Object.keys(methods));
  return ApiBot as typeof BaseBot;
}

/** @internal */
export function defineFunctions(members: object, methods: readonly string[]): void {
  for (const method of methods) {
    const value: ApiFunction = function (params, options) {
      return clientOf(this).call(method, params, options);
    };
    Object.defineProperty(members, method, { value, writable: true, configurable: true });
  }
}
