import { buttonError, utf8Length } from "./errors.js";

export interface Labelled {
  readonly text: string;
}

export interface LayoutLimits {
  /** The platform, as errors name it. */
  readonly title: string;
  readonly perRow: number;
  readonly total: number;
}

export interface InlineLimits extends LayoutLimits {
  readonly dataBytes: number;
  /** What a button's URL may begin with. */
  readonly schemes: readonly string[];
}

export function checkLayout(
  rows: readonly (readonly Labelled[])[],
  { title, perRow, total }: LayoutLimits,
): void {
  for (const [index, row] of rows.entries()) {
    const extra = row[perRow];
    if (!extra) continue;
    throw buttonError(
      extra.text,
      `does not fit: row ${index + 1} has ${row.length} buttons and ${title} shows ${perRow}. ` +
        "Break it with row() or adjust().",
    );
  }
  const buttons = rows.flat();
  const extra = buttons[total];
  if (!extra) return;
  throw buttonError(
    extra.text,
    `does not fit: the keyboard has ${buttons.length} buttons and ${title} shows ${total}. ` +
      "Spread them over pages.",
  );
}

export function checkData(label: string, data: unknown, { title, dataBytes }: InlineLimits): void {
  if (typeof data !== "string") {
    throw buttonError(label, `needs its data as a string, not ${typeof data}. See callbackData().`);
  }
  const bytes = utf8Length(data);
  if (bytes >= 1 && bytes <= dataBytes) return;
  throw buttonError(
    label,
    `has ${bytes} bytes of callback data; ${title} takes 1 to ${dataBytes}.` +
      (bytes > 0 ? " Keep the value in storage and send its id." : ""),
  );
}

export function checkUrl(label: string, url: string, schemes: readonly string[]): void {
  if (URL.canParse(url) && schemes.includes(new URL(url).protocol.slice(0, -1))) return;
  const expected = schemes.map((scheme) => `${scheme}://`).join(" or ");
  throw buttonError(label, `needs a URL that begins with ${expected}, not ${JSON.stringify(url)}.`);
}
