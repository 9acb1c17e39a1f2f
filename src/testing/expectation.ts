import { inspect, isDeepStrictEqual } from "node:util";
import type { ChatButton, ChatMessage } from "./model.js";

/** A whole text, or a pattern found in it. */
export type TextMatch = string | RegExp;

/** A message's text, or any of its text, its buttons' labels by row, and a file's name. */
export type Expectation =
  | TextMatch
  | {
      readonly text?: TextMatch;
      readonly buttons?: readonly (readonly string[])[];
      readonly file?: TextMatch;
    };

export function matchesText(text: string, match: TextMatch): boolean {
  // Unlike `test`, `search` keeps no position in a global pattern.
  return typeof match === "string" ? text === match : text.search(match) >= 0;
}

export function labelsOf(rows: readonly (readonly ChatButton[])[]): string[][] {
  return rows.map((row) => row.map((button) => button.text));
}

/** Refuses a misspelt field, which would otherwise match any message. */
export function matcherOf(expected: Expectation): (message: ChatMessage) => boolean {
  if (typeof expected === "string" || "exec" in expected) {
    return (message) => matchesText(message.text, expected);
  }
  const { text, buttons, file, ...rest } = expected;
  if (Object.keys(rest).length > 0 || (text ?? buttons ?? file) === undefined) {
    throw new TypeError(`Cannot look for ${show(expected)}. Give text, buttons or file.`);
  }
  return (message) =>
    (text === undefined || matchesText(message.text, text)) &&
    (buttons === undefined || isDeepStrictEqual(labelsOf(message.buttons), buttons)) &&
    (file === undefined || message.files.some(({ name }) => matchesText(name, file)));
}

export function show(expected: Expectation): string {
  return typeof expected === "string" ? JSON.stringify(expected) : inspect(expected);
}
