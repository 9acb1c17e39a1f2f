import { adviceOn } from "./advice.js";
import type { Plan } from "./analysis/plan.js";
import type { Changes, Item } from "./changes.js";
import { isOlder } from "./spec/version.js";
import type { Upgrade } from "./upgrade.js";

export function section(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  return [`${title} (${lines.length}):`, ...lines.map((line) => `  ${line}`)];
}

function shortcutArguments({ shortcuts }: Plan): Map<string, string> {
  return new Map(
    shortcuts.groups.flatMap((group) =>
      group.shortcuts.map(({ name, args }) => [
        `${group.name}: ctx.${name}`,
        `(${args.map((arg) => arg.name).join(", ")})`,
      ]),
    ),
  );
}

/** Positional arguments follow the required parameters, so an import can move them. */
function brokenShortcuts(before: Plan, after: Plan): string[] {
  const now = shortcutArguments(after);
  return [...shortcutArguments(before)]
    .filter(([name, args]) => now.get(name) !== args)
    .map(([name, args]) => `${name}${args} -> ${now.get(name) ?? "gone"}`);
}

function changedLines({ changed }: Changes): string[] {
  return changed.map(({ before, after }) => `${after.name}: ${before.line} -> ${after.line}`);
}

export function importReport(upgrade: Upgrade): string[] {
  const { document, previous, before, after: plan, changes } = upgrade;
  const { version } = document.info;
  const isBackwards = previous && isOlder(version, previous.info.version);
  const was = previous ? ` over ${isBackwards ? "the newer " : ""}${previous.info.version}` : "";
  const names = (items: readonly Item[]): string[] => items.map(({ name }) => name);
  const added = new Set(names(changes.added));
  const lines = [
    ...section("Added", [...added]),
    ...section("Changed", changedLines(changes)),
    ...section("Removed, kept as deprecated", names(changes.removed)),
    ...section("Removed by the overlay, not kept", names(changes.dropped)),
    ...section("Not inferred; settle these in the overlay", adviceOn(upgrade)),
    ...section(
      "Shortcuts that change; keep them with `args` in the overlay",
      before ? brokenShortcuts(before, plan) : [],
    ),
    ...section(
      "No doc text",
      plan.undocumented.filter((name) => added.has(name)),
    ),
  ];
  return [
    `Imported ${plan.platform} ${version}${was}.`,
    ...(lines.length > 0 ? lines : ["Nothing was added, changed or removed."]),
  ];
}

/** For a user's generated file, which leaves out what was removed. */
export function additionsReport({ description, before, after, changes }: Upgrade): string[] {
  const unread = (description.doubts ?? []).filter(
    ({ about, owner }) =>
      about === "result" &&
      !before?.api.methods.has(owner) &&
      after.api.methods.get(owner)?.result["x-unknown"],
  );
  return [
    ...section(
      "Added",
      changes.added.map(({ name }) => name),
    ),
    ...section("Changed", changedLines(changes)),
    ...section(
      "Results that could not be read, and are `unknown`",
      unread.map(({ owner }) => owner),
    ),
  ];
}

/** More names than this would bury the rest of the report. */
const MAX_NAMED = 20;

export function planReport({ platform, api, events, stale, spent, undocumented }: Plan): string[] {
  const counts = `${api.methods.size} methods, ${api.types.size} types, ${events.length} event kinds`;
  const names = undocumented.length <= MAX_NAMED ? `: ${undocumented.join(", ")}` : "";
  const missing =
    undocumented.length > 0 ? `; ${undocumented.length} without doc text${names}` : "";
  return [
    ...section("Overlay entries that no longer apply", stale),
    ...section("Bridges that the spec has caught up with, which can be deleted", spent),
    `${platform} ${api.version}: ${counts}${missing}`,
  ];
}
