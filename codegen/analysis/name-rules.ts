// What the client assumes of a method that the spec lacks: the overlay's patterns, and what the
// methods in the spec have in common.
import type { NameRules, Shape, TextField, TextRule } from "../../src/runtime/client/tables.js";
import type { Overlay } from "../overlay/overlay.js";
import { patternSource } from "../overlay/patterns.js";
import { fieldsOf, hasField, ownersOf, resolve } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import type { Schema } from "../spec/document.js";
import type { Inputs } from "./inputs.js";
import type { Shapes } from "./shapes.js";

/** A parameter that this many methods have, each with the same type, is a convention. */
const CONVENTION = 3;

function factPatterns({ files }: Overlay): NameRules["facts"] {
  const sources = new Map<string, string[]>();
  for (const [fact, patterns] of files.flatMap(({ facts }) => Object.entries(facts ?? {}))) {
    const taken = patterns.filter((one) => one.startsWith("!")).map((one) => one.slice(1));
    // A whole name is that of a method in the spec.
    const given = patterns.filter((one) => !one.startsWith("!") && one.includes("*"));
    if (given.length === 0) continue;
    const anyOf = (list: string[]): string => `(${list.map(patternSource).join("|")})$`;
    const source = `^${taken.length > 0 ? `(?!${anyOf(taken)})` : ""}${anyOf(given)}`;
    sources.set(fact, [...(sources.get(fact) ?? []), source]);
  }
  return Object.fromEntries([...sources].map(([fact, all]) => [fact, new RegExp(all.join("|"))]));
}

/** The names that at least half of the objects have. */
function usualIn(objects: readonly Schema[], names: readonly string[]): string[] {
  const count = (name: string): number => objects.filter((one) => hasField(one, name)).length;
  return names.filter((name) => count(name) >= Math.max(objects.length / 2, 1));
}

function textRules(owners: [string, Schema][], inputs: Inputs, defaults: string[]): TextRule[] {
  const uses = new Map<string, { field: TextField; objects: Schema[] }>();
  for (const [owner, object] of owners) {
    for (const field of inputs.texts.get(owner) ?? []) {
      const objects = [...(uses.get(String(field))?.objects ?? []), object];
      uses.set(String(field), { field, objects });
    }
  }
  return [...uses.values()]
    .sort((a, b) => b.objects.length - a.objects.length)
    .map(({ field, objects }) => {
      const usual = usualIn(objects, defaults);
      return { field, ...(usual.length > 0 && { defaults: usual }) };
    });
}

function conventions(api: Api, shapes: Shapes): NameRules["objects"] {
  const uses = new Map<string, (string | null)[]>();
  for (const { name: method, params } of api.methods.values()) {
    const { nested = {} }: Shape = shapes.table.get(shapes.byMethod.get(method) ?? "") ?? {};
    for (const { name, schema } of fieldsOf(method, params)) {
      const members = (schema.oneOf ?? [schema]).map((member) => resolve(api, member));
      if (!members.some(({ properties }) => properties)) continue;
      uses.set(name, [...(uses.get(name) ?? []), nested[name] ?? null]);
    }
  }
  const agreed = [...uses].filter(([, all]) => all.length >= CONVENTION && new Set(all).size === 1);
  return Object.fromEntries(agreed.map(([name, [shape = null]]) => [name, shape]));
}

export function findNameRules(
  api: Api,
  overlay: Overlay,
  inputs: Inputs,
  shapes: Shapes,
): NameRules {
  const facts = factPatterns(overlay);
  const defaults = overlay.files.flatMap((sections) => sections.defaults ?? []);
  const sends = [...api.methods.values()].filter(({ name }) => facts.send?.test(name));
  const sendDefaults = usualIn(
    sends.map(({ params }) => params),
    defaults,
  );
  const others = defaults.filter((name) => !sendDefaults.includes(name));
  const owners = [...ownersOf(api)];
  const textsOf = (isMethod: boolean): TextRule[] =>
    textRules(
      owners.filter(([owner]) => api.methods.has(owner) === isMethod),
      inputs,
      others,
    );
  const any = overlay.files.flatMap(({ texts }) => texts ?? []).find(({ text }) => text === "*");
  const [parseMode] = any?.parseMode ?? [];
  return {
    facts,
    sendDefaults,
    texts: textsOf(true),
    nestedTexts: textsOf(false),
    ...(any && { anyText: parseMode ? ["*", any.entities, parseMode] : ["*", any.entities] }),
    objects: conventions(api, shapes),
  };
}
