// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { AuthRestoreResponseSchema } from "../auth.js";

export const recipes: MethodRecipes = {
  "auth.restore": {
    params: () => ({ phone: z.string(), last_name: z.string() }),
    result: () => AuthRestoreResponseSchema,
  },
};
