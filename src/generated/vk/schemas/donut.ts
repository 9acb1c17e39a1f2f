// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  DonutDonatorSubscriptionInfo,
  DonutGetSubscriptionsResponse,
} from "../models/index.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { UsersUserFullSchema } from "./users.js";

export const DonutDonatorSubscriptionInfoSchema: z.ZodType<DonutDonatorSubscriptionInfo> =
  /* @__PURE__ */ object(() => ({
    owner_id: z.int(),
    next_payment_date: z.int(),
    amount: z.int(),
    status: z.string(),
  }));

export const DonutGetSubscriptionsResponseSchema: z.ZodType<DonutGetSubscriptionsResponse> =
  /* @__PURE__ */ object(() => ({
    subscriptions: z.array(DonutDonatorSubscriptionInfoSchema),
    count: z.int().optional(),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));
