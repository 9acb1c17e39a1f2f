// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { ChatBoostRemoved, ChatBoostUpdated } from "./boosts.js";
import type { BotSubscriptionUpdated, ManagedBotUpdated } from "./bot.js";
import type { BusinessConnection, BusinessMessagesDeleted } from "./business.js";
import type { UpdateType } from "./enums.js";
import type { ChosenInlineResult, InlineQuery } from "./inline-mode.js";
import type { CallbackQuery } from "./keyboards.js";
import type { PaidMediaPurchased } from "./media.js";
import type { ChatJoinRequest, ChatMemberUpdated } from "./members.js";
import type { Message, MessageGenerationStopped } from "./messages.js";
import type { PreCheckoutQuery, ShippingQuery } from "./payments.js";
import type { Poll, PollAnswer } from "./polls.js";
import type { MessageReactionCountUpdated, MessageReactionUpdated } from "./reactions.js";

/**
 * One event delivered to the bot: an id plus at most one payload field.
 * See https://core.telegram.org/bots/api#update
 */
export interface Update
  extends
    Extended<
      "Update",
      {
        /** Counts upwards, but may restart from a random value after a quiet week. */
        update_id: number;
        /** Someone wrote in a private chat or a group. */
        message?: Message;
        /** A message changed, possibly in a part that bots cannot see. */
        edited_message?: Message;
        /** A channel published something. */
        channel_post?: Message;
        /** A channel's post changed, possibly in a part that bots cannot see. */
        edited_channel_post?: Message;
        /** A business account linked the bot, unlinked it or changed its rights. */
        business_connection?: BusinessConnection;
        /** A message appeared in a linked business account's chat. */
        business_message?: Message;
        /** A message changed in a linked business account's chat. */
        edited_business_message?: Message;
        /** A linked business account's chat lost some messages. */
        deleted_business_messages?: BusinessMessagesDeleted;
        /** The bot was summoned in a chat that it has not joined; respond with `answerGuestQuery`. */
        guest_message?: Message;
        /** Someone changed their reaction. Needs admin status and a place in `allowed_updates`. */
        message_reaction?: MessageReactionUpdated;
        /** Anonymous reaction totals moved. Needs admin status and a place in `allowed_updates`. */
        message_reaction_count?: MessageReactionCountUpdated;
        /** Someone is typing after the bot's `@username`. */
        inline_query?: InlineQuery;
        /** Someone picked an inline result. Needs inline feedback switched on in `@BotFather`. */
        chosen_inline_result?: ChosenInlineResult;
        /** Someone pressed an inline button. */
        callback_query?: CallbackQuery;
        /** A buyer entered an address on an `is_flexible` invoice. */
        shipping_query?: ShippingQuery;
        /** A buyer is about to be charged; confirm or refuse within ten seconds. */
        pre_checkout_query?: PreCheckoutQuery;
        /** Someone unlocked paid media that carried a payload, outside channels. */
        purchased_paid_media?: PaidMediaPurchased;
        /** Fresh totals for one of the bot's polls, or for one closed by hand. */
        poll?: Poll;
        /** A named vote was cast or withdrawn in one of the bot's polls. */
        poll_answer?: PollAnswer;
        /** The bot's own standing in a chat changed; in private, it was blocked or unblocked. */
        my_chat_member?: ChatMemberUpdated;
        /** Someone's standing in a chat changed. Needs admin status and a place in `allowed_updates`. */
        chat_member?: ChatMemberUpdated;
        /** Someone asks to be let in. Needs `can_invite_users`. */
        chat_join_request?: ChatJoinRequest;
        /** A boost arrived or changed. Needs admin status. */
        chat_boost?: ChatBoostUpdated;
        /** A boost was withdrawn. Needs admin status. */
        removed_chat_boost?: ChatBoostRemoved;
        /** A bot under this one's management appeared, or got another token or owner. */
        managed_bot?: ManagedBotUpdated;
        /** A paid subscription was cancelled, resumed or failed to renew. */
        subscription?: BotSubscriptionUpdated;
        /** The user pressed the stop button on a streamed draft. */
        stopped_message_generation?: MessageGenerationStopped;
      }
    >,
    ApiObject {}

/**
 * The registered webhook and how its deliveries are going.
 * See https://core.telegram.org/bots/api#webhookinfo
 */
export interface WebhookInfo
  extends
    Extended<
      "WebhookInfo",
      {
        /** Empty when none is registered. */
        url: string;
        has_custom_certificate: boolean;
        pending_update_count: number;
        ip_address?: string;
        /** Unix time, in seconds. */
        last_error_date?: number;
        last_error_message?: string;
        /** Unix time at which the API server last failed to sync with Telegram's core. */
        last_synchronization_error_date?: number;
        max_connections?: number;
        allowed_updates?: (UpdateType | (string & {}))[];
      }
    >,
    ApiObject {}
