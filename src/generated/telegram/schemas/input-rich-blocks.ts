// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  InputRichBlock,
  InputRichBlockAnchor,
  InputRichBlockAnimation,
  InputRichBlockAudio,
  InputRichBlockBlockQuotation,
  InputRichBlockButtons,
  InputRichBlockCollage,
  InputRichBlockDetails,
  InputRichBlockDivider,
  InputRichBlockDocument,
  InputRichBlockExpandableBlockQuotation,
  InputRichBlockFooter,
  InputRichBlockList,
  InputRichBlockListItem,
  InputRichBlockMap,
  InputRichBlockMathematicalExpression,
  InputRichBlockParagraph,
  InputRichBlockPhoto,
  InputRichBlockPreformatted,
  InputRichBlockPullQuotation,
  InputRichBlockSectionHeading,
  InputRichBlockSlideshow,
  InputRichBlockTable,
  InputRichBlockThinking,
  InputRichBlockVideo,
  InputRichBlockVoiceNote,
} from "../models/index.js";
import { HorizontalAlignmentSchema, ListLabelTypeSchema } from "./enums.js";
import { catalog } from "./helpers.js";
import {
  InputMediaAnimationSchema,
  InputMediaAudioSchema,
  InputMediaDocumentSchema,
  InputMediaPhotoSchema,
  InputMediaVideoSchema,
  InputMediaVoiceNoteSchema,
} from "./input-media.js";
import { LocationSchema } from "./media.js";
import { RichBlockCaptionSchema, RichBlockTableCellSchema } from "./rich-blocks.js";
import { RichMessageButtonSchema } from "./rich-messages.js";
import { RichTextSchema } from "./rich-text.js";

export const InputRichBlockListItemSchema: z.ZodType<InputRichBlockListItem> =
  /* @__PURE__ */ catalog.object("InputRichBlockListItem", () => ({
    blocks: z.array(InputRichBlockSchema),
    has_checkbox: z.literal(true).optional(),
    is_checked: z.literal(true).optional(),
    value: z.int().optional(),
    type: ListLabelTypeSchema.optional(),
  }));

export const InputRichBlockSchema: z.ZodType<InputRichBlock> = /* @__PURE__ */ catalog.model(
  "InputRichBlock",
  () =>
    tagged("type", [
      InputRichBlockParagraphSchema,
      InputRichBlockSectionHeadingSchema,
      InputRichBlockPreformattedSchema,
      InputRichBlockFooterSchema,
      InputRichBlockDividerSchema,
      InputRichBlockMathematicalExpressionSchema,
      InputRichBlockAnchorSchema,
      InputRichBlockListSchema,
      InputRichBlockBlockQuotationSchema,
      InputRichBlockPullQuotationSchema,
      InputRichBlockCollageSchema,
      InputRichBlockSlideshowSchema,
      InputRichBlockTableSchema,
      InputRichBlockDetailsSchema,
      InputRichBlockMapSchema,
      InputRichBlockAnimationSchema,
      InputRichBlockAudioSchema,
      InputRichBlockPhotoSchema,
      InputRichBlockVideoSchema,
      InputRichBlockVoiceNoteSchema,
      InputRichBlockThinkingSchema,
      InputRichBlockExpandableBlockQuotationSchema,
      InputRichBlockButtonsSchema,
      InputRichBlockDocumentSchema,
    ]),
);

export const InputRichBlockParagraphSchema: z.ZodType<InputRichBlockParagraph> =
  /* @__PURE__ */ catalog.object("InputRichBlockParagraph", () => ({
    type: z.literal("paragraph"),
    text: RichTextSchema,
  }));

export const InputRichBlockSectionHeadingSchema: z.ZodType<InputRichBlockSectionHeading> =
  /* @__PURE__ */ catalog.object("InputRichBlockSectionHeading", () => ({
    type: z.literal("heading"),
    text: RichTextSchema,
    size: z.int().min(1).max(6),
  }));

export const InputRichBlockPreformattedSchema: z.ZodType<InputRichBlockPreformatted> =
  /* @__PURE__ */ catalog.object("InputRichBlockPreformatted", () => ({
    type: z.literal("pre"),
    text: RichTextSchema,
    language: z.string().optional(),
  }));

export const InputRichBlockFooterSchema: z.ZodType<InputRichBlockFooter> =
  /* @__PURE__ */ catalog.object("InputRichBlockFooter", () => ({
    type: z.literal("footer"),
    text: RichTextSchema,
  }));

export const InputRichBlockDividerSchema: z.ZodType<InputRichBlockDivider> =
  /* @__PURE__ */ catalog.object("InputRichBlockDivider", () => ({ type: z.literal("divider") }));

export const InputRichBlockMathematicalExpressionSchema: z.ZodType<InputRichBlockMathematicalExpression> =
  /* @__PURE__ */ catalog.object("InputRichBlockMathematicalExpression", () => ({
    type: z.literal("mathematical_expression"),
    expression: z.string(),
  }));

export const InputRichBlockAnchorSchema: z.ZodType<InputRichBlockAnchor> =
  /* @__PURE__ */ catalog.object("InputRichBlockAnchor", () => ({
    type: z.literal("anchor"),
    name: z.string(),
  }));

