import {
  entriesOf,
  flagsOf,
  keyOf,
  type GettextEntry,
  type GettextTable,
} from "../../features/i18n/gettext.js";
import type { PluralRule } from "../../features/i18n/plural-rule.js";
import { departureIn, errorIn } from "./review.js";
import { FORMAT_FLAG } from "./template.js";

export interface Merged {
  readonly entries: GettextEntry[];
  readonly obsolete: GettextEntry[];
}

const MIN_LIKENESS = 0.7;

/** Brings a catalogue in line with the template. No translation is dropped: unused ones go obsolete. */
export function merge(
  template: readonly GettextEntry[],
  old: GettextTable,
  rule: PluralRule,
  warn: (message: string) => void,
): Merged {
  const key = (entry: GettextEntry): string => keyOf(entry.msgctxt, entry.msgid);
  const known = new Map<string, GettextEntry>();
  for (const entry of [...entriesOf(old.obsolete), ...entriesOf(old.translations)]) {
    if (isTranslated(entry) || !known.has(key(entry))) known.set(key(entry), entry);
  }
  const wanted = new Set(template.map(key));
  const obsolete = [...known.values()]
    .filter(
      (entry) => !wanted.has(key(entry)) && (isTranslated(entry) || entry.comments?.translator),
    )
    .map((entry) => ({ ...entry, comments: { ...entry.comments, reference: "", extracted: "" } }));
  const closest = closestAmong(obsolete.filter(isTranslated));
  const entries = template.map((entry) =>
    updated(entry, known.get(key(entry)) ?? closest(entry), rule, warn),
  );
  return { entries, obsolete };
}

export function isTranslated({ msgstr = [] }: GettextEntry): boolean {
  return msgstr.some((form) => form !== "");
}

function updated(
  entry: GettextEntry,
  old: GettextEntry | undefined,
  rule: PluralRule,
  warn: (message: string) => void,
): GettextEntry {
  const had = old?.msgstr ?? [];
  const wanted = entry.msgid_plural === undefined ? 1 : rule.forms;
  // Forms past the header's count are kept where both are plural: the header may be what is wrong.
  const extra = entry.msgid_plural && old?.msgid_plural ? had.findLastIndex(Boolean) + 1 : 0;
  const msgstr = Array.from({ length: Math.max(wanted, extra) }, (_, form) => had[form] ?? "");
  if (old === undefined) return { ...entry, msgstr };

  const isReworded = isTranslated(old) && sourceOf(old) !== sourceOf(entry);
  const flags = new Set([...(isReworded ? ["fuzzy"] : []), ...flagsOf(old)]);
  flags.delete(FORMAT_FLAG);
  if (flagsOf(entry).includes(FORMAT_FLAG) && !flags.has(`no-${FORMAT_FLAG}`))
    flags.add(FORMAT_FLAG);
  if (isTranslated(old) && !flags.has("fuzzy"))
    review({ ...entry, msgstr: had }, flags, rule, warn);
  const { translator, previous } = old.comments ?? {};
  const comments = {
    ...entry.comments,
    translator,
    flag: [...flags].join(", "),
    previous: isReworded ? sourceOf(old) : flags.has("fuzzy") ? previous : undefined,
  };
  return { ...entry, msgstr, comments };
}

/** Changes the flags of a translation that `msgfmt --check` would refuse, and says why. */
function review(
  entry: GettextEntry,
  flags: Set<string>,
  rule: PluralRule,
  warn: (message: string) => void,
): void {
  const phrase = JSON.stringify(entry.msgid);
  const error = errorIn(entry, rule);
  const departure = flags.has(FORMAT_FLAG) && departureIn(entry, rule);
  if (error) {
    flags.add("fuzzy");
    warn(`${phrase} is now marked fuzzy: ${error}.`);
  } else if (departure) {
    // It may be meant, so it stays in use, without the flag that has msgfmt compare placeholders.
    flags.delete(FORMAT_FLAG);
    warn(`${phrase}: ${departure}. If that is meant, flag it no-${FORMAT_FLAG}.`);
  }
}

/** As the `#|` lines show it. */
function sourceOf({ msgctxt, msgid, msgid_plural }: GettextEntry): string {
  return Object.entries({ msgctxt, msgid, msgid_plural })
    .flatMap(([keyword, text]) => (text ? `${keyword} ${quoted(text)}` : []))
    .join("\n");
}

function quoted(text: string): string {
  return `"${text.replace(/["\\\n\r\t]/g, (char) => JSON.stringify(char).slice(1, -1))}"`;
}

/** Finds the entry that a new phrase is probably a rewording of, by shared pairs of letters. */
function closestAmong(
  entries: readonly GettextEntry[],
): (entry: GettextEntry) => GettextEntry | undefined {
  const candidates = entries.map((entry) => ({ entry, pairs: pairsOf(entry.msgid) }));
  return ({ msgid }) => {
    const own = [...pairsOf(msgid)];
    let best: { entry?: GettextEntry; likeness: number } = { likeness: MIN_LIKENESS };
    for (const { entry, pairs } of candidates) {
      const likeness =
        (2 * own.filter((pair) => pairs.has(pair)).length) / (own.length + pairs.size);
      if (likeness >= best.likeness) best = { entry, likeness };
    }
    return best.entry;
  };
}

function pairsOf(text: string): Set<string> {
  const padded = ` ${text.toLowerCase()} `;
  return new Set(Array.from({ length: padded.length - 1 }, (_, at) => padded.slice(at, at + 2)));
}
