import type { BaseContext, Context } from "./context.js";
import { currentUpdate } from "./current-update.js";

/** A dependency that is made anew for each update. */
export class PerUpdate<Value = unknown> {
  readonly create: (ctx: BaseContext) => Value;
  readonly cleanUp: ((value: never, error: unknown) => unknown) | undefined;

  constructor(create: PerUpdate<Value>["create"], cleanUp: PerUpdate<Value>["cleanUp"]) {
    this.create = create;
    this.cleanUp = cleanUp;
  }
}

/**
 * A dependency made when an update first reads it, and cleaned up when its handler has ended.
 * `cleanUp` gets the error that the handler threw, if any. An async factory gives ctx a promise.
 *
 * @example
 * const deps = { db: perUpdate(() => pool.connect(), (client) => client.release()) };
 */
export function perUpdate<Value>(
  create: (ctx: BaseContext) => Value,
  cleanUp?: (value: Awaited<Value>, error: unknown) => unknown,
): PerUpdate<Value> {
  return new PerUpdate(create, cleanUp);
}

/** The dependencies as handlers see them. */
export type ResolvedDeps<Deps> = {
  [Name in keyof Deps]: Deps[Name] extends PerUpdate<infer Value> ? Value : Deps[Name];
};

/** The dependencies as they may be given: each as a value or as a factory. */
export type Provided<Deps> = { [Name in keyof Deps]: Deps[Name] | PerUpdate<Deps[Name]> };

/** @internal The property of ctx that makes the dependency when it is first read. */
export function perUpdateProperty(
  name: string,
  { create, cleanUp }: PerUpdate,
): PropertyDescriptor {
  function set(this: Context, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, configurable: true });
  }
  function get(this: Context): unknown {
    const update = currentUpdate(this);
    if (cleanUp !== undefined && !update.isOpen) {
      throw new TypeError(
        `ctx.${name} was first read after its update had ended, so nothing would clean it up. ` +
          "Await the work in the handler.",
      );
    }
    const value = create(this);
    set.call(this, value);
    if (cleanUp !== undefined) {
      update.onEnd(() =>
        Promise.resolve(value).then(
          (made) => cleanUp(made as never, update.notes.error),
          // A factory that failed made nothing to clean up, and its reader has seen the error.
          () => {},
        ),
      );
    }
    return value;
  }
  return { get, set };
}
