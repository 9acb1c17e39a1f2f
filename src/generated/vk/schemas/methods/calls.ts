// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { CallsStartResponseSchema } from "../calls.js";

export const recipes: MethodRecipes = {
  "calls.forceFinish": {
    params: () => ({ call_id: characters(36, 36) }),
    result: () => z.literal(1),
  },
  "calls.start": {
    params: () => ({ group_id: z.int().optional() }),
    result: () => CallsStartResponseSchema,
  },
};
