// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  RichBlock,
  RichBlockAnchor,
  RichBlockAnimation,
  RichBlockAudio,
  RichBlockBlockQuotation,
  RichBlockButtons,
  RichBlockCaption,
  RichBlockCollage,
  RichBlockDetails,
  RichBlockDivider,
  RichBlockDocument,
  RichBlockExpandableBlockQuotation,
  RichBlockFooter,
  RichBlockList,
  RichBlockListItem,
  RichBlockMap,
  RichBlockMathematicalExpression,
  RichBlockParagraph,
  RichBlockPhoto,
  RichBlockPreformatted,
  RichBlockPullQuotation,
  RichBlockSectionHeading,
  RichBlockSlideshow,
  RichBlockTable,
  RichBlockTableCell,
  RichBlockThinking,
  RichBlockVideo,
  RichBlockVoiceNote,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import {
  AnimationSchema,
  AudioSchema,
  DocumentSchema,
  LocationSchema,
  PhotoSizeSchema,
  VideoSchema,
  VoiceSchema,
} from "./media.js";
import { RichMessageButtonSchema } from "./rich-messages.js";
import { RichTextSchema } from "./rich-text.js";

export const RichBlockCaptionSchema: z.ZodType<RichBlockCaption> = /* @__PURE__ */ catalog.object(
  "RichBlockCaption",
  () => ({ text: RichTextSchema, credit: RichTextSchema.optional() }),
);

export const RichBlockTableCellSchema: z.ZodType<RichBlockTableCell> =
  /* @__PURE__ */ catalog.object("RichBlockTableCell", () => ({
    text: RichTextSchema.optional(),
    is_header: z.literal(true).optional(),
    colspan: z.int().optional(),
    rowspan: z.int().optional(),
    align: z.string(),
    valign: z.string(),
  }));

export const RichBlockListItemSchema: z.ZodType<RichBlockListItem> = /* @__PURE__ */ catalog.object(
  "RichBlockListItem",
  () => ({
    label: z.string(),
    blocks: z.array(RichBlockSchema),
    has_checkbox: z.literal(true).optional(),
    is_checked: z.literal(true).optional(),
    value: z.int().optional(),
    type: z.string().optional(),
  }),
);

export const RichBlockSchema: z.ZodType<RichBlock> = /* @__PURE__ */ catalog.model(
  "RichBlock",
  () =>
    tagged("type", [
      RichBlockParagraphSchema,
      RichBlockSectionHeadingSchema,
      RichBlockPreformattedSchema,
      RichBlockFooterSchema,
      RichBlockDividerSchema,
      RichBlockMathematicalExpressionSchema,
      RichBlockAnchorSchema,
      RichBlockListSchema,
      RichBlockBlockQuotationSchema,
      RichBlockPullQuotationSchema,
      RichBlockCollageSchema,
      RichBlockSlideshowSchema,
      RichBlockTableSchema,
      RichBlockDetailsSchema,
      RichBlockMapSchema,
      RichBlockAnimationSchema,
      RichBlockAudioSchema,
      RichBlockPhotoSchema,
      RichBlockVideoSchema,
      RichBlockVoiceNoteSchema,
      RichBlockThinkingSchema,
      RichBlockExpandableBlockQuotationSchema,
      RichBlockButtonsSchema,
      RichBlockDocumentSchema,
    ]),
);

export const RichBlockParagraphSchema: z.ZodType<RichBlockParagraph> =
  /* @__PURE__ */ catalog.object("RichBlockParagraph", () => ({
    type: z.literal("paragraph"),
    text: RichTextSchema,
  }));

export const RichBlockSectionHeadingSchema: z.ZodType<RichBlockSectionHeading> =
  /* @__PURE__ */ catalog.object("RichBlockSectionHeading", () => ({
    type: z.literal("heading"),
    text: RichTextSchema,
    size: z.int(),
  }));

export const RichBlockPreformattedSchema: z.ZodType<RichBlockPreformatted> =
  /* @__PURE__ */ catalog.object("RichBlockPreformatted", () => ({
    type: z.literal("pre"),
    text: RichTextSchema,
    language: z.string().optional(),
  }));

export const RichBlockFooterSchema: z.ZodType<RichBlockFooter> = /* @__PURE__ */ catalog.object(
  "RichBlockFooter",
  () => ({ type: z.literal("footer"), text: RichTextSchema }),
);

export const RichBlockDividerSchema: z.ZodType<RichBlockDivider> = /* @__PURE__ */ catalog.object(
  "RichBlockDivider",
  () => ({ type: z.literal("divider") }),
);

export const RichBlockMathematicalExpressionSchema: z.ZodType<RichBlockMathematicalExpression> =
  /* @__PURE__ */ catalog.object("RichBlockMathematicalExpression", () => ({
    type: z.literal("mathematical_expression"),
    expression: z.string(),
  }));

export const RichBlockAnchorSchema: z.ZodType<RichBlockAnchor> = /* @__PURE__ */ catalog.object(
  "RichBlockAnchor",
  () => ({ type: z.literal("anchor"), name: z.string() }),
);

