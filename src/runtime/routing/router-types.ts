import type { Method } from "../client/method.js";
import type { AddedBy, CommandInfo, CommandScope, FilterLike, FilterResult } from "../filter.js";
import type { FilterOfAny, Passed } from "./filters/path-types.js";
import type { MaybePromise } from "../maybe-promise.js";
import type { BaseContext } from "./context.js";
import type { Job, JobContext } from "./job-types.js";

/** The types of one platform, as routers and dispatchers need them. */
export interface PlatformTypes {
  /** `never` for the neutral router, which fits everywhere. */
  readonly name: string;
  readonly bot: unknown;
  /** Observer name to ctx. */
  readonly contexts: object;
  /** The ctx of an update of any kind. */
  readonly anyContext: unknown;
}

/** A ctx with what a router has for it. Those values win over the members in `T["defaults"]`. */
type Seen<T, Ctx, Has> = Ctx &
  Has &
  (T extends { readonly defaults: infer Members } ? Omit<Members, keyof Has> : unknown);

/** Handles an update. A method object that it returns is called, or sent as the webhook's reply. */
export type Handler<Ctx> = (ctx: Ctx) => unknown;

declare const added: unique symbol;

/** What `next` resolves to. */
export interface NextResult<Added = unknown> {
  /** Whether a handler took the update. */
  readonly handled: boolean;
  /** Exists for the compiler only. */
  readonly [added]: Added;
}

/** Runs the rest of the chain, with these values on ctx. Call it again to retry. */
export type Next = <Added extends object = never>(
  values?: Added,
) => Promise<NextResult<[Added] extends [never] ? unknown : Added>>;

/**
 * Runs around routing or around a handler. It stops the chain by not calling `next`.
 * `Ctx` is all that it reads of ctx, and `Added` what it gives to `next`.
 *
 * @example
 * const withUser: Middleware<Context, { user: User }> = async (ctx, next) =>
 *   next({ user: await users.find(ctx.userId) });
 */
export type Middleware<Ctx = BaseContext, Added = unknown> = (
  ctx: Ctx,
  next: Next,
) => MaybePromise<NextResult<Added> | Method | void>;

/** What a middleware with this result adds to ctx. */
export type AddedByNext<Result> = [Extract<Awaited<Result>, NextResult>] extends [never]
  ? unknown
  : Extract<Awaited<Result>, NextResult>[typeof added];

/**
 * Registers a handler behind up to five filters, each of which sees what those before it added.
 * Overloads, because a variadic tuple loses the narrowing at the first inline function.
 */
export interface Register<Ctx, Inner> {
  (handler: Handler<Ctx & Inner>): void;
  <A extends FilterResult>(a: FilterLike<Ctx, A>, handler: Handler<Ctx & AddedBy<A> & Inner>): void;
  <A extends FilterResult, B extends FilterResult>(
    a: FilterLike<Ctx, A>,
    b: FilterLike<Ctx & AddedBy<A>, B>,
    handler: Handler<Ctx & AddedBy<A> & AddedBy<B> & Inner>,
  ): void;
  <A extends FilterResult, B extends FilterResult, C extends FilterResult>(
    a: FilterLike<Ctx, A>,
    b: FilterLike<Ctx & AddedBy<A>, B>,
    c: FilterLike<Ctx & AddedBy<A> & AddedBy<B>, C>,
    handler: Handler<Ctx & AddedBy<A> & AddedBy<B> & AddedBy<C> & Inner>,
  ): void;
  <A extends FilterResult, B extends FilterResult, C extends FilterResult, D extends FilterResult>(
    a: FilterLike<Ctx, A>,
    b: FilterLike<Ctx & AddedBy<A>, B>,
    c: FilterLike<Ctx & AddedBy<A> & AddedBy<B>, C>,
    d: FilterLike<Ctx & AddedBy<A> & AddedBy<B> & AddedBy<C>, D>,
    handler: Handler<Ctx & AddedBy<A> & AddedBy<B> & AddedBy<C> & AddedBy<D> & Inner>,
  ): void;
  <
    A extends FilterResult,
    B extends FilterResult,
    C extends FilterResult,
    D extends FilterResult,
    E extends FilterResult,
  >(
    a: FilterLike<Ctx, A>,
    b: FilterLike<Ctx & AddedBy<A>, B>,
    c: FilterLike<Ctx & AddedBy<A> & AddedBy<B>, C>,
    d: FilterLike<Ctx & AddedBy<A> & AddedBy<B> & AddedBy<C>, D>,
    e: FilterLike<Ctx & AddedBy<A> & AddedBy<B> & AddedBy<C> & AddedBy<D>, E>,
    handler: Handler<Ctx & AddedBy<A> & AddedBy<B> & AddedBy<C> & AddedBy<D> & AddedBy<E> & Inner>,
  ): void;
}

