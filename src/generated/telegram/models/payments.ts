// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat, TransactionPartnerChat } from "./chats.js";
import type { TransactionPartnerUser, User } from "./users.js";

/**
 * A sum of Stars, in whole and fractional parts.
 * See https://core.telegram.org/bots/api#staramount
 */
export interface StarAmount
  extends
    Extended<
      "StarAmount",
      {
        /** Whole Stars, truncated; may be below zero. */
        amount: number;
        /** Fractional part, in billionths of a Star. -999999999 to 999999999. */
        nanostar_amount?: number;
      }
    >,
    ApiObject {}

/**
 * One line item of a bill.
 * See https://core.telegram.org/bots/api#labeledprice
 */
export interface LabeledPrice
  extends
    Extended<
      "LabeledPrice",
      {
        label: string;
        /** In minor currency units: 145 is $1.45. */
        amount: number;
      }
    >,
    ApiObject {}

/**
 * A bill as it appears in a chat.
 * See https://core.telegram.org/bots/api#invoice
 */
export interface Invoice
  extends
    Extended<
      "Invoice",
      {
        title: string;
        description: string;
        start_parameter: string;
        /** ISO 4217 code, or `XTR` for Stars. */
        currency: string;
        /** In minor currency units: 145 is $1.45. */
        total_amount: number;
      }
    >,
    ApiObject {}

/**
 * Where a buyer wants the goods delivered.
 * See https://core.telegram.org/bots/api#shippingaddress
 */
export interface ShippingAddress
  extends
    Extended<
      "ShippingAddress",
      {
        /** ISO 3166-1 code of two letters. */
        country_code: string;
        state: string;
        city: string;
        street_line1: string;
        street_line2: string;
        post_code: string;
      }
    >,
    ApiObject {}

/**
 * The details that a buyer entered at checkout.
 * See https://core.telegram.org/bots/api#orderinfo
 */
export interface OrderInfo
  extends
    Extended<
      "OrderInfo",
      {
        name?: string;
        phone_number?: string;
        email?: string;
        shipping_address?: ShippingAddress;
      }
    >,
    ApiObject {}

/**
 * One delivery method with its cost.
 * See https://core.telegram.org/bots/api#shippingoption
 */
export interface ShippingOption
  extends
    Extended<
      "ShippingOption",
      {
        id: string;
        title: string;
        /** Line items that add up to the total. With Stars, give a single one. */
        prices: readonly LabeledPrice[];
      }
    >,
    ApiObject {}

/**
 * Receipt for a completed charge: the signal to deliver the goods.
 * See https://core.telegram.org/bots/api#successfulpayment
 */
export interface SuccessfulPayment
  extends
    Extended<
      "SuccessfulPayment",
      {
        /** ISO 4217 code, or `XTR` for Stars. */
        currency: string;
        /** In minor currency units: 145 is $1.45. */
        total_amount: number;
        /** The `payload` that the bot put on the invoice. */
        invoice_payload: string;
        /** Unix time at which the paid period ends. */
        subscription_expiration_date?: number;
        is_recurring?: true;
        is_first_recurring?: true;
        shipping_option_id?: string;
        order_info?: OrderInfo;
        /** Keep it: refunds and subscription changes need it. */
        telegram_payment_charge_id: string;
        provider_payment_charge_id: string;
      }
    >,
    ApiObject {}

/**
 * Notice that a charge was paid back.
 * See https://core.telegram.org/bots/api#refundedpayment
 */
export interface RefundedPayment
  extends
    Extended<
      "RefundedPayment",
      {
        currency: string;
        /** In minor currency units: 145 is $1.45. */
        total_amount: number;
        /** The `payload` that the bot put on the invoice. */
        invoice_payload: string;
        telegram_payment_charge_id: string;
        provider_payment_charge_id?: string;
      }
    >,
    ApiObject {}

/**
 * A buyer's address, awaiting `answerShippingQuery`.
 * See https://core.telegram.org/bots/api#shippingquery
 */
export interface ShippingQuery
  extends
    Extended<
      "ShippingQuery",
      {
        id: string;
        from: User;
        /** The `payload` that the bot put on the invoice. */
        invoice_payload: string;
        shipping_address: ShippingAddress;
      }
    >,
    ApiObject {}

/**
 * An order about to be charged, awaiting `answerPreCheckoutQuery`.
 * See https://core.telegram.org/bots/api#precheckoutquery
 */
export interface PreCheckoutQuery
  extends
    Extended<
      "PreCheckoutQuery",
      {
        id: string;
        from: User;
        /** ISO 4217 code, or `XTR` for Stars. */
        currency: string;
        /** In minor currency units: 145 is $1.45. */
        total_amount: number;
        /** The `payload` that the bot put on the invoice. */
        invoice_payload: string;
        shipping_option_id?: string;
        order_info?: OrderInfo;
      }
    >,
    ApiObject {}

/**
 * How far a cash-out has got; `type` tells which stage.
 * See https://core.telegram.org/bots/api#revenuewithdrawalstate
 */
