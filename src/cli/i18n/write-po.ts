import { gettext, type GettextEntry, type GettextSection } from "../../features/i18n/gettext.js";

export interface PoContent {
  readonly headers: Readonly<Record<string, string>>;
  /** The header's own entry, for the comments above it. */
  readonly header?: GettextEntry | undefined;
  readonly entries: readonly GettextEntry[];
  readonly obsolete?: readonly GettextEntry[];
}

/** The text of a catalogue, with entries in the order given. It declares UTF-8. */
export function writePo(
  { headers, header, entries, obsolete = [] }: PoContent,
  eol = "\n",
): string {
  const order = new Map([...entries, ...obsolete].map((entry, index) => [entry, index]));
  const table = {
    charset: "utf-8",
    headers: { ...headers, "Content-Type": "text/plain; charset=UTF-8" },
    translations: sectionOf(header ? [header, ...entries] : entries),
    obsolete: sectionOf(obsolete),
  };
  const sort = (a: GettextEntry, b: GettextEntry): number => order.get(a)! - order.get(b)!;
  const text = new TextDecoder().decode(gettext.po.compile(table, { eol, sort }));
  // As GNU's tools write them, or translators' editors would change both back at each save.
  return text
    .replace("charset=utf-8", "charset=UTF-8")
    .replace(/(?:^#[:.][^\n]*\n)+/gm, (block) => {
      const lines = block.split(/(?<=\n)/);
      return ["#.", "#:"].flatMap((mark) => lines.filter((line) => line.startsWith(mark))).join("");
    });
}

function sectionOf(entries: readonly GettextEntry[]): GettextSection {
  // Without a prototype, since a phrase may be "constructor" or "__proto__".
  const section = Object.create(null) as GettextSection;
  for (const entry of entries) {
    (section[entry.msgctxt ?? ""] ??= Object.create(null) as GettextSection[string])[entry.msgid] =
      entry;
  }
  return section;
}
