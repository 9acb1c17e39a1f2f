// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { BusinessIntro, BusinessLocation, BusinessOpeningHours } from "./business.js";
import type { ChatType } from "./enums.js";
import type { AcceptedGiftTypes, Gift, UniqueGiftColors } from "./gifts.js";
import type { Audio, Location } from "./media.js";
import type { ChatPermissions } from "./members.js";
import type { Message } from "./messages.js";
import type { ReactionType } from "./reactions.js";
import type { Birthdate, User, UserRating } from "./users.js";

/**
 * The basic identity of a private chat, group, supergroup or channel.
 * See https://core.telegram.org/bots/api#chat
 */
export interface Chat
  extends
    Extended<
      "Chat",
      {
        id: number;
        type: ChatType | (string & {});
        /** Absent in private chats. */
        title?: string;
        /** Without the @. */
        username?: string;
        /** Private chats alone have it. */
        first_name?: string;
        /** Private chats alone have it. */
        last_name?: string;
        /** The supergroup is divided into topics. */
        is_forum?: true;
        /** This is where people write privately to a channel. */
        is_direct_messages?: true;
      }
    >,
    ApiObject {}

/**
 * Everything that `getChat` tells about a chat.
 * See https://core.telegram.org/bots/api#chatfullinfo
 */
export interface ChatFullInfo
  extends
    Extended<
      "ChatFullInfo",
      {
        id: number;
        type: ChatType | (string & {});
        /** Absent in private chats. */
        title?: string;
        /** Without the @. */
        username?: string;
        /** Private chats alone have it. */
        first_name?: string;
        /** Private chats alone have it. */
        last_name?: string;
        /** The supergroup is divided into topics. */
        is_forum?: true;
        /** This is where people write privately to a channel. */
        is_direct_messages?: true;
        /** Index into Telegram's palette of name colours. */
        accent_color_id: number;
        max_reaction_count: number;
        photo?: ChatPhoto;
        active_usernames?: string[];
        birthdate?: Birthdate;
        business_intro?: BusinessIntro;
        business_location?: BusinessLocation;
        business_opening_hours?: BusinessOpeningHours;
        /** The channel featured on this user's profile. */
        personal_chat?: Chat;
        /** The channel that this direct-messages chat serves. */
        parent_chat?: Chat;
        /** Absent means that any ordinary emoji will do. */
        available_reactions?: ReactionType[];
        background_custom_emoji_id?: string;
        profile_accent_color_id?: number;
        profile_background_custom_emoji_id?: string;
        emoji_status_custom_emoji_id?: string;
        /** Unix time, in seconds. */
        emoji_status_expiration_date?: number;
        bio?: string;
        /** `tg://user` links to this person work just in chats that they are in. */
        has_private_forwards?: true;
        has_restricted_voice_and_video_messages?: true;
        /** Non-members cannot write, even as comments. */
        join_to_send_messages?: true;
        /** Admins vet people who come without an invite link. */
        join_by_request?: true;
        description?: string;
        invite_link?: string;
        /** The newest of the pinned ones. */
        pinned_message?: Message;
        /** What ordinary members may do. */
        permissions?: ChatPermissions;
        accepted_gift_types: AcceptedGiftTypes;
        can_send_paid_media?: true;
        /** Seconds that a member waits between messages. */
        slow_mode_delay?: number;
        /** Boosts that free a member from slow mode and restrictions. */
        unrestrict_boost_count?: number;
        /** In seconds. */
        message_auto_delete_time?: number;
        /** Told to admins alone. */
        has_aggressive_anti_spam_enabled?: true;
        has_hidden_members?: true;
        has_protected_content?: true;
        /** Newcomers can read earlier messages. Told to admins alone. */
        has_visible_history?: true;
        sticker_set_name?: string;
        can_set_sticker_set?: true;
        custom_emoji_sticker_set_name?: string;
        /** A channel's discussion group, or that group's channel. */
        linked_chat_id?: number;
        location?: ChatLocation;
        rating?: UserRating;
        first_profile_audio?: Audio;
        unique_gift_colors?: UniqueGiftColors;
        /** Stars that it costs to write here. */
        paid_message_star_count?: number;
        /** The bot that screens applicants. Told to admins alone. */
        guard_bot?: User;
        community?: Community;
      }
    >,
    ApiObject {}

/**
 * One person's conversation inside a channel's direct messages.
 * See https://core.telegram.org/bots/api#directmessagestopic
 */
export interface DirectMessagesTopic
  extends
    Extended<
      "DirectMessagesTopic",
      {
        topic_id: number;
        user?: User;
      }
    >,
    ApiObject {}

/**
 * A named collection of chats.
 * See https://core.telegram.org/bots/api#community
 */
export interface Community
  extends
    Extended<
      "Community",
      {
        id: number;
        name: string;
      }
    >,
    ApiObject {}

/**
 * A chat's avatar in two sizes; the ids serve for download until it is replaced.
 * See https://core.telegram.org/bots/api#chatphoto
 */
export interface ChatPhoto
  extends
    Extended<
      "ChatPhoto",
      {
        /** 160 by 160 pixels. */
        small_file_id: string;
        small_file_unique_id: string;
        /** 640 by 640 pixels. */
        big_file_id: string;
        big_file_unique_id: string;
      }
    >,
    ApiObject {}

/**
 * The place that a local supergroup is tied to.
 * See https://core.telegram.org/bots/api#chatlocation
 */
export interface ChatLocation
  extends
    Extended<
      "ChatLocation",
      {
        location: Location;
        /** 1 to 64 characters. */
        address: string;
      }
    >,
    ApiObject {}

/**
 * The other side is a chat.
 * See https://core.telegram.org/bots/api#transactionpartnerchat
 */
export interface TransactionPartnerChat
  extends
    Extended<
      "TransactionPartnerChat",
      {
        type: "chat";
        chat: Chat;
        gift?: Gift;
      }
    >,
    ApiObject {}
