// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { bytes, characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { InlineKeyboardMarkupSchema } from "../keyboards.js";
import { MessageSchema, ReplyParametersSchema } from "../messages.js";
import {
  LabeledPriceSchema,
  ShippingOptionSchema,
  StarAmountSchema,
  StarTransactionsSchema,
} from "../payments.js";
import { SuggestedPostParametersSchema } from "../suggested-posts.js";

export const recipes: MethodRecipes = {
  sendInvoice: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      message_thread_id: z.int().optional(),
      direct_messages_topic_id: z.int().optional(),
      title: characters(1, 32),
      description: characters(1, 255),
      payload: bytes(1, 128),
      provider_token: z.string().optional(),
      currency: z.string(),
      prices: z.array(LabeledPriceSchema),
      max_tip_amount: z.int().optional(),
      suggested_tip_amounts: z.array(z.int()).max(4).optional(),
      start_parameter: z.string().optional(),
      provider_data: z.string().optional(),
      photo_url: z.string().optional(),
      photo_size: z.int().optional(),
      photo_width: z.int().optional(),
      photo_height: z.int().optional(),
      need_name: z.boolean().optional(),
      need_phone_number: z.boolean().optional(),
      need_email: z.boolean().optional(),
      need_shipping_address: z.boolean().optional(),
      send_phone_number_to_provider: z.boolean().optional(),
      send_email_to_provider: z.boolean().optional(),
      is_flexible: z.boolean().optional(),
      disable_notification: z.boolean().optional(),
      protect_content: z.boolean().optional(),
      allow_paid_broadcast: z.boolean().optional(),
      message_effect_id: z.string().optional(),
      suggested_post_parameters: SuggestedPostParametersSchema.optional(),
      reply_parameters: ReplyParametersSchema.optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    result: () => MessageSchema,
  },
  createInvoiceLink: {
    params: () => ({
      business_connection_id: z.string().optional(),
      title: characters(1, 32),
      description: characters(1, 255),
      payload: bytes(1, 128),
      provider_token: z.string().optional(),
      currency: z.string(),
      prices: z.array(LabeledPriceSchema),
      subscription_period: z.int().optional(),
      max_tip_amount: z.int().optional(),
      suggested_tip_amounts: z.array(z.int()).max(4).optional(),
      provider_data: z.string().optional(),
      photo_url: z.string().optional(),
      photo_size: z.int().optional(),
      photo_width: z.int().optional(),
      photo_height: z.int().optional(),
      need_name: z.boolean().optional(),
      need_phone_number: z.boolean().optional(),
      need_email: z.boolean().optional(),
      need_shipping_address: z.boolean().optional(),
      send_phone_number_to_provider: z.boolean().optional(),
      send_email_to_provider: z.boolean().optional(),
      is_flexible: z.boolean().optional(),
    }),
    result: () => z.string(),
  },
  answerShippingQuery: {
    params: () => ({
      shipping_query_id: z.string(),
      ok: z.boolean(),
      shipping_options: z.array(ShippingOptionSchema).optional(),
      error_message: z.string().optional(),
    }),
    choices: [
      {
        options: [
          { has: ["shipping_options"], when: { ok: true } },
          { has: ["error_message"], when: { ok: false } },
        ],
      },
    ],
    result: () => z.literal(true),
  },
  answerPreCheckoutQuery: {
    params: () => ({
      pre_checkout_query_id: z.string(),
      ok: z.boolean(),
      error_message: z.string().optional(),
    }),
    choices: [
      { options: [{ when: { ok: true } }, { has: ["error_message"], when: { ok: false } }] },
    ],
    result: () => z.literal(true),
  },
  getMyStarBalance: { params: () => ({}), result: () => StarAmountSchema },
  getStarTransactions: {
    params: () => ({ offset: z.int().optional(), limit: z.int().min(1).max(100).optional() }),
    result: () => StarTransactionsSchema,
  },
  refundStarPayment: {
    params: () => ({ user_id: z.int(), telegram_payment_charge_id: z.string() }),
    result: () => z.literal(true),
  },
  editUserStarSubscription: {
    params: () => ({
      user_id: z.int(),
      telegram_payment_charge_id: z.string(),
      is_canceled: z.boolean(),
    }),
    result: () => z.literal(true),
  },
};
