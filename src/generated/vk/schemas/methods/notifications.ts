// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  NotificationsGetResponseSchema,
  NotificationsSendMessageItemSchema,
} from "../notifications.js";

export const recipes: MethodRecipes = {
  "notifications.get": {
    params: () => ({
      count: z.int().min(1).max(100).optional(),
      start_from: z.string().optional(),
      filters: z
        .array(
          z.literal(["wall", "mentions", "comments", "likes", "reposted", "followers", "friends"]),
        )
        .optional(),
      start_time: z.int().optional(),
      end_time: z.int().optional(),
    }),
    result: () => NotificationsGetResponseSchema,
  },
  "notifications.markAsViewed": { params: () => ({}), result: () => z.number() },
  "notifications.sendMessage": {
    params: () => ({
      user_ids: z.array(z.int().min(0)).min(1).max(100),
      message: characters(0, 254),
      fragment: characters(0, 2047).optional(),
      group_id: z.int().min(0).optional(),
      random_id: z.int().optional(),
      sending_mode: z
        .literal(["delayed", "delayed_push", "immediately", "without_push"])
        .optional(),
    }),
    result: () => z.array(NotificationsSendMessageItemSchema),
  },
};