export type RevenueWithdrawalState =
  | RevenueWithdrawalStatePending
  | RevenueWithdrawalStateSucceeded
  | RevenueWithdrawalStateFailed
  | Added<"RevenueWithdrawalState">;

/**
 * A cash-out still under way.
 * See https://core.telegram.org/bots/api#revenuewithdrawalstatepending
 */
export interface RevenueWithdrawalStatePending
  extends
    Extended<
      "RevenueWithdrawalStatePending",
      {
        type: "pending";
      }
    >,
    ApiObject {}

/**
 * A cash-out that went through.
 * See https://core.telegram.org/bots/api#revenuewithdrawalstatesucceeded
 */
export interface RevenueWithdrawalStateSucceeded
  extends
    Extended<
      "RevenueWithdrawalStateSucceeded",
      {
        type: "succeeded";
        /** Unix time, in seconds. */
        date: number;
        /** Page with the transfer's details. */
        url: string;
      }
    >,
    ApiObject {}

/**
 * A cash-out that fell through; the Stars came back.
 * See https://core.telegram.org/bots/api#revenuewithdrawalstatefailed
 */
export interface RevenueWithdrawalStateFailed
  extends
    Extended<
      "RevenueWithdrawalStateFailed",
      {
        type: "failed";
      }
    >,
    ApiObject {}

/**
 * Who took a referral cut of a payment, and how much.
 * See https://core.telegram.org/bots/api#affiliateinfo
 */
export interface AffiliateInfo
  extends
    Extended<
      "AffiliateInfo",
      {
        affiliate_user?: User;
        affiliate_chat?: Chat;
        /** The referrer's cut, in thousandths. */
        commission_per_mille: number;
        /** Whole Stars; below zero on a refund. */
        amount: number;
        /** Fractional part, in billionths of a Star. -999999999 to 999999999. */
        nanostar_amount?: number;
      }
    >,
    ApiObject {}

/**
 * The other side of a Star transaction; `type` tells which kind.
 * See https://core.telegram.org/bots/api#transactionpartner
 */
export type TransactionPartner =
  | TransactionPartnerUser
  | TransactionPartnerChat
  | TransactionPartnerAffiliateProgram
  | TransactionPartnerFragment
  | TransactionPartnerTelegramAds
  | TransactionPartnerTelegramApi
  | TransactionPartnerOther
  | Added<"TransactionPartner">;

/**
 * The other side is a referral scheme paying the bot commission.
 * See https://core.telegram.org/bots/api#transactionpartneraffiliateprogram
 */
export interface TransactionPartnerAffiliateProgram
  extends
    Extended<
      "TransactionPartnerAffiliateProgram",
      {
        type: "affiliate_program";
        /** The bot that runs the scheme. */
        sponsor_user?: User;
        /** The referrer's cut, in thousandths. */
        commission_per_mille: number;
      }
    >,
    ApiObject {}

/**
 * The other side is Fragment, where Stars are cashed out.
 * See https://core.telegram.org/bots/api#transactionpartnerfragment
 */
export interface TransactionPartnerFragment
  extends
    Extended<
      "TransactionPartnerFragment",
      {
        type: "fragment";
        withdrawal_state?: RevenueWithdrawalState;
      }
    >,
    ApiObject {}

/**
 * The other side is Telegram's advertising service.
 * See https://core.telegram.org/bots/api#transactionpartnertelegramads
 */
export interface TransactionPartnerTelegramAds
  extends
    Extended<
      "TransactionPartnerTelegramAds",
      {
        type: "telegram_ads";
      }
    >,
    ApiObject {}

/**
 * The other side is Telegram, billing for paid broadcasts.
 * See https://core.telegram.org/bots/api#transactionpartnertelegramapi
 */
export interface TransactionPartnerTelegramApi
  extends
    Extended<
      "TransactionPartnerTelegramApi",
      {
        type: "telegram_api";
        /** How many calls were charged for. */
        request_count: number;
      }
    >,
    ApiObject {}

/**
 * The other side is not known.
 * See https://core.telegram.org/bots/api#transactionpartnerother
 */
export interface TransactionPartnerOther
  extends
    Extended<
      "TransactionPartnerOther",
      {
        type: "other";
      }
    >,
    ApiObject {}

/**
 * One entry in the bot's Star ledger.
 * See https://core.telegram.org/bots/api#startransaction
 */
export interface StarTransaction
  extends
    Extended<
      "StarTransaction",
      {
        /** A refund repeats the id of its charge, which is the `telegram_payment_charge_id`. */
        id: string;
        /** Whole Stars. */
        amount: number;
        /** Fractional part, in billionths of a Star. 0 to 999999999. */
        nanostar_amount?: number;
        /** Unix time, in seconds. */
        date: number;
        /** Set on money coming in. */
        source?: TransactionPartner;
        /** Set on money going out. */
        receiver?: TransactionPartner;
      }
    >,
    ApiObject {}

/**
 * One page of the bot's Star ledger.
 * See https://core.telegram.org/bots/api#startransactions
 */
export interface StarTransactions
  extends
    Extended<
      "StarTransactions",
      {
        transactions: StarTransaction[];
      }
    >,
    ApiObject {}
