import { isObject } from "../is-object.js";
import type { HasState, StateContext } from "./context.js";
import { handleOf, type StateHandle } from "./handle.js";
import { copyJson, copyObject, patcher, type JsonObject } from "./json.js";
import { unlessEmpty, type Snapshot } from "./record.js";
import { checkName } from "./states.js";

/** Typed data that outlives dialogs. Each method takes a ctx, or what `dp.stateOf` gave. */
export interface SessionData<Data extends object> {
  /** A copy of what is stored, with the defaults for fields that are not. */
  get(owner: HasState | StateContext): Promise<Data>;
  /** Stores some fields, and returns all. `undefined` puts a field back to its default. */
  update(owner: HasState | StateContext, patch: Partial<Data>): Promise<Data>;
  /** Puts every field back to its default. */
  clear(owner: HasState | StateContext): Promise<void>;
}

/**
 * Declares data that is kept under the same key as the state, and that neither `state.clear()`
 * nor `stateTtlMs` removes. The name is stored.
 *
 * @example
 * const Profile = sessionData("profile", { visits: 0 });
 * router.message(async (ctx) => {
 *   const { visits } = await Profile.get(ctx);
 *   await Profile.update(ctx, { visits: visits + 1 });
 * });
 */
export function sessionData<Data extends object>(name: string, defaults: Data): SessionData<Data> {
  checkName("Session data", name);
  const initial = copyObject(defaults, name);
  const complete = (fields: JsonObject | undefined): Data =>
    copyJson({ ...initial, ...fields }, name) as Data;
  const storedIn = ({ session = {} }: Snapshot): JsonObject | undefined => {
    const fields = Object.hasOwn(session, name) ? session[name] : undefined;
    return isObject(fields) ? fields : undefined;
  };
  const replace = (old: Snapshot, fields: JsonObject | undefined): Snapshot => {
    const session = { ...old.session, [name]: fields };
    if (fields === undefined) delete session[name];
    return { ...old, session: unlessEmpty(session) };
  };
  return {
    async get(owner) {
      return complete(storedIn(await handleFor(owner).read()));
    },
    async update(owner, patch) {
      const merge = patcher(patch, name);
      const before = await handleFor(owner).change((old) =>
        replace(old, unlessEmpty(merge(storedIn(old)))),
      );
      return complete(merge(storedIn(before)));
    },
    async clear(owner) {
      await handleFor(owner).change((old) => replace(old, undefined));
    },
  };
}

function handleFor(owner: HasState | StateContext): StateHandle {
  return handleOf("state" in owner ? owner.state : owner);
}
