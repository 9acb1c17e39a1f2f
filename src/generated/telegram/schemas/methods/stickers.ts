// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../../runtime/client/input-file.js";
import { characters, instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { StickerFormatSchema, StickerTypeSchema } from "../enums.js";
import { FileSchema } from "../media.js";
import {
  InputStickerSchema,
  MaskPositionSchema,
  StickerSchema,
  StickerSetSchema,
} from "../stickers.js";

export const recipes: MethodRecipes = {
  setChatStickerSet: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), sticker_set_name: z.string() }),
    result: () => z.literal(true),
  },
  deleteChatStickerSet: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  getForumTopicIconStickers: { params: () => ({}), result: () => z.array(StickerSchema) },
  getStickerSet: { params: () => ({ name: z.string() }), result: () => StickerSetSchema },
  getCustomEmojiStickers: {
    params: () => ({ custom_emoji_ids: z.array(z.string()).max(200) }),
    result: () => z.array(StickerSchema),
  },
  uploadStickerFile: {
    params: () => ({
      user_id: z.int(),
      sticker: instance(InputFile, "InputFile"),
      sticker_format: StickerFormatSchema,
    }),
    result: () => FileSchema,
  },
  createNewStickerSet: {
    params: () => ({
      user_id: z.int(),
      name: characters(1, 64),
      title: characters(1, 64),
      stickers: z.array(InputStickerSchema).min(1).max(50),
      sticker_type: StickerTypeSchema.optional(),
      needs_repainting: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  addStickerToSet: {
    params: () => ({ user_id: z.int(), name: z.string(), sticker: InputStickerSchema }),
    result: () => z.literal(true),
  },
  setStickerPositionInSet: {
    params: () => ({ sticker: z.string(), position: z.int() }),
    result: () => z.literal(true),
  },
  deleteStickerFromSet: { params: () => ({ sticker: z.string() }), result: () => z.literal(true) },
  replaceStickerInSet: {
    params: () => ({
      user_id: z.int(),
      name: z.string(),
      old_sticker: z.string(),
      sticker: InputStickerSchema,
    }),
    result: () => z.literal(true),
  },
  setStickerEmojiList: {
    params: () => ({ sticker: z.string(), emoji_list: z.array(z.string()).min(1).max(20) }),
    result: () => z.literal(true),
  },
  setStickerKeywords: {
    params: () => ({
      sticker: z.string(),
      keywords: z.array(z.string()).min(0).max(20).optional(),
    }),
    result: () => z.literal(true),
  },
  setStickerMaskPosition: {
    params: () => ({ sticker: z.string(), mask_position: MaskPositionSchema.optional() }),
    result: () => z.literal(true),
  },
  setStickerSetTitle: {
    params: () => ({ name: z.string(), title: characters(1, 64) }),
    result: () => z.literal(true),
  },
  setStickerSetThumbnail: {
    params: () => ({
      name: z.string(),
      user_id: z.int(),
      thumbnail: z.union([instance(InputFile, "InputFile"), z.string()]).optional(),
      format: StickerFormatSchema,
    }),
    result: () => z.literal(true),
  },
  setCustomEmojiStickerSetThumbnail: {
    params: () => ({ name: z.string(), custom_emoji_id: z.string().optional() }),
    result: () => z.literal(true),
  },
  deleteStickerSet: { params: () => ({ name: z.string() }), result: () => z.literal(true) },
};
