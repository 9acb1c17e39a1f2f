import { keyOf, type GettextEntry } from "../../features/i18n/gettext.js";
import { hasStrayBrace, placeholdersIn } from "../../features/i18n/pattern.js";
import { CliError } from "../errors.js";
import type { FoundPhrase } from "./find-phrases.js";

/** Our placeholders are a subset of Python's, which msgfmt, Poedit and Weblate know how to check. */
export const FORMAT_FLAG = "python-brace-format";

/** One untranslated entry for each distinct phrase, in order of first use. */
export function templateEntries(phrases: readonly FoundPhrase[]): GettextEntry[] {
  const uses = new Map<string, FoundPhrase[]>();
  for (const phrase of phrases) {
    const key = keyOf(phrase.context, phrase.id);
    uses.set(key, [...(uses.get(key) ?? []), phrase]);
  }
  return [...uses.values()].map(entryFor);
}

function entryFor(uses: readonly FoundPhrase[]): GettextEntry {
  const { id, context, place } = uses[0]!;
  const counted = uses.find((use) => use.plural !== undefined);
  const plural = counted?.plural;
  const other = uses.find((use) => use.plural !== undefined && use.plural !== plural);
  if (other) {
    throw new CliError(
      `${JSON.stringify(id)} has different plurals at ${counted!.place} and ${other.place}. ` +
        "Make them agree, or give one a context.",
    );
  }
  const all = [id, plural, context].join("");
  if (all.includes("\0") || all.includes("\u0004")) {
    throw new CliError(`${place}: gettext cannot hold the characters U+0000 and U+0004.`);
  }
  const lines = (items: (string | undefined)[]): string =>
    [...new Set(items.filter(Boolean))].join("\n");
  const texts = `${id} ${plural ?? ""}`;
  const isFormat = placeholdersIn(texts).length > 0 && !hasStrayBrace(texts);
  return {
    msgctxt: context,
    msgid: id,
    msgid_plural: plural,
    msgstr: plural === undefined ? [""] : ["", ""],
    comments: {
      reference: lines(uses.map((use) => use.place)),
      extracted: lines(uses.map((use) => use.note)),
      flag: isFormat ? FORMAT_FLAG : undefined,
    },
  };
}
