// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type {
  InlineKeyboardMarkup,
  Invoice,
  LabeledPrice,
  Message,
  ReplyParameters,
  ShippingOption,
  StarAmount,
  StarTransactions,
  SuggestedPostParameters,
} from "../models/index.js";

/**
 * The parameters of `sendInvoice`.
 * See https://core.telegram.org/bots/api#sendinvoice
 */
export interface SendInvoiceParams
  extends
    Extended<
      "SendInvoiceParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** 1 to 32 characters. */
        title: string;
        /** 1 to 255 characters. */
        description: string;
        /** Your own reference, hidden from the buyer; comes back as `invoice_payload`. 1 to 128 bytes. */
        payload: string;
        /** From `@BotFather`; leave empty when charging Stars. */
        provider_token?: string | undefined;
        /** ISO 4217 code, or `XTR` for Stars. */
        currency: string;
        /** Line items that add up to the total. With Stars, give a single one. */
        prices: readonly LabeledPrice[];
        /** In minor currency units: 145 is $1.45. Default: `0`. */
        max_tip_amount?: number | undefined;
        /** Preset tips in minor currency units, ascending, none above `max_tip_amount`. At most 4 items. */
        suggested_tip_amounts?: readonly number[] | undefined;
        /** When set, forwards link to the bot with this payload; otherwise anyone can pay from a forward. */
        start_parameter?: string | undefined;
        /** JSON handed on to the payment provider, in the form that it asks for. */
        provider_data?: string | undefined;
        photo_url?: string | undefined;
        /** In bytes. */
        photo_size?: number | undefined;
        photo_width?: number | undefined;
        photo_height?: number | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_name?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_phone_number?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_email?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_shipping_address?: boolean | undefined;
        /** Share this detail with the payment provider. No effect with Stars. */
        send_phone_number_to_provider?: boolean | undefined;
        /** Share this detail with the payment provider. No effect with Stars. */
        send_email_to_provider?: boolean | undefined;
        /** The total varies with delivery, so the bot gets shipping queries. No effect with Stars. */
        is_flexible?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** Its first button has to be `pay`. Leave out for a lone Pay button. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a bill that can be paid in the chat.
 * See https://core.telegram.org/bots/api#sendinvoice
 */
export class SendInvoice extends Method<
  Message & { invoice: Invoice },
  SendInvoiceParams,
  "telegram"
> {
  declare readonly method: "sendInvoice";

  constructor(params: SendInvoiceParams) {
    super("sendInvoice", params);
  }
}

/**
 * The parameters of `createInvoiceLink`.
 * See https://core.telegram.org/bots/api#createinvoicelink
 */
export interface CreateInvoiceLinkParams
  extends
    Extended<
      "CreateInvoiceLinkParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** 1 to 32 characters. */
        title: string;
        /** 1 to 255 characters. */
        description: string;
        /** Your own reference, hidden from the buyer; comes back as `invoice_payload`. 1 to 128 bytes. */
        payload: string;
        /** From `@BotFather`; leave empty when charging Stars. */
        provider_token?: string | undefined;
        /** ISO 4217 code, or `XTR` for Stars. */
        currency: string;
        /** Line items that add up to the total. With Stars, give a single one. */
        prices: readonly LabeledPrice[];
        /** Seconds between charges, for a recurring bill in Stars. */
        subscription_period?: number | undefined;
        /** In minor currency units: 145 is $1.45. Default: `0`. */
        max_tip_amount?: number | undefined;
        /** Preset tips in minor currency units, ascending, none above `max_tip_amount`. At most 4 items. */
        suggested_tip_amounts?: readonly number[] | undefined;
        /** JSON handed on to the payment provider, in the form that it asks for. */
        provider_data?: string | undefined;
        photo_url?: string | undefined;
        /** In bytes. */
        photo_size?: number | undefined;
        photo_width?: number | undefined;
        photo_height?: number | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_name?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_phone_number?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_email?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_shipping_address?: boolean | undefined;
        /** Share this detail with the payment provider. No effect with Stars. */
        send_phone_number_to_provider?: boolean | undefined;
        /** Share this detail with the payment provider. No effect with Stars. */
        send_email_to_provider?: boolean | undefined;
        /** The total varies with delivery, so the bot gets shipping queries. No effect with Stars. */
        is_flexible?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Makes a URL that opens a bill.
 * See https://core.telegram.org/bots/api#createinvoicelink
 */
export class CreateInvoiceLink extends Method<string, CreateInvoiceLinkParams, "telegram"> {
  declare readonly method: "createInvoiceLink";

  constructor(params: CreateInvoiceLinkParams) {
    super("createInvoiceLink", params);
  }
}

/**
 * The parameters of `answerShippingQuery`.
 * See https://core.telegram.org/bots/api#answershippingquery
 */
