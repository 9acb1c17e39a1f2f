// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { Message } from "./messages.js";
import type { User } from "./users.js";

/**
 * Notice that a prize draw was set up.
 * See https://core.telegram.org/bots/api#giveawaycreated
 */
export interface GiveawayCreated
  extends
    Extended<
      "GiveawayCreated",
      {
        /** Size of the Star prize pool; absent for Premium prizes. */
        prize_star_count?: number;
      }
    >,
    ApiObject {}

/**
 * The announcement of a prize draw.
 * See https://core.telegram.org/bots/api#giveaway
 */
export interface Giveaway
  extends
    Extended<
      "Giveaway",
      {
        /** Entrants have to be in all of these. */
        chats: Chat[];
        /** Unix time, in seconds. */
        winners_selection_date: number;
        winner_count: number;
        /** Those who were already members at the start cannot win. */
        only_new_members?: true;
        has_public_winners?: true;
        /** An extra prize that the organiser supplies. */
        prize_description?: string;
        /** Where entrants may come from; absent means anywhere. */
        country_codes?: string[];
        /** Size of the Star prize pool; absent for Premium prizes. */
        prize_star_count?: number;
        premium_subscription_month_count?: number;
      }
    >,
    ApiObject {}

/**
 * The outcome of a prize draw, with names.
 * See https://core.telegram.org/bots/api#giveawaywinners
 */
export interface GiveawayWinners
  extends
    Extended<
      "GiveawayWinners",
      {
        chat: Chat;
        giveaway_message_id: number;
        /** Unix time, in seconds. */
        winners_selection_date: number;
        winner_count: number;
        /** The first hundred at most. At most 100 items. */
        winners: User[];
        /** How many further chats entrants had to be in. */
        additional_chat_count?: number;
        /** Size of the Star prize pool; absent for Premium prizes. */
        prize_star_count?: number;
        premium_subscription_month_count?: number;
        unclaimed_prize_count?: number;
        /** Those who were already members at the start cannot win. */
        only_new_members?: true;
        /** Called off, its cost paid back. */
        was_refunded?: true;
        prize_description?: string;
      }
    >,
    ApiObject {}

/**
 * The outcome of a prize draw, without names.
 * See https://core.telegram.org/bots/api#giveawaycompleted
 */
export interface GiveawayCompleted
  extends
    Extended<
      "GiveawayCompleted",
      {
        winner_count: number;
        unclaimed_prize_count?: number;
        giveaway_message?: Message;
        /** Otherwise the prize was Premium. */
        is_star_giveaway?: true;
      }
    >,
    ApiObject {}
