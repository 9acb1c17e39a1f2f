// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { EventBatchSchema } from "../events.js";

export const recipes: MethodRecipes = {
  getEvents: {
    params: () => ({ lastEventId: z.int().min(0), pollTime: z.int().min(0) }),
    result: () => EventBatchSchema,
  },
};
