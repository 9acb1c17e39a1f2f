import { faultOf } from "../../features/i18n/catalog.js";
import type { GettextEntry } from "../../features/i18n/gettext.js";
import { hasStrayBrace, placeholdersIn } from "../../features/i18n/pattern.js";
import type { PluralRule } from "../../features/i18n/plural-rule.js";

/** From this many of the numbers up to 1,000, msgfmt wants a form to have every placeholder. */
const OFTEN = 5;

/** Why a translation must not be used until someone has looked at it, if so. */
export function errorIn(entry: GettextEntry, rule: PluralRule): string | undefined {
  const { msgid, msgid_plural = msgid, msgstr = [] } = entry;
  const edgesOf = (text: string): string => `${text.startsWith("\n")} ${text.endsWith("\n")}`;
  const isUneven = [msgid_plural, ...msgstr].some((text) => edgesOf(text) !== edgesOf(msgid));
  const uneven = "its texts do not all begin and end with the same line breaks";
  return faultOf(entry, rule) ?? (isUneven ? uneven : undefined);
}

/** How a translation that works departs from its original's placeholders, as msgfmt judges. */
export function departureIn(entry: GettextEntry, rule: PluralRule): string | undefined {
  const { msgid, msgid_plural, msgstr = [] } = entry;
  const wanted = placeholdersIn(msgid_plural ?? msgid);
  for (const [form, text] of msgstr.entries()) {
    const at = msgid_plural === undefined ? "msgstr" : `msgstr[${form}]`;
    const found = placeholdersIn(text);
    const extra = found.find((name) => !wanted.includes(name));
    const missing = wanted.find((name) => !found.includes(name));
    if (extra) return `${at} adds {${extra}}`;
    if (missing && (msgstr.length === 1 || isOften(form, rule))) return `${at} lacks {${missing}}`;
    if (hasStrayBrace(text)) return `${at} has a brace that is not doubled`;
  }
  return undefined;
}

function isOften(form: number, rule: PluralRule): boolean {
  let count = 0;
  for (let n = 0; n <= 1000 && count < OFTEN; n++) if (rule.formOf(n) === form) count++;
  return count >= OFTEN;
}