/** One router's handlers, filters and middleware for some kinds of event. */
export interface Observer<Ctx, Inner = unknown> extends Register<Ctx, Inner> {
  /** Lets only matching events of this kind reach the router and its children. */
  filter<R extends FilterResult>(filter: FilterLike<Ctx, R>): Observer<Ctx & AddedBy<R>, Inner>;
  /** Adds middleware that runs before the filters, for this kind. */
  use<R>(middleware: (ctx: Ctx, next: Next) => R): Observer<Ctx & AddedByNext<R>, Inner>;
  /** Adds middleware that runs around the handler that matched, for this kind. */
  useInner<R>(
    middleware: (ctx: Ctx & Inner, next: Next) => R,
  ): Observer<Ctx, Inner & AddedByNext<R>>;
}

/**
 * An observer of several kinds, whose ctx is a union. A path need fit only one of them, and leaves
 * only those that it fits. Apart from `Observer`, so that ordinary handlers do not pay for this.
 */
export interface UnionObserver<Ctx, Inner> {
  (handler: Handler<Ctx & Inner>): void;
  <A extends FilterResult>(
    a: FilterOfAny<Ctx, A>,
    handler: Handler<Passed<Ctx, [A]> & Inner>,
  ): void;
  <A extends FilterResult, B extends FilterResult>(
    a: FilterOfAny<Ctx, A>,
    b: FilterOfAny<Passed<Ctx, [A]>, B>,
    handler: Handler<Passed<Ctx, [A, B]> & Inner>,
  ): void;
  <A extends FilterResult, B extends FilterResult, C extends FilterResult>(
    a: FilterOfAny<Ctx, A>,
    b: FilterOfAny<Passed<Ctx, [A]>, B>,
    c: FilterOfAny<Passed<Ctx, [A, B]>, C>,
    handler: Handler<Passed<Ctx, [A, B, C]> & Inner>,
  ): void;
  <A extends FilterResult, B extends FilterResult, C extends FilterResult, D extends FilterResult>(
    a: FilterOfAny<Ctx, A>,
    b: FilterOfAny<Passed<Ctx, [A]>, B>,
    c: FilterOfAny<Passed<Ctx, [A, B]>, C>,
    d: FilterOfAny<Passed<Ctx, [A, B, C]>, D>,
    handler: Handler<Passed<Ctx, [A, B, C, D]> & Inner>,
  ): void;
  <
    A extends FilterResult,
    B extends FilterResult,
    C extends FilterResult,
    D extends FilterResult,
    E extends FilterResult,
  >(
    a: FilterOfAny<Ctx, A>,
    b: FilterOfAny<Passed<Ctx, [A]>, B>,
    c: FilterOfAny<Passed<Ctx, [A, B]>, C>,
    d: FilterOfAny<Passed<Ctx, [A, B, C]>, D>,
    e: FilterOfAny<Passed<Ctx, [A, B, C, D]>, E>,
    handler: Handler<Passed<Ctx, [A, B, C, D, E]> & Inner>,
  ): void;
  /** Lets only matching events of these kinds reach the router and its children. */
  filter<R extends FilterResult>(
    filter: FilterOfAny<Ctx, R>,
  ): UnionObserver<Passed<Ctx, [R]>, Inner>;
  /** Adds middleware that runs before the filters, for these kinds. */
  use<R>(middleware: (ctx: Ctx, next: Next) => R): UnionObserver<Ctx & AddedByNext<R>, Inner>;
  /** Adds middleware that runs around the handler that matched, for these kinds. */
  useInner<R>(
    middleware: (ctx: Ctx & Inner, next: Next) => R,
  ): UnionObserver<Ctx, Inner & AddedByNext<R>>;
}

/** What `router.on` gives. An interface, so that a declaration can name it without spelling out ctx. */
export interface ObserverOf<
  T extends PlatformTypes,
  Kind extends keyof T["contexts"],
  Has,
  Inner,
> extends UnionObserver<Seen<T, T["contexts"][Kind], Has>, Inner> {}

type ErrorClass<E> = abstract new (...args: never[]) => E;
type Failed<Ctx, E = unknown> = Ctx & { readonly error: E };

/** Registers an error handler: for any error, by class, by message, or behind a filter. */
export interface ErrorObserver<Ctx> {
  (handler: Handler<Failed<Ctx>>): void;
  (message: string | RegExp, handler: Handler<Failed<Ctx, Error>>): void;
  <A extends FilterResult>(
    filter: FilterLike<Failed<Ctx>, A>,
    handler: Handler<Failed<Ctx> & AddedBy<A>>,
  ): void;
  <E extends Error>(type: ErrorClass<E>, handler: Handler<Failed<Ctx, E>>): void;
  <E extends Error>(
    type: ErrorClass<E>,
    filter: string | RegExp | FilterLike<Failed<Ctx, E>>,
    handler: Handler<Failed<Ctx, E>>,
  ): void;
}

/** A timer has a chat and no message, so of a message's shortcuts it has those that answer. */
type Answers<Contexts> = Contexts extends { readonly message: infer Ctx }
  ? Pick<Ctx, Exclude<keyof Ctx & `answer${string}`, "answer" | "answerInThread">>
  : unknown;

