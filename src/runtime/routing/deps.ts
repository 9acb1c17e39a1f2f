import { isPromise } from "../maybe-promise.js";
import { addCleanUp } from "../updates/clean-ups.js";
import type { BaseContext, Context } from "./context.js";
import { lazyProperties } from "./context-factory.js";
import { jobOf } from "../updates/job.js";

/** A dependency that is made anew for each update. */
export class PerUpdate<Value = unknown> {
  readonly create: (ctx: BaseContext) => Value;
  readonly cleanUp: ((value: never, error: unknown) => unknown) | undefined;

  constructor(create: PerUpdate<Value>["create"], cleanUp: PerUpdate<Value>["cleanUp"]) {
    this.create = create;
    this.cleanUp = cleanUp;
    lazyProperties.set(this, (name) => lazy(name, this));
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

function lazy(name: string, { create, cleanUp }: PerUpdate): PropertyDescriptor {
  function set(this: Context, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, configurable: true });
  }
  function get(this: Context): unknown {
    const job = jobOf(this);
    // A handler past its deadline is still followed to its end.
    if (cleanUp !== undefined && job.hasEnded && !job.expired) {
      throw new TypeError(
        `ctx.${name} was first read after its update had ended, so nothing would clean it up. ` +
          "Await the work in the handler.",
      );
    }
    const value = create(this);
    set.call(this, value);
    if (cleanUp !== undefined) {
      addCleanUp(job, (error) => {
        const finish = (made: unknown): unknown => cleanUp(made as never, error);
        // A factory that failed made nothing to clean up, and its reader has seen the error.
        return isPromise(value) ? value.then(finish, () => {}) : finish(value);
      });
    }
    return value;
  }
  return { get, set };
}
