import type { Plan } from "../analysis/plan.js";
import type { ApiShortcut, ShortcutGroup } from "../analysis/shortcuts.js";
import { hasField } from "../spec/api.js";
import { isReserved, pascalCase } from "../spec/names.js";
import { extended, extendedInterface } from "./additions.js";
import { memberName, optionsParameter } from "./api.js";
import { StructureKind } from "./compilers.js";
import { groupsOf } from "./events.js";
import { hover, methodTags } from "./hover.js";
import { resultText } from "./results.js";
import { paramsType } from "./signatures.js";
import { key, literal, Source } from "./source.js";
import type { Emitted, MethodMember } from "./source.js";

export const REST = `/** The parameters not given by position. Those that the event fills may be left out. */
export type Rest<P, Given extends keyof P, Filled extends keyof P> = Omit<P, Given | Filled> &
  Partial<Pick<P, Filled>>;`;

export function neutralKeyboard(source: Source): string {
  const type = source.type("Buttons", "runtime/keyboard/buttons.js");
  return `export interface NeutralKeyboard {
  /** Buttons that suit every platform, in place of this one's own markup. */
  keyboard?: ${type} | undefined;
}`;
}

function argumentName(name: string): string {
  const plain = name.replaceAll("-", "_");
  // `params` and `options` follow the positional ones.
  const isTaken = isReserved(plain) || plain === "params" || plain === "options";
  return isTaken || /^\d/.test(plain) ? `_${plain}` : plain;
}

export function keys(names: readonly string[]): string {
  return names.map(literal).join(" | ") || "never";
}

function shortcutHover({ docs }: Plan, { method, fill }: ApiShortcut): string[] {
  const filled = Object.keys({ ...fill.required, ...fill.optional }).map((name) => `\`${name}\``);
  const from = filled.length > 0 ? `, with ${filled.join(", ")} from the event` : "";
  return hover([docs.summary(method.name), `Calls \`${method.name}\`${from}.`], methodTags(method));
}

export function shortcutMember(source: Source, shortcut: ApiShortcut): MethodMember {
  const { method, args, fill } = shortcut;
  const params = paramsType(source, method);
  const given = args.map(({ name }) => name);
  const certain = args.filter(({ optional }) => !optional).map(({ name }) => name);
  const required = (method.params.required ?? []).filter((name) => !given.includes(name));
  const filled = required.filter((name) => name in { ...fill.required, ...fill.optional });
  const needsParams = required.length > filled.length;

  const positional = args.map(({ name, optional }, index) => {
    const type = `${params}[${literal(name)}]`;
    const isExact = optional || method.params.required?.includes(name);
    const isLast = !needsParams && args.slice(index).every((arg) => arg.optional);
    return {
      name: argumentName(name),
      hasQuestionToken: isLast,
      type: isExact ? type : `NonNullable<${type}>`,
    };
  });
  let rest = `Rest<${params}, ${keys(given)}, ${keys(filled)}>`;
  if (filled.length === 0) {
    // `Omit` also drops the method's choices, which the event may have settled.
    const isWhole = given.length === 0 && !method.params["x-choices"];
    rest = isWhole ? params : `Omit<${params}, ${keys(given)}>`;
  }
  const { keyboardParameter: markup } = source.plan.shortcuts;
  if (markup !== undefined && hasField(method.params, markup) && !given.includes(markup)) {
    rest += " & NeutralKeyboard";
  }
  return {
    name: memberName(shortcut.name),
    docs: shortcutHover(source.plan, shortcut),
    parameters: [
      ...positional,
      { name: "params", hasQuestionToken: !needsParams, type: rest },
      optionsParameter(source),
    ],
    returnType: `Promise<${resultText(source, method, shortcut.result, certain)}>`,
  };
}

function groupInterface({ name }: ShortcutGroup): string {
  return `${pascalCase(name)}ShortcutGroup`;
}

/** Each group, without the names that a later one takes over. */
function bases(groups: readonly ShortcutGroup[]): string[] {
  return groups.map((group, index) => {
    const later = groups.slice(index + 1).flatMap(({ shortcuts }) => shortcuts.map((s) => s.name));
    const lost = group.shortcuts.map(({ name }) => name).filter((name) => later.includes(name));
    return lost.length > 0
      ? `Omit<${groupInterface(group)}, ${keys(lost)}>`
      : groupInterface(group);
  });
}

export function emitShortcuts(plan: Plan): Emitted[] {
  const source = new Source(plan, "shortcuts.ts").add(REST);
  if (plan.shortcuts.keyboardParameter !== undefined) source.add(neutralKeyboard(source));
  for (const group of plan.shortcuts.groups) {
    source.add({
      kind: StructureKind.Interface,
      isExported: true,
      name: groupInterface(group),
      methods: group.shortcuts.map((shortcut) => shortcutMember(source, shortcut)),
    });
  }
  // Kinds with the same groups share an interface, so the compiler resolves it once.
  const interfaces = new Map<string, string>();
  const properties = plan.events.map((event) => {
    const parents = bases(groupsOf(plan, event));
    let name = interfaces.get(String(parents));
    if (name === undefined) {
      name = parents.length > 0 ? `ShortcutsOf${pascalCase(event.observer)}` : "NoShortcuts";
      interfaces.set(String(parents), name);
      source.add({ kind: StructureKind.Interface, isExported: true, name, extends: parents });
    }
    return {
      name: key(event.observer),
      type: extended(source, `Shortcuts.${event.observer}`, name),
    };
  });
  source.add(
    extendedInterface(source, {
      kind: StructureKind.Interface,
      isExported: true,
      name: "Shortcuts",
      docs: hover(["The shortcuts on the ctx of each observer."]),
      properties,
    }),
  );
  return [source.emit()];
}
