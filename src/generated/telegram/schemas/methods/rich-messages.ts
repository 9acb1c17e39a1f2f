// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  ForceReplySchema,
  InlineKeyboardMarkupSchema,
  ReplyKeyboardMarkupSchema,
  ReplyKeyboardRemoveSchema,
} from "../keyboards.js";
import {
  EphemeralMessageParametersSchema,
  MessageSchema,
  ReplyParametersSchema,
} from "../messages.js";
import { InputRichMessageSchema } from "../rich-messages.js";
import { SuggestedPostParametersSchema } from "../suggested-posts.js";

export const recipes: MethodRecipes = {
  sendRichMessage: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]),
      message_thread_id: z.int().optional(),
      direct_messages_topic_id: z.int().optional(),
      rich_message: InputRichMessageSchema,
      disable_notification: z.boolean().optional(),
      protect_content: z.boolean().optional(),
      allow_paid_broadcast: z.boolean().optional(),
      message_effect_id: z.string().optional(),
      suggested_post_parameters: SuggestedPostParametersSchema.optional(),
      reply_parameters: ReplyParametersSchema.optional(),
      reply_markup: z
        .union([
          InlineKeyboardMarkupSchema,
          ReplyKeyboardMarkupSchema,
          ReplyKeyboardRemoveSchema,
          ForceReplySchema,
        ])
        .optional(),
      ephemeral_message_parameters: EphemeralMessageParametersSchema.optional(),
    }),
    result: () => MessageSchema,
  },
  sendRichMessageDraft: {
    params: () => ({
      chat_id: z.int(),
      message_thread_id: z.int().optional(),
      draft_id: z.int(),
      rich_message: InputRichMessageSchema,
      can_stop: z.boolean().optional(),
      keep_on_stop: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
};
