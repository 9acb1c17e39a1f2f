import { Formatted } from "../../../../runtime/text/formatted.js";
import { BULLET, listsOf, withLists, type ListRange } from "../../../../runtime/text/lists.js";

interface Range {
  readonly offset: number;
  readonly length: number;
}

const endOf = ({ offset, length }: Range): number => offset + length;

/**
 * Takes the markers out of the lists that VK Teams can draw by itself. The result has only those
 * lists; the others are left as text.
 */
export function withNativeLists(formatted: Formatted): Formatted {
  const native = listsOf(formatted).flatMap((given) => {
    // A long text may have been cut after one of the list's line breaks.
    const endsLine = formatted.text[endOf(given) - 1] === "\n";
    const list = endsLine ? { ...given, length: given.length - 1 } : given;
    const markers = standsAlone(formatted, list) && markersOf(formatted.text, list);
    return markers ? { list, markers } : [];
  });
  if (native.length === 0) return new Formatted(formatted.text, formatted.entities);

  let text = "";
  const newIndex: number[] = [];
  const textEnd = { offset: formatted.text.length, length: 0 };
  for (const marker of [...native.flatMap(({ markers }) => markers), textEnd]) {
    const start = newIndex.length;
    for (let at = start; at < endOf(marker); at++) {
      newIndex.push(text.length + Math.min(at, marker.offset) - start);
    }
    text += formatted.text.slice(start, marker.offset);
  }
  newIndex.push(text.length);
  const moved = <Moved extends Range>(range: Moved): Moved => {
    const offset = newIndex[range.offset]!;
    return { ...range, offset, length: newIndex[endOf(range)]! - offset };
  };
  const lists = native.map(({ list }) => moved(list));
  return withLists(new Formatted(text, formatted.entities.map(moved)), lists);
}

/** A native list takes whole lines, and VK Teams refuses one that meets a quote or a code block. */
function standsAlone({ text, entities }: Formatted, list: Range): boolean {
  const isMargin = (at: number): boolean => text[at] === undefined || text[at] === "\n";
  const meetsBlock = entities.some((entity) => {
    if (entity.offset >= endOf(list) || endOf(entity) <= list.offset) return false;
    if (entity.type === "code") return text.slice(entity.offset, endOf(entity)).includes("\n");
    return entity.type === "quote" || entity.type === "pre";
  });
  return isMargin(list.offset - 1) && isMargin(endOf(list)) && !meetsBlock;
}

/** Each line's marker, if all are what VK Teams would draw: a bullet a line, or numbers from 1. */
function markersOf(text: string, list: ListRange): Range[] | undefined {
  const markers: Range[] = [];
  let { offset } = list;
  for (const line of text.slice(offset, endOf(list)).split("\n")) {
    const marker = list.isNumbered ? `${markers.length + 1}. ` : `${BULLET} `;
    if (!line.startsWith(marker) || line.slice(marker.length).trim() === "") return undefined;
    markers.push({ offset, length: marker.length });
    offset += line.length + 1;
  }
  return markers;
}
