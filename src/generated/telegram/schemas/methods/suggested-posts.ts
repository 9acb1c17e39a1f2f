// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";

export const recipes: MethodRecipes = {
  approveSuggestedPost: {
    params: () => ({ chat_id: z.int(), message_id: z.int(), send_date: z.int().optional() }),
    result: () => z.literal(true),
  },
  declineSuggestedPost: {
    params: () => ({
      chat_id: z.int(),
      message_id: z.int(),
      comment: characters(0, 128).optional(),
    }),
    result: () => z.literal(true),
  },
};
