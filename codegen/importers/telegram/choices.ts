// Reads the rule that an object takes exactly one of some fields, as a button takes one action.
import type { Schema } from "../../spec/document.js";
import { sentencesOf } from "./prose.js";
import type { Entry } from "./reference.js";

const RULE = /\bexactly one of the (optional )?fields( other than| except)?(.*)/i;

/** The sentence that lays such a rule on the sender. "Will be present" is about what arrives. */
export function choiceSentence({ description }: Entry): string | undefined {
  return sentencesOf(description).find(
    (sentence) => /\bexactly one\b/i.test(sentence) && /\bmust\b/.test(sentence),
  );
}

export function choiceOf(entry: Entry): Schema | undefined {
  const [rule, optional, except, rest = ""] = RULE.exec(choiceSentence(entry) ?? "") ?? [];
  if (rule === undefined) return undefined;
  const names = rest
    .replace(/\bmust\b.*/, "")
    .split(/\W+/)
    .filter((word) => !["", "and", "or"].includes(word));
  if (!names.every((name) => entry.rows.some((row) => row.name === name))) return undefined;
  if (except ?? (optional && names.length === 0)) return { "x-one-of-except": names };
  const options = names.map((name) => ({ has: [name] }));
  return options.length > 1 ? { "x-choices": [{ options, exclusive: true }] } : undefined;
}
