// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  GiftsGetResponse,
  GiftsGift,
  GiftsGiftPrivacy,
  GiftsLayout,
} from "../models/index.js";

export const GiftsGiftSchema: z.ZodType<GiftsGift> = /* @__PURE__ */ object(() => ({
  date: z.int().optional(),
  from_id: z.int().optional(),
  gift: GiftsLayoutSchema.optional(),
  gift_hash: z.string().optional(),
  id: z.int().optional(),
  message: z.string().optional(),
  privacy: z.number().optional(),
}));

export const GiftsGiftPrivacySchema: z.ZodType<GiftsGiftPrivacy> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GiftsLayoutSchema: z.ZodType<GiftsLayout> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  thumb_512: z.string().optional(),
  thumb_256: z.string().optional(),
  thumb_48: z.string().optional(),
  thumb_96: z.string().optional(),
  stickers_product_id: z.int().optional(),
  is_stickers_style: z.boolean().optional(),
  build_id: z.string().optional(),
  keywords: z.string().optional(),
}));

export const GiftsGetResponseSchema: z.ZodType<GiftsGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(GiftsGiftSchema),
}));
