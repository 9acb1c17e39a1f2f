import type { Formatted } from "./formatted.js";

/** Where a list stands in a text, markers included. */
export interface ListRange {
  readonly isNumbered: boolean;
  readonly offset: number;
  readonly length: number;
}

export const BULLET = "•";

// A list is plain text to everyone who reads `entities`, so its place is kept beside the text.
const lists = new WeakMap<Formatted, readonly ListRange[]>();

/** The lists that `bulletList` and `numberedList` put into this text, in order. */
export function listsOf(text: Formatted): readonly ListRange[] {
  return lists.get(text) ?? [];
}

/** Notes the lists of a text that has just been made. */
export function withLists(text: Formatted, ranges: readonly ListRange[]): Formatted {
  if (ranges.length > 0) lists.set(text, ranges);
  return text;
}

/** The lists of a text, as they stand in its part from `start` to `end`. */
export function listsBetween(text: Formatted, start: number, end: number): ListRange[] {
  return listsOf(text).flatMap((list) => {
    const first = Math.max(list.offset, start);
    const length = Math.min(list.offset + list.length, end) - first;
    return length > 0 ? { ...list, offset: first - start, length } : [];
  });
}
