// Reads core.telegram.org/bots/api by what its headings and tables say, not by classes or ids.
import { SpecError } from "../../../spec/error.js";
import type { Entry, Reference, Row } from "../reference.js";
import { attribute, commonParent, elementsIn, parseHtml, textOf } from "./html.js";
import type { Element, Parent } from "./html.js";

const HEADING = /^h[1-6]$/;
const BLOCK = /^(h[1-6]|p|ul|ol|table|blockquote|pre)$/;
const NAME = /^[A-Za-z]\w*$/;
const METHOD_NAME = /^[a-z]\w*$/;
const TYPE_OPENING = /^(This object|Represents|Describes|A placeholder)\b/;
const CHANGED = "the page's layout may have changed";

/** A heading, and what stands under it up to the next one. */
interface Passage {
  readonly title: string;
  /** The heading's tag. */
  readonly level: string;
  readonly blocks: Element[];
  /** The cells of those blocks that are tables of fields or parameters. */
  readonly tables: string[][][];
}

/** Without the sign that marks a heading's own link. */
function titleOf(heading: Element): string {
  return textOf(heading).replaceAll(/^[¶#§🔗] ?| ?[¶#§🔗]$/gu, "");
}

/** The cells' text, row by row, if the table's head says that it holds fields or parameters. */
function cellsOf(block: Element): string[][] | undefined {
  if (block.tagName !== "table") return undefined;
  const rows = elementsIn(block, /^tr$/).map((row) => elementsIn(row, /^t[dh]$/).map(textOf));
  const [head = [], ...body] = rows.filter((cells) => cells.some((cell) => cell !== ""));
  const columns = head.map((cell) => cell.toLowerCase().replace(/^(field|parameter)s?$/, "name"));
  return columns.includes("name") && columns.includes("type") ? [columns, ...body] : undefined;
}

function passagesIn(content: Parent): Passage[] {
  let passage: Passage = { title: "", level: "", blocks: [], tables: [] };
  const passages = [passage];
  for (const block of elementsIn(content, BLOCK)) {
    if (HEADING.test(block.tagName)) {
      passage = { title: titleOf(block), level: block.tagName, blocks: [], tables: [] };
      passages.push(passage);
      continue;
    }
    const cells = cellsOf(block);
    passage.blocks.push(block);
    if (cells) passage.tables.push(cells);
  }
  return passages;
}

function rowsOf({ title, blocks, tables }: Passage, file: string): Row[] {
  const refuse = (problem: string): never => {
    throw new SpecError(file, title, `${problem}; ${CHANGED}`);
  };
  const [table, second] = tables;
  if (second) refuse("has two tables of fields");
  if (!table) {
    const hasOther = blocks.some(({ tagName }) => tagName === "table");
    return hasOther ? refuse("its table has no columns Field or Parameter, and Type") : [];
  }
  const [columns = [], ...rows] = table;
  return rows.map((cells) => {
    const cell = (column: string): string =>
      cells[columns.indexOf(column)] ?? refuse(`the row ${cells[0]} has no ${column}`);
    const description = cell("description");
    const row = { name: cell("name"), type: cell("type"), description };
    if (!METHOD_NAME.test(title) && !columns.includes("required")) {
      return { ...row, required: !/^\W*optional\b/i.test(description) };
    }
    const required = cell("required");
    if (!/^(yes|optional|no)$/i.test(required)) {
      refuse(`${row.name} has ${JSON.stringify(required)} for Required, not Yes or Optional`);
    }
    return { ...row, required: /^yes$/i.test(required) };
  });
}

function entryOf(passage: Passage, section: string, file: string): Entry {
  const { title: name, blocks } = passage;
  const tableAt = blocks.findIndex(({ tagName }) => tagName === "table");
  const above = tableAt === -1 ? blocks : blocks.slice(0, tableAt);
  const paragraphs = above.filter(({ tagName }) => tagName === "p");
  return {
    name,
    isMethod: METHOD_NAME.test(name),
    anchor: name.toLowerCase(),
    section,
    description: paragraphs.map(textOf).join("\n"),
    rows: rowsOf(passage, file),
    members: listedIn(passage),
  };
}

function listedIn({ blocks }: Passage): string[] {
  const list = blocks.find(({ tagName }) => tagName === "ul" || tagName === "ol");
  return (list ? elementsIn(list, /^li$/) : []).map(textOf).filter((item) => NAME.test(item));
}

function typesUsedIn(passage: Passage): string[] {
  const [columns = [], ...rows] = passage.tables[0] ?? [];
  const named = rows.flatMap((cells) => cells[columns.indexOf("type")]?.split(/\W+/) ?? []);
  return [...named, ...listedIn(passage)];
}

/** Prose may have a heading of one word too. It has no fields or members, and nothing uses it. */
function isProse(passage: Passage, used: ReadonlySet<string>): boolean {
  const { title, blocks } = passage;
  if (METHOD_NAME.test(title) || typesUsedIn(passage).length > 0) return false;
  if (used.has(title) || /[a-z][A-Z]/.test(title)) return false;
  return !blocks.some((block) => TYPE_OPENING.test(textOf(block)));
}

/** `level` is the tag of the headings of types and methods. */
function entriesOf(passages: readonly Passage[], level: string, file: string): Entry[] {
  const used = new Set(passages.flatMap(typesUsedIn));
  const entries: Entry[] = [];
  let section = "";
  for (const passage of passages) {
    if (passage.level < level) section = passage.title;
    if (passage.level === level && NAME.test(passage.title) && !isProse(passage, used)) {
      entries.push(entryOf(passage, section, file));
    } else if (passage.tables.length > 0) {
      const problem = `a table of fields stands under no type's or method's heading; ${CHANGED}`;
      throw new SpecError(file, passage.title || undefined, problem);
    }
  }
  return entries;
}

/** The page links each method that it mentions, so its links tell what it ought to define. */
function checkLinks(content: Parent, entries: readonly Entry[], file: string): void {
  const linked = new Set(
    elementsIn(content, /^a$/).flatMap((link) => {
      const name = textOf(link);
      const isOwn = attribute(link, "href")?.endsWith(`#${name.toLowerCase()}`);
      return isOwn && /^[a-z]+[A-Z]\w*$/.test(name) ? [name] : [];
    }),
  );
  const defined = new Set(entries.map(({ name }) => name));
  const missing = [...linked].filter((name) => !defined.has(name));
  if (missing.length <= Math.max(5, linked.size / 4)) return;
  const problem = `lacks ${missing.length} of the ${linked.size} methods that it links to, such as ${missing[0]}`;
  throw new SpecError(file, undefined, `${problem}; it is a part of the page, or ${CHANGED}`);
}

/** The list of changes opens each release, newest first, with its number. */
function versionOf(page: Parent, file: string): string {
  const lines = elementsIn(page, /^(h[1-6]|p)$/).map(textOf);
  for (const pattern of [/^Bot API (\d+(?:\.\d+)+)\.?$/, /\bBot API (\d+(?:\.\d+)+)/]) {
    const version = lines.map((line) => pattern.exec(line)?.[1]).find(Boolean);
    if (version !== undefined) return version;
  }
  throw new SpecError(file, undefined, `names no version, such as "Bot API 10.2"; ${CHANGED}`);
}

function otherPage(page: Parent, file: string): SpecError {
  const [title] = elementsIn(page, /^(title|h1)$/).map(textOf);
  const asksPassword = elementsIn(page, /^input$/).some(
    (input) => attribute(input, "type") === "password",
  );
  const kind = asksPassword ? "a login page" : "an HTML page";
  const titled = title ? ` titled ${JSON.stringify(title.slice(0, 80))}` : "";
  const why = title?.includes("Bot API") ? `; it is cut short, or ${CHANGED}` : "";
  return new SpecError(file, undefined, `found ${kind}${titled}, with no method's heading${why}`);
}

/** The headings of one level, the one that most names of methods are written at. */
function methodHeadings(page: Parent): Element[] {
  const named = elementsIn(page, HEADING).filter((heading) => METHOD_NAME.test(titleOf(heading)));
  const levels = [...new Set(named.map(({ tagName }) => tagName))];
  const groups = levels.map((level) => named.filter(({ tagName }) => tagName === level));
  return groups.sort((a, b) => b.length - a.length)[0] ?? [];
}

export function readPage(html: string, file: string): Reference {
  const { root: page, unclosed } = parseHtml(html, file);
  const level = methodHeadings(page)[0]?.tagName;
  if (level === undefined) throw otherPage(page, file);
  const headings = elementsIn(page, new RegExp(`^${level}$`));
  const content = commonParent(headings.filter((heading) => NAME.test(titleOf(heading))));
  if (content && unclosed.has(content)) {
    const last = JSON.stringify(titleOf(headings.at(-1) ?? content).slice(0, 80));
    throw new SpecError(file, undefined, `found an HTML page that is cut short, after ${last}`);
  }
  const entries = entriesOf(passagesIn(content ?? page), level, file);
  checkLinks(page, entries, file);
  return { version: versionOf(page, file), entries };
}
