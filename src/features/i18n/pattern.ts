import { fmt, type TextPart } from "../../runtime/text/fmt.js";
import { Formatted } from "../../runtime/text/formatted.js";
import { bold, code, italic, spoiler, strike, underline } from "../../runtime/text/nodes.js";
import { plainText, type PlainValue } from "../../runtime/text/plain-value.js";
import type { BuiltInTag, Styler } from "./phrase.js";

export type Values = Readonly<Record<string, unknown>>;

const PLACEHOLDER = /\{\{|\}\}|\{([\p{L}_][\p{L}\d_]*)\}/gu;
const TAG = /<(\/?)([A-Za-z_]\w*)>/;
const STYLES: Readonly<Record<BuiltInTag, Styler>> = {
  b: bold,
  i: italic,
  u: underline,
  s: strike,
  code,
  spoiler,
};

export function placeholdersIn(pattern: string): string[] {
  return [...pattern.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []);
}

export function hasStrayBrace(pattern: string): boolean {
  return /[{}]/.test(pattern.replace(PLACEHOLDER, ""));
}

/** One pass, so that braces in a value are never read as a placeholder. */
export function fillPlain(pattern: string, values: Values): string {
  return pattern.replace(PLACEHOLDER, (match, name?: string) => {
    if (name === undefined) return match[0]!;
    const value = valueOf(name, values, pattern);
    if (value instanceof Formatted) {
      throw new TypeError(
        `{${name}} is formatted text, which needs t.fmt(...) in place of t(...).`,
      );
    }
    return plainText(value as PlainValue);
  });
}

/** Tags are found before values go in, so a value is never markup. An unpaired tag stays text. */
export function fillRich(pattern: string, values: Values): Formatted {
  const open: { readonly tag: string; readonly start: number }[] = [];
  const parts: TextPart[] = [];
  const pieces = pattern.split(TAG);
  for (let index = 0; index < pieces.length; index += 3) {
    parts.push(withValues(pieces[index]!, values, pattern));
    const [slash, tag] = [pieces[index + 1], pieces[index + 2]];
    if (tag === undefined) break;
    const style = stylerOf(tag, values);
    const opened = slash ? open.findLastIndex((candidate) => candidate.tag === tag) : -1;
    if (style && opened >= 0) {
      const [, ...content] = parts.splice(open.splice(opened)[0]!.start);
      parts.push(style(fmt(content)));
      continue;
    }
    if (style && !slash) open.push({ tag, start: parts.length });
    parts.push(`<${slash}${tag}>`);
  }
  return fmt(parts);
}

function withValues(text: string, values: Values, pattern: string): TextPart[] {
  const parts: TextPart[] = [];
  let end = 0;
  for (const { 0: match, 1: name, index } of text.matchAll(PLACEHOLDER)) {
    const value = name === undefined ? match[0] : (valueOf(name, values, pattern) as TextPart);
    parts.push(text.slice(end, index), value);
    end = index + match.length;
  }
  return [...parts, text.slice(end)];
}

function stylerOf(tag: string, values: Values): Styler | undefined {
  if (Object.hasOwn(values, tag) && typeof values[tag] === "function") return values[tag] as Styler;
  return Object.hasOwn(STYLES, tag) ? STYLES[tag as BuiltInTag] : undefined;
}

function valueOf(name: string, values: Values, pattern: string): unknown {
  // Getters of a class count; what every object inherits does not.
  if (Object.hasOwn(values, name) || (name in values && !(name in {}))) return values[name];
  throw new TypeError(
    `${JSON.stringify(pattern)} needs a value for {${name}}. For a literal brace, double it.`,
  );
}
