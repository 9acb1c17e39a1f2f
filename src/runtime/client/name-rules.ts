// A method that is newer than the tables is treated by its name, and its fields by theirs.
import { Formatted } from "../text/formatted.js";
import type { Params } from "./method.js";
import type { MethodFacts, MethodTable, NameRules, Shape, TextField } from "./tables.js";

/** The shapes that are in no table, but worked out from each value. */
const byName = { send: "?send", params: "?params", nested: "?nested" };

export function isShapedByName(shape: string): boolean {
  return shape.startsWith("?");
}

/** The table, with an answer for every name. `Object.hasOwn` still tells which are in the spec. */
export function withNameRules(methods: MethodTable, rules: NameRules): MethodTable {
  return new Proxy(methods, {
    get: (table, name: string) => (Object.hasOwn(table, name) ? table[name] : factsOf(name, rules)),
  });
}

function factsOf(method: string, rules: NameRules): MethodFacts {
  // Where a method is called by its path, the last part is the verb.
  const name = String(method).split("/").pop() ?? "";
  const fitting = Object.entries(rules.facts).filter(([, pattern]) => pattern.test(name));
  const facts: MethodFacts = Object.fromEntries(fitting.map(([fact]) => [fact, true]));
  return { ...facts, shape: facts.send ? byName.send : byName.params };
}

export function shapeByName(value: Params, shape: string, rules: NameRules): Shape {
  const known = shape === byName.nested ? rules.nestedTexts : rules.texts;
  const defaults = shape === byName.send ? [...rules.sendDefaults] : [];
  const texts: TextField[] = [];
  const nested: Record<string, string> = {};
  for (const [name, item] of Object.entries(value)) {
    if (typeof item === "string" || item instanceof Formatted) {
      const fitting = known.filter(({ field }) => field[0] === name);
      // Where the API spells a text's companions in several ways, the caller may show which.
      const rule =
        fitting.find(({ field }) => field.slice(1).some((one = "") => one in value)) ?? fitting[0];
      defaults.push(...(rule?.defaults ?? []));
      if (rule) texts.push(rule.field);
      else if (item instanceof Formatted && rules.anyText) texts.push(named(rules.anyText, name));
    } else if (typeof item === "object") {
      const inner = Object.hasOwn(rules.objects, name) ? rules.objects[name] : byName.nested;
      if (inner) nested[name] = inner;
    }
  }
  return { defaults, texts, nested, uploads: Object.keys(value) };
}

function named([, entities, parseMode]: TextField, name: string): TextField {
  return [name, entities.replace("*", name), parseMode?.replace("*", name)];
}
