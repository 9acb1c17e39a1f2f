// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  Birthdate,
  TransactionPartnerUser,
  User,
  UserProfileAudios,
  UserProfilePhotos,
  UserRating,
} from "../models/index.js";
import { GiftSchema } from "./gifts.js";
import { catalog } from "./helpers.js";
import { AudioSchema, PaidMediaSchema, PhotoSizeSchema } from "./media.js";
import { AffiliateInfoSchema } from "./payments.js";

export const UserSchema: z.ZodType<User> = /* @__PURE__ */ catalog.object("User", () => ({
  id: z.int(),
  is_bot: z.boolean(),
  first_name: z.string(),
  last_name: z.string().optional(),
  username: z.string().optional(),
  language_code: z.string().optional(),
  is_premium: z.literal(true).optional(),
  added_to_attachment_menu: z.literal(true).optional(),
  can_join_groups: z.boolean().optional(),
  can_read_all_group_messages: z.boolean().optional(),
  supports_guest_queries: z.boolean().optional(),
  supports_inline_queries: z.boolean().optional(),
  can_connect_to_business: z.boolean().optional(),
  has_main_web_app: z.boolean().optional(),
  has_topics_enabled: z.boolean().optional(),
  allows_users_to_create_topics: z.boolean().optional(),
  can_manage_bots: z.boolean().optional(),
  supports_join_request_queries: z.boolean().optional(),
}));

export const UserProfilePhotosSchema: z.ZodType<UserProfilePhotos> = /* @__PURE__ */ catalog.object(
  "UserProfilePhotos",
  () => ({ total_count: z.int(), photos: z.array(z.array(PhotoSizeSchema)) }),
);

export const UserProfileAudiosSchema: z.ZodType<UserProfileAudios> = /* @__PURE__ */ catalog.object(
  "UserProfileAudios",
  () => ({ total_count: z.int(), audios: z.array(AudioSchema) }),
);

export const BirthdateSchema: z.ZodType<Birthdate> = /* @__PURE__ */ catalog.object(
  "Birthdate",
  () => ({ day: z.int(), month: z.int(), year: z.int().optional() }),
);

export const UserRatingSchema: z.ZodType<UserRating> = /* @__PURE__ */ catalog.object(
  "UserRating",
  () => ({
    level: z.int(),
    rating: z.int(),
    current_level_rating: z.int(),
    next_level_rating: z.int().optional(),
  }),
);

export const TransactionPartnerUserSchema: z.ZodType<TransactionPartnerUser> =
  /* @__PURE__ */ catalog.object("TransactionPartnerUser", () => ({
    type: z.literal("user"),
    transaction_type: z.string(),
    user: UserSchema,
    affiliate: AffiliateInfoSchema.optional(),
    invoice_payload: z.string().optional(),
    subscription_period: z.int().optional(),
    paid_media: z.array(PaidMediaSchema).optional(),
    paid_media_payload: z.string().optional(),
    gift: GiftSchema.optional(),
    premium_subscription_duration: z.int().optional(),
  }));
