// markdown-it, with rules for the places where CommonMark drops text.
import MarkdownIt, { type StateBlock, type Token } from "markdown-it";
import { addOpenMarkupRules, type OpenMarkupEnv } from "./open-markup.js";

/** A quote takes one level, and a list two. What lies deeper is read as text. */
const MAX_LEVEL = 16;
/** A short row is filled up with empty cells, so a small source could ask for millions. */
const SPARE_TABLE_TOKENS = 10_000;
const CELL_BORDER = /(?<!\\)\|/;

interface ParseEnv extends OpenMarkupEnv {
  tableTokens: number;
}

let parser: ReturnType<typeof MarkdownIt> | undefined;

/** With `open`, markup that is still open at the end of the source counts as closed there. */
export function tokenize(source: string, open: OpenMarkupEnv = {}): Token[] {
  const env: ParseEnv = Object.assign(open, { tableTokens: 0 });
  return (parser ??= createParser()).parse(source, env);
}

function createParser(): ReturnType<typeof MarkdownIt> {
  const md = new MarkdownIt({ html: false, maxNesting: MAX_LEVEL + 8 });
  md.disable("strip_references");
  // Which links a messenger takes is decided later, so that a refused one keeps its words.
  md.validateLink = () => true;
  md.normalizeLink = md.normalizeLinkText = (url) => url;

  const table = md.block.ruler.getRules("")[0]!;
  const wholeTable: typeof table = (state, start, end, silent) => {
    const env = state.env as ParseEnv;
    if (env.tableTokens > 2 * state.src.length + SPARE_TABLE_TOKENS) return false;
    const first = state.tokens.length;
    if (!table(state, start, end, silent)) return false;
    env.tableTokens += state.tokens.length - first;
    keepExtraCells(state, state.tokens.slice(first));
    return true;
  };
  md.block.ruler.at("table", wholeTable, { alt: ["paragraph", "reference"] });
  md.block.ruler.before("table", "too_deep", tooDeep);
  addOpenMarkupRules(md);
  return md;
}

function tooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MAX_LEVEL) return false;
  state.line = line + 1;
  state.push("paragraph_open", "p", 1).map = [line, line + 1];
  Object.assign(state.push("inline", "", 0), { content: lineOf(state, line), children: [] });
  state.push("paragraph_close", "p", -1);
  return true;
}

/** What a row has beyond the header's columns joins its last cell. */
function keepExtraCells(state: StateBlock, tokens: readonly Token[]): void {
  let line = 0;
  let cells: Token[] = [];
  for (const token of tokens) {
    if (token.type === "tr_open") [line, cells] = [token.map![0], []];
    if (token.type === "inline") cells.push(token);
    if (token.type !== "tr_close") continue;
    const written = lineOf(state, line).split(CELL_BORDER);
    if (written[0] === "") written.shift();
    if (written.at(-1) === "") written.pop();
    if (written.length <= cells.length) continue;
    const rest = written.slice(cells.length - 1).join("|");
    cells.at(-1)!.content = rest.replaceAll("\\|", "|").trim();
  }
}

function lineOf({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice(bMarks[line]! + tShift[line]!, eMarks[line]).trim();
}
