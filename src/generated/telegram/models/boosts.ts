// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { User } from "./users.js";

/**
 * Notice that the sender boosted this chat.
 * See https://core.telegram.org/bots/api#chatboostadded
 */
export interface ChatBoostAdded
  extends
    Extended<
      "ChatBoostAdded",
      {
        boost_count: number;
      }
    >,
    ApiObject {}

/**
 * Where a boost came from; `source` tells which kind.
 * See https://core.telegram.org/bots/api#chatboostsource
 */
export type ChatBoostSource =
  | ChatBoostSourcePremium
  | ChatBoostSourceGiftCode
  | ChatBoostSourceGiveaway
  | Added<"ChatBoostSource">;

/**
 * A boost that comes with buying or gifting Premium.
 * See https://core.telegram.org/bots/api#chatboostsourcepremium
 */
export interface ChatBoostSourcePremium
  extends
    Extended<
      "ChatBoostSourcePremium",
      {
        source: "premium";
        user: User;
      }
    >,
    ApiObject {}

/**
 * A boost that comes with a Premium gift code.
 * See https://core.telegram.org/bots/api#chatboostsourcegiftcode
 */
export interface ChatBoostSourceGiftCode
  extends
    Extended<
      "ChatBoostSourceGiftCode",
      {
        source: "gift_code";
        /** Whom the code was meant for. */
        user: User;
      }
    >,
    ApiObject {}

/**
 * A boost that comes with running a giveaway.
 * See https://core.telegram.org/bots/api#chatboostsourcegiveaway
 */
export interface ChatBoostSourceGiveaway
  extends
    Extended<
      "ChatBoostSourceGiveaway",
      {
        source: "giveaway";
        /** 0 until the announcement is posted; it may since have been deleted. */
        giveaway_message_id: number;
        /** The winner of a Premium prize. */
        user?: User;
        /** Size of the Star prize pool; absent for Premium prizes. */
        prize_star_count?: number;
        /** The draw ended with nobody to take this prize. */
        is_unclaimed?: true;
      }
    >,
    ApiObject {}

/**
 * One boost, with its origin and lifetime.
 * See https://core.telegram.org/bots/api#chatboost
 */
export interface ChatBoost
  extends
    Extended<
      "ChatBoost",
      {
        boost_id: string;
        /** Unix time, in seconds. */
        add_date: number;
        /** Unix time at which it lapses; renewing Premium pushes it back. */
        expiration_date: number;
        source: ChatBoostSource;
      }
    >,
    ApiObject {}

/**
 * A chat gained a boost, or one of its boosts changed.
 * See https://core.telegram.org/bots/api#chatboostupdated
 */
export interface ChatBoostUpdated
  extends
    Extended<
      "ChatBoostUpdated",
      {
        chat: Chat;
        boost: ChatBoost;
      }
    >,
    ApiObject {}

/**
 * A chat lost a boost.
 * See https://core.telegram.org/bots/api#chatboostremoved
 */
export interface ChatBoostRemoved
  extends
    Extended<
      "ChatBoostRemoved",
      {
        chat: Chat;
        boost_id: string;
        /** Unix time, in seconds. */
        remove_date: number;
        source: ChatBoostSource;
      }
    >,
    ApiObject {}

/**
 * The boosts that one person gives one chat.
 * See https://core.telegram.org/bots/api#userchatboosts
 */
export interface UserChatBoosts
  extends
    Extended<
      "UserChatBoosts",
      {
        boosts: ChatBoost[];
      }
    >,
    ApiObject {}
