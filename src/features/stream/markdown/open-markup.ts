// Reads the end of an unfinished text as if its open markup were closed.
import type { Env, MarkdownIt, StateCore, StateInline, Token } from "markdown-it";

export interface OpenMarkupEnv extends Env {
  /** Whether to close emphasis and code that are open at the end. */
  closesStyles?: boolean;
  /** Whether a link that is still being written shows as its label. */
  closesLinks?: boolean;
  /** Set by the parse: the markers that were closed, outermost first. */
  openMarkers?: string;
  /** Set by the parse: the tokens of the text that the source ends in. */
  lastText?: Token[] | null | undefined;
}

const OPEN_LINK = /!?\[([^[\]]*)(\]\([^()\s]*(?: +"[^"[]*"?)?)?$/y;
const ENDS_BLOCK = /\n[ \t]*\n$/;
const MARKER_CHARACTERS = "*_~`\\";
/** A line that so far has only what begins a list item, a heading, a rule or a table's row. */
const BARE_MARKER_LINE = /^[-+=#>|: \t]*$/;

export function addOpenMarkupRules(md: MarkdownIt): void {
  md.core.ruler.before("inline", "find_last_text", findLastText);
  md.inline.ruler.before("backticks", "open_code", openCode);
  md.inline.ruler.after("image", "open_link", openLink);
  md.inline.ruler2.before("fragments_join", "open_emphasis", openEmphasis);
}

/** Leaves out the last characters, if only what follows can tell what they mean. */
export function withoutUndecidedEnd(source: string): string {
  let end = source.length;
  if (/[\ud800-\udbff]/.test(source.charAt(end - 1))) end--;
  while (end > 0 && MARKER_CHARACTERS.includes(source.charAt(end - 1))) end--;
  const lineStart = end === 0 ? 0 : source.lastIndexOf("\n", end - 1) + 1;
  return source.slice(0, BARE_MARKER_LINE.test(source.slice(lineStart, end)) ? lineStart : end);
}

/** Gives a table's header the line of dashes that it is waiting for. */
export function withTableRule(source: string, tokens: readonly Token[]): string | undefined {
  if (tokens.at(-1)?.type !== "paragraph_close" || ENDS_BLOCK.test(source.slice(-80))) return;
  const text = source.trimEnd();
  const header = text.slice(text.lastIndexOf("\n") + 1);
  if (!header.startsWith("|")) return undefined;
  const columns = header.replace(/\|$/, "").split(/(?<!\\)\|/).length - 1;
  return `${text}\n${"|-".repeat(columns)}|`;
}

function findLastText({ env, tokens, src }: StateCore): void {
  if (!env.closesStyles || ENDS_BLOCK.test(src.slice(-80))) return;
  const last = tokens.findLast(
    ({ type, nesting, content }) => nesting === 0 && (type !== "inline" || content !== ""),
  );
  env.lastText = last?.children;
}

function isAtEnd({ env, tokens, posMax, src }: StateInline): boolean {
  return tokens === env.lastText && posMax === src.length;
}

function openCode(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || src[pos] !== "`" || !isAtEnd(state)) return false;
  const runs = /`+/g;
  runs.lastIndex = pos;
  const marker = runs.exec(src)![0];
  for (let run = runs.exec(src); run; run = runs.exec(src)) if (run[0] === marker) return false;
  state.push("code_inline", "code", 0).content = src.slice(pos + marker.length).replace(/\n/g, " ");
  state.env.openMarkers = marker;
  state.pos = src.length;
  return true;
}

function openLink(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || !state.env.closesLinks || !isAtEnd(state)) return false;
  OPEN_LINK.lastIndex = pos;
  const [, label, target] = OPEN_LINK.exec(src) ?? [];
  // After a word, a bracket is more likely an index: `items[0`.
  if (label === undefined || (!target && /\w/.test(src.charAt(pos - 1)))) return false;
  state.pos = src.indexOf("[", pos) + 1;
  state.posMax = state.pos + label.length;
  state.md.inline.tokenize(state);
  state.pos = state.posMax = src.length;
  return true;
}

/** Turns the markers that found no partner into opening tokens, which then run to the end. */
function openEmphasis(state: StateInline): void {
  if (!isAtEnd(state)) return;
  const { tokens, delimiters } = state;
  let markers = "";
  let closedUntil = -1;
  for (let index = 0; index < delimiters.length; index++) {
    const { open, close, end, length = 0, marker, token: at } = delimiters[index]!;
    closedUntil = Math.max(closedUntil, end);
    // A single marker within a word is more likely a product, as in `2*3`.
    if (!open || index <= closedUntil || (close && length === 1)) continue;
    const token = tokens[at]!;
    const next = delimiters[index + 1];
    const isDouble = next?.marker === marker && next.token === at + 1 && next.end < 0;
    const isStrike = token.content === "~~";
    markers += token.content;
    Object.assign(token, { type: isStrike ? "s_open" : "em_open", content: "" });
    if (isStrike || !isDouble) continue;
    markers += tokens[at + 1]!.content;
    token.type = "strong_open";
    tokens[at + 1]!.content = "";
    index++;
  }
  state.env.openMarkers = markers + ((state.env as OpenMarkupEnv).openMarkers ?? "");
}
