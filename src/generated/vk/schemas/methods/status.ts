// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { StatusStatusSchema } from "../status.js";

export const recipes: MethodRecipes = {
  "status.get": {
    params: () => ({ user_id: z.int().optional(), group_id: z.int().min(0).optional() }),
    result: () => StatusStatusSchema,
  },
  "status.set": {
    params: () => ({ text: z.string().optional(), group_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
};
