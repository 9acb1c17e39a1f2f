// Puts the event tables into the short forms that the dispatcher unpacks.
import { observerOf } from "../../src/runtime/routing/packed-tables.js";
import type {
  PackedGroup,
  PackedKind,
  PackedRule,
} from "../../src/runtime/routing/packed-tables.js";
import type { Fill } from "../../src/runtime/routing/tables.js";
import type { Plan } from "../analysis/plan.js";
import type { ApiShortcut } from "../analysis/shortcuts.js";
import { groupsOf } from "./events.js";
import { literal } from "./source.js";

export function packKinds(plan: Plan): PackedKind[] {
  return plan.events.map((event) => {
    const { wire, observer } = event;
    const groups = groupsOf(plan, event).map(({ name }) => name);
    return observer === observerOf(wire) ? [wire, groups] : [wire, groups, observer];
  });
}

function packFill({ required = {}, optional = {}, target }: Fill): PackedRule[0] {
  const [needed, wanted] = [Object.entries(required), Object.entries(optional)];
  if (target !== undefined) return [needed, wanted, target];
  return wanted.length > 0 ? [needed, wanted] : [needed];
}

/** What is left of the two names without the words that they both end in. */
function renamingOf({ name, method }: ApiShortcut): PackedRule[1] {
  if (name === method.name) return [];
  const endings = [...name.matchAll(/[A-Z]/g)].map(({ index }) => name.slice(index));
  const length = endings.find((ending) => method.name.endsWith(ending))?.length ?? 0;
  return [method.name.slice(0, method.name.length - length), name.slice(0, name.length - length)];
}

export function packGroups({ shortcuts }: Plan): PackedGroup[] {
  return shortcuts.groups.map((group) => {
    const rules = new Map<string, PackedRule>();
    for (const shortcut of group.shortcuts) {
      const { method, args, fill } = shortcut;
      const head = [packFill(fill), renamingOf(shortcut)] as const;
      const names = args.map(({ name }) => name);
      const row = names.length > 0 ? ([method.name, ...names] as const) : method.name;
      rules.set(literal(head), [...(rules.get(literal(head)) ?? head), row]);
    }
    return [group.name, ...rules.values()];
  });
}
