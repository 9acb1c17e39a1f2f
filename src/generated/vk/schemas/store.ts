// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  StoreGetFavoriteStickersResponse,
  StoreGetProductsResponse,
  StoreGetStickersKeywordsResponse,
  StoreProduct,
  StoreProductIcon,
  StoreStickersKeyword,
  StoreStickersKeywordSticker,
} from "../models/index.js";
import { BaseImageSchema, BaseStickerNewSchema } from "./base.js";
import { StickersImageSetSchema } from "./stickers.js";

export const StoreProductSchema: z.ZodType<StoreProduct> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  type: z.literal("stickers"),
  is_new: z.boolean().optional(),
  copyright: z.string().optional(),
  base_id: z.int().optional(),
  style_ids: z.array(z.int()).optional(),
  purchased: z.number().optional(),
  active: z.number().optional(),
  promoted: z.number().optional(),
  purchase_date: z.int().optional(),
  title: z.string().optional(),
  stickers: z.array(BaseStickerNewSchema).optional(),
  style_sticker_ids: z.array(z.int()).optional(),
  icon: StoreProductIconSchema.optional(),
  previews: z.array(BaseImageSchema).optional(),
  has_animation: z.boolean().optional(),
  subtitle: z.string().optional(),
  payment_region: z.string().optional(),
  is_vmoji: z.boolean().optional(),
  title_lang_key: z.string().optional(),
  description_lang_key: z.string().optional(),
  url: z.string().optional(),
  is_popup: z.boolean().optional(),
}));

export const StoreProductIconSchema: z.ZodType<StoreProductIcon> = /* @__PURE__ */ model(
  () => StickersImageSetSchema,
);

export const StoreStickersKeywordSchema: z.ZodType<StoreStickersKeyword> = /* @__PURE__ */ object(
  () => ({
    words: z.array(z.string()),
    user_stickers: z.array(BaseStickerNewSchema).optional(),
    promoted_stickers: z.array(BaseStickerNewSchema).optional(),
    stickers: z.array(StoreStickersKeywordStickerSchema).optional(),
  }),
);

export const StoreStickersKeywordStickerSchema: z.ZodType<StoreStickersKeywordSticker> =
  /* @__PURE__ */ object(() => ({ pack_id: z.int(), sticker_id: z.int() }));

export const StoreGetFavoriteStickersResponseSchema: z.ZodType<StoreGetFavoriteStickersResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(BaseStickerNewSchema) }));

export const StoreGetProductsResponseSchema: z.ZodType<StoreGetProductsResponse> =
  /* @__PURE__ */ object(() => ({ items: z.array(StoreProductSchema), count: z.int() }));

export const StoreGetStickersKeywordsResponseSchema: z.ZodType<StoreGetStickersKeywordsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    dictionary: z.array(StoreStickersKeywordSchema),
    chunks_count: z.int().optional(),
    chunks_hash: z.string().optional(),
  }));
