// The generated event tables are in every bot's bundle, so they hold rules and not each shortcut.
import type { EventKind, EventTables, Fill, Shortcut } from "./tables.js";

type Pairs = readonly (readonly [parameter: string, anchor: string])[];

export type PackedKind = readonly [wire: string, groups: readonly string[], observer?: string];

/** Shortcuts that share a fill, and a way to get their name from their method's. */
export type PackedRule = readonly [
  fill: readonly [required: Pairs, optional?: Pairs, target?: string],
  renaming: readonly [] | readonly [methodPrefix: string, namePrefix: string],
  ...shortcuts: (string | readonly [method: string, ...args: string[]])[],
];

export type PackedGroup = readonly [name: string, ...rules: PackedRule[]];

/** The name of a kind's observer, unless the kind gives another. */
export function observerOf(wire: string): string {
  return wire.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function unpackGroup(
  [name, ...rules]: PackedGroup,
  fills: Record<string, Fill>,
): Record<string, Shortcut> {
  const group: Record<string, Shortcut> = {};
  rules.forEach(([[required, optional = [], target], [from = "", to = ""], ...rows], index) => {
    const fill = `${name}.${index}`;
    fills[fill] = {
      required: Object.fromEntries(required),
      optional: Object.fromEntries(optional),
      target,
    };
    for (const row of rows) {
      const method = typeof row === "string" ? row : row[0];
      const args = typeof row === "string" ? [] : row.slice(1);
      group[to + method.slice(from.length)] = { method, args, fill };
    }
  });
  return group;
}

/** The shortcuts, with their fills, are unpacked when they are first read. */
export function unpackEvents(
  packedKinds: readonly PackedKind[],
  groups: () => readonly PackedGroup[],
): EventTables {
  const kinds: Record<string, EventKind> = {};
  const fills = {};
  let shortcuts: EventTables["shortcuts"] | undefined;
  packedKinds.forEach((kind) => {
    kinds[kind[2] ?? observerOf(kind[0])] = { wire: kind[0], shortcuts: kind[1] };
  });
  return {
    kinds,
    fills,
    get shortcuts() {
      return (shortcuts ??= Object.fromEntries(
        groups().map((group) => [group[0], unpackGroup(group, fills)]),
      ));
    },
  };
}
