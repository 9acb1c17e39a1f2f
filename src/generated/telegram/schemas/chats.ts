// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  Chat,
  ChatFullInfo,
  ChatLocation,
  ChatPhoto,
  Community,
  DirectMessagesTopic,
  TransactionPartnerChat,
} from "../models/index.js";
import {
  BusinessIntroSchema,
  BusinessLocationSchema,
  BusinessOpeningHoursSchema,
} from "./business.js";
import { AcceptedGiftTypesSchema, GiftSchema, UniqueGiftColorsSchema } from "./gifts.js";
import { catalog } from "./helpers.js";
import { AudioSchema, LocationSchema } from "./media.js";
import { ChatPermissionsSchema } from "./members.js";
import { MessageSchema } from "./messages.js";
import { ReactionTypeSchema } from "./reactions.js";
import { BirthdateSchema, UserRatingSchema, UserSchema } from "./users.js";

export const ChatSchema: z.ZodType<Chat> = /* @__PURE__ */ catalog.object("Chat", () => ({
  id: z.int(),
  type: z.string(),
  title: z.string().optional(),
  username: z.string().optional(),
  first_name: z.string().optional(),
  last_name: z.string().optional(),
  is_forum: z.literal(true).optional(),
  is_direct_messages: z.literal(true).optional(),
}));

export const ChatFullInfoSchema: z.ZodType<ChatFullInfo> = /* @__PURE__ */ catalog.object(
  "ChatFullInfo",
  () => ({
    id: z.int(),
    type: z.string(),
    title: z.string().optional(),
    username: z.string().optional(),
    first_name: z.string().optional(),
    last_name: z.string().optional(),
    is_forum: z.literal(true).optional(),
    is_direct_messages: z.literal(true).optional(),
    accent_color_id: z.int(),
    max_reaction_count: z.int(),
    photo: ChatPhotoSchema.optional(),
    active_usernames: z.array(z.string()).optional(),
    birthdate: BirthdateSchema.optional(),
    business_intro: BusinessIntroSchema.optional(),
    business_location: BusinessLocationSchema.optional(),
    business_opening_hours: BusinessOpeningHoursSchema.optional(),
    personal_chat: ChatSchema.optional(),
    parent_chat: ChatSchema.optional(),
    available_reactions: z.array(ReactionTypeSchema).optional(),
    background_custom_emoji_id: z.string().optional(),
    profile_accent_color_id: z.int().optional(),
    profile_background_custom_emoji_id: z.string().optional(),
    emoji_status_custom_emoji_id: z.string().optional(),
    emoji_status_expiration_date: z.int().optional(),
    bio: z.string().optional(),
    has_private_forwards: z.literal(true).optional(),
    has_restricted_voice_and_video_messages: z.literal(true).optional(),
    join_to_send_messages: z.literal(true).optional(),
    join_by_request: z.literal(true).optional(),
    description: z.string().optional(),
    invite_link: z.string().optional(),
    pinned_message: MessageSchema.optional(),
    permissions: ChatPermissionsSchema.optional(),
    accepted_gift_types: AcceptedGiftTypesSchema,
    can_send_paid_media: z.literal(true).optional(),
    slow_mode_delay: z.int().optional(),
    unrestrict_boost_count: z.int().optional(),
    message_auto_delete_time: z.int().optional(),
    has_aggressive_anti_spam_enabled: z.literal(true).optional(),
    has_hidden_members: z.literal(true).optional(),
    has_protected_content: z.literal(true).optional(),
    has_visible_history: z.literal(true).optional(),
    sticker_set_name: z.string().optional(),
    can_set_sticker_set: z.literal(true).optional(),
    custom_emoji_sticker_set_name: z.string().optional(),
    linked_chat_id: z.int().optional(),
    location: ChatLocationSchema.optional(),
    rating: UserRatingSchema.optional(),
    first_profile_audio: AudioSchema.optional(),
    unique_gift_colors: UniqueGiftColorsSchema.optional(),
    paid_message_star_count: z.int().optional(),
    guard_bot: UserSchema.optional(),
    community: CommunitySchema.optional(),
  }),
);

export const DirectMessagesTopicSchema: z.ZodType<DirectMessagesTopic> =
  /* @__PURE__ */ catalog.object("DirectMessagesTopic", () => ({
    topic_id: z.int(),
    user: UserSchema.optional(),
  }));

export const CommunitySchema: z.ZodType<Community> = /* @__PURE__ */ catalog.object(
  "Community",
  () => ({ id: z.int(), name: z.string() }),
);

export const ChatPhotoSchema: z.ZodType<ChatPhoto> = /* @__PURE__ */ catalog.object(
  "ChatPhoto",
  () => ({
    small_file_id: z.string(),
    small_file_unique_id: z.string(),
    big_file_id: z.string(),
    big_file_unique_id: z.string(),
  }),
);

export const ChatLocationSchema: z.ZodType<ChatLocation> = /* @__PURE__ */ catalog.object(
  "ChatLocation",
  () => ({ location: LocationSchema, address: z.string() }),
);

export const TransactionPartnerChatSchema: z.ZodType<TransactionPartnerChat> =
  /* @__PURE__ */ catalog.object("TransactionPartnerChat", () => ({
    type: z.literal("chat"),
    chat: ChatSchema,
    gift: GiftSchema.optional(),
  }));
