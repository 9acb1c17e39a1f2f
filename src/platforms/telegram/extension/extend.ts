import { newerChecks } from "../../../generated/telegram/additions.js";
import { eventTables } from "../../../generated/telegram/events.js";
import { apiVersion, methods, shapes } from "../../../generated/telegram/tables.js";
import { defineFunctions } from "../../../runtime/client/bot.js";
import { Method } from "../../../runtime/client/method.js";
import type { Shape } from "../../../runtime/client/tables.js";
import { defaultLogger } from "../../../runtime/logger.js";
import { addObserver } from "../../../runtime/routing/router.js";
import type { Shortcut } from "../../../runtime/routing/tables.js";
import { Bot } from "../client/bot.js";
import type { ApiExtension } from "./format.js";

/** `botwire dev` listens here, to teach the emulator in its own process. */
type Listening = Partial<Record<symbol, (extension: ApiExtension) => void>>;

/**
 * Adds a newer Bot API to this process. Only the file that `botwire codegen` writes calls it.
 * Gives the base of that file's method classes.
 */
export function extendApiV1(extension: ApiExtension): typeof Method {
  if (apiVersion.localeCompare(extension.until, "en", { numeric: true }) >= 0) {
    defaultLogger.warn(
      {},
      `${extension.file} can go: this release has Bot API ${apiVersion}. Delete the file, and ` +
        'take what you import from it from "botwire/telegram".',
    );
    return Method;
  }
  addMethods(extension);
  addEvents(extension);
  newerChecks.add(extension.checks);
  (globalThis as Listening)[Symbol.for("botwire.onApiExtension")]?.(extension);
  return Method;
}

function addMethods(extension: ApiExtension): void {
  const own = (name: string): string => `${extension.until}:${name}`;
  for (const [name, shape] of Object.entries(extension.shapes)) {
    Object.assign(shapes(), { [own(name)]: renamed(shape, own) });
  }
  for (const [name, facts] of Object.entries(extension.methods)) {
    Object.assign(methods, { [name]: { ...facts, shape: facts.shape && own(facts.shape) } });
    if (!(name in Bot.prototype)) defineFunctions(Bot.prototype, [name]);
  }
}

function renamed(shape: Shape, rename: (name: string) => string): Shape {
  const nested = Object.entries(shape.nested ?? {}).map(([field, name]) => [field, rename(name)]);
  return {
    ...shape,
    nested: Object.fromEntries(nested) as Shape["nested"],
    variants: shape.variants?.map((variant) => ({ ...variant, shape: rename(variant.shape) })),
  };
}

function addEvents({ until, kinds, shortcuts }: ApiExtension): void {
  for (const [kind, { wire }] of Object.entries(kinds)) {
    Object.assign(eventTables.kinds, {
      [kind]: eventTables.kinds[kind] ?? { wire, shortcuts: [] },
    });
    addObserver("telegram", kind);
  }
  for (const [index, { name, on, method, args, fill }] of shortcuts.entries()) {
    Object.assign(eventTables.fills, { [`${until}:${index}`]: fill });
    for (const kind of on) addShortcut(kind, name, { method, args, fill: `${until}:${index}` });
  }
  for (const [kind, { shares }] of Object.entries(kinds)) {
    for (const [older, names] of Object.entries(shares)) {
      const groups = eventTables.kinds[older]?.shortcuts.map((one) => eventTables.shortcuts[one]);
      const all = Object.assign({}, ...(groups ?? [])) as Record<string, Shortcut>;
      for (const name of names) if (all[name]) addShortcut(kind, name, all[name]);
    }
  }
}

/** Each kind gets a last group of its own, which wins over the release's. */
function addShortcut(kind: string, name: string, shortcut: Shortcut): void {
  const entry = eventTables.kinds[kind];
  const group = `added:${kind}`;
  if (!entry) return;
  if (!entry.shortcuts.includes(group)) {
    Object.assign(entry, { shortcuts: [...entry.shortcuts, group] });
    // Not enumerable, so it stays out of the names that a user's dependency may not have.
    Object.defineProperty(eventTables.shortcuts, group, { value: {} });
  }
  Object.assign(eventTables.shortcuts[group] ?? {}, { [name]: shortcut });
}
