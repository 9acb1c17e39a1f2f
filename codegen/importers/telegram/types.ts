// Reads types as the Bot API's docs write them: in a table's column, in a list, or in a sentence.
import { unionOf } from "../../spec/api.js";
import { ref } from "../../spec/document.js";
import type { Schema } from "../../spec/document.js";

export const UPLOAD: Schema = { type: "string", format: "binary" };

const BUILT_IN = new Map<string, Schema>([
  ["String", { type: "string" }],
  ["Integer", { type: "integer" }],
  ["Int", { type: "integer" }],
  ["Float", { type: "number" }],
  ["Float number", { type: "number" }],
  ["Boolean", { type: "boolean" }],
  ["True", { type: "boolean", const: true }],
  ["InputFile", UPLOAD],
]);

const MAX_ARRAY_DEPTH = 8;

/** An unknown name becomes a dangling reference, which the check of the document reports. */
export function named(name: string): Schema {
  return BUILT_IN.get(name) ?? ref(name);
}

export function columnType(text: string, depth = 0): Schema {
  const [, items] = /^Array of (.*)$/s.exec(text.trim()) ?? [];
  if (items !== undefined && depth < MAX_ARRAY_DEPTH) {
    return { type: "array", items: columnType(items, depth + 1) };
  }
  return unionOf(
    text
      .trim()
      .split(/,? (?:or|and) |, /)
      .map(named),
  );
}

/** From the first sentence that speaks of returning and names a type. */
export function resultType(description: string, types: ReadonlySet<string>): Schema | undefined {
  for (const sentence of description.split(/(?<=\.)\s+|\n/)) {
    if (!/\b[Rr]eturns\b|\bis returned\b/.test(sentence)) continue;
    const found: Schema[] = [];
    for (const [, array, word = ""] of sentence.matchAll(/\b([Aa]rray of )?([A-Z]\w*)/g)) {
      // Older versions write "an array of Messages".
      const name = array && !types.has(word) ? word.replace(/s$/, "") : word;
      // Any capital may start a sentence, but what follows "Array of" is meant as a type.
      if (!types.has(name) && !BUILT_IN.has(name)) {
        if (array) return { type: "array", items: ref(word) };
        continue;
      }
      found.push(array ? { type: "array", items: named(name) } : named(name));
    }
    const [first] = found;
    if (!first) continue;
    if (!/\botherwise\b/.test(sentence)) return first;
    // With one side unknown, the other alone would be a wrong result.
    return found.length > 1 ? unionOf(found) : undefined;
  }
  return undefined;
}
