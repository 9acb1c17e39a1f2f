import { Buffer } from "node:buffer";
import type { MessageEntity, ParseMode } from "../../../generated/telegram/models/index.js";
import type { TextSpan } from "../../../testing/model.js";
import { detectEntities, isDetected } from "./markup/detect.js";
import { parseHtml } from "./markup/html.js";
import { checkLink, linkStyle } from "./markup/links.js";
import { parseMarkdownV2 } from "./markup/markdown-v2.js";
import { parseMarkdown } from "./markup/markdown.js";
import { MarkupError, type Parsed, sortEntities } from "./markup/source.js";
import { compact, toUser } from "./objects.js";
import { badRequest } from "./refusals.js";
import type { Service } from "./service.js";

const MAX_RAW_BYTES = 32_768;
const MAX_ENTITIES = 100;
/** Telegram publishes no figure; this is its maintainer's estimate. */
const MAX_ENTITY_BYTES = 9500;
/** A text of only these characters counts as none. */
const INVISIBLE =
  /^[ \n\u00a0\u1680\u180e\u2000-\u200f\u2028-\u202f\u205f\u2800\u3000\ufeff\ufffc\u{e0000}-\u{e007f}]*$/u;
const PARSERS = { HTML: parseHtml, Markdown: parseMarkdown, MarkdownV2: parseMarkdownV2 };

interface Styled {
  readonly parse_mode?: ParseMode | undefined;
}

export function readText(
  service: Service,
  params: Styled & { text?: string | undefined; entities?: MessageEntity[] | undefined },
): Parsed {
  const parsed = read(service, params.text ?? "", params.parse_mode, params.entities);
  if (parsed.text === "") {
    throw badRequest(params.text ? "text must be non-empty" : "message text is empty");
  }
  if ([...parsed.text].length > 4096) throw badRequest("message is too long");
  return parsed;
}

export function readCaption(
  service: Service,
  params: Styled & { caption?: string | undefined; caption_entities?: MessageEntity[] | undefined },
): Parsed {
  const parsed = read(service, params.caption ?? "", params.parse_mode, params.caption_entities);
  if ([...parsed.text].length > 1024) throw badRequest("message caption is too long");
  return parsed;
}

function read(
  service: Service,
  raw: string,
  mode?: ParseMode,
  given: MessageEntity[] = [],
): Parsed {
  if (Buffer.byteLength(raw) > MAX_RAW_BYTES) throw badRequest("text is too long");
  if (/\p{Cs}/u.test(raw)) {
    throw badRequest(`${mode ? "text" : "strings"} must be encoded in UTF-8`);
  }
  const { text, entities } = mode ? parse(raw, mode) : checkEntities(raw, given);
  const known = entities.slice(0, MAX_ENTITIES).flatMap((entity) => {
    if (entity.type !== "text_mention") return entity;
    const person = service.world.person(entity.user?.id ?? 0);
    return person ? { ...entity, user: toUser(person) } : [];
  });
  const tidied = tidy(text, known);
  if (INVISIBLE.test(tidied.text)) return { text: "", entities: [] };
  if (sizeOf(tidied.entities) > MAX_ENTITY_BYTES) throw badRequest("ENTITIES_TOO_LONG");
  return withDetected(tidied);
}

/** As Telegram stores them: three 32-bit numbers each, and a URL or a language with its length. */
function sizeOf(entities: readonly MessageEntity[]): number {
  return entities.reduce((sum, { url, language }) => {
    const value = url ?? language;
    return sum + 12 + (value === undefined ? 0 : 4 + Buffer.byteLength(value));
  }, 0);
}

function parse(raw: string, mode: ParseMode): Parsed {
  try {
    return PARSERS[mode](raw);
  } catch (error) {
    throw error instanceof MarkupError
      ? badRequest(`can't parse entities: ${error.message}`)
      : error;
  }
}

function checkEntities(text: string, given: readonly MessageEntity[]): Parsed {
  const splitsPair = (index: number): boolean => /[\udc00-\udfff]/.test(text.charAt(index));
  const entities = given.flatMap((entity) => {
    if (isDetected(entity)) return [];
    const { offset, length } = entity;
    if (offset < 0) throw badRequest(`receive an entity with incorrect offset ${offset}`);
    if (length < 0) throw badRequest(`receive an entity with incorrect length ${length}`);
    const which = `entity beginning at UTF-16 offset ${offset}`;
    if (offset + length > text.length) {
      throw badRequest(
        `${which} ends after the end of the text at UTF-16 offset ${offset + length}`,
      );
    }
    if (splitsPair(offset)) throw badRequest("entity begins in a middle of a UTF-16 symbol");
    if (splitsPair(offset + length))
      throw badRequest(`${which} ends in a middle of a UTF-16 symbol`);
    if (entity.type !== "text_link") return entity;
    const style = linkStyle(entity.url ?? "");
    if (!style) throw badRequest(`entity URL '${entity.url ?? ""}' is invalid: Wrong HTTP URL`);
    return { ...style, offset, length };
  });
  return { text, entities };
}

/** Drops carriage returns and the blanks at both ends, and moves the entities to match. */
function tidy(raw: string, given: readonly MessageEntity[]): Parsed {
  // oxlint-disable-next-line no-control-regex -- Telegram turns control characters into spaces
  const spaced = raw.replace(/[\x00-\x09\x0b\x0c\x0e-\x1f]/g, " ");
  const isBlank = (index: number): boolean => " \n\r".includes(spaced.charAt(index));
  const firstStyled = Math.min(...given.map(({ offset }) => offset));
  let start = 0;
  let end = spaced.length;
  while (end > 0 && isBlank(end - 1)) end--;
  while (start < Math.min(end, firstStyled) && isBlank(start)) start++;
  const upTo = (index: number): string =>
    spaced.slice(start, Math.min(index, end)).replaceAll("\r", "");
  const entities = given.flatMap((entity) => {
    const offset = upTo(entity.offset).length;
    const length = upTo(entity.offset + entity.length).length - offset;
    return length > 0 ? { ...entity, offset, length } : [];
  });
  return { text: upTo(end), entities };
}

export function withDetected({ text, entities }: Parsed): Parsed {
  return { text, entities: sortEntities([...entities, ...detectEntities(text, entities)]) };
}

const NEUTRAL_TYPES: readonly (readonly [wire: MessageEntity["type"], neutral: string])[] = [
  ["strikethrough", "strike"],
  ["blockquote", "quote"],
  ["expandable_blockquote", "quote"],
  ["text_link", "link"],
  ["url", "link"],
  ["text_mention", "mention"],
  ["bot_command", "command"],
];

export function toSpans({ text, entities }: Parsed): TextSpan[] {
  return entities.map(({ type, offset, length, url, language, user }) =>
    compact({
      type: NEUTRAL_TYPES.find(([wire]) => wire === type)?.[1] ?? type,
      offset,
      length,
      url: type === "url" ? checkLink(text.slice(offset, offset + length)) : url,
      language,
      userId: user?.id,
    }),
  );
}

export function fromSpans({ world }: Service, spans: readonly TextSpan[]): MessageEntity[] {
  return spans.map(({ type, offset, length, url, language, userId }) => {
    const person = userId === undefined ? undefined : world.person(userId);
    const wire = NEUTRAL_TYPES.find(([, neutral]) => neutral === type)?.[0] ?? type;
    const user = person && toUser(person);
    return compact({ type: wire as MessageEntity["type"], offset, length, url, language, user });
  });
}
