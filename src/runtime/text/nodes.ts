import { fmt, joinText, present, type TextArguments, type TextPart } from "./fmt.js";
import { Formatted, type TextStyle } from "./formatted.js";
import { BULLET, listsOf, withLists } from "./lists.js";

function styled(style: TextStyle, content: Formatted): Formatted {
  const { text, entities } = content;
  const whole = { ...style, offset: 0, length: text.length };
  return withLists(new Formatted(text, [whole, ...entities]), listsOf(content));
}

/** For nodes inside which no platform shows another style. */
function unstyled(content: Formatted): Formatted {
  return new Formatted(content.text);
}

/**
 * Bold text. Like the other simple styles, it is both a function and a template tag.
 *
 * @example
 * bold("Total: ", italic(sum));
 * bold`Total: ${italic(sum)}`;
 */
export function bold(...content: TextArguments): Formatted {
  return styled({ type: "bold" }, fmt(...content));
}

/** Italic text. */
export function italic(...content: TextArguments): Formatted {
  return styled({ type: "italic" }, fmt(...content));
}

/** Underlined text. */
export function underline(...content: TextArguments): Formatted {
  return styled({ type: "underline" }, fmt(...content));
}

/** Struck-through text. */
export function strike(...content: TextArguments): Formatted {
  return styled({ type: "strike" }, fmt(...content));
}

/** Text that is hidden until it is tapped. Only Telegram hides it. */
export function spoiler(...content: TextArguments): Formatted {
  return styled({ type: "spoiler" }, fmt(...content));
}

/** Monospaced text within a line. */
export function code(...content: TextArguments): Formatted {
  return styled({ type: "code" }, unstyled(fmt(...content)));
}

/** A block of code, highlighted if its language is given. */
export function pre(content: TextPart, language?: string): Formatted {
  return styled(language ? { type: "pre", language } : { type: "pre" }, unstyled(fmt(content)));
}

/** Text that opens a URL. */
export function link(label: TextPart, url: string | URL): Formatted {
  if (!url) throw new TypeError(`The link ${JSON.stringify(fmt(label).text)} needs a URL.`);
  return styled({ type: "link", url: String(url) }, fmt(label));
}

/** Text that points to a user, who need not have a username. */
export function mention(label: TextPart, userId: number | string): Formatted {
  if (!userId) throw new TypeError(`The mention ${JSON.stringify(fmt(label).text)} needs an id.`);
  return styled({ type: "mention", userId }, fmt(label));
}

/** A block quotation. An `expandable` one starts collapsed. Quotations do not nest. */
export function quote(content: TextPart, options: { expandable?: boolean } = {}): Formatted {
  const { text, entities } = fmt(content);
  const inner = entities.filter((entity) => entity.type !== "quote");
  const style: TextStyle = { type: "quote", ...(options.expandable && { expandable: true }) };
  return styled(style, new Formatted(text, inner));
}

/** A custom emoji. The ordinary `emoji` is shown wherever the custom one cannot be. */
export function customEmoji(emoji: string, id: string): Formatted {
  return styled({ type: "customEmoji", id }, fmt(emoji));
}

/**
 * A moment that Telegram shows in each reader's time zone; elsewhere the label is shown.
 *
 * @param format Telegram's date-time format, such as `"r"` (relative) or `"wDT"`.
 */
export function dateTime(label: string, date: Date, format?: string): Formatted {
  const unixTime = Math.floor(date.getTime() / 1000);
  if (Number.isNaN(unixTime)) {
    throw new RangeError(`The date for ${JSON.stringify(label)} is invalid.`);
  }
  return styled({ type: "dateTime", unixTime, ...(format && { format }) }, fmt(label));
}

/** One item a line, each after a bullet. An item may hold another list. */
export function bulletList(items: Iterable<TextPart>, marker = BULLET): Formatted {
  const lines = present(items).map((item) => listItem(marker, item));
  return list(lines, false);
}

/** One item a line, each after its number. An item may hold another list. */
export function numberedList(items: Iterable<TextPart>, start = 1): Formatted {
  const lines = present(items).map((item, index) => listItem(`${start + index}.`, item));
  return list(lines, true);
}

function list(items: readonly Formatted[], isNumbered: boolean): Formatted {
  const joined = joinText(items);
  const { length } = joined.text;
  return withLists(joined, length > 0 ? [{ isNumbered, offset: 0, length }] : []);
}

const INDENT = "    ";

/** Indents the item's further lines, but not inside code, where spaces mean something. */
function listItem(marker: string, item: TextPart): Formatted {
  const { text, entities } = fmt(item);
  const code = entities.filter((entity) => entity.type === "pre" || entity.type === "code");
  const breaks: number[] = [];
  const indented = text.replace(/\n/g, (lineBreak, at: number) => {
    if (code.some(({ offset, length }) => offset <= at && at < offset + length)) return lineBreak;
    breaks.push(at);
    return lineBreak + INDENT;
  });
  const moved = (index: number): number =>
    index + INDENT.length * breaks.filter((at) => at < index).length;
  const shifted = entities.map((entity) => {
    const offset = moved(entity.offset);
    return { ...entity, offset, length: moved(entity.offset + entity.length) - offset };
  });
  return fmt(marker, " ", new Formatted(indented, shifted));
}
