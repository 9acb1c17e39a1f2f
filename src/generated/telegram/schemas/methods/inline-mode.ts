// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { bytes } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  PreparedInlineMessageSchema,
  SentGuestMessageSchema,
  SentWebAppMessageSchema,
} from "../inline-mode.js";
import { InlineQueryResultSchema, InlineQueryResultsButtonSchema } from "../inline-results.js";

export const recipes: MethodRecipes = {
  answerGuestQuery: {
    params: () => ({ guest_query_id: z.string(), result: InlineQueryResultSchema }),
    result: () => SentGuestMessageSchema,
  },
  answerWebAppQuery: {
    params: () => ({ web_app_query_id: z.string(), result: InlineQueryResultSchema }),
    result: () => SentWebAppMessageSchema,
  },
  savePreparedInlineMessage: {
    params: () => ({
      user_id: z.int(),
      result: InlineQueryResultSchema,
      allow_user_chats: z.boolean().optional(),
      allow_bot_chats: z.boolean().optional(),
      allow_group_chats: z.boolean().optional(),
      allow_channel_chats: z.boolean().optional(),
    }),
    result: () => PreparedInlineMessageSchema,
  },
  answerInlineQuery: {
    params: () => ({
      inline_query_id: z.string(),
      results: z.array(InlineQueryResultSchema).max(50),
      cache_time: z.int().optional(),
      is_personal: z.boolean().optional(),
      next_offset: bytes(0, 64).optional(),
      button: InlineQueryResultsButtonSchema.optional(),
    }),
    result: () => z.literal(true),
  },
};
