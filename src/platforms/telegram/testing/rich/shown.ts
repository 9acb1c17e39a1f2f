import type { Block, Run, RunStyle } from "../../../../features/stream/markdown/blocks.js";
import { textOf } from "../../../../features/stream/markdown/blocks.js";
import type { InputRichBlock, RichText } from "../../../../generated/telegram/models/index.js";

const STYLES: Readonly<Record<string, RunStyle>> = {
  bold: { bold: true },
  italic: { italic: true },
  strikethrough: { strike: true },
  code: { code: true },
};

/** Rich blocks as the nearest that ordinary text has. */
export function shownBlocksOf(blocks: readonly InputRichBlock[]): Block[] {
  return blocks.flatMap((block): Block | Block[] => {
    switch (block.type) {
      case "heading":
        return { type: "heading", level: block.size, runs: runsOf(block.text) };
      case "pre":
        return { type: "code", text: textOf(runsOf(block.text)), language: block.language };
      case "divider":
        return { type: "rule" };
      case "anchor":
        return [];
      case "blockquote":
        return { type: "quote", blocks: shownBlocksOf(block.blocks) };
      case "details":
        return [paragraph(block.summary), ...shownBlocksOf(block.blocks)];
      case "mathematical_expression":
        return paragraph(block.expression);
      case "list": {
        const items = block.items.map((item, index) => ({
          number: item.value ?? (item.type === undefined ? undefined : index + 1),
          isChecked: item.has_checkbox && item.is_checked === true,
          isContinued: false,
          blocks: shownBlocksOf(item.blocks),
        }));
        return { type: "list", items };
      }
      case "table": {
        const length = Math.max(0, ...block.cells.map((row) => row.length));
        const columns = Array.from({ length }, (_, column) => column);
        const rows = block.cells.map((row) => columns.map((at) => runsOf(row[at]?.text ?? "")));
        const aligns = columns.map((at) => block.cells[0]?.[at]?.align ?? "left");
        return length === 0 ? [] : ({ type: "table", aligns, rows } as Block);
      }
      default:
        if ("blocks" in block) return shownBlocksOf(block.blocks);
        return paragraph("text" in block ? block.text : `<${block.type}>`);
    }
  });
}

function paragraph(text: RichText): Block {
  return { type: "paragraph", runs: runsOf(text) };
}

function runsOf(text: RichText, style: RunStyle = {}): Run[] {
  if (typeof text === "string") return [{ ...style, text }];
  if (Array.isArray(text)) return text.flatMap((part) => runsOf(part, style));
  if ("expression" in text) return runsOf(text.expression, style);
  if ("alternative_text" in text) return runsOf(text.alternative_text, style);
  const own = text.type === "url" ? { url: text.url } : STYLES[text.type];
  return "text" in text ? runsOf(text.text, { ...style, ...own }) : [];
}
