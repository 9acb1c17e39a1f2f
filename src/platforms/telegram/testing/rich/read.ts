import type * as Api from "../../../../generated/telegram/models/index.js";
import { render } from "../../../../features/stream/markdown/render.js";
import { isObject } from "../../../../runtime/is-object.js";
import { toWireText } from "../../content/text/wire.js";
import { richBlocksOf } from "../../stream/rich-layout.js";
import type { Parsed } from "../markup/source.js";
import type { Content } from "../post.js";
import { badRequest } from "../refusals.js";
import type { Received } from "../service.js";
import { checkLimits, isMedia } from "./limits.js";
import { shownBlocksOf } from "./shown.js";

export const RICH = "rich message";

const BLOCK_TAG = /<\/?(?:p|h[1-6]|li|pre|blockquote|tr|hr|footer|details|summary)\b[^<>]*>/i;
const CHARACTERS: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"' };

/** A rich message's blocks, and the ordinary text that stands for them in the chat. */
export async function readRich(
  input: Received<Api.InputRichMessage>,
  purpose: "message" | "draft",
): Promise<Content & { readonly body: Parsed }> {
  const { html, markdown } = input;
  if ([input.blocks, html, markdown].filter((form) => form !== undefined).length !== 1) {
    throw badRequest("exactly one of blocks, html and markdown must be given");
  }
  if (purpose === "draft" && hasUpload(input)) throw badRequest("a draft can't upload files");
  const given = input.blocks as Api.InputRichBlock[] | undefined;
  const blocks = given ?? (html === undefined ? await readMarkdown(markdown!) : readHtml(html));
  checkLimits(blocks);
  const body = toWireText(render(shownBlocksOf(blocks)));
  if (purpose === "message" && body.text.trim() === "") throw badRequest("rich message is empty");
  if (purpose === "message" && blocks.some(({ type }) => type === "thinking")) {
    throw badRequest("a thinking block can be used only in a draft");
  }
  const rich_message = { blocks: received(blocks), ...(input.is_rtl && { is_rtl: true }) };
  return { body, note: RICH, fields: { rich_message } };
}

/** Telegram's own extensions, such as formulas, stay text. Few tests need the parser. */
async function readMarkdown(markdown: string): Promise<Api.InputRichBlock[]> {
  const { parseMarkdown } = await import("../../../../features/stream/markdown/parse.js");
  return richBlocksOf(parseMarkdown(markdown).blocks);
}

/** Only its words are kept, a paragraph for each block. */
function readHtml(html: string): Api.InputRichBlock[] {
  return html.split(BLOCK_TAG).flatMap((part) => {
    const text = part
      .replace(/<\/t[dh]>|<br\/?>/gi, " ")
      .replace(/<[^<>]*>/g, "")
      .replace(/&(lt|gt|amp|quot);/g, (_, name: string) => CHARACTERS[name]!)
      .trim();
    return text === "" ? [] : { type: "paragraph", text };
  });
}

function hasUpload(value: unknown): boolean {
  if (value instanceof Uint8Array) return true;
  return (isObject(value) || Array.isArray(value)) && Object.values(value).some(hasUpload);
}

/** As a message has them: list items get labels. Files are not kept, so a note stands for each. */
function received(blocks: readonly Api.InputRichBlock[]): Api.RichBlock[] {
  return blocks.map((block) => {
    if (isMedia(block)) return { type: "paragraph", text: `<${block.type}>` };
    if ("blocks" in block) return { ...block, blocks: received(block.blocks) };
    if (block.type !== "list") return block;
    const items = block.items.map((item, index) => {
      const label = (item.type ?? item.value) === undefined ? "•" : `${item.value ?? index + 1}.`;
      return { ...item, label, blocks: received(item.blocks) };
    });
    return { ...block, items };
  }) as Api.RichBlock[];
}
