import { fmt, type TextPart } from "../../runtime/text/fmt.js";
import { Formatted } from "../../runtime/text/formatted.js";
import { plainText, type PlainValue } from "../../runtime/text/plain-value.js";
import type { Styler } from "./phrase.js";
import { FIELD, follow, formatBySpec, withPositions } from "./python-format.js";
import { attributesIn, builtInStyler, decodeReferences, TAG } from "./tags.js";

/** By name, or an array for `{}` and `{0}`. */
export type Values = Readonly<Record<string, unknown>>;

const PLACEHOLDER = /\{\{|\}\}|\{([\p{L}_][\p{L}\d_]*)\}/gu;

/** The names in plain placeholders, such as `{name}`. */
export function placeholdersIn(pattern: string): string[] {
  return [...pattern.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []);
}

/** The names of all values that a pattern reads, as in `{price:.2f}`. That of `{}` is empty. */
export function valueNamesIn(pattern: string): string[] {
  return [...pattern.matchAll(FIELD)].flatMap(([, name]) => name ?? []);
}

export function hasStrayBrace(pattern: string): boolean {
  return /[{}]/.test(pattern.replace(PLACEHOLDER, ""));
}

export function hasValue(values: Values, name: string): boolean {
  // Getters of a class count; what every object inherits does not.
  return Object.hasOwn(values, name) || (name in values && !(name in {}));
}

/** One pass, so that braces in a value are never read as a placeholder. */
export function fillPlain(pattern: string, values: Values): string {
  return fillText(numbered(pattern, values), values, pattern);
}

interface OpenTag {
  readonly name: string;
  readonly style: Styler;
  /** Its index among the parts. */
  readonly start: number;
}

/** Tags are found before values go in, so a value is never markup. An unpaired tag stays text. */
export function fillRich(pattern: string, values: Values): Formatted {
  const open: OpenTag[] = [];
  const parts: TextPart[] = [];
  const pieces = numbered(pattern, values).split(TAG);
  for (let index = 0; index < pieces.length; index += 4) {
    const [text, slash, name, source = ""] = pieces.slice(index, index + 4);
    parts.push(withValues(decodeReferences(text!), values, pattern));
    if (name === undefined) break;
    const opened = slash ? open.findLastIndex((candidate) => candidate.name === name) : -1;
    if (opened >= 0) {
      const { start, style } = open.splice(opened)[0]!;
      const [, ...content] = parts.splice(start);
      parts.push(style(fmt(content)));
      continue;
    }
    const style = slash ? undefined : stylerOf(name, source, values, pattern);
    if (style) open.push({ name, style, start: parts.length });
    parts.push(withValues(`<${slash}${name}${source}>`, values, pattern));
  }
  return fmt(parts);
}

function stylerOf(
  tag: string,
  source: string,
  values: Values,
  pattern: string,
): Styler | undefined {
  if (Object.hasOwn(values, tag) && typeof values[tag] === "function") return values[tag] as Styler;
  return builtInStyler(tag, () => attributesIn(source, (text) => fillText(text, values, pattern)));
}

function numbered(pattern: string, values: Values): string {
  return Array.isArray(values) || values?.[0] !== undefined ? withPositions(pattern) : pattern;
}

function fillText(text: string, values: Values, pattern: string): string {
  return text.replace(FIELD, (...match: string[]) => {
    const value = valueOf(match, values, pattern);
    if (value instanceof Formatted) {
      throw new TypeError(
        `${match[0]} is formatted text, which needs t.fmt(...) in place of t(...).`,
      );
    }
    return plainText(value as PlainValue);
  });
}

function withValues(text: string, values: Values, pattern: string): TextPart[] {
  const parts: TextPart[] = [];
  let end = 0;
  for (const match of text.matchAll(FIELD)) {
    parts.push(text.slice(end, match.index), valueOf(match, values, pattern) as TextPart);
    end = match.index + match[0].length;
  }
  return [...parts, text.slice(end)];
}

/** What stands for a match of `FIELD`. Braces may be meant as text, so only `{name}` needs a value. */
function valueOf(
  [field = "", name, steps = "", spec]: readonly string[],
  values: Values,
  pattern: string,
): unknown {
  if (name === undefined) return field[0];
  if (!hasValue(values, name)) {
    const isPosition = /^\d/.test(name);
    if (isPosition ? !Array.isArray(values) : !name || field !== `{${name}}`) return field;
    throw new TypeError(
      `${JSON.stringify(pattern)} needs a value for {${name}}. For a literal brace, double it.`,
    );
  }
  const value = follow(values[name], steps);
  return spec ? (formatBySpec(value, spec) ?? field) : value;
}
