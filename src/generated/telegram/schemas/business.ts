// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  BusinessBotRights,
  BusinessConnection,
  BusinessIntro,
  BusinessLocation,
  BusinessMessagesDeleted,
  BusinessOpeningHours,
  BusinessOpeningHoursInterval,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { LocationSchema } from "./media.js";
import { StickerSchema } from "./stickers.js";
import { UserSchema } from "./users.js";

export const BusinessIntroSchema: z.ZodType<BusinessIntro> = /* @__PURE__ */ catalog.object(
  "BusinessIntro",
  () => ({
    title: z.string().optional(),
    message: z.string().optional(),
    sticker: StickerSchema.optional(),
  }),
);

export const BusinessLocationSchema: z.ZodType<BusinessLocation> = /* @__PURE__ */ catalog.object(
  "BusinessLocation",
  () => ({ address: z.string(), location: LocationSchema.optional() }),
);

export const BusinessOpeningHoursIntervalSchema: z.ZodType<BusinessOpeningHoursInterval> =
  /* @__PURE__ */ catalog.object("BusinessOpeningHoursInterval", () => ({
    opening_minute: z.int(),
    closing_minute: z.int(),
  }));

export const BusinessOpeningHoursSchema: z.ZodType<BusinessOpeningHours> =
  /* @__PURE__ */ catalog.object("BusinessOpeningHours", () => ({
    time_zone_name: z.string(),
    opening_hours: z.array(BusinessOpeningHoursIntervalSchema),
  }));

export const BusinessBotRightsSchema: z.ZodType<BusinessBotRights> = /* @__PURE__ */ catalog.object(
  "BusinessBotRights",
  () => ({
    can_reply: z.literal(true).optional(),
    can_read_messages: z.literal(true).optional(),
    can_delete_sent_messages: z.literal(true).optional(),
    can_delete_all_messages: z.literal(true).optional(),
    can_edit_name: z.literal(true).optional(),
    can_edit_bio: z.literal(true).optional(),
    can_edit_profile_photo: z.literal(true).optional(),
    can_edit_username: z.literal(true).optional(),
    can_change_gift_settings: z.literal(true).optional(),
    can_view_gifts_and_stars: z.literal(true).optional(),
    can_convert_gifts_to_stars: z.literal(true).optional(),
    can_transfer_and_upgrade_gifts: z.literal(true).optional(),
    can_transfer_stars: z.literal(true).optional(),
    can_manage_stories: z.literal(true).optional(),
  }),
);

export const BusinessConnectionSchema: z.ZodType<BusinessConnection> =
  /* @__PURE__ */ catalog.object("BusinessConnection", () => ({
    id: z.string(),
    user: UserSchema,
    user_chat_id: z.int(),
    date: z.int(),
    rights: BusinessBotRightsSchema.optional(),
    is_enabled: z.boolean(),
  }));

export const BusinessMessagesDeletedSchema: z.ZodType<BusinessMessagesDeleted> =
  /* @__PURE__ */ catalog.object("BusinessMessagesDeleted", () => ({
    business_connection_id: z.string(),
    chat: ChatSchema,
    message_ids: z.array(z.int()),
  }));