declare const fit: unique symbol;

/** Something that a router of this platform can include, if it can give it `Has`. */
export interface Includable<Name, Has> {
  /** Exists for the compiler only. */
  readonly [fit]: { readonly platform: Name; readonly needs: (dependencies: Has) => void };
}

/**
 * `Deps` is what the router needs, `Added` what its own outer middleware and filters provide, and
 * `Inner` what its inner middleware gives to handlers. `Extra` is the rest of a dispatcher.
 */
export interface RouterMethods<
  T extends PlatformTypes,
  Deps,
  Added,
  Inner,
  Extra,
  Needs = Deps,
> extends Includable<T["name"], Needs> {
  /** Sees every update, those of unknown kinds too. */
  readonly update: Observer<Seen<T, T["anyContext"], Deps & Added>, Inner>;
  /**
   * Handles what this router's filters, middleware and handlers throw, and its children's.
   * An error that no handler takes goes to the parent. The values of the router's own middleware
   * are optional, as the error may have come before them.
   */
  readonly error: ErrorObserver<
    Seen<T, T["anyContext"], Deps & Partial<Omit<Added & Inner, keyof BaseContext | keyof Deps>>>
  >;
  /**
   * One observer for several kinds. Behind a path, ctx is of the kinds that have its field.
   *
   * @example
   * router.on("message", "editedMessage")(F.text, (ctx) => ctx.reply(ctx.event.text));
   */
  on<Kind extends keyof T["contexts"]>(
    ...kinds: [Kind, ...Kind[]]
  ): ObserverOf<T, Kind, Deps & Added, Inner>;
  /** Offers updates to these routers after its own handlers. */
  include(...routers: Includable<T["name"], Deps & Added>[]): this;
  /** Lets only matching updates reach this router and its children. */
  filter<R extends FilterResult>(
    filter: FilterLike<Seen<T, T["anyContext"], Deps & Added>, R>,
  ): RouterOf<T, Deps, Added & AddedBy<R>, Inner, Extra>;
  /** Adds middleware that runs before the filters. The result is this router, with its new types. */
  use<R>(
    middleware: (ctx: Seen<T, T["anyContext"], Deps & Added>, next: Next) => R,
  ): RouterOf<T, Deps, Added & AddedByNext<R>, Inner, Extra>;
  /** Adds middleware that runs around the handler that matched, here or in a child. */
  useInner<R>(
    middleware: (ctx: Seen<T, T["anyContext"], Deps & Added & Inner>, next: Next) => R,
  ): RouterOf<T, Deps, Added, Inner & AddedByNext<R>, Extra>;
  /**
   * Registers a handler that timers run, as an update of their chat. The name is stored.
   *
   * @example
   * const remind = router.job<{ text: string }>("remind", (ctx) => ctx.answer(ctx.args.text));
   * router.message((ctx) => remind.schedule(ctx, { text: "Hello again" }, { inMs: 60_000 }));
   */
  job<Args = void>(
    name: string,
    handler: Handler<
      Seen<T, T["anyContext"] & Answers<T["contexts"]>, Deps & Added & Inner> &
        Omit<JobContext<Args>, keyof (Deps & Added & Inner)>
    >,
  ): Job<Args>;
  /** Runs before the first update, parents first. It sees the dependencies that are plain values. */
  startup(hook: (ctx: Deps & { readonly bots: readonly T["bot"][] }) => unknown): void;
  /** Runs after the last update, in the reverse order. */
  shutdown(hook: (ctx: Deps & { readonly bots: readonly T["bot"][] }) => unknown): void;
  /**
   * The commands with a description, here and below, for `/help` or the platform's menu.
   * `t` translates the `lazy` descriptions: give `ctx.t` or `i18n.translator(locale)`.
   * Those that have a `scope` are listed only when it is asked for.
   */
  commands(options?: CommandListOptions | ((phrase: string) => string)): CommandInfo[];
}

export interface CommandListOptions {
  readonly t?: ((phrase: string) => string) | undefined;
  readonly scope?: CommandScope | undefined;
}

type Observers<Contexts, Has, Inner> = {
  readonly [Kind in keyof Contexts]: Observer<Contexts[Kind] & Has, Inner>;
};

/** A dispatcher has its own dependencies, and needs none from a parent. */
type NeedsOf<Deps, Extra> = Extra extends { readonly feedUpdate: unknown } ? unknown : Deps;

export type RouterOf<
  T extends PlatformTypes,
  Deps,
  Added = unknown,
  Inner = unknown,
  Extra = unknown,
> = RouterMethods<T, Deps, Added, Inner, Extra, NeedsOf<Deps, Extra>> &
  Observers<T["contexts"], Seen<T, unknown, Deps & Added>, Inner> &
  Extra;

export interface RouterOptions {
  /** Shown in error messages. */
  readonly name?: string;
}

export type RouterConstructor<T extends PlatformTypes> = new <Deps = unknown>(
  options?: RouterOptions,
) => RouterOf<T, Deps>;
