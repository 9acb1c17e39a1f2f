// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { ReactionTypeSchema } from "../reactions.js";

export const recipes: MethodRecipes = {
  setMessageReaction: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      message_id: z.int(),
      reaction: z.array(ReactionTypeSchema).optional(),
      is_big: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  deleteMessageReaction: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      message_id: z.int(),
      user_id: z.int().optional(),
      actor_chat_id: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
  deleteAllMessageReactions: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int().optional(),
      actor_chat_id: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
};
