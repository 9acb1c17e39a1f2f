// Markdown as the blocks of a rich message. Telegram would read the Markdown itself, but with its
// HTML: a model's answer could then make buttons and fetch files, and no limit could be kept.
import type { Layout } from "../../../features/stream/layout.js";
import type { Block, ListItem, Run, Table } from "../../../features/stream/markdown/blocks.js";
import { render } from "../../../features/stream/markdown/render.js";
import type {
  InputRichBlock,
  InputRichBlockListItem,
  RichText,
} from "../../../generated/telegram/models/index.js";

const MAX_LENGTH = 32_768;
const MAX_BLOCKS = 500;
const MAX_COLUMNS = 20;
/** With a list and its item as two levels, and five styles, this keeps within the 16 allowed. */
const MAX_DEPTH = 4;

export interface RichPage {
  readonly blocks: InputRichBlock[];
}

export const richLayout: Layout<RichPage> = {
  maxLength: MAX_LENGTH,
  pageOf(blocks) {
    const builder = new Builder(MAX_COLUMNS, MAX_DEPTH);
    const page = { blocks: builder.blocks(blocks, 0) };
    return builder.bytes <= MAX_LENGTH && builder.count <= MAX_BLOCKS ? page : undefined;
  },
};

/** The blocks as they are, whether or not they keep Telegram's limits. */
export function richBlocksOf(blocks: readonly Block[]): InputRichBlock[] {
  return new Builder(Infinity, Infinity).blocks(blocks, 0);
}

/** A wider table, or a deeper list or quote, is written as text. */
class Builder {
  /** The limit is given in "UTF-8 characters". Counting bytes is safe under either reading. */
  bytes = 0;
  count = 0;
  readonly #maxColumns: number;
  readonly #maxDepth: number;

  constructor(maxColumns: number, maxDepth: number) {
    this.#maxColumns = maxColumns;
    this.#maxDepth = maxDepth;
  }

  blocks(blocks: readonly Block[], depth: number): InputRichBlock[] {
    this.count += blocks.length;
    return blocks.map((block) => this.#block(block, depth));
  }

  #block(block: Block, depth: number): InputRichBlock {
    switch (block.type) {
      case "paragraph":
        return { type: "paragraph", text: this.#text(block.runs) };
      case "heading":
        return { type: "heading", size: block.level, text: this.#text(block.runs) };
      case "code":
        return { type: "pre", text: this.#counted(block.text), language: block.language };
      case "rule":
        return { type: "divider" };
      case "table":
        return block.aligns.length > this.#maxColumns ? this.#asText(block) : this.#table(block);
      case "quote":
        if (depth >= this.#maxDepth) return this.#asText(block);
        return { type: "blockquote", blocks: this.blocks(block.blocks, depth + 1) };
      case "list":
        if (depth >= this.#maxDepth) return this.#asText(block);
        return { type: "list", items: block.items.map((item) => this.#item(item, depth + 1)) };
    }
  }

  #item({ number, isChecked, blocks }: ListItem, depth: number): InputRichBlockListItem {
    this.count++;
    return {
      blocks: this.blocks(blocks, depth),
      ...(number !== undefined && { type: "1", value: number }),
      ...(isChecked !== undefined && { has_checkbox: true }),
      ...(isChecked && { is_checked: true }),
    };
  }

  #table({ rows, aligns }: Table): InputRichBlock {
    this.count += rows.length;
    const cells = rows.map((row, index) =>
      row.map((runs, column) => ({
        ...(runs.length > 0 && { text: this.#text(runs) }),
        ...(index === 0 && { is_header: true as const }),
        align: aligns[column] ?? "left",
        valign: "top",
      })),
    );
    return { type: "table", cells, is_bordered: true };
  }

  #asText(block: Block): InputRichBlock {
    const text = this.#counted(render([block]).text);
    return block.type === "table" ? { type: "pre", text } : { type: "paragraph", text };
  }

  #text(runs: readonly Run[]): RichText {
    return runs.map((run) => {
      let text: RichText = this.#counted(run.text);
      if (run.code) text = { type: "code", text };
      if (run.strike) text = { type: "strikethrough", text };
      if (run.italic) text = { type: "italic", text };
      if (run.bold) text = { type: "bold", text };
      return run.url ? { type: "url", text, url: this.#counted(run.url) } : text;
    });
  }

  #counted(text: string): string {
    this.bytes += new TextEncoder().encode(text).length;
    return text;
  }
}
