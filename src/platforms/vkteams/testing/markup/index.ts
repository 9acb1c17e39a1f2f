import type { Format, ParseMode } from "../../../../generated/vkteams/models/index.js";
import type { TextSpan } from "../../../../testing/model.js";
import { parseHtml } from "./html.js";
import { parseMarkdown } from "./markdown.js";
import { checkSpans, formatOf, isStyle, MarkupError, spansOf, type Span } from "./spans.js";

export interface Markup {
  readonly parseMode?: ParseMode | undefined;
  readonly format?: Format | undefined;
}

/** The styles that the shared world knows by another name. */
const SPAN_TYPES: ReadonlyMap<string, string> = new Map([
  ["inline_code", "code"],
  ["strikethrough", "strike"],
]);

/** What users see of a text that the bot sent. Throws a `MarkupError` where the service refuses. */
export function readText(source: string, markup: Markup): { text: string; entities: TextSpan[] } {
  const { parseMode, format } = markup;
  if (parseMode && format) throw new MarkupError("parseMode and format cannot go together");
  const parse = parseMode === "HTML" ? parseHtml : parseMarkdown;
  const { text, spans } = parseMode
    ? parse(source)
    : { text: source, spans: spansOf(format ?? {}) };
  const styles = spans.filter(({ style }) => style !== "mention");
  checkSpans({ text, spans });
  const entities: TextSpan[] = styles.map(({ style, code, ...range }) => ({
    type: SPAN_TYPES.get(style) ?? style,
    ...range,
    ...(code && { language: code }),
  }));
  entities.push(...mentionsIn(text));
  return { text, entities: entities.sort((a, b) => a.offset - b.offset || b.length - a.length) };
}

export function mentionsIn(text: string): (TextSpan & { userId: string })[] {
  return [...text.matchAll(/@\[([^\s[\]]+)\]/g)].map((found) => ({
    type: "mention",
    offset: found.index,
    length: found[0].length,
    userId: found[1]!,
  }));
}

/** The `format` of a message whose own words start at `shift`. */
export function formatOfEntities(entities: readonly TextSpan[], shift: number): Format | undefined {
  const spans: Span[] = [];
  for (const { type, offset, length, url, language } of entities) {
    const style = [...SPAN_TYPES].find(([, name]) => name === type)?.[0] ?? type;
    if (!isStyle(style)) continue;
    const extra = { ...(url && { url }), ...(language && { code: language }) };
    spans.push({ style, offset: offset + shift, length, ...extra });
  }
  return formatOf(spans);
}
