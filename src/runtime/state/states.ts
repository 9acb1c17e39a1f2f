import { defineFilter, rule } from "../filter.js";
import type { HasState, State, StateFilter } from "./context.js";

/** A dialog's states by name. As a filter, it passes in any of them. */
export type StateGroup<Name extends string = never, Data = unknown> = StateFilter<Data> & {
  readonly [Key in Name]: State<Data>;
} & {
  /** The same group, with a type for the data that handlers behind its filters read and write. */
  withData<Typed extends object>(): StateGroup<Name, Typed>;
};

/**
 * Declares the states of a dialog. The names are stored, so renaming one strands those in it.
 *
 * @example
 * const Form = states("form", ["name", "age"]).withData<{ name: string }>();
 * router.message(command("start"), (ctx) => ctx.state.set(Form.name));
 * router.message(Form.name, F.text, (ctx) => ctx.state.set(Form.age, { name: ctx.event.text }));
 */
export function states<const Name extends string>(
  group: string,
  names: readonly Name[],
): StateGroup<Name> {
  checkName("A state group", group);
  const ids = new Set<string | undefined>();
  const members = names.map((name) => {
    checkName(`A state of "${group}"`, name);
    const id = `${group}:${name}`;
    if (ids.has(id) || name === "withData") {
      throw new TypeError(`The name "${name}" is already taken in "${group}". Choose another.`);
    }
    ids.add(id);
    return [name, { id, [rule]: whenState((current) => current === id)[rule] }];
  });
  const result: StateGroup<Name> = {
    ...Object.fromEntries(members),
    ...whenState((current) => ids.has(current)),
    withData: () => result,
  };
  return result;
}

/** Passes in any state, and in any scene. */
export const anyState: StateFilter = /* @__PURE__ */ whenState((id) => id !== undefined);

/** Passes when no dialog is going on. */
export const noState: StateFilter = /* @__PURE__ */ whenState((id) => id === undefined);

/** Stored names are joined with colons, and a leading `@` marks a scene. */
export function checkName(what: string, name: string): void {
  if (typeof name === "string" && /^[^:@][^:]*$/.test(name)) return;
  throw new TypeError(
    `${what} cannot be named ${JSON.stringify(name)}. Give a text with no ":" and no leading "@".`,
  );
}

function whenState(matches: (id: string | undefined) => boolean): StateFilter {
  return defineFilter<HasState, HasState>(async (ctx) => matches(await ctx.state.get()));
}
