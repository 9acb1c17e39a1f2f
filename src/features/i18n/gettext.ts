// @ts-expect-error The package has no types; the part that we use is described below.
import untyped from "gettext-parser";

export interface GettextComments {
  translator?: string | undefined;
  extracted?: string | undefined;
  reference?: string | undefined;
  flag?: string | undefined;
  previous?: string | undefined;
}

export interface GettextEntry {
  msgctxt?: string | undefined;
  msgid: string;
  msgid_plural?: string | undefined;
  msgstr?: string[];
  comments?: GettextComments | undefined;
}

/** Entries by context, then by msgid. */
export type GettextSection = Record<string, Record<string, GettextEntry>>;

export interface GettextTable {
  charset: string;
  headers?: Record<string, string> | undefined;
  translations: GettextSection;
  obsolete?: GettextSection;
}

interface GettextParser {
  readonly po: {
    parse(text: string): GettextTable;
    compile(
      table: GettextTable,
      options: { eol: string; sort: (a: GettextEntry, b: GettextEntry) => number },
    ): Uint8Array;
  };
  readonly mo: { parse(bytes: Uint8Array, defaultCharset: string): GettextTable };
}

export const gettext = untyped as GettextParser;

/** The entries of a section, without the header. */
export function entriesOf(section: GettextSection = {}): GettextEntry[] {
  return Object.values(section)
    .flatMap((entries) => Object.values(entries))
    .filter((entry) => entry.msgid !== "");
}

export function flagsOf(entry: GettextEntry): string[] {
  return (entry.comments?.flag ?? "").split(/[\s,]+/).filter((flag) => flag !== "");
}

/** What tells one entry from another, joined as gettext itself does. */
export function keyOf(context: string | undefined, id: string): string {
  return context ? `${context}\u0004${id}` : id;
}
