import type { InputRichBlock } from "../../../../generated/telegram/models/index.js";
import { isObject } from "../../../../runtime/is-object.js";
import { badRequest } from "../refusals.js";

const LIMITS = { characters: 32_768, blocks: 500, levels: 16, media: 50, columns: 20 };
const MEDIA = ["photo", "video", "animation", "audio", "voice_note", "document"];
const TEXT_FIELDS = ["text", "summary", "caption", "credit", "expression", "alternative_text"];

export function isMedia({ type }: InputRichBlock): boolean {
  return MEDIA.includes(type);
}

/** Telegram's words for these refusals are not published, so they are the emulator's own. */
export function checkLimits(blocks: readonly InputRichBlock[]): void {
  const used = { characters: 0, blocks: 0, levels: 0, media: 0, columns: 0 };
  const visit = (value: unknown, field: string, level: number): void => {
    if (typeof value === "string" && TEXT_FIELDS.includes(field)) {
      used.characters += [...value].length;
    } else if (Array.isArray(value)) {
      for (const item of value) visit(item, field, level);
    } else if (isObject(value)) {
      used.levels = Math.max(used.levels, level + 1);
      if (field === "blocks" || field === "items") used.blocks++;
      const block = value as unknown as InputRichBlock;
      if (field === "blocks" && isMedia(block)) used.media++;
      for (const row of block.type === "table" ? block.cells : []) {
        used.blocks++;
        const columns = row.reduce((sum, cell) => sum + (cell.colspan ?? 1), 0);
        used.columns = Math.max(used.columns, columns);
      }
      if (field === "blocks" && isMedia(block)) return visit(value.caption, "caption", level + 1);
      for (const [name, item] of Object.entries(value)) visit(item, name, level + 1);
    }
  };
  visit(blocks, "blocks", 0);
  for (const [name, limit] of Object.entries(LIMITS)) {
    if (used[name as keyof typeof LIMITS] <= limit) continue;
    throw badRequest(`rich message has more than ${limit} ${name}`);
  }
}