export const RichBlockListSchema: z.ZodType<RichBlockList> = /* @__PURE__ */ catalog.object(
  "RichBlockList",
  () => ({ type: z.literal("list"), items: z.array(RichBlockListItemSchema) }),
);

export const RichBlockBlockQuotationSchema: z.ZodType<RichBlockBlockQuotation> =
  /* @__PURE__ */ catalog.object("RichBlockBlockQuotation", () => ({
    type: z.literal("blockquote"),
    blocks: z.array(RichBlockSchema),
    credit: RichTextSchema.optional(),
  }));

export const RichBlockPullQuotationSchema: z.ZodType<RichBlockPullQuotation> =
  /* @__PURE__ */ catalog.object("RichBlockPullQuotation", () => ({
    type: z.literal("pullquote"),
    text: RichTextSchema,
    credit: RichTextSchema.optional(),
  }));

export const RichBlockCollageSchema: z.ZodType<RichBlockCollage> = /* @__PURE__ */ catalog.object(
  "RichBlockCollage",
  () => ({
    type: z.literal("collage"),
    blocks: z.array(RichBlockSchema),
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const RichBlockSlideshowSchema: z.ZodType<RichBlockSlideshow> =
  /* @__PURE__ */ catalog.object("RichBlockSlideshow", () => ({
    type: z.literal("slideshow"),
    blocks: z.array(RichBlockSchema),
    caption: RichBlockCaptionSchema.optional(),
  }));

export const RichBlockTableSchema: z.ZodType<RichBlockTable> = /* @__PURE__ */ catalog.object(
  "RichBlockTable",
  () => ({
    type: z.literal("table"),
    cells: z.array(z.array(RichBlockTableCellSchema)),
    is_bordered: z.literal(true).optional(),
    is_striped: z.literal(true).optional(),
    caption: RichTextSchema.optional(),
    is_compact: z.literal(true).optional(),
  }),
);

export const RichBlockDetailsSchema: z.ZodType<RichBlockDetails> = /* @__PURE__ */ catalog.object(
  "RichBlockDetails",
  () => ({
    type: z.literal("details"),
    summary: RichTextSchema,
    blocks: z.array(RichBlockSchema),
    is_open: z.literal(true).optional(),
  }),
);

export const RichBlockMapSchema: z.ZodType<RichBlockMap> = /* @__PURE__ */ catalog.object(
  "RichBlockMap",
  () => ({
    type: z.literal("map"),
    location: LocationSchema,
    zoom: z.int(),
    width: z.int(),
    height: z.int(),
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const RichBlockAnimationSchema: z.ZodType<RichBlockAnimation> =
  /* @__PURE__ */ catalog.object("RichBlockAnimation", () => ({
    type: z.literal("animation"),
    animation: AnimationSchema,
    has_spoiler: z.literal(true).optional(),
    caption: RichBlockCaptionSchema.optional(),
  }));

export const RichBlockAudioSchema: z.ZodType<RichBlockAudio> = /* @__PURE__ */ catalog.object(
  "RichBlockAudio",
  () => ({
    type: z.literal("audio"),
    audio: AudioSchema,
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const RichBlockPhotoSchema: z.ZodType<RichBlockPhoto> = /* @__PURE__ */ catalog.object(
  "RichBlockPhoto",
  () => ({
    type: z.literal("photo"),
    photo: z.array(PhotoSizeSchema),
    has_spoiler: z.literal(true).optional(),
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const RichBlockVideoSchema: z.ZodType<RichBlockVideo> = /* @__PURE__ */ catalog.object(
  "RichBlockVideo",
  () => ({
    type: z.literal("video"),
    video: VideoSchema,
    has_spoiler: z.literal(true).optional(),
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const RichBlockVoiceNoteSchema: z.ZodType<RichBlockVoiceNote> =
  /* @__PURE__ */ catalog.object("RichBlockVoiceNote", () => ({
    type: z.literal("voice_note"),
    voice_note: VoiceSchema,
    caption: RichBlockCaptionSchema.optional(),
  }));

export const RichBlockThinkingSchema: z.ZodType<RichBlockThinking> = /* @__PURE__ */ catalog.object(
  "RichBlockThinking",
  () => ({ type: z.literal("thinking"), text: RichTextSchema }),
);

export const RichBlockButtonsSchema: z.ZodType<RichBlockButtons> = /* @__PURE__ */ catalog.object(
  "RichBlockButtons",
  () => ({
    type: z.literal("buttons"),
    buttons: z.array(RichMessageButtonSchema),
    align: z.string().optional(),
  }),
);

export const RichBlockDocumentSchema: z.ZodType<RichBlockDocument> = /* @__PURE__ */ catalog.object(
  "RichBlockDocument",
  () => ({
    type: z.literal("document"),
    document: DocumentSchema,
    caption: RichBlockCaptionSchema.optional(),
  }),
);

export const RichBlockExpandableBlockQuotationSchema: z.ZodType<RichBlockExpandableBlockQuotation> =
  /* @__PURE__ */ catalog.object("RichBlockExpandableBlockQuotation", () => ({
    type: z.literal("expandable_blockquote"),
    text: RichTextSchema,
    credit: RichTextSchema.optional(),
  }));
