import { fieldsOf, ownersOf } from "../spec/api.js";
import type { Api, Field } from "../spec/api.js";

const compiled = new Map<string, RegExp>();

/** The pattern as a regular expression, with a group for each `*`. */
export function patternSource(pattern: string): string {
  const parts = pattern.split("*").map((part) => part.replaceAll(/[^\w]/g, "\\$&"));
  return parts.join("(.*)");
}

/** What the first `*` stood for ("" when there is none), or `undefined` for no match. */
export function capture(pattern: string, name: string): string | undefined {
  if (!pattern.includes("*")) return pattern === name ? "" : undefined;
  let expression = compiled.get(pattern);
  if (!expression) {
    expression = new RegExp(`^${patternSource(pattern)}$`);
    compiled.set(pattern, expression);
  }
  const match = expression.exec(name);
  return match ? (match[1] ?? "") : undefined;
}

/**
 * The items that a list of patterns picks, in their own order. An item may go by several names.
 * `unused` is told of each pattern that matches nothing.
 */
export function select<T>(
  items: Iterable<T>,
  namesOf: (item: T) => string | readonly string[],
  patterns: readonly string[],
  unused: (pattern: string) => void,
): T[] {
  const named = [...items].map((item) => {
    const names = namesOf(item);
    return { item, names: typeof names === "string" ? [names] : names };
  });
  const picked = new Set<T>();
  const dropped = new Set<T>();
  for (const written of patterns) {
    const pattern = written.replace(/^!/, "");
    const matches = named.filter(({ names }) =>
      names.some((name) => capture(pattern, name) !== undefined),
    );
    if (matches.length === 0) unused(written);
    for (const { item } of matches) (pattern === written ? picked : dropped).add(item);
  }
  return named.map(({ item }) => item).filter((item) => picked.has(item) && !dropped.has(item));
}

export function selectNames(
  names: Iterable<string>,
  patterns: readonly string[],
  unused: (pattern: string) => void,
): string[] {
  return select(names, (name) => name, patterns, unused);
}

export function selectFields(
  api: Api,
  patterns: readonly string[],
  unused: (pattern: string) => void,
): Field[] {
  const heads = patterns.map((pattern) => pattern.replace(/^!/, "").replace(/\*.*/, ""));
  // Most patterns start with their owner's name, which spares listing every field of the API.
  const fields = [...ownersOf(api)]
    .filter(([owner]) => heads.some((head) => owner.startsWith(head) || head.startsWith(owner)))
    .flatMap(([owner, schema]) => fieldsOf(owner, schema));
  return select(fields, ({ owner, name }) => `${owner}.${name}`, patterns, unused);
}
