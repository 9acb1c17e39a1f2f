// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../runtime/client/input-file.js";
import { instance } from "../../../runtime/schemas/helpers.js";
import type { InputSticker, MaskPosition, Sticker, StickerSet } from "../models/index.js";
import { StickerFormatSchema } from "./enums.js";
import { catalog } from "./helpers.js";
import { FileSchema, PhotoSizeSchema } from "./media.js";

export const StickerSchema: z.ZodType<Sticker> = /* @__PURE__ */ catalog.object("Sticker", () => ({
  file_id: z.string(),
  file_unique_id: z.string(),
  type: z.string(),
  width: z.int(),
  height: z.int(),
  is_animated: z.boolean(),
  is_video: z.boolean(),
  thumbnail: PhotoSizeSchema.optional(),
  emoji: z.string().optional(),
  set_name: z.string().optional(),
  premium_animation: FileSchema.optional(),
  mask_position: MaskPositionSchema.optional(),
  custom_emoji_id: z.string().optional(),
  needs_repainting: z.literal(true).optional(),
  file_size: z.int().optional(),
}));

export const StickerSetSchema: z.ZodType<StickerSet> = /* @__PURE__ */ catalog.object(
  "StickerSet",
  () => ({
    name: z.string(),
    title: z.string(),
    sticker_type: z.string(),
    stickers: z.array(StickerSchema),
    thumbnail: PhotoSizeSchema.optional(),
  }),
);

export const MaskPositionSchema: z.ZodType<MaskPosition> = /* @__PURE__ */ catalog.object(
  "MaskPosition",
  () => ({ point: z.string(), x_shift: z.number(), y_shift: z.number(), scale: z.number() }),
);

export const InputStickerSchema: z.ZodType<InputSticker> = /* @__PURE__ */ catalog.object(
  "InputSticker",
  () => ({
    sticker: z.union([instance(InputFile, "InputFile"), z.string()]),
    format: StickerFormatSchema,
    emoji_list: z.array(z.string()).min(1).max(20),
    mask_position: MaskPositionSchema.optional(),
    keywords: z.array(z.string()).min(0).max(20).optional(),
  }),
);
