// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../../runtime/text/formatted.js";
import { ParseModeSchema, PremiumMonthCountSchema } from "../enums.js";
import { AcceptedGiftTypesSchema, GiftsSchema, OwnedGiftsSchema } from "../gifts.js";
import { MessageEntitySchema } from "../messages.js";

export const recipes: MethodRecipes = {
  getAvailableGifts: { params: () => ({}), result: () => GiftsSchema },
  sendGift: {
    params: () => ({
      user_id: z.int().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      gift_id: z.string(),
      pay_for_upgrade: z.boolean().optional(),
      text: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      text_parse_mode: ParseModeSchema.optional(),
      text_entities: z.array(MessageEntitySchema).optional(),
    }),
    choices: [{ options: [{ has: ["user_id"] }, { has: ["chat_id"] }] }],
    result: () => z.literal(true),
  },
  giftPremiumSubscription: {
    params: () => ({
      user_id: z.int(),
      month_count: PremiumMonthCountSchema,
      star_count: z.int(),
      text: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      text_parse_mode: ParseModeSchema.optional(),
      text_entities: z.array(MessageEntitySchema).optional(),
    }),
    result: () => z.literal(true),
  },
  setBusinessAccountGiftSettings: {
    params: () => ({
      business_connection_id: z.string(),
      show_gift_button: z.boolean(),
      accepted_gift_types: AcceptedGiftTypesSchema,
    }),
    result: () => z.literal(true),
  },
  getBusinessAccountGifts: {
    params: () => ({
      business_connection_id: z.string(),
      exclude_unsaved: z.boolean().optional(),
      exclude_saved: z.boolean().optional(),
      exclude_unlimited: z.boolean().optional(),
      exclude_limited_upgradable: z.boolean().optional(),
      exclude_limited_non_upgradable: z.boolean().optional(),
      exclude_unique: z.boolean().optional(),
      exclude_from_blockchain: z.boolean().optional(),
      sort_by_price: z.boolean().optional(),
      offset: z.string().optional(),
      limit: z.int().min(1).max(100).optional(),
    }),
    result: () => OwnedGiftsSchema,
  },
  getUserGifts: {
    params: () => ({
      user_id: z.int(),
      exclude_unlimited: z.boolean().optional(),
      exclude_limited_upgradable: z.boolean().optional(),
      exclude_limited_non_upgradable: z.boolean().optional(),
      exclude_from_blockchain: z.boolean().optional(),
      exclude_unique: z.boolean().optional(),
      sort_by_price: z.boolean().optional(),
      offset: z.string().optional(),
      limit: z.int().min(1).max(100).optional(),
    }),
    result: () => OwnedGiftsSchema,
  },
  getChatGifts: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      exclude_unsaved: z.boolean().optional(),
      exclude_saved: z.boolean().optional(),
      exclude_unlimited: z.boolean().optional(),
      exclude_limited_upgradable: z.boolean().optional(),
      exclude_limited_non_upgradable: z.boolean().optional(),
      exclude_from_blockchain: z.boolean().optional(),
      exclude_unique: z.boolean().optional(),
      sort_by_price: z.boolean().optional(),
      offset: z.string().optional(),
      limit: z.int().min(1).max(100).optional(),
    }),
    result: () => OwnedGiftsSchema,
  },
  convertGiftToStars: {
    params: () => ({ business_connection_id: z.string(), owned_gift_id: z.string() }),
    result: () => z.literal(true),
  },
  upgradeGift: {
    params: () => ({
      business_connection_id: z.string(),
      owned_gift_id: z.string(),
      keep_original_details: z.boolean().optional(),
      star_count: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
  transferGift: {
    params: () => ({
      business_connection_id: z.string(),
      owned_gift_id: z.string(),
      new_owner_chat_id: z.int(),
      star_count: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
};
