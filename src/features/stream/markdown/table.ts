import { eastAsianWidth } from "get-east-asian-width";
import { type Table, textOf } from "./blocks.js";

/** How many monospaced characters a phone shows in a message's line. */
const PHONE_COLUMNS = 34;
const GAP = "  ";
const EMOJI =
  /\p{RI}\p{RI}|(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f)(?:\p{EMod}|\u200d\p{Emoji}\ufe0f?)*/gu;

/**
 * A table as monospaced lines for a phone: a grid, with its cells wrapped if need be. One whose
 * words are too wide even for that is turned over, into a group of lines for each row.
 */
export function tableText({ rows: cells, aligns }: Table): string {
  const rows = cells.map((row) => row.map((runs) => textOf(runs).replace(/\s+/g, " ").trim()));
  const widths = columnWidths(rows);
  return (widths ? grid(rows, widths, aligns) : records(rows)).join("\n").trimEnd();
}

/** Starts from each column's longest word, and shares out the room that is left. */
function columnWidths(rows: readonly string[][]): number[] | undefined {
  const widest = (measure: (cell: string) => number): number[] =>
    rows[0]!.map((_, column) => largest(rows.map((row) => measure(row[column]!))));
  const widths = widest((cell) => largest(cell.split(" ").map(widthOf)));
  const wanted = widest(widthOf);
  let room = PHONE_COLUMNS - widths.reduce((sum, width) => sum + GAP.length + width, -GAP.length);
  if (room < 0) return undefined;
  for (let before = -1; room !== before;) {
    before = room;
    for (const [column, width] of widths.entries()) {
      if (room === 0 || width >= wanted[column]!) continue;
      widths[column] = width + 1;
      room--;
    }
  }
  return widths;
}

function grid(rows: readonly string[][], widths: number[], aligns: Table["aligns"]): string[] {
  const [header = [], ...body] = rows.map((row) => {
    const cells = row.map((cell, column) => wrap(cell, widths[column]!));
    return Array.from({ length: largest(cells.map((lines) => lines.length)) }, (_, line) =>
      cells
        .map((lines, column) => pad(lines[line] ?? "", widths[column]!, aligns[column]))
        .join(GAP)
        .trimEnd(),
    );
  });
  const rule = widths.map((width) => "-".repeat(width)).join(GAP);
  const isWrapped = body.some((lines) => lines.length > 1);
  return [...header, rule, ...body.flatMap((lines) => (isWrapped ? [...lines, ""] : lines))];
}

function records([header = [], ...body]: readonly string[][]): string[] {
  const labelWidth = largest(header.map(widthOf));
  const labelLength = largest(header.map((label) => label.length));
  // Labels are repeated for each row, so they must be short.
  if (body.length === 0 || labelLength > PHONE_COLUMNS) {
    return [header, ...body].map((row) => row.join(" | "));
  }
  const isBeside = labelWidth + GAP.length <= PHONE_COLUMNS / 2;
  const indent = isBeside ? labelWidth + GAP.length : GAP.length;
  const field = (label: string, value: string): string[] => {
    const lines = wrap(value, PHONE_COLUMNS - indent);
    const first = isBeside ? pad(label, indent) + lines.shift() : label;
    return [first, ...lines.map((line) => " ".repeat(indent) + line)].map((one) => one.trimEnd());
  };
  return body.flatMap((row, index) => [
    // The first row shows every label, so that none is lost.
    ...row.flatMap((cell, column) => (cell || index === 0 ? field(header[column]!, cell) : [])),
    "",
  ]);
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const word of text.split(" ")) {
    const wordWidth = widthOf(word);
    used += 1 + wordWidth;
    if (used <= width) lines[lines.length - 1] += ` ${word}`;
    else [lines[lines.length], used] = [word, wordWidth];
  }
  return lines;
}

function pad(text: string, width: number, align = "left"): string {
  const spare = Math.max(0, width - widthOf(text));
  const before = align === "right" ? spare : align === "center" ? Math.floor(spare / 2) : 0;
  return " ".repeat(before) + text + " ".repeat(spare - before);
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(EMOJI, "..").replace(/[\p{M}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}

function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 1);
}
