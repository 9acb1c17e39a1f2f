// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { UserChatBoostsSchema } from "../boosts.js";

export const recipes: MethodRecipes = {
  getUserChatBoosts: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), user_id: z.int() }),
    result: () => UserChatBoostsSchema,
  },
};
