// Reads the values that a field's prose lists.
import { sentencesOf } from "./prose.js";

const QUOTED = /“([^\s“”]+)”/g;

/** What stands just before a list of the field's own values, as against those of another field. */
const OPENING =
  /(?:\b(?:one of(?: the following(?: \w+)?)?|either|(?:can|may|must|will) be(?: only)?|pass|values(?: are)?|currently)|[,;]):? $/i;

/** A later value follows a comma or a conjunction; any other quote is part of an explanation. */
const JOINT = /(?:[,;]|\bor|\band) $/;

function quotedIn(sentence: string, isFirst: boolean): string[] {
  const quotes = [...sentence.matchAll(QUOTED)].map(({ 1: value = "", index }) => ({
    value,
    before: sentence.slice(0, index),
  }));
  const [first, ...later] = quotes;
  // A bare comma opens a list only after the field's own name, as in: Poll type, “quiz” or …
  if (!first || !OPENING.test(first.before)) return [];
  if (/[,;] $/.test(first.before) && !isFirst && !/^Currently, $/.test(first.before)) return [];
  return [first, ...later.filter(({ before }) => JOINT.test(before))].map(({ value }) => value);
}

/** Reads `a, b or c for this, d for that`. Unless all of it has that form, it is no list. */
function bareList(text: string | undefined, token: string): string[] {
  const item = new RegExp(`^(?:or |and )?(${token}(?: or ${token})*)(?: (?:for|if|to) .*)?$`);
  const items = text?.split(", ").map((part) => item.exec(part)?.[1]) ?? [];
  return items.includes(undefined) ? [] : items.flatMap((part) => part?.split(" or ") ?? []);
}

function several<T>(values: readonly T[]): T[] | undefined {
  const distinct = [...new Set(values)];
  return distinct.length > 1 ? distinct : undefined;
}

export function stringValues(description: string): string[] | undefined {
  const sentences = sentencesOf(description.replace(/^Optional\. /, ""));
  const bare = (sentence: string): string[] =>
    bareList(/\b(?:one of|choose one[^:]*:) (.*)/i.exec(sentence)?.[1], "[a-z][a-z\\d_]*");
  return (
    several(sentences.flatMap((sentence, index) => quotedIn(sentence, index === 0))) ??
    several(sentences.flatMap(bare))
  );
}

export function integerValues(description: string): number[] | undefined {
  const opening = /\b(?:one of|either|(?:must|can) be) (-?\d.*)/i;
  const written = sentencesOf(description).flatMap((sentence) =>
    bareList(opening.exec(sentence)?.[1], "-?\\d{1,15}(?: \\* \\d{1,6})?"),
  );
  const product = (text: string): number =>
    text.split(" * ").reduce((result, factor) => result * Number(factor), 1);
  return several(written.map(product));
}

/** Whether the prose reads like a list of values, for where none could be read from it. */
export function seemsToListValues(description: string): boolean {
  return sentencesOf(description).some(
    (sentence) =>
      /\b(be|currently,?|^) ?(one of|either)\b|\bchoose one\b/i.test(sentence) ||
      ([...sentence.matchAll(QUOTED)].length > 1 && !/\b(only|other than|for “)/i.test(sentence)),
  );
}
