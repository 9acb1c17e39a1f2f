// Turns the overlay's shortcut rules into the shortcuts of each event kind.
import type { Fill } from "../../src/runtime/routing/tables.js";
import type { ShortcutRule } from "../overlay/form.js";
import type { Overlay } from "../overlay/overlay.js";
import { capture, select } from "../overlay/patterns.js";
import { parseType } from "../overlay/type-expression.js";
import { describe, fieldsOf, hasField, resolve, unionOf } from "../spec/api.js";
import type { Api, ApiMethod } from "../spec/api.js";
import { checkSchema } from "../spec/check.js";
import type { Schema } from "../spec/document.js";
import { SpecError } from "../spec/error.js";
import { camelCase } from "../spec/names.js";
import type { ApiEvent } from "./events.js";

export interface ApiShortcut {
  readonly name: string;
  readonly method: ApiMethod;
  readonly args: readonly { readonly name: string; readonly optional: boolean }[];
  readonly fill: Fill;
  readonly result: Schema;
}

export interface ShortcutGroup {
  readonly name: string;
  readonly observers: readonly string[];
  readonly shortcuts: readonly ApiShortcut[];
}

export interface Shortcuts {
  readonly groups: readonly ShortcutGroup[];
  readonly anchors: readonly string[];
  /** The parameter that a shortcut fills from `keyboard: Buttons`. */
  readonly keyboardParameter: string | undefined;
}

/** Where a rule is written, for errors and reports. */
interface Place {
  readonly file: string;
  readonly entry: string;
  stale(part: string, reason: string): void;
}

function fillOf(rule: ShortcutRule, method: ApiMethod): Fill {
  const optional = Object.entries(rule.optional ?? {}).filter(([param]) =>
    hasField(method.params, param),
  );
  return {
    ...(Object.keys(rule.required ?? {}).length > 0 && { required: rule.required }),
    ...(optional.length > 0 && { optional: Object.fromEntries(optional) }),
    ...(rule.target !== undefined && { target: rule.target }),
  };
}

function argsOf(rule: ShortcutRule, method: ApiMethod, place: Place): ApiShortcut["args"] {
  const filled = Object.keys({ ...rule.required, ...rule.optional });
  const required = fieldsOf(method.name, method.params)
    .filter((field) => field.required)
    .map(({ name }) => name);
  const left = [...new Set([...(method.params["x-ever-required"] ?? []), ...required])]
    .filter((name) => hasField(method.params, name) && !filled.includes(name))
    .map((name) => (required.includes(name) ? name : `${name}?`));
  const written = Array.isArray(rule.args) ? rule.args : rule.args?.[method.name];
  const args = (written ?? left).map((arg) => ({
    name: arg.replace(/\?$/, ""),
    optional: arg.endsWith("?"),
  }));
  const missing = args.find(({ name }) => !hasField(method.params, name));
  if (missing) {
    throw new SpecError(place.file, place.entry, `${method.name} has no parameter ${missing.name}`);
  }
  return args;
}

function nameOf(rule: ShortcutRule, method: ApiMethod): string {
  const stem = rule.methods
    .map((pattern) => capture(pattern, method.name))
    .find((match) => match !== undefined);
  const byRule = rule.name?.replace("*", stem ?? "") ?? method.name;
  return rule.rename?.[method.name] ?? camelCase(byRule);
}

/** The results that remain possible once these parameters are certain to be there. */
function resultGiven(method: ApiMethod, given: readonly string[]): Schema {
  const possible: Schema[] = [];
  for (const { has = [], when, schema } of method.cases) {
    possible.push(schema);
    if (!when && has.every((param) => given.includes(param))) return unionOf(possible);
  }
  return unionOf([method.result, ...possible]);
}

function apply(api: Api, rule: ShortcutRule, taken: Set<ApiMethod>, place: Place): ApiShortcut[] {
  const needs = [...Object.keys(rule.required ?? {}), ...(rule.having ?? [])];
  const methods = select(
    api.methods.values(),
    (method) => method.name,
    rule.methods,
    (pattern) => place.stale(pattern, "matches no method"),
  ).filter(
    (method) =>
      !(rule.rest && taken.has(method)) &&
      needs.every((param) => hasField(method.params, param)) &&
      !rule.lacking?.some((param) => hasField(method.params, param)),
  );
  if (methods.length === 0) place.stale("methods", "no method fits the rule");
  const mentioned = Object.keys({ ...rule.rename, ...(!Array.isArray(rule.args) && rule.args) });
  for (const name of mentioned) {
    if (!methods.some((method) => method.name === name)) place.stale(name, "does not fit the rule");
  }
  const returns =
    rule.returns === undefined ? undefined : parseType(rule.returns, place.file, place.entry);
  if (returns && methods.length > 0) checkSchema(api, returns, place.file, place.entry);
  return methods.map((method) => ({
    name: nameOf(rule, method),
    method,
    args: argsOf(rule, method, place),
    fill: fillOf(rule, method),
    result: returns ?? resultGiven(method, Object.keys(rule.required ?? {})),
  }));
}

/** An event goes by its observer, its type, and `.field` for each field that it always has. */
function namesOf(api: Api, { observer, schema }: ApiEvent): string[] {
  const fields = resolve(api, schema).required ?? [];
  return [observer, describe(schema), ...fields.map((field) => `.${field}`)];
}

export function findShortcuts(api: Api, overlay: Overlay, events: readonly ApiEvent[]): Shortcuts {
  const groups = new Map<string, ShortcutGroup>();
  const anchors = new Set<string>();
  for (const { file, shortcuts: written = {} } of overlay.files) {
    for (const [name, group] of Object.entries(written)) {
      const placeOf = (entry: string): Place => ({
        file,
        entry,
        stale: (part, reason) => overlay.stale(file, `${entry}.${part}`, reason),
      });
      if (groups.has(name)) throw new SpecError(file, `shortcuts.${name}`, "occurs twice");
      const shortcuts = new Map<string, ApiShortcut>();
      const taken = new Set<ApiMethod>();
      group.rules.forEach((rule, index) => {
        for (const anchor of Object.values({ ...rule.required, ...rule.optional })) {
          anchors.add(anchor);
        }
        for (const shortcut of apply(api, rule, taken, placeOf(`shortcuts.${name}.${index}`))) {
          taken.add(shortcut.method);
          if (!shortcuts.has(shortcut.name)) shortcuts.set(shortcut.name, shortcut);
        }
      });
      const observers = select(
        events,
        (event) => namesOf(api, event),
        group.events,
        (pattern) => placeOf(`shortcuts.${name}.events`).stale(pattern, "matches no event"),
      ).map(({ observer }) => observer);
      groups.set(name, { name, observers, shortcuts: [...shortcuts.values()] });
    }
  }
  const keyboardParameter = findKeyboardParameter(api, overlay);
  return { groups: [...groups.values()], anchors: [...anchors].sort(), keyboardParameter };
}

function findKeyboardParameter(api: Api, overlay: Overlay): string | undefined {
  const { file, keyboardParameter: name } =
    overlay.files.findLast((one) => one.keyboardParameter) ?? {};
  if (file === undefined || name === undefined) return undefined;
  const isUsed = [...api.methods.values()].some((method) => hasField(method.params, name));
  if (!isUsed) overlay.stale(file, "keyboardParameter", "matches no parameter");
  return name;
}
