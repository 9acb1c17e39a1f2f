import type { Format } from "../../../../generated/vkteams/models/index.js";
import type { Formatted } from "../../../../runtime/text/formatted.js";
import { listsOf } from "../../../../runtime/text/lists.js";
import { fit } from "./fit.js";
import { withNativeLists } from "./lists.js";

/** The styles that carry nothing but their range, each with its key in `format`. */
export const PLAIN_STYLES = {
  bold: "bold",
  italic: "italic",
  underline: "underline",
  strike: "strikethrough",
  code: "inline_code",
  quote: "quote",
} as const;

/** Formatted text as the API takes it. A mention needs no range: `@[userId]` in the text is one. */
export function toWireText(formatted: Formatted): { text: string; format: Format | undefined } {
  const fitted = withNativeLists(fit(formatted));
  const { text, entities } = fitted;
  const format: { [Key in keyof Format]: NonNullable<Format[Key]>[number][] } = {};
  for (const entity of entities) {
    const { type, offset, length } = entity;
    if (entity.type === "link") {
      (format.link ??= []).push({ offset, length, url: entity.url });
    } else if (entity.type === "pre") {
      (format.pre ??= []).push({
        offset,
        length,
        ...(entity.language && { code: entity.language }),
      });
    } else if (type in PLAIN_STYLES) {
      (format[PLAIN_STYLES[type as keyof typeof PLAIN_STYLES]] ??= []).push({ offset, length });
    }
  }
  for (const { isNumbered, ...range } of listsOf(fitted)) {
    (format[isNumbered ? "ordered_list" : "unordered_list"] ??= []).push(range);
  }
  return { text, format: Object.keys(format).length > 0 ? format : undefined };
}
