// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  AcceptedGiftTypes,
  Gift,
  GiftBackground,
  GiftInfo,
  Gifts,
  OwnedGift,
  OwnedGiftRegular,
  OwnedGiftUnique,
  OwnedGifts,
  UniqueGift,
  UniqueGiftBackdrop,
  UniqueGiftBackdropColors,
  UniqueGiftColors,
  UniqueGiftInfo,
  UniqueGiftModel,
  UniqueGiftSymbol,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { MessageEntitySchema } from "./messages.js";
import { StickerSchema } from "./stickers.js";
import { UserSchema } from "./users.js";

export const GiftBackgroundSchema: z.ZodType<GiftBackground> = /* @__PURE__ */ catalog.object(
  "GiftBackground",
  () => ({ center_color: z.int(), edge_color: z.int(), text_color: z.int() }),
);

export const GiftSchema: z.ZodType<Gift> = /* @__PURE__ */ catalog.object("Gift", () => ({
  id: z.string(),
  sticker: StickerSchema,
  star_count: z.int(),
  upgrade_star_count: z.int().optional(),
  is_premium: z.literal(true).optional(),
  has_colors: z.literal(true).optional(),
  total_count: z.int().optional(),
  remaining_count: z.int().optional(),
  personal_total_count: z.int().optional(),
  personal_remaining_count: z.int().optional(),
  background: GiftBackgroundSchema.optional(),
  unique_gift_variant_count: z.int().optional(),
  publisher_chat: ChatSchema.optional(),
}));

export const GiftsSchema: z.ZodType<Gifts> = /* @__PURE__ */ catalog.object("Gifts", () => ({
  gifts: z.array(GiftSchema),
}));

export const UniqueGiftModelSchema: z.ZodType<UniqueGiftModel> = /* @__PURE__ */ catalog.object(
  "UniqueGiftModel",
  () => ({
    name: z.string(),
    sticker: StickerSchema,
    rarity_per_mille: z.int(),
    rarity: z.string().optional(),
  }),
);

export const UniqueGiftSymbolSchema: z.ZodType<UniqueGiftSymbol> = /* @__PURE__ */ catalog.object(
  "UniqueGiftSymbol",
  () => ({ name: z.string(), sticker: StickerSchema, rarity_per_mille: z.int() }),
);

export const UniqueGiftBackdropColorsSchema: z.ZodType<UniqueGiftBackdropColors> =
  /* @__PURE__ */ catalog.object("UniqueGiftBackdropColors", () => ({
    center_color: z.int(),
    edge_color: z.int(),
    symbol_color: z.int(),
    text_color: z.int(),
  }));

export const UniqueGiftBackdropSchema: z.ZodType<UniqueGiftBackdrop> =
  /* @__PURE__ */ catalog.object("UniqueGiftBackdrop", () => ({
    name: z.string(),
    colors: UniqueGiftBackdropColorsSchema,
    rarity_per_mille: z.int(),
  }));

export const UniqueGiftColorsSchema: z.ZodType<UniqueGiftColors> = /* @__PURE__ */ catalog.object(
  "UniqueGiftColors",
  () => ({
    model_custom_emoji_id: z.string(),
    symbol_custom_emoji_id: z.string(),
    light_theme_main_color: z.int(),
    light_theme_other_colors: z.array(z.int()),
    dark_theme_main_color: z.int(),
    dark_theme_other_colors: z.array(z.int()),
  }),
);

export const UniqueGiftSchema: z.ZodType<UniqueGift> = /* @__PURE__ */ catalog.object(
  "UniqueGift",
  () => ({
    gift_id: z.string(),
    base_name: z.string(),
    name: z.string(),
    number: z.int(),
    model: UniqueGiftModelSchema,
    symbol: UniqueGiftSymbolSchema,
    backdrop: UniqueGiftBackdropSchema,
    is_premium: z.literal(true).optional(),
    is_burned: z.literal(true).optional(),
    is_from_blockchain: z.literal(true).optional(),
    colors: UniqueGiftColorsSchema.optional(),
    publisher_chat: ChatSchema.optional(),
  }),
);

