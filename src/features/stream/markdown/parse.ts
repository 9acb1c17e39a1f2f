import type { Env, Token } from "markdown-it";
import { plainText } from "../../../runtime/text/plain-value.js";
import type { Block, ListItem, Run, Table } from "./blocks.js";
import { type OpenMarkupEnv, withoutUndecidedEnd, withTableRule } from "./open-markup.js";
import { tokenize } from "./parser.js";
import { acceptedUrl, runsOf } from "./runs.js";

export interface ParseOptions {
  /** How the source ends: `whole`, `cut` with its rest in another message, or still `growing`. */
  readonly end?: "whole" | "cut" | "growing";
  /** How many of the first lines only reopen what an earlier message left open. */
  readonly reopenedLines?: number;
}

export interface Document {
  readonly blocks: Block[];
  /** The markers of the styles that were open at the end, such as `**`. */
  readonly openMarkers: string;
}

const LANGUAGE = /^([\w+#.-]{1,32})(?:\s+|$)/;
const TASK_BOX = /^\[([ xX])\](?:\s+|$)/;

export function parseMarkdown(given: string, options: ParseOptions = {}): Document {
  const { end = "whole" } = options;
  const isGrowing = end === "growing";
  const source = plainText(isGrowing ? withoutUndecidedEnd(given) : given);
  const newEnv = (): OpenMarkupEnv => ({
    closesStyles: end !== "whole",
    closesLinks: isGrowing,
  });
  let env = newEnv();
  let tokens = tokenize(source, env);
  const asTable = isGrowing ? withTableRule(source, tokens) : undefined;
  if (asTable) tokens = tokenize(asTable, (env = newEnv()));
  const blocks = blocksOf(tokens, definitionReader(source, tokens, env), options);
  return { blocks, openMarkers: env.openMarkers ?? "" };
}

function blocksOf(
  tokens: readonly Token[],
  readDefinition: (token: Token) => Run[],
  { end, reopenedLines = 0 }: ParseOptions,
): Block[] {
  const root: Block[] = [];
  const containers = [root];
  const lists: { items: ListItem[]; firstNumber?: string }[] = [];
  for (const [index, token] of tokens.entries()) {
    const blocks = containers.at(-1)!;
    const table = blocks.at(-1) as Table;
    const runs = (): Run[] => runsOf(tokens[index + 1]?.children ?? []);
    switch (token.type) {
      case "paragraph_open": {
        const isItemStart = tokens[index - 1]?.type === "list_item_open";
        if (isItemStart) takeTaskBox(lists.at(-1)!.items.at(-1)!, tokens[index + 1]!);
        addText(blocks, { type: "paragraph", runs: runs() });
        break;
      }
      case "heading_open":
        addText(blocks, { type: "heading", level: Number(token.tag[1]), runs: runs() });
        break;
      case "reference_definition":
        addText(blocks, { type: "paragraph", runs: readDefinition(token) });
        break;
      case "fence":
      case "code_block":
        addCode(blocks, token, end === "growing" || token.map![0] < reopenedLines);
        break;
      case "hr":
        blocks.push({ type: "rule" });
        break;
      case "blockquote_open":
        containers.push([]);
        break;
      case "blockquote_close":
        containers.pop();
        if (blocks.length > 0) containers.at(-1)!.push({ type: "quote", blocks });
        break;
      case "bullet_list_open":
      case "ordered_list_open":
        lists.push({ items: [] });
        break;
      case "bullet_list_close":
      case "ordered_list_close": {
        const items = lists.pop()!.items.filter((item) => !item.isContinued || item.blocks[0]);
        if (items.length > 0) blocks.push({ type: "list", items });
        break;
      }
      case "list_item_open": {
        const list = lists.at(-1)!;
        list.firstNumber ??= token.info;
        // `1. 1. 1.` counts on. Any other number is kept as written: it may be a year.
        const step = token.info === list.firstNumber ? list.items.length : 0;
        const number = token.info === "" ? undefined : Number(token.info) + step;
        const isContinued = token.map![0] < reopenedLines;
        containers.push([]);
        list.items.push({ number, isChecked: undefined, isContinued, blocks: containers.at(-1)! });
        break;
      }
      case "list_item_close":
        containers.pop();
        break;
      case "table_open":
        blocks.push({ type: "table", aligns: [], rows: [] });
        break;
      case "tr_open":
        table.rows.push([]);
        break;
      case "th_open":
      case "td_open": {
        const align = /center|right/.exec(String(token.attrGet("style")))?.[0] ?? "left";
        if (token.type === "th_open") table.aligns.push(align as Table["aligns"][number]);
        table.rows.at(-1)!.push(runs());
      }
    }
  }
  return root;
}

function addText(blocks: Block[], block: Block & { runs: readonly Run[] }): void {
  if (block.runs.length > 0) blocks.push(block);
}

/**
 * Whatever follows the fence and is not its language, such as a file's name, goes above it. A block
 * with no code has no language, unless its code is elsewhere: still to come, or in another message.
 */
function addCode(blocks: Block[], { info, content }: Token, hasMoreCode: boolean): void {
  const text = content.replace(/^\n+/, "").trimEnd();
  const [named = "", language] = LANGUAGE.exec(info.trim()) ?? [];
  const title = info.trim().slice(text !== "" || hasMoreCode ? named.length : 0);
  if (title !== "") blocks.push({ type: "paragraph", runs: [{ text: title }] });
  if (text !== "") blocks.push({ type: "code", text, language });
}

function takeTaskBox(item: ListItem, { content, children }: Token): void {
  const first = children?.[0];
  const box = first?.type === "text" && content[0] === "[" && TASK_BOX.exec(first.content);
  if (!box) return;
  item.isChecked = box[1] !== " ";
  first.content = first.content.slice(box[0].length);
}

/** A definition such as `[1]: https://…` is shown as written, unless a link has all that it says. */
function definitionReader(
  source: string,
  tokens: readonly Token[],
  { references }: Env,
): (token: Token) => Run[] {
  if (!references) return () => [];
  const lines = source.split(/\r\n?|\n/);
  const used = new Set(
    tokens.flatMap(({ children }) => children ?? []).map((child) => child.meta?.label),
  );
  return ({ meta, map }) => {
    const { href = "", title } = references[String(meta?.label)] ?? {};
    // Only the first definition of a label counts.
    if (used.delete(meta?.label) && !title && acceptedUrl(href)) return [];
    const text = lines.slice(...map!).join("\n");
    return [{ text: text.slice(Math.max(text.indexOf("["), 0)) }];
  };
}
