import type { Formatted } from "../../../runtime/text/formatted.js";
import { parseMarkdown } from "./parse.js";
import { render } from "./render.js";

/** In UTF-16 units: some 250 messages. */
export const MAX_MARKDOWN_LENGTH = 1_000_000;

export interface MarkdownOptions {
  /** The text is still being written: markup that is open at its end shows as if it were closed. */
  readonly partial?: boolean | undefined;
}

/**
 * Turns CommonMark with GitHub's extensions into text that any platform takes. Raw HTML stays text.
 * Any string of up to 1,000,000 characters is accepted.
 *
 * @example
 * for (const part of splitText(fromMarkdown(answer))) await ctx.answer(part);
 */
export function fromMarkdown(text: string, { partial }: MarkdownOptions = {}): Formatted {
  if (typeof text !== "string") {
    throw new TypeError(`fromMarkdown takes a string, not ${text === null ? text : typeof text}.`);
  }
  if (text.length > MAX_MARKDOWN_LENGTH) {
    throw new RangeError(
      `fromMarkdown takes up to ${MAX_MARKDOWN_LENGTH} characters, not ${text.length}. ` +
        "Send a text of this size as a file.",
    );
  }
  return render(parseMarkdown(text, { end: partial ? "growing" : "whole" }).blocks);
}
