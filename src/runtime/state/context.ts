import type { Filter } from "../filter.js";

declare const dataType: unique symbol;

// Read from `this`, so that a state filter can narrow the data by intersection.
type DataOf<Context extends { readonly [dataType]: unknown }> = Fields<Context[typeof dataType]>;

/** A dialog's data: any fields when it has no type, else the type's, each of which may be unset. */
export type Fields<Data> = unknown extends Data ? Record<string, unknown> : Partial<Data>;

/**
 * A dialog's current state and its data, as `ctx.state`. Each write is stored before it resolves.
 * Data must be plain JSON, and what is read is a copy.
 *
 * @example
 * router.message(Form.name, F.text, (ctx) => ctx.state.set(Form.age, { name: ctx.event.text }));
 */
export interface StateContext<Data = unknown> {
  /** Exists in types only. */
  readonly [dataType]: Data;
  /** The current state's id, such as `form:name`. */
  get(): Promise<string | undefined>;
  /** Moves to a state, or to none. The data stays, with `patch` merged in by the same write. */
  set<Next>(state: State<Next> | string | undefined, patch?: NoInfer<Fields<Next>>): Promise<void>;
  getData(): Promise<DataOf<this>>;
  /** Replaces the data. */
  setData(data: DataOf<this>): Promise<void>;
  /** Merges fields into the data, and returns all of it. `undefined` removes a field. */
  updateData(patch: DataOf<this>): Promise<DataOf<this>>;
  /** Ends the dialog: forgets its state and data. Session data stays. */
  clear(): Promise<void>;
  /** Ends the dialog and returns its data. */
  finish(): Promise<DataOf<this>>;
}

/** What `dp.stateOf` gives. It comes with no update, so it cannot enter or leave a scene. */
export interface DetachedState extends StateContext {
  /** Exists in types only. */
  readonly detached?: true;
}

export interface HasState {
  readonly state: StateContext;
}

/** Passes in some states, and gives `ctx.state` the type of their data. */
export type StateFilter<Data = unknown> = Filter<HasState, { readonly state: StateContext<Data> }>;

/** One step of a dialog. As a filter, it passes while the dialog is at this step. */
export interface State<Data = unknown> extends StateFilter<Data> {
  /** What `ctx.state.get()` gives in this state, such as `form:name`. */
  readonly id: string;
}
