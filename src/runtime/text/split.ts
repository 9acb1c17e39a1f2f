import { fmt } from "./fmt.js";
import type { Formatted, TextEntity } from "./formatted.js";
import { listsBetween, withLists } from "./lists.js";

export interface SplitOptions {
  /** The longest part, in UTF-16 units. The default, 4096, suits a message; a caption has 1024. */
  readonly maxLength?: number;
  /** The most entities in a part. The default is 100, past which Telegram ignores them. */
  readonly maxEntities?: number;
}

/** Where a part may end, best first: paragraph, line, sentence, word. */
const BREAKS = [/\n\s*\n/g, /\n/g, /[.!?…]\s|[。！？]/g, /[^\S\u00A0\u202F]/g];
/** Styles that lose something when cut in two. */
const KEPT_WHOLE: readonly string[] = ["code", "pre", "link", "mention", "customEmoji", "dateTime"];

/** Telegram refuses a message whose entities take over about 9,500 bytes. */
const MAX_ENTITY_BYTES = 9000;
/** What an entity takes apart from its URL or language, rounded up. */
const ENTITY_HEADER_BYTES = 20;

let segmenter: Intl.Segmenter | undefined;

/**
 * Cuts a long text into parts that each fit a message. It cuts between paragraphs if it can,
 * else between lines, sentences or words, and never inside a character as the reader sees it.
 * A part also ends before its links' URLs grow past what Telegram takes in one message.
 * Styles go on across a cut. Only parts that are all white space are left out.
 * A string is taken as plain text, not as markup.
 *
 * @example
 * for (const part of splitText(report)) await ctx.answer(part);
 */
export function splitText(text: string | Formatted, options: SplitOptions = {}): Formatted[] {
  const { maxLength, maxEntities } = splitLimits(options);
  const whole = fmt(text);
  const parts: Formatted[] = [];
  for (let start = 0; start < whole.text.length;) {
    // Two units more than fit show whether a character or an entity goes on past the limit.
    const ahead = whole.slice(start, start + maxLength + 2);
    const room = Math.min(maxLength, roomForEntities(ahead.entities, maxEntities));
    const end = ahead.text.length <= room ? ahead.text.length : bestCut(ahead, room);
    const part = ahead.slice(0, end);
    if (part.text.trim() !== "")
      parts.push(withLists(part, listsBetween(whole, start, start + end)));
    start += end;
  }
  return parts;
}

/** Whether a text keeps within the limits as it is. */
export function fitsOnePart(
  { text, entities }: Formatted,
  limits: Required<SplitOptions>,
): boolean {
  const hasRoom = roomForEntities(entities, limits.maxEntities) === Infinity;
  return hasRoom && text.length <= limits.maxLength;
}

/** Where the first entity begins that is one too many or too large. No cut helps at offset 0. */
function roomForEntities(entities: readonly TextEntity[], maxEntities: number): number {
  let bytes = 0;
  for (const [index, entity] of entities.entries()) {
    bytes += sizeOf(entity);
    const isOver = index >= maxEntities || bytes > MAX_ENTITY_BYTES;
    if (isOver && entity.offset > 0) return entity.offset;
  }
  return Infinity;
}

function sizeOf(entity: TextEntity): number {
  const url = entity.type === "link" && entity.url.replaceAll(" ", "%20");
  const value = url || (entity.type === "pre" && entity.language);
  return ENTITY_HEADER_BYTES + (value ? new TextEncoder().encode(value).length : 0);
}

/** The options, checked and with their defaults. */
export function splitLimits(options: SplitOptions): Required<SplitOptions> {
  const { maxLength = 4096, maxEntities = 100 } = options;
  requireAtLeast("maxLength", maxLength, 2);
  requireAtLeast("maxEntities", maxEntities, 1);
  return { maxLength, maxEntities };
}

function requireAtLeast(name: string, value: number, least: number): void {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return;
  throw new RangeError(`${name} must be a whole number of at least ${least}, not ${value}.`);
}

function bestCut({ text, entities }: Formatted, room: number): number {
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  const graphemes = segmenter.segment(text);
  const graphemeStart = (at: number): number => graphemes.containing(at)?.index ?? at;
  const fragile = entities.filter((entity) => KEPT_WHOLE.includes(entity.type));
  const around = (at: number): TextEntity | undefined =>
    fragile.find(({ offset, length }) => offset < at && at < offset + length);

  // A good place is not worth a part that is less than half full.
  const earliest = Math.ceil(room / 2);
  const window = text.slice(0, room);
  const lastBreak = (allowed: (at: number) => boolean): number | undefined => {
    for (const pattern of BREAKS) {
      const found = [...window.matchAll(pattern)]
        .map((match) => match.index + match[0].length)
        .findLast((at) => at >= earliest && allowed(at) && graphemeStart(at) === at);
      if (found !== undefined) return found;
    }
    return undefined;
  };

  const cut =
    lastBreak((at) => around(at) === undefined) ??
    (graphemeStart(around(room)?.offset ?? 0) || lastBreak(() => true)) ??
    graphemeStart(room);
  if (cut > 0) return cut;
  // One character is longer than a whole part, so only its code points can be kept whole.
  if ((text.codePointAt(room - 1) ?? 0) <= 0xffff) return room;
  return room > 1 ? room - 1 : 2;
}
