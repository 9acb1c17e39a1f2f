// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { KeyboardButtonSchema, PreparedKeyboardButtonSchema } from "../keyboards.js";

export const recipes: MethodRecipes = {
  answerCallbackQuery: {
    params: () => ({
      callback_query_id: z.string(),
      text: characters(0, 200).optional(),
      show_alert: z.boolean().optional(),
      url: z.string().optional(),
      cache_time: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
  savePreparedKeyboardButton: {
    params: () => ({ user_id: z.int(), button: KeyboardButtonSchema }),
    result: () => PreparedKeyboardButtonSchema,
  },
};
