// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUserGroupFieldsSchema } from "../base.js";
import {
  DonutDonatorSubscriptionInfoSchema,
  DonutGetSubscriptionsResponseSchema,
} from "../donut.js";
import { GroupsGetMembersFieldsResponseSchema } from "../groups.js";

export const recipes: MethodRecipes = {
  "donut.getFriends": {
    params: () => ({
      owner_id: z.int(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      fields: z.array(z.string()).optional(),
    }),
    result: () => GroupsGetMembersFieldsResponseSchema,
  },
  "donut.getSubscription": {
    params: () => ({ owner_id: z.int() }),
    result: () => DonutDonatorSubscriptionInfoSchema,
  },
  "donut.getSubscriptions": {
    params: () => ({
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
    }),
    result: () => DonutGetSubscriptionsResponseSchema,
  },
  "donut.isDon": { params: () => ({ owner_id: z.int() }), result: () => z.number() },
};
