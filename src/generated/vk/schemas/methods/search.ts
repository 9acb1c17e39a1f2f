// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { SearchGetHintsResponseSchema } from "../search.js";

export const recipes: MethodRecipes = {
  "search.getHints": {
    params: () => ({
      q: characters(0, 9000).optional(),
      offset: z.int().min(0).max(200).optional(),
      limit: z.int().min(0).max(200).optional(),
      filters: z.array(z.string()).optional(),
      fields: z.array(z.string()).optional(),
      search_global: z.boolean().optional(),
    }),
    result: () => SearchGetHintsResponseSchema,
  },
};
