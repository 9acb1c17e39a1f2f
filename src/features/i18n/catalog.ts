import type { Logger } from "../../runtime/logger.js";
import { entriesOf, flagsOf, keyOf, type GettextEntry } from "./gettext.js";
import { pluralCategories } from "./locale.js";
import { hasValue, placeholdersIn, valueNamesIn, type Values } from "./pattern.js";
import { parsePluralRule, type PluralRule } from "./plural-rule.js";
import { readTable, unreadable, type CatalogSource } from "./read-table.js";

/** The usable translations of one language. */
export class Catalog {
  readonly #locale: string;
  readonly #rule: PluralRule;
  readonly #singular = new Map<string, string>();
  readonly #plural = new Map<string, readonly string[]>();
  /** The entries whose original has no placeholder, while their translation has. */
  readonly #needingValues = new Set<string>();
  readonly #warnOnce: (message: string) => void;
  #categories: Intl.PluralRules | undefined;

  constructor(locale: string, source: CatalogSource, name: string, logger: Logger) {
    const table = readTable(source, name, locale);
    this.#locale = locale;
    const warned = new Set<string>();
    this.#warnOnce = (message) => {
      if (!warned.has(message)) logger.warn({}, `${name}: ${message}`);
      warned.add(message);
    };
    try {
      this.#rule = parsePluralRule(table.headers?.["Plural-Forms"]);
    } catch (error) {
      throw unreadable(name, error);
    }
    const entries = entriesOf(table.translations);
    if (entries.length === 0 && !table.headers) logger.warn({}, `${name} is empty.`);
    for (const entry of entries) {
      const { msgctxt, msgid, msgid_plural, msgstr = [] } = entry;
      if (flagsOf(entry).includes("fuzzy") || msgstr.every((form) => form === "")) continue;
      const fault = faultOf(entry, this.#rule);
      if (isKey(entry) && msgstr.some((form) => placeholdersIn(form).length > 0)) {
        this.#needingValues.add(keyOf(msgctxt, msgid));
      }
      if (fault) logger.warn({}, `${name}: ${JSON.stringify(msgid)} is left out: ${fault}.`);
      else if (msgid_plural) this.#plural.set(keyOf(msgctxt, msgid), msgstr);
      else this.#singular.set(keyOf(msgctxt, msgid), msgstr[0]!);
    }
  }

  /** Without a count, the singular. A translation that the values cannot fill counts as missing. */
  find(key: string, count: number | undefined, values: Values): string | undefined {
    const found = this.#lookUp(key, count);
    if (found === undefined || !this.#needingValues.has(key)) return found;
    const lacking = placeholdersIn(found).find((name) => !hasValue(values, name));
    if (lacking === undefined) return found;
    this.#warnOnce(
      `${JSON.stringify(key)} is left out: its translation has {${lacking}}, which was not given.`,
    );
    return undefined;
  }

  /** An empty form counts as missing. */
  #lookUp(key: string, count: number | undefined): string | undefined {
    const singular = count === undefined ? this.#singular.get(key) : undefined;
    return singular ?? (this.#plural.get(key)?.[this.#formOf(Math.abs(count ?? 1))] || undefined);
  }

  #formOf(count: number): number {
    if (Number.isInteger(count)) return this.#rule.formOf(count);
    // gettext's rules know whole numbers only, so borrow one that the language treats alike.
    // Where fractions have a form of their own, as in Russian, that of 2 is the nearest.
    const categories = (this.#categories ??= pluralCategories(this.#locale));
    const category = categories?.select(count);
    const alike = [1, 2, 3, 5, 11, 20, 100].find((n) => categories?.select(n) === category);
    return this.#rule.formOf(categories && alike ? alike : 2);
  }
}

/** Why a translation would give a wrong text, if it would. */
export function faultOf(entry: GettextEntry, rule: PluralRule): string | undefined {
  const { msgid, msgid_plural, msgstr = [] } = entry;
  if (msgid_plural && msgstr.length !== rule.forms) {
    return `it has ${msgstr.length} forms, but the Plural-Forms header calls for ${rule.forms}`;
  }
  if (isKey(entry)) return undefined;
  const known = valueNamesIn(msgid_plural ? `${msgid} ${msgid_plural} {count}` : msgid);
  const unknown = msgstr.flatMap(placeholdersIn).find((name) => !known.includes(name));
  return unknown && `its translation has {${unknown}}, which the original does not`;
}

/** An original with no placeholder may be a key such as "greeting", which says nothing of values. */
function isKey({ msgid, msgid_plural = "" }: GettextEntry): boolean {
  return valueNamesIn(`${msgid} ${msgid_plural}`).length === 0;
}
