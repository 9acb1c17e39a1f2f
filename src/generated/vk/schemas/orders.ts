// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  OrdersAmount,
  OrdersAmountItem,
  OrdersGetUserSubscriptionsResponse,
  OrdersOrder,
  OrdersSubscription,
} from "../models/index.js";

export const OrdersAmountSchema: z.ZodType<OrdersAmount> = /* @__PURE__ */ object(() => ({
  amounts: z.array(OrdersAmountItemSchema).optional(),
  currency: z.string().optional(),
}));

export const OrdersAmountItemSchema: z.ZodType<OrdersAmountItem> = /* @__PURE__ */ object(() => ({
  amount: z.number().optional(),
  description: z.string().optional(),
  votes: z.string().optional(),
}));

export const OrdersOrderSchema: z.ZodType<OrdersOrder> = /* @__PURE__ */ object(() => ({
  amount: z.string(),
  app_order_id: z.string(),
  cancel_transaction_id: z.string().optional(),
  date: z.string(),
  id: z.string(),
  item: z.string(),
  receiver_id: z.string(),
  status: z.string(),
  transaction_id: z.string().optional(),
  user_id: z.string(),
}));

export const OrdersSubscriptionSchema: z.ZodType<OrdersSubscription> = /* @__PURE__ */ object(
  () => ({
    cancel_reason: z.string().optional(),
    create_time: z.int(),
    id: z.int(),
    item_id: z.string(),
    next_bill_time: z.int().optional(),
    expire_time: z.int().optional(),
    pending_cancel: z.boolean().optional(),
    period: z.int(),
    period_start_time: z.int(),
    price: z.int(),
    title: z.string().optional(),
    app_id: z.int().optional(),
    application_name: z.string().optional(),
    photo_url: z.string().optional(),
    status: z.string(),
    test_mode: z.boolean().optional(),
    trial_expire_time: z.int().optional(),
    update_time: z.int(),
    is_game: z.boolean().optional(),
  }),
);

export const OrdersGetUserSubscriptionsResponseSchema: z.ZodType<OrdersGetUserSubscriptionsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(OrdersSubscriptionSchema) }));
