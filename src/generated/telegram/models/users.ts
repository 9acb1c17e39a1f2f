// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { TransactionType } from "./enums.js";
import type { Gift } from "./gifts.js";
import type { Audio, PaidMedia, PhotoSize } from "./media.js";
import type { AffiliateInfo } from "./payments.js";

/**
 * A person's or a bot's account.
 * See https://core.telegram.org/bots/api#user
 */
export interface User
  extends
    Extended<
      "User",
      {
        id: number;
        is_bot: boolean;
        first_name: string;
        last_name?: string | undefined;
        /** Without the @. */
        username?: string | undefined;
        /** The app's language as an IETF tag, such as `pt-br`. */
        language_code?: string | undefined;
        is_premium?: true | undefined;
        added_to_attachment_menu?: true | undefined;
        /** Set by `getMe` alone. */
        can_join_groups?: boolean | undefined;
        /** Privacy mode is off. Set by `getMe` alone. */
        can_read_all_group_messages?: boolean | undefined;
        /** Set by `getMe` alone. */
        supports_guest_queries?: boolean | undefined;
        /** Set by `getMe` alone. */
        supports_inline_queries?: boolean | undefined;
        /** Set by `getMe` alone. */
        can_connect_to_business?: boolean | undefined;
        /** Set by `getMe` alone. */
        has_main_web_app?: boolean | undefined;
        /** Concerns the bot's private chats. Set by `getMe` alone. */
        has_topics_enabled?: boolean | undefined;
        /** Concerns the bot's private chats. Set by `getMe` alone. */
        allows_users_to_create_topics?: boolean | undefined;
        /** Set by `getMe` alone. */
        can_manage_bots?: boolean | undefined;
        /** Set by `getMe` alone. */
        supports_join_request_queries?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * One page of somebody's avatars.
 * See https://core.telegram.org/bots/api#userprofilephotos
 */
export interface UserProfilePhotos
  extends
    Extended<
      "UserProfilePhotos",
      {
        total_count: number;
        /** An inner array per avatar, holding its sizes. */
        photos: PhotoSize[][];
      }
    >,
    ApiObject {}

/**
 * One page of the music on somebody's profile.
 * See https://core.telegram.org/bots/api#userprofileaudios
 */
export interface UserProfileAudios
  extends
    Extended<
      "UserProfileAudios",
      {
        total_count: number;
        audios: Audio[];
      }
    >,
    ApiObject {}

/**
 * A birthday; the year may be withheld.
 * See https://core.telegram.org/bots/api#birthdate
 */
export interface Birthdate
  extends
    Extended<
      "Birthdate",
      {
        /** 1 to 31. */
        day: number;
        /** 1 to 12. */
        month: number;
        year?: number;
      }
    >,
    ApiObject {}

/**
 * A buyer's reputation, earned by spending Stars.
 * See https://core.telegram.org/bots/api#userrating
 */
export interface UserRating
  extends
    Extended<
      "UserRating",
      {
        /** Higher is more reliable; below zero is a warning sign. */
        level: number;
        rating: number;
        /** Points at which this level starts. */
        current_level_rating: number;
        /** Points at which the next level starts; absent at the top. */
        next_level_rating?: number;
      }
    >,
    ApiObject {}

/**
 * The other side is a person; `transaction_type` tells which optional fields apply.
 * See https://core.telegram.org/bots/api#transactionpartneruser
 */
export interface TransactionPartnerUser
  extends
    Extended<
      "TransactionPartnerUser",
      {
        type: "user";
        transaction_type: TransactionType | (string & {});
        user: User;
        affiliate?: AffiliateInfo;
        /** The `payload` that the bot put on the invoice. */
        invoice_payload?: string;
        /** In seconds. */
        subscription_period?: number;
        paid_media?: PaidMedia[];
        paid_media_payload?: string;
        gift?: Gift;
        /** In months. */
        premium_subscription_duration?: number;
      }
    >,
    ApiObject {}
