import type {
  Handler,
  Observer,
  PlatformTypes,
  RouterOf,
} from "../../runtime/routing/router-types.js";
import type { FilterLike } from "../../runtime/filter.js";
import type { Lazy } from "../../runtime/lazy.js";
import type { MaybePromise } from "../../runtime/maybe-promise.js";
import type { StateContext } from "../../runtime/state/context.js";
import type { Formatted } from "../../runtime/text/formatted.js";

/** What a scene is typed by. Name only those that it has. */
export interface SceneTypes {
  /** What it is entered with. Plain JSON, stored while the scene lasts. */
  readonly args?: unknown;
  /** The type of the data in `ctx.state`. */
  readonly data?: unknown;
  /** The dependencies and middleware values that it needs on ctx. */
  readonly deps?: unknown;
}

type Named<Types, Key, Otherwise> = Types extends { readonly [Name in Key & string]: infer Value }
  ? Value
  : Otherwise;

export type ArgsList<Args> = undefined extends Args ? [args?: Args] : [args: Args];

declare const argsType: unique symbol;

/** A scene, as the target of a transition. */
export interface SceneRef<Args> {
  /** Exists in types only. */
  readonly [argsType]: (args: Args) => Args;
}

/**
 * The current scene, as `ctx.scene`. A move resolves after the hooks that it causes, and gives
 * false if it did not happen.
 */
export interface SceneContext<Args = unknown> {
  /** What the scene was entered with. */
  readonly args: Args;
  /** Moves to a scene, and remembers this one for `back`. The state's data stays. */
  goto<Next>(scene: SceneRef<Next>, ...args: ArgsList<NoInfer<Next>>): Promise<boolean>;
  /** Enters this scene again, with the same arguments unless new ones are given. */
  retake(args?: Args): Promise<boolean>;
  /** Returns to the scene, or the wizard's question, before this one. False if there is none. */
  back(): Promise<boolean>;
  /** Ends the dialog: its scene, history and data. */
  exit(): Promise<boolean>;
}

export interface SceneOptions<Ctx = never> {
  /** Updates that match any of these go past the scene, to the handlers outside it. */
  readonly pass?: readonly FilterLike<Ctx>[];
}

type Text = string | Formatted | Lazy<string>;
/** A text, or a function that gives one. A function that sends its own message gives no text. */
export type Prompt<Ctx> = Text | ((ctx: Ctx) => unknown);

type WithData<Ctx, Data> = Ctx & { readonly state: StateContext<Data> };
type With<Answers, Field extends string, Value> = {
  [Key in keyof Answers | Field]: Key extends keyof Answers ? Answers[Key] : Value;
};

export interface AskOptions<Ctx, Value> {
  /** Makes an answer of a message, or gives `undefined` to refuse it. By default, its text. */
  readonly read?: (ctx: Ctx) => MaybePromise<Value | undefined>;
  /** Said when a message is refused. By default the question is asked again. */
  readonly retry?: Prompt<Ctx>;
}

/** Questions asked in order. Each answer is kept in the state's data, under its field's name. */
export interface Wizard<Scene, Ctx, MessageCtx, Answers> {
  /** Adds a question that is answered with a message. */
  ask<Field extends string, Value = string>(
    field: Field,
    prompt: Prompt<WithData<Ctx, Answers>>,
    options?: AskOptions<WithData<MessageCtx, Answers>, Value>,
  ): Wizard<Scene, Ctx, MessageCtx, With<Answers, Field, Value>>;
  /** Adds a question that is answered with a button. `choices` maps each answer to its label. */
  choose<Field extends string, Value extends string>(
    field: Field,
    prompt: Text | ((ctx: WithData<Ctx, Answers>) => MaybePromise<string | Formatted>),
    choices: Readonly<Record<Value, string | Lazy<string>>>,
  ): Wizard<Scene, Ctx, MessageCtx, With<Answers, Field, Value>>;
  /** Takes all the answers. The dialog then ends, unless the handler has moved elsewhere. */
  done(handler: (ctx: MessageCtx | PressContextOf<Scene>, answers: Answers) => unknown): Scene;
}

// These read ctx from the scene's observers, so hooks see what its own middleware has added.
type HookContext<Scene> = Scene extends { readonly update: Observer<infer Ctx, infer _Inner> }
  ? Ctx
  : never;
type MessageContextOf<Scene> = Scene extends { readonly message: Observer<infer Ctx, infer _Inner> }
  ? Ctx
  : never;
type PressContextOf<Scene> = Scene extends {
  readonly callbackQuery: Observer<infer Ctx, infer _Inner>;
}
  ? Ctx
  : never;
type NewWizard<Scene> = Wizard<Scene, HookContext<Scene>, MessageContextOf<Scene>, unknown>;

export interface SceneMethods<Args, Deps> extends SceneRef<Args> {
  /**
   * Starts the scene from any handler, leaving the current one and forgetting the history.
   * With no arguments to give, it is itself a handler. Its hooks need a ctx, so what
   * `dp.stateOf` gives will not do.
   *
   * @example
   * dp.message(command("signup"), signup.enter);
   * dp.message(command("quiz"), (ctx) => quiz.enter(ctx, { question: 0 }));
   */
  readonly enter: (
    ctx: { readonly state: StateContext & { readonly detached?: never } } & Deps,
    ...args: ArgsList<Args>
  ) => Promise<boolean>;
  /** Runs each time this becomes the current scene. It may move on at once. */
  onEnter(hook: Handler<HookContext<this>>): this;
  /** Runs before any move out of this scene: goto, retake, back and exit. */
  onLeave(hook: Handler<HookContext<this>>): this;
  /** Runs after `onLeave` when the dialog ends here, while its data can still be read. */
  onExit(hook: Handler<HookContext<this>>): this;
  /**
   * Makes the scene a wizard, starting with this question.
   *
   * @example
   * const signup = new Scene("signup")
   *   .ask("name", "Your name?")
   *   .ask("age", "Your age?", { read: (ctx) => Number(ctx.text) || undefined })
   *   .done((ctx, { name, age }) => ctx.answer(`${name}, ${age}`));
   */
  readonly ask: NewWizard<this>["ask"];
  /** Makes the scene a wizard, starting with this choice. */
  readonly choose: NewWizard<this>["choose"];
}

export type SceneOf<T extends PlatformTypes, Types extends SceneTypes> = RouterOf<
  T,
  Named<Types, "deps", unknown>,
  {
    readonly scene: SceneContext<Named<Types, "args", undefined>>;
    readonly state: StateContext<Named<Types, "data", unknown>>;
  },
  unknown,
  SceneMethods<Named<Types, "args", undefined>, Named<Types, "deps", unknown>>
>;

export type SceneConstructor<T extends PlatformTypes> = new <Types extends SceneTypes = SceneTypes>(
  name: string,
  options?: SceneOptions<T["anyContext"] & Named<Types, "deps", unknown>>,
) => SceneOf<T, Types>;
