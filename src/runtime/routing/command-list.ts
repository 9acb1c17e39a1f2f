import type { CommandInfo, CommandScope } from "../filter.js";
import { isLazy, lazyValue } from "../lazy.js";
import type { RouteNode } from "./route-tree.js";

/** The scopes whose commands are shown in each: administrators see a group's commands too. */
const shownIn: Readonly<Record<CommandScope, readonly CommandScope[]>> = {
  private: ["private"],
  groups: ["groups"],
  admins: ["groups", "admins"],
};

export function checkScope(scope: CommandScope): CommandScope {
  if (Object.hasOwn(shownIn, scope)) return scope;
  throw new RangeError(`A command's scope is ${scope}. Use private, groups or admins.`);
}

/** The described commands of a tree that are shown in a scope; with none, those shown everywhere. */
export function listCommands(
  root: RouteNode,
  t: ((phrase: string) => string) | undefined,
  scope: CommandScope | undefined,
): CommandInfo[] {
  const shown = scope === undefined ? [] : shownIn[checkScope(scope)];
  const found = new Map<string, CommandInfo>();
  const all = root
    .flatten()
    .flatMap((node) => node.handlers)
    .flatMap(({ value }) => value.rules)
    .flatMap((rule) => rule.commands ?? []);
  for (const { command, description, scopes } of all) {
    if (found.has(command) || (scopes && !scopes.some((one) => shown.includes(one)))) continue;
    if (!isLazy(description)) found.set(command, { command, description });
    else if (t) found.set(command, { command, description: description[lazyValue]({ t }) });
    else {
      throw new TypeError(
        `The description of "${command}" is lazy. Give commands() ctx.t or i18n.translator(locale).`,
      );
    }
  }
  return [...found.values()];
}
