// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { InlineKeyboardMarkupSchema } from "../keyboards.js";
import { MessageSchema } from "../messages.js";
import { InputChecklistSchema, PollSchema } from "../polls.js";

export const recipes: MethodRecipes = {
  editMessageChecklist: {
    params: () => ({
      business_connection_id: z.string(),
      chat_id: z.union([z.int(), z.string()]),
      message_id: z.int(),
      checklist: InputChecklistSchema,
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    result: () => MessageSchema,
  },
  stopPoll: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]),
      message_id: z.int(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    result: () => PollSchema,
  },
};