export type AnswerShippingQueryParams = Extended<
  "AnswerShippingQueryParams",
  {
    shipping_query_id: string;
    /** Whether you deliver there. */
    ok: boolean;
    /** Needed when accepting. */
    shipping_options?: readonly ShippingOption[] | undefined;
    /** Needed when refusing; the buyer reads it. */
    error_message?: string | undefined;
  }
> &
  (
    | ({ ok: true; shipping_options: unknown } | { ok: false; error_message: unknown })
    | Added<"AnswerShippingQueryParams.choices">
  );

/**
 * Offers delivery methods for a buyer's address, or refuses it.
 *
 * Needs `ok: true` with `shipping_options`, or `ok: false` with `error_message`.
 * See https://core.telegram.org/bots/api#answershippingquery
 */
export class AnswerShippingQuery extends Method<true, AnswerShippingQueryParams, "telegram"> {
  declare readonly method: "answerShippingQuery";

  constructor(params: AnswerShippingQueryParams) {
    super("answerShippingQuery", params);
  }
}

/**
 * The parameters of `answerPreCheckoutQuery`.
 * See https://core.telegram.org/bots/api#answerprecheckoutquery
 */
export type AnswerPreCheckoutQueryParams = Extended<
  "AnswerPreCheckoutQueryParams",
  {
    pre_checkout_query_id: string;
    /** Whether to take the money. */
    ok: boolean;
    /** Needed when refusing; the buyer reads it. */
    error_message?: string | undefined;
  }
> &
  (
    | ({ ok: true } | { ok: false; error_message: unknown })
    | Added<"AnswerPreCheckoutQueryParams.choices">
  );

/**
 * Approves or refuses a charge just before it is made; due within ten seconds.
 *
 * Needs `ok: true`, or `ok: false` with `error_message`.
 * See https://core.telegram.org/bots/api#answerprecheckoutquery
 */
export class AnswerPreCheckoutQuery extends Method<true, AnswerPreCheckoutQueryParams, "telegram"> {
  declare readonly method: "answerPreCheckoutQuery";

  constructor(params: AnswerPreCheckoutQueryParams) {
    super("answerPreCheckoutQuery", params);
  }
}

/**
 * The parameters of `getMyStarBalance`.
 * See https://core.telegram.org/bots/api#getmystarbalance
 */
export type GetMyStarBalanceParams = Record<string, never> | Added<"GetMyStarBalanceParams">;

/**
 * Reads how many Stars the bot holds.
 * See https://core.telegram.org/bots/api#getmystarbalance
 */
export class GetMyStarBalance extends Method<StarAmount, GetMyStarBalanceParams, "telegram"> {
  declare readonly method: "getMyStarBalance";

  constructor(params: GetMyStarBalanceParams = {}) {
    super("getMyStarBalance", params);
  }
}

/**
 * The parameters of `getStarTransactions`.
 * See https://core.telegram.org/bots/api#getstartransactions
 */
export interface GetStarTransactionsParams
  extends
    Extended<
      "GetStarTransactionsParams",
      {
        /** How many to skip. */
        offset?: number | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Pages through the bot's Star ledger, oldest first.
 * See https://core.telegram.org/bots/api#getstartransactions
 */
export class GetStarTransactions extends Method<
  StarTransactions,
  GetStarTransactionsParams,
  "telegram"
> {
  declare readonly method: "getStarTransactions";

  constructor(params: GetStarTransactionsParams = {}) {
    super("getStarTransactions", params);
  }
}

/**
 * The parameters of `refundStarPayment`.
 * See https://core.telegram.org/bots/api#refundstarpayment
 */
export interface RefundStarPaymentParams
  extends
    Extended<
      "RefundStarPaymentParams",
      {
        user_id: number;
        telegram_payment_charge_id: string;
      }
    >,
    ApiObject {}

/**
 * Gives a buyer their Stars back.
 * See https://core.telegram.org/bots/api#refundstarpayment
 */
export class RefundStarPayment extends Method<true, RefundStarPaymentParams, "telegram"> {
  declare readonly method: "refundStarPayment";

  constructor(params: RefundStarPaymentParams) {
    super("refundStarPayment", params);
  }
}

/**
 * The parameters of `editUserStarSubscription`.
 * See https://core.telegram.org/bots/api#edituserstarsubscription
 */
export interface EditUserStarSubscriptionParams
  extends
    Extended<
      "EditUserStarSubscriptionParams",
      {
        user_id: number;
        telegram_payment_charge_id: string;
        /** True ends it after the paid period; false lets the user resume it. */
        is_canceled: boolean;
      }
    >,
    ApiObject {}

/**
 * Stops a Star subscription from renewing, or allows renewal again.
 * See https://core.telegram.org/bots/api#edituserstarsubscription
 */
export class EditUserStarSubscription extends Method<
  true,
  EditUserStarSubscriptionParams,
  "telegram"
> {
  declare readonly method: "editUserStarSubscription";

  constructor(params: EditUserStarSubscriptionParams) {
    super("editUserStarSubscription", params);
  }
}
