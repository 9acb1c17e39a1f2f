import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { readCatalogFile, type CatalogFile } from "../../features/i18n/folder.js";
import { markedCharset } from "../../features/i18n/charset.js";
import { flagsOf, type GettextEntry } from "../../features/i18n/gettext.js";
import { normalizeLocale } from "../../features/i18n/locale.js";
import {
  DEFAULT_PLURAL_FORMS,
  isUnset,
  parsePluralRule,
  type PluralRule,
} from "../../features/i18n/plural-rule.js";
import { readTable, unreadable } from "../../features/i18n/read-table.js";
import { isTranslated, merge } from "./merge.js";
import { pluralFormsFor } from "./plural-forms.js";
import { writePo } from "./write-po.js";

/** A file as it should be. */
export interface Output {
  readonly path: string;
  readonly text: string;
  readonly summary: string;
  /** Whether what is on disk differs in more than its references, wrapping and encoding. */
  readonly isStale: boolean;
}

/** No creation date: it would change the files at every run. */
function baseHeaders(): Record<string, string> {
  return {
    "Project-Id-Version": basename(resolve(".")),
    "PO-Revision-Date": "",
    "Last-Translator": "",
    "Language-Team": "",
    Language: "",
    "MIME-Version": "1.0",
    "Content-Type": "",
    "Content-Transfer-Encoding": "8bit",
  };
}

export function templateOutput(path: string, entries: readonly GettextEntry[]): Output {
  const bytes = bytesAt(path);
  const old = readTable(bytes, path);
  const headers = { ...baseHeaders(), "Plural-Forms": DEFAULT_PLURAL_FORMS, ...old.headers };
  const text = writePo({ headers, header: old.translations[""]?.[""], entries }, eolOf(bytes));
  const summary = `${entries.length} ${entries.length === 1 ? "phrase" : "phrases"}`;
  return { path, text, summary, isStale: gistOf(bytes) !== gistOf(text) };
}

export function catalogOutput(
  { locale, path }: CatalogFile,
  template: readonly GettextEntry[],
  warn: (message: string) => void,
): Output {
  const bytes = bytesAt(path);
  const old = readTable(bytes, path, normalizeLocale(locale));
  const headers = { ...baseHeaders(), ...old.headers };
  headers.Language ||= normalizeLocale(locale).replaceAll("-", "_");
  if (isUnset(headers["Plural-Forms"])) {
    const known = pluralFormsFor(normalizeLocale(locale));
    if (!known) warn(`${path}: the plural rule of ${locale} is not known. Check Plural-Forms.`);
    headers["Plural-Forms"] = known ?? DEFAULT_PLURAL_FORMS;
  }
  const rule = ruleOf(headers["Plural-Forms"], path);
  const { entries, obsolete } = merge(template, old, rule, (text) => warn(`${path}: ${text}`));
  const header = old.translations[""]?.[""];
  const text = writePo({ headers, header, entries, obsolete }, eolOf(bytes));

  const fuzzy = entries.filter((entry) => isTranslated(entry) && flagsOf(entry).includes("fuzzy"));
  const missing = entries.filter((entry) => !fuzzy.includes(entry) && entry.msgstr!.includes(""));
  const counts = {
    translated: entries.length - fuzzy.length - missing.length,
    "to review": fuzzy.length,
    "to translate": missing.length,
    obsolete: obsolete.length,
  };
  const summary = Object.entries(counts)
    .flatMap(([label, count], index) => (count > 0 || index === 0 ? `${count} ${label}` : []))
    .join(", ");
  return { path, text, summary, isStale: gistOf(bytes) !== gistOf(text) };
}

function ruleOf(header: string | undefined, path: string): PluralRule {
  try {
    return parsePluralRule(header);
  } catch (error) {
    throw unreadable(path, error);
  }
}

function bytesAt(path: string): Uint8Array {
  return existsSync(path) ? readCatalogFile(path) : new Uint8Array();
}

function eolOf(bytes: Uint8Array): string {
  return new TextDecoder(markedCharset(bytes)).decode(bytes).includes("\r\n") ? "\r\n" : "\n";
}

function gistOf(source: string | Uint8Array): string {
  return Object.values(readTable(source, "").translations)
    .flatMap((section) => Object.values(section))
    .map((entry) => {
      const { msgctxt, msgid, msgid_plural, msgstr } = entry;
      const isFuzzy = flagsOf(entry).includes("fuzzy");
      return msgid && JSON.stringify([msgctxt, msgid, msgid_plural, msgstr, isFuzzy]);
    })
    .sort()
    .join("\n");
}
