// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  StreamingGetServerUrlResponseSchema,
  StreamingGetStemResponseSchema,
  StreamingStatsSchema,
} from "../streaming.js";

export const recipes: MethodRecipes = {
  "streaming.getServerUrl": {
    params: () => ({}),
    result: () => StreamingGetServerUrlResponseSchema,
  },
  "streaming.getStats": {
    params: () => ({
      type: z.literal(["prepared", "received"]).optional(),
      interval: z.literal(["1h", "24h", "5m"]).optional(),
      start_time: z.int().min(0).optional(),
      end_time: z.int().min(0).optional(),
    }),
    result: () => z.array(StreamingStatsSchema),
  },
  "streaming.getStem": {
    params: () => ({ word: z.string() }),
    result: () => StreamingGetStemResponseSchema,
  },
};
