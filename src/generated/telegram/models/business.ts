// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { Location } from "./media.js";
import type { Sticker } from "./stickers.js";
import type { User } from "./users.js";

/**
 * What customers see in an empty chat with a business.
 * See https://core.telegram.org/bots/api#businessintro
 */
export interface BusinessIntro
  extends
    Extended<
      "BusinessIntro",
      {
        title?: string;
        message?: string;
        sticker?: Sticker;
      }
    >,
    ApiObject {}

/**
 * Where a business is to be found.
 * See https://core.telegram.org/bots/api#businesslocation
 */
export interface BusinessLocation
  extends
    Extended<
      "BusinessLocation",
      {
        address: string;
        location?: Location;
      }
    >,
    ApiObject {}

/**
 * One open stretch in a weekly timetable.
 * See https://core.telegram.org/bots/api#businessopeninghoursinterval
 */
export interface BusinessOpeningHoursInterval
  extends
    Extended<
      "BusinessOpeningHoursInterval",
      {
        /** Minutes since Monday 00:00. */
        opening_minute: number;
        /** Minutes since Monday 00:00; may run a day into the next week. */
        closing_minute: number;
      }
    >,
    ApiObject {}

/**
 * A business's weekly timetable.
 * See https://core.telegram.org/bots/api#businessopeninghours
 */
export interface BusinessOpeningHours
  extends
    Extended<
      "BusinessOpeningHours",
      {
        /** Such as `Europe/Berlin`. */
        time_zone_name: string;
        opening_hours: BusinessOpeningHoursInterval[];
      }
    >,
    ApiObject {}

/**
 * What a business account lets the bot do.
 * See https://core.telegram.org/bots/api#businessbotrights
 */
export interface BusinessBotRights
  extends
    Extended<
      "BusinessBotRights",
      {
        /** Write and edit in chats where the customer wrote within the last day. */
        can_reply?: true;
        /** Set read receipts. */
        can_read_messages?: true;
        /** Erase what the bot itself wrote. */
        can_delete_sent_messages?: true;
        can_delete_all_messages?: true;
        can_edit_name?: true;
        can_edit_bio?: true;
        can_edit_profile_photo?: true;
        can_edit_username?: true;
        can_change_gift_settings?: true;
        can_view_gifts_and_stars?: true;
        can_convert_gifts_to_stars?: true;
        can_transfer_and_upgrade_gifts?: true;
        can_transfer_stars?: true;
        can_manage_stories?: true;
      }
    >,
    ApiObject {}

/**
 * A business account's link to the bot, with the rights given.
 * See https://core.telegram.org/bots/api#businessconnection
 */
export interface BusinessConnection
  extends
    Extended<
      "BusinessConnection",
      {
        id: string;
        /** The account's owner. */
        user: User;
        /** The bot's own private chat with that owner. */
        user_chat_id: number;
        /** Unix time, in seconds. */
        date: number;
        rights?: BusinessBotRights;
        is_enabled: boolean;
      }
    >,
    ApiObject {}

/**
 * Which messages vanished from a business account's chat.
 * See https://core.telegram.org/bots/api#businessmessagesdeleted
 */
export interface BusinessMessagesDeleted
  extends
    Extended<
      "BusinessMessagesDeleted",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        chat: Chat;
        message_ids: number[];
      }
    >,
    ApiObject {}
