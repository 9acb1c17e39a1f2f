import type { Formatted } from "../../runtime/text/formatted.js";
import { fitsOnePart, splitLimits } from "../../runtime/text/split.js";
import type { Block } from "./markdown/blocks.js";
import { render } from "./markdown/render.js";

/** How Markdown becomes a page: the content of one message. */
export interface Layout<Page> {
  /** About how many characters a page holds. */
  readonly maxLength: number;
  /** The page for these blocks, or `undefined` if they are too much for one. */
  pageOf(blocks: readonly Block[]): Page | undefined;
}

const MAX_LENGTH = 4096;

/** An ordinary message, on any platform. */
export const textLayout: Layout<Formatted> = {
  maxLength: MAX_LENGTH,
  pageOf(blocks) {
    const text = render(blocks);
    return fitsOnePart(text, splitLimits({ maxLength: MAX_LENGTH })) ? text : undefined;
  },
};
