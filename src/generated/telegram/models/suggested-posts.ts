// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { SuggestedPostRefundReason, SuggestedPostState, TelegramCurrency } from "./enums.js";
import type { Message } from "./messages.js";
import type { StarAmount } from "./payments.js";

/**
 * Notice that an offered post was accepted.
 * See https://core.telegram.org/bots/api#suggestedpostapproved
 */
export interface SuggestedPostApproved
  extends
    Extended<
      "SuggestedPostApproved",
      {
        suggested_post_message?: Message;
        price?: SuggestedPostPrice;
        /** Unix time, in seconds. */
        send_date: number;
      }
    >,
    ApiObject {}

/**
 * Notice that accepting an offered post fell through for lack of funds.
 * See https://core.telegram.org/bots/api#suggestedpostapprovalfailed
 */
export interface SuggestedPostApprovalFailed
  extends
    Extended<
      "SuggestedPostApprovalFailed",
      {
        suggested_post_message?: Message;
        price: SuggestedPostPrice;
      }
    >,
    ApiObject {}

/**
 * Notice that an offered post was turned down.
 * See https://core.telegram.org/bots/api#suggestedpostdeclined
 */
export interface SuggestedPostDeclined
  extends
    Extended<
      "SuggestedPostDeclined",
      {
        suggested_post_message?: Message;
        comment?: string;
      }
    >,
    ApiObject {}

/**
 * Notice that the channel got its fee for a post.
 * See https://core.telegram.org/bots/api#suggestedpostpaid
 */
export interface SuggestedPostPaid
  extends
    Extended<
      "SuggestedPostPaid",
      {
        suggested_post_message?: Message;
        currency: TelegramCurrency | (string & {});
        /** Billionths of a gram; set when paid in TON. */
        amount?: number;
        /** Set when paid in Stars. */
        star_amount?: StarAmount;
      }
    >,
    ApiObject {}

/**
 * Notice that a post's fee went back to the payer.
 * See https://core.telegram.org/bots/api#suggestedpostrefunded
 */
export interface SuggestedPostRefunded
  extends
    Extended<
      "SuggestedPostRefunded",
      {
        suggested_post_message?: Message;
        reason: SuggestedPostRefundReason | (string & {});
      }
    >,
    ApiObject {}

/**
 * The fee offered for publishing a post.
 * See https://core.telegram.org/bots/api#suggestedpostprice
 */
export interface SuggestedPostPrice
  extends
    Extended<
      "SuggestedPostPrice",
      {
        currency: TelegramCurrency | (string & {});
        /** Whole Stars, or billionths of a TON gram. */
        amount: number;
      }
    >,
    ApiObject {}

/**
 * Terms and status of a post offered to a channel.
 * See https://core.telegram.org/bots/api#suggestedpostinfo
 */
export interface SuggestedPostInfo
  extends
    Extended<
      "SuggestedPostInfo",
      {
        state: SuggestedPostState | (string & {});
        /** Absent means free. */
        price?: SuggestedPostPrice;
        /** Unix time of publication; when absent, whoever accepts picks one. */
        send_date?: number;
      }
    >,
    ApiObject {}

/**
 * Terms on which the bot offers a post to a channel.
 * See https://core.telegram.org/bots/api#suggestedpostparameters
 */
export interface SuggestedPostParameters
  extends
    Extended<
      "SuggestedPostParameters",
      {
        /** Absent means free. */
        price?: SuggestedPostPrice | undefined;
        /** Unix time of publication; when absent, whoever accepts picks one. */
        send_date?: number | undefined;
      }
    >,
    ApiObject {}
