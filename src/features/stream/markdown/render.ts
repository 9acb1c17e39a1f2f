import { Formatted, type TextEntity, type TextStyle } from "../../../runtime/text/formatted.js";
import { BULLET } from "../../../runtime/text/lists.js";
import type { Block, ListItem, Run, Table } from "./blocks.js";
import { tableText } from "./table.js";

const INDENT = "    ";
const RULE = "──────────";

/** Where a block stands. */
interface Nesting {
  readonly indent: string;
  readonly isQuoted: boolean;
}

type Entity = TextStyle & { readonly offset: number; length: number };

/** Blocks as text with the styles that messengers have. */
export function render(blocks: readonly Block[]): Formatted {
  const writer = new Writer();
  writer.blocks(blocks, { indent: "", isQuoted: false }, "\n\n");
  return new Formatted(writer.text, writer.entities as TextEntity[]);
}

class Writer {
  text = "";
  readonly entities: Entity[] = [];
  /** The latest entity of each type, which the next run extends if it looks the same. */
  readonly #latest = new Map<string, Entity>();
  /** What is owed before the next text: line breaks, or the space after a marker. */
  #gap = "";

  blocks(blocks: readonly Block[], nesting: Nesting, separator: string): void {
    for (const [index, block] of blocks.entries()) {
      if (index > 0) this.#gap = separator;
      this.#block(block, nesting);
    }
  }

  #block(block: Block, nesting: Nesting): void {
    switch (block.type) {
      case "paragraph":
        return this.#runs(block.runs, nesting);
      case "heading":
        return this.#runs(
          block.runs.map((run) => ({ ...run, bold: true })),
          nesting,
        );
      case "rule":
        return this.#runs([{ text: RULE }], nesting);
      case "code":
        return this.#pre(block.text, block.language);
      case "table":
        return this.#table(block, nesting);
      case "quote":
        return this.#quote(block.blocks, nesting);
      case "list":
        for (const [index, item] of block.items.entries()) {
          if (index > 0 || this.#gap === " ") this.#gap = "\n";
          this.#item(item, nesting);
        }
    }
  }

  #item({ number, isChecked, isContinued, blocks }: ListItem, nesting: Nesting): void {
    if (!isContinued) {
      const box = isChecked === undefined ? undefined : isChecked ? "☑" : "☐";
      const marker = number === undefined ? (box ?? BULLET) : `${number}.${box ? ` ${box}` : ""}`;
      this.#runs([{ text: marker }], nesting);
      this.#gap = " ";
    }
    this.blocks(blocks, { ...nesting, indent: nesting.indent + INDENT }, "\n");
  }

  /** Quotes do not nest, so an inner one is indented. */
  #quote(blocks: readonly Block[], { indent, isQuoted }: Nesting): void {
    if (isQuoted) return this.blocks(blocks, { indent: indent + INDENT, isQuoted }, "\n\n");
    this.#beginOwnLine();
    const offset = this.text.length;
    const entity: Entity = { type: "quote", offset, length: 0 };
    this.entities.push(entity);
    this.blocks(blocks, { indent: "", isQuoted: true }, "\n\n");
    entity.length = this.text.length - offset;
  }

  /** Monospace cannot hold links, so they follow it. */
  #table(table: Table, nesting: Nesting): void {
    this.#pre(tableText(table), undefined);
    for (const cell of table.rows.flat()) {
      for (const [index, run] of cell.entries()) {
        if (!run.url) continue;
        if (cell[index - 1]?.url !== run.url) this.#gap = "\n";
        this.#runs([run], nesting);
      }
    }
  }

  #pre(text: string, language: string | undefined): void {
    this.#beginOwnLine();
    const range = { offset: this.text.length, length: text.length };
    this.entities.push({ type: "pre", ...(language && { language }), ...range });
    this.text += text;
  }

  #beginOwnLine(): void {
    if (this.text !== "") this.text += this.#gap === " " ? "\n" : this.#gap;
    this.#gap = "";
  }

  #runs(runs: readonly Run[], { indent }: Nesting): void {
    if (this.text !== "") this.text += this.#gap.endsWith("\n") ? this.#gap + indent : this.#gap;
    this.#gap = "";
    for (const run of runs) {
      const offset = this.text.length;
      this.text += indent ? run.text.replaceAll("\n", `\n${indent}`) : run.text;
      for (const style of stylesOf(run)) this.#style(style, offset);
    }
  }

  #style(style: TextStyle, offset: number): void {
    const latest = this.#latest.get(style.type);
    const goesOn = latest && latest.offset + latest.length === offset;
    const entity =
      goesOn && urlOf(latest) === urlOf(style) ? latest : { ...style, offset, length: 0 };
    entity.length = this.text.length - entity.offset;
    if (entity === latest) return;
    this.entities.push(entity);
    this.#latest.set(style.type, entity);
  }
}

function urlOf(style: TextStyle): string | undefined {
  return style.type === "link" ? style.url : undefined;
}

/** Telegram allows code inside no other style. A link is worth more than the typeface. */
function stylesOf(run: Run): TextStyle[] {
  if (run.code && !run.url) return [{ type: "code" }];
  const plain = (["bold", "italic", "strike"] as const).filter((type) => run[type]);
  const link: TextStyle[] = run.url ? [{ type: "link", url: run.url }] : [];
  return [...link, ...plain.map((type) => ({ type }))];
}