export const InputRichBlockListSchema: z.ZodType<InputRichBlockList> =
  /* @__PURE__ */ catalog.object("InputRichBlockList", () => ({
    type: z.literal("list"),
    items: z.array(InputRichBlockListItemSchema),
  }));

export const InputRichBlockBlockQuotationSchema: z.ZodType<InputRichBlockBlockQuotation> =
  /* @__PURE__ */ catalog.object("InputRichBlockBlockQuotation", () => ({
    type: z.literal("blockquote"),
    blocks: z.array(InputRichBlockSchema),
    credit: RichTextSchema.optional(),
  }));

export const InputRichBlockPullQuotationSchema: z.ZodType<InputRichBlockPullQuotation> =
  /* @__PURE__ */ catalog.object("InputRichBlockPullQuotation", () => ({
    type: z.literal("pullquote"),
    text: RichTextSchema,
    credit: RichTextSchema.optional(),
  }));

export const InputRichBlockCollageSchema: z.ZodType<InputRichBlockCollage> =
  /* @__PURE__ */ catalog.object("InputRichBlockCollage", () => ({
    type: z.literal("collage"),
    blocks: z.array(InputRichBlockSchema),
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockSlideshowSchema: z.ZodType<InputRichBlockSlideshow> =
  /* @__PURE__ */ catalog.object("InputRichBlockSlideshow", () => ({
    type: z.literal("slideshow"),
    blocks: z.array(InputRichBlockSchema),
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockTableSchema: z.ZodType<InputRichBlockTable> =
  /* @__PURE__ */ catalog.object("InputRichBlockTable", () => ({
    type: z.literal("table"),
    cells: z.array(z.array(RichBlockTableCellSchema)),
    is_bordered: z.literal(true).optional(),
    is_striped: z.literal(true).optional(),
    caption: RichTextSchema.optional(),
    is_compact: z.literal(true).optional(),
  }));

export const InputRichBlockDetailsSchema: z.ZodType<InputRichBlockDetails> =
  /* @__PURE__ */ catalog.object("InputRichBlockDetails", () => ({
    type: z.literal("details"),
    summary: RichTextSchema,
    blocks: z.array(InputRichBlockSchema),
    is_open: z.literal(true).optional(),
  }));

export const InputRichBlockMapSchema: z.ZodType<InputRichBlockMap> = /* @__PURE__ */ catalog.object(
  "InputRichBlockMap",
  () => ({
    type: z.literal("map"),
    location: LocationSchema,
    zoom: z.int().min(0).max(24).optional(),
    width: z.int().min(0).max(10000).optional(),
    height: z.int().min(0).max(10000).optional(),
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const InputRichBlockAnimationSchema: z.ZodType<InputRichBlockAnimation> =
  /* @__PURE__ */ catalog.object("InputRichBlockAnimation", () => ({
    type: z.literal("animation"),
    animation: InputMediaAnimationSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockAudioSchema: z.ZodType<InputRichBlockAudio> =
  /* @__PURE__ */ catalog.object("InputRichBlockAudio", () => ({
    type: z.literal("audio"),
    audio: InputMediaAudioSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockPhotoSchema: z.ZodType<InputRichBlockPhoto> =
  /* @__PURE__ */ catalog.object("InputRichBlockPhoto", () => ({
    type: z.literal("photo"),
    photo: InputMediaPhotoSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockVideoSchema: z.ZodType<InputRichBlockVideo> =
  /* @__PURE__ */ catalog.object("InputRichBlockVideo", () => ({
    type: z.literal("video"),
    video: InputMediaVideoSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockVoiceNoteSchema: z.ZodType<InputRichBlockVoiceNote> =
  /* @__PURE__ */ catalog.object("InputRichBlockVoiceNote", () => ({
    type: z.literal("voice_note"),
    voice_note: InputMediaVoiceNoteSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockThinkingSchema: z.ZodType<InputRichBlockThinking> =
  /* @__PURE__ */ catalog.object("InputRichBlockThinking", () => ({
    type: z.literal("thinking"),
    text: RichTextSchema,
  }));

export const InputRichBlockButtonsSchema: z.ZodType<InputRichBlockButtons> =
  /* @__PURE__ */ catalog.object("InputRichBlockButtons", () => ({
    type: z.literal("buttons"),
    buttons: z.array(RichMessageButtonSchema).min(1).max(8),
    align: HorizontalAlignmentSchema.optional(),
  }));

export const InputRichBlockDocumentSchema: z.ZodType<InputRichBlockDocument> =
  /* @__PURE__ */ catalog.object("InputRichBlockDocument", () => ({
    type: z.literal("document"),
    document: InputMediaDocumentSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const InputRichBlockExpandableBlockQuotationSchema: z.ZodType<InputRichBlockExpandableBlockQuotation> =
  /* @__PURE__ */ catalog.object("InputRichBlockExpandableBlockQuotation", () => ({
    type: z.literal("expandable_blockquote"),
    text: RichTextSchema,
    credit: RichTextSchema.optional(),
  }));
