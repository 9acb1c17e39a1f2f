// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  AffiliateInfo,
  Invoice,
  LabeledPrice,
  OrderInfo,
  PreCheckoutQuery,
  RefundedPayment,
  RevenueWithdrawalState,
  RevenueWithdrawalStateFailed,
  RevenueWithdrawalStatePending,
  RevenueWithdrawalStateSucceeded,
  ShippingAddress,
  ShippingOption,
  ShippingQuery,
  StarAmount,
  StarTransaction,
  StarTransactions,
  SuccessfulPayment,
  TransactionPartner,
  TransactionPartnerAffiliateProgram,
  TransactionPartnerFragment,
  TransactionPartnerOther,
  TransactionPartnerTelegramAds,
  TransactionPartnerTelegramApi,
} from "../models/index.js";
import { ChatSchema, TransactionPartnerChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { TransactionPartnerUserSchema, UserSchema } from "./users.js";

export const StarAmountSchema: z.ZodType<StarAmount> = /* @__PURE__ */ catalog.object(
  "StarAmount",
  () => ({ amount: z.int(), nanostar_amount: z.int().optional() }),
);

export const LabeledPriceSchema: z.ZodType<LabeledPrice> = /* @__PURE__ */ catalog.object(
  "LabeledPrice",
  () => ({ label: z.string(), amount: z.int() }),
);

export const InvoiceSchema: z.ZodType<Invoice> = /* @__PURE__ */ catalog.object("Invoice", () => ({
  title: z.string(),
  description: z.string(),
  start_parameter: z.string(),
  currency: z.string(),
  total_amount: z.int(),
}));

export const ShippingAddressSchema: z.ZodType<ShippingAddress> = /* @__PURE__ */ catalog.object(
  "ShippingAddress",
  () => ({
    country_code: z.string(),
    state: z.string(),
    city: z.string(),
    street_line1: z.string(),
    street_line2: z.string(),
    post_code: z.string(),
  }),
);

export const OrderInfoSchema: z.ZodType<OrderInfo> = /* @__PURE__ */ catalog.object(
  "OrderInfo",
  () => ({
    name: z.string().optional(),
    phone_number: z.string().optional(),
    email: z.string().optional(),
    shipping_address: ShippingAddressSchema.optional(),
  }),
);

export const ShippingOptionSchema: z.ZodType<ShippingOption> = /* @__PURE__ */ catalog.object(
  "ShippingOption",
  () => ({ id: z.string(), title: z.string(), prices: z.array(LabeledPriceSchema) }),
);

export const SuccessfulPaymentSchema: z.ZodType<SuccessfulPayment> = /* @__PURE__ */ catalog.object(
  "SuccessfulPayment",
  () => ({
    currency: z.string(),
    total_amount: z.int(),
    invoice_payload: z.string(),
    subscription_expiration_date: z.int().optional(),
    is_recurring: z.literal(true).optional(),
    is_first_recurring: z.literal(true).optional(),
    shipping_option_id: z.string().optional(),
    order_info: OrderInfoSchema.optional(),
    telegram_payment_charge_id: z.string(),
    provider_payment_charge_id: z.string(),
  }),
);

export const RefundedPaymentSchema: z.ZodType<RefundedPayment> = /* @__PURE__ */ catalog.object(
  "RefundedPayment",
  () => ({
    currency: z.string(),
    total_amount: z.int(),
    invoice_payload: z.string(),
    telegram_payment_charge_id: z.string(),
    provider_payment_charge_id: z.string().optional(),
  }),
);

export const ShippingQuerySchema: z.ZodType<ShippingQuery> = /* @__PURE__ */ catalog.object(
  "ShippingQuery",
  () => ({
    id: z.string(),
    from: UserSchema,
    invoice_payload: z.string(),
    shipping_address: ShippingAddressSchema,
  }),
);

export const PreCheckoutQuerySchema: z.ZodType<PreCheckoutQuery> = /* @__PURE__ */ catalog.object(
  "PreCheckoutQuery",
  () => ({
    id: z.string(),
    from: UserSchema,
    currency: z.string(),
    total_amount: z.int(),
    invoice_payload: z.string(),
    shipping_option_id: z.string().optional(),
    order_info: OrderInfoSchema.optional(),
  }),
);

export const RevenueWithdrawalStateSchema: z.ZodType<RevenueWithdrawalState> =
  /* @__PURE__ */ catalog.model("RevenueWithdrawalState", () =>
    tagged("type", [
      RevenueWithdrawalStatePendingSchema,
      RevenueWithdrawalStateSucceededSchema,
      RevenueWithdrawalStateFailedSchema,
    ]),
  );

export const RevenueWithdrawalStatePendingSchema: z.ZodType<RevenueWithdrawalStatePending> =
  /* @__PURE__ */ catalog.object("RevenueWithdrawalStatePending", () => ({
    type: z.literal("pending"),
  }));

export const RevenueWithdrawalStateSucceededSchema: z.ZodType<RevenueWithdrawalStateSucceeded> =
  /* @__PURE__ */ catalog.object("RevenueWithdrawalStateSucceeded", () => ({
    type: z.literal("succeeded"),
    date: z.int(),
    url: z.string(),
  }));

export const RevenueWithdrawalStateFailedSchema: z.ZodType<RevenueWithdrawalStateFailed> =
  /* @__PURE__ */ catalog.object("RevenueWithdrawalStateFailed", () => ({
    type: z.literal("failed"),
  }));

export const AffiliateInfoSchema: z.ZodType<AffiliateInfo> = /* @__PURE__ */ catalog.object(
  "AffiliateInfo",
  () => ({
    affiliate_user: UserSchema.optional(),
    affiliate_chat: ChatSchema.optional(),
    commission_per_mille: z.int(),
    amount: z.int(),
    nanostar_amount: z.int().optional(),
  }),
);

export const TransactionPartnerSchema: z.ZodType<TransactionPartner> =
  /* @__PURE__ */ catalog.model("TransactionPartner", () =>
    tagged("type", [
      TransactionPartnerUserSchema,
      TransactionPartnerChatSchema,
      TransactionPartnerAffiliateProgramSchema,
      TransactionPartnerFragmentSchema,
      TransactionPartnerTelegramAdsSchema,
      TransactionPartnerTelegramApiSchema,
      TransactionPartnerOtherSchema,
    ]),
  );

export const TransactionPartnerAffiliateProgramSchema: z.ZodType<TransactionPartnerAffiliateProgram> =
  /* @__PURE__ */ catalog.object("TransactionPartnerAffiliateProgram", () => ({
    type: z.literal("affiliate_program"),
    sponsor_user: UserSchema.optional(),
    commission_per_mille: z.int(),
  }));

export const TransactionPartnerFragmentSchema: z.ZodType<TransactionPartnerFragment> =
  /* @__PURE__ */ catalog.object("TransactionPartnerFragment", () => ({
    type: z.literal("fragment"),
    withdrawal_state: RevenueWithdrawalStateSchema.optional(),
  }));

export const TransactionPartnerTelegramAdsSchema: z.ZodType<TransactionPartnerTelegramAds> =
  /* @__PURE__ */ catalog.object("TransactionPartnerTelegramAds", () => ({
    type: z.literal("telegram_ads"),
  }));

export const TransactionPartnerTelegramApiSchema: z.ZodType<TransactionPartnerTelegramApi> =
  /* @__PURE__ */ catalog.object("TransactionPartnerTelegramApi", () => ({
    type: z.literal("telegram_api"),
    request_count: z.int(),
  }));

export const TransactionPartnerOtherSchema: z.ZodType<TransactionPartnerOther> =
  /* @__PURE__ */ catalog.object("TransactionPartnerOther", () => ({ type: z.literal("other") }));

export const StarTransactionSchema: z.ZodType<StarTransaction> = /* @__PURE__ */ catalog.object(
  "StarTransaction",
  () => ({
    id: z.string(),
    amount: z.int(),
    nanostar_amount: z.int().optional(),
    date: z.int(),
    source: TransactionPartnerSchema.optional(),
    receiver: TransactionPartnerSchema.optional(),
  }),
);

export const StarTransactionsSchema: z.ZodType<StarTransactions> = /* @__PURE__ */ catalog.object(
  "StarTransactions",
  () => ({ transactions: z.array(StarTransactionSchema) }),
);
