// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type { Format, FormatRange, LinkRange, ParseMode, PreRange } from "../models/index.js";

export const ParseModeSchema: z.ZodType<ParseMode> = /* @__PURE__ */ model(() =>
  z.literal(["MarkdownV2", "HTML"]),
);

export const FormatSchema: z.ZodType<Format> = /* @__PURE__ */ object(() => ({
  bold: z.array(FormatRangeSchema).optional(),
  italic: z.array(FormatRangeSchema).optional(),
  underline: z.array(FormatRangeSchema).optional(),
  strikethrough: z.array(FormatRangeSchema).optional(),
  link: z.array(LinkRangeSchema).optional(),
  mention: z.array(FormatRangeSchema).optional(),
  inline_code: z.array(FormatRangeSchema).optional(),
  pre: z.array(PreRangeSchema).optional(),
  ordered_list: z.array(FormatRangeSchema).optional(),
  unordered_list: z.array(FormatRangeSchema).optional(),
  quote: z.array(FormatRangeSchema).optional(),
}));

export const FormatRangeSchema: z.ZodType<FormatRange> = /* @__PURE__ */ object(() => ({
  offset: z.int().min(0),
  length: z.int().min(1),
}));

export const LinkRangeSchema: z.ZodType<LinkRange> = /* @__PURE__ */ object(() => ({
  offset: z.int().min(0),
  length: z.int().min(1),
  url: z.string(),
}));

export const PreRangeSchema: z.ZodType<PreRange> = /* @__PURE__ */ object(() => ({
  offset: z.int().min(0),
  length: z.int().min(1),
  code: z.string().optional(),
}));
