// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  OrdersAmountSchema,
  OrdersGetUserSubscriptionsResponseSchema,
  OrdersOrderSchema,
  OrdersSubscriptionSchema,
} from "../orders.js";

export const recipes: MethodRecipes = {
  "orders.cancelSubscription": {
    params: () => ({
      user_id: z.int().min(1),
      subscription_id: z.int().min(0),
      pending_cancel: z.boolean().optional(),
    }),
    result: () => z.number(),
  },
  "orders.changeState": {
    params: () => ({
      order_id: z.int().min(0),
      action: z.literal(["cancel", "charge", "refund"]),
      app_order_id: z.int().min(0).optional(),
      test_mode: z.boolean().optional(),
    }),
    result: () => z.string(),
  },
  "orders.get": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      test_mode: z.boolean().optional(),
    }),
    result: () => z.array(OrdersOrderSchema),
  },
  "orders.getAmount": {
    params: () => ({ user_id: z.int().min(1), votes: z.array(z.string()).max(100) }),
    result: () => z.array(OrdersAmountSchema),
  },
  "orders.getById": {
    params: () => ({
      order_id: z.int().min(0).optional(),
      order_ids: z.array(z.int().min(0)).max(500).optional(),
      test_mode: z.boolean().optional(),
    }),
    result: () => z.array(OrdersOrderSchema),
  },
  "orders.getUserSubscriptionById": {
    params: () => ({ user_id: z.int().min(1), subscription_id: z.int().min(0) }),
    result: () => OrdersSubscriptionSchema,
  },
  "orders.getUserSubscriptions": {
    params: () => ({ user_id: z.int().min(1) }),
    result: () => OrdersGetUserSubscriptionsResponseSchema,
  },
};
