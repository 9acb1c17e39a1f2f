// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { GameHighScoreSchema } from "../games.js";
import { InlineKeyboardMarkupSchema } from "../keyboards.js";
import { MessageSchema, ReplyParametersSchema } from "../messages.js";

export const recipes: MethodRecipes = {
  sendGame: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]),
      message_thread_id: z.int().optional(),
      game_short_name: z.string(),
      disable_notification: z.boolean().optional(),
      protect_content: z.boolean().optional(),
      allow_paid_broadcast: z.boolean().optional(),
      message_effect_id: z.string().optional(),
      reply_parameters: ReplyParametersSchema.optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    result: () => MessageSchema,
  },
  setGameScore: {
    params: () => ({
      user_id: z.int(),
      score: z.int(),
      force: z.boolean().optional(),
      disable_edit_message: z.boolean().optional(),
      chat_id: z.int().optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  getGameHighScores: {
    params: () => ({
      user_id: z.int(),
      chat_id: z.int().optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.array(GameHighScoreSchema),
  },
};