export const GiftInfoSchema: z.ZodType<GiftInfo> = /* @__PURE__ */ catalog.object(
  "GiftInfo",
  () => ({
    gift: GiftSchema,
    owned_gift_id: z.string().optional(),
    convert_star_count: z.int().optional(),
    prepaid_upgrade_star_count: z.int().optional(),
    is_upgrade_separate: z.literal(true).optional(),
    can_be_upgraded: z.literal(true).optional(),
    text: z.string().optional(),
    entities: z.array(MessageEntitySchema).optional(),
    is_private: z.literal(true).optional(),
    unique_gift_number: z.int().optional(),
  }),
);

export const UniqueGiftInfoSchema: z.ZodType<UniqueGiftInfo> = /* @__PURE__ */ catalog.object(
  "UniqueGiftInfo",
  () => ({
    gift: UniqueGiftSchema,
    origin: z.string(),
    last_resale_currency: z.string().optional(),
    last_resale_amount: z.int().optional(),
    owned_gift_id: z.string().optional(),
    transfer_star_count: z.int().optional(),
    next_transfer_date: z.int().optional(),
    text: z.string().optional(),
    entities: z.array(MessageEntitySchema).optional(),
    is_private: z.literal(true).optional(),
  }),
);

export const OwnedGiftSchema: z.ZodType<OwnedGift> = /* @__PURE__ */ catalog.model(
  "OwnedGift",
  () => tagged("type", [OwnedGiftRegularSchema, OwnedGiftUniqueSchema]),
);

export const OwnedGiftRegularSchema: z.ZodType<OwnedGiftRegular> = /* @__PURE__ */ catalog.object(
  "OwnedGiftRegular",
  () => ({
    type: z.literal("regular"),
    gift: GiftSchema,
    owned_gift_id: z.string().optional(),
    sender_user: UserSchema.optional(),
    send_date: z.int(),
    text: z.string().optional(),
    entities: z.array(MessageEntitySchema).optional(),
    is_private: z.literal(true).optional(),
    is_saved: z.literal(true).optional(),
    can_be_upgraded: z.literal(true).optional(),
    was_refunded: z.literal(true).optional(),
    convert_star_count: z.int().optional(),
    prepaid_upgrade_star_count: z.int().optional(),
    is_upgrade_separate: z.literal(true).optional(),
    unique_gift_number: z.int().optional(),
  }),
);

export const OwnedGiftUniqueSchema: z.ZodType<OwnedGiftUnique> = /* @__PURE__ */ catalog.object(
  "OwnedGiftUnique",
  () => ({
    type: z.literal("unique"),
    gift: UniqueGiftSchema,
    owned_gift_id: z.string().optional(),
    sender_user: UserSchema.optional(),
    send_date: z.int(),
    is_saved: z.literal(true).optional(),
    can_be_transferred: z.literal(true).optional(),
    transfer_star_count: z.int().optional(),
    next_transfer_date: z.int().optional(),
  }),
);

export const OwnedGiftsSchema: z.ZodType<OwnedGifts> = /* @__PURE__ */ catalog.object(
  "OwnedGifts",
  () => ({
    total_count: z.int(),
    gifts: z.array(OwnedGiftSchema),
    next_offset: z.string().optional(),
  }),
);

export const AcceptedGiftTypesSchema: z.ZodType<AcceptedGiftTypes> = /* @__PURE__ */ catalog.object(
  "AcceptedGiftTypes",
  () => ({
    unlimited_gifts: z.boolean(),
    limited_gifts: z.boolean(),
    unique_gifts: z.boolean(),
    premium_subscription: z.boolean(),
    gifts_from_channels: z.boolean(),
  }),
);
