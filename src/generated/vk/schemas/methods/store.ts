// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  StoreGetFavoriteStickersResponseSchema,
  StoreGetProductsResponseSchema,
  StoreGetStickersKeywordsResponseSchema,
} from "../store.js";

export const recipes: MethodRecipes = {
  "store.addStickersToFavorite": {
    params: () => ({ sticker_ids: z.array(z.int().min(0)) }),
    result: () => z.literal(1),
  },
  "store.getFavoriteStickers": {
    params: () => ({}),
    result: () => StoreGetFavoriteStickersResponseSchema,
  },
  "store.getProducts": {
    params: () => ({
      type: z.string().optional(),
      merchant: z.string().optional(),
      section: z.string().optional(),
      product_ids: z.array(z.int().min(0)).optional(),
      filters: z.array(z.string()).optional(),
      extended: z.boolean().optional(),
    }),
    result: () => StoreGetProductsResponseSchema,
  },
  "store.getStickersKeywords": {
    params: () => ({
      stickers_ids: z.array(z.int().min(0)).optional(),
      products_ids: z.array(z.int().min(0)).optional(),
      aliases: z.boolean().optional(),
      all_products: z.boolean().optional(),
      need_stickers: z.boolean().optional(),
      vmoji_promo: z.boolean().optional(),
    }),
    result: () => StoreGetStickersKeywordsResponseSchema,
  },
  "store.removeStickersFromFavorite": {
    params: () => ({ sticker_ids: z.array(z.int().min(0)) }),
    result: () => z.literal(1),
  },
};
