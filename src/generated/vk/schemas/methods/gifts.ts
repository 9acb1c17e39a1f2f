// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { GiftsGetResponseSchema } from "../gifts.js";

export const recipes: MethodRecipes = {
  "gifts.get": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
    }),
    result: () => GiftsGetResponseSchema,
  },
};
