// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { Update, WebhookInfo } from "../models/index.js";
import { ChatBoostRemovedSchema, ChatBoostUpdatedSchema } from "./boosts.js";
import { BotSubscriptionUpdatedSchema, ManagedBotUpdatedSchema } from "./bot.js";
import { BusinessConnectionSchema, BusinessMessagesDeletedSchema } from "./business.js";
import { catalog } from "./helpers.js";
import { ChosenInlineResultSchema, InlineQuerySchema } from "./inline-mode.js";
import { CallbackQuerySchema } from "./keyboards.js";
import { PaidMediaPurchasedSchema } from "./media.js";
import { ChatJoinRequestSchema, ChatMemberUpdatedSchema } from "./members.js";
import { MessageGenerationStoppedSchema, MessageSchema } from "./messages.js";
import { PreCheckoutQuerySchema, ShippingQuerySchema } from "./payments.js";
import { PollAnswerSchema, PollSchema } from "./polls.js";
import { MessageReactionCountUpdatedSchema, MessageReactionUpdatedSchema } from "./reactions.js";

export const UpdateSchema: z.ZodType<Update> = /* @__PURE__ */ catalog.object("Update", () => ({
  update_id: z.int(),
  message: MessageSchema.optional(),
  edited_message: MessageSchema.optional(),
  channel_post: MessageSchema.optional(),
  edited_channel_post: MessageSchema.optional(),
  business_connection: BusinessConnectionSchema.optional(),
  business_message: MessageSchema.optional(),
  edited_business_message: MessageSchema.optional(),
  deleted_business_messages: BusinessMessagesDeletedSchema.optional(),
  guest_message: MessageSchema.optional(),
  message_reaction: MessageReactionUpdatedSchema.optional(),
  message_reaction_count: MessageReactionCountUpdatedSchema.optional(),
  inline_query: InlineQuerySchema.optional(),
  chosen_inline_result: ChosenInlineResultSchema.optional(),
  callback_query: CallbackQuerySchema.optional(),
  shipping_query: ShippingQuerySchema.optional(),
  pre_checkout_query: PreCheckoutQuerySchema.optional(),
  purchased_paid_media: PaidMediaPurchasedSchema.optional(),
  poll: PollSchema.optional(),
  poll_answer: PollAnswerSchema.optional(),
  my_chat_member: ChatMemberUpdatedSchema.optional(),
  chat_member: ChatMemberUpdatedSchema.optional(),
  chat_join_request: ChatJoinRequestSchema.optional(),
  chat_boost: ChatBoostUpdatedSchema.optional(),
  removed_chat_boost: ChatBoostRemovedSchema.optional(),
  managed_bot: ManagedBotUpdatedSchema.optional(),
  subscription: BotSubscriptionUpdatedSchema.optional(),
  stopped_message_generation: MessageGenerationStoppedSchema.optional(),
}));

export const WebhookInfoSchema: z.ZodType<WebhookInfo> = /* @__PURE__ */ catalog.object(
  "WebhookInfo",
  () => ({
    url: z.string(),
    has_custom_certificate: z.boolean(),
    pending_update_count: z.int(),
    ip_address: z.string().optional(),
    last_error_date: z.int().optional(),
    last_error_message: z.string().optional(),
    last_synchronization_error_date: z.int().optional(),
    max_connections: z.int().optional(),
    allowed_updates: z.array(z.string()).optional(),
  }),
);
