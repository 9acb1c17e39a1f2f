// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { StatsPeriodSchema, StatsWallpostStatSchema } from "../stats.js";

export const recipes: MethodRecipes = {
  "stats.get": {
    params: () => ({
      group_id: z.int().min(0).optional(),
      app_id: z.int().min(0).optional(),
      timestamp_from: z.number().min(0).optional(),
      timestamp_to: z.number().min(0).optional(),
      interval: z.literal(["all", "day", "month", "week", "year"]).optional(),
      intervals_count: z.int().min(0).optional(),
      filters: z.array(z.string()).optional(),
      stats_groups: z.array(z.string()).optional(),
      extended: z.boolean().optional(),
    }),
    result: () => z.array(StatsPeriodSchema),
  },
  "stats.getPostReach": {
    params: () => ({ owner_id: z.int(), post_ids: z.array(z.int().min(1)).max(30) }),
    result: () => z.array(StatsWallpostStatSchema),
  },
  "stats.trackVisitor": {
    params: () => ({ type: z.literal(["activity", "close", "open"]).optional() }),
    result: () => z.literal(1),
  },
};
