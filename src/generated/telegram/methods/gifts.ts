// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type {
  AcceptedGiftTypes,
  Gifts,
  MessageEntity,
  OwnedGifts,
  ParseMode,
  PremiumMonthCount,
} from "../models/index.js";

/**
 * The parameters of `getAvailableGifts`.
 * See https://core.telegram.org/bots/api#getavailablegifts
 */
export type GetAvailableGiftsParams = Record<string, never> | Added<"GetAvailableGiftsParams">;

/**
 * Fetches the catalogue of presents that the bot can buy.
 * See https://core.telegram.org/bots/api#getavailablegifts
 */
export class GetAvailableGifts extends Method<Gifts, GetAvailableGiftsParams, "telegram"> {
  declare readonly method: "getAvailableGifts";

  constructor(params: GetAvailableGiftsParams = {}) {
    super("getAvailableGifts", params);
  }
}

/**
 * The parameters of `sendGift`.
 * See https://core.telegram.org/bots/api#sendgift
 */
export type SendGiftParams = Extended<
  "SendGiftParams",
  {
    /** Give this or `chat_id`. */
    user_id?: number | undefined;
    /** A channel. Give this or `user_id`. */
    chat_id?: number | string | undefined;
    /** From `getAvailableGifts`; channels cannot take limited editions. */
    gift_id: string;
    /** Also prepay turning it into a collectible. */
    pay_for_upgrade?: boolean | undefined;
    /** 0 to 128 characters, not counting markup. */
    text?: string | Formatted | undefined;
    /** Markup language of `text`; leave out when giving `text_entities`. */
    text_parse_mode?: ParseMode | undefined;
    /** Formatting ranges within `text`. */
    text_entities?: readonly MessageEntity[] | undefined;
  }
> &
  (({ user_id: unknown } | { chat_id: unknown }) | Added<"SendGiftParams.choices">);

/**
 * Buys a present with the bot's Stars for a person or channel, who cannot cash it in.
 *
 * Needs `user_id`, or `chat_id`.
 * See https://core.telegram.org/bots/api#sendgift
 */
export class SendGift extends Method<true, SendGiftParams, "telegram"> {
  declare readonly method: "sendGift";

  constructor(params: SendGiftParams) {
    super("sendGift", params);
  }
}

/**
 * The parameters of `giftPremiumSubscription`.
 * See https://core.telegram.org/bots/api#giftpremiumsubscription
 */
export interface GiftPremiumSubscriptionParams
  extends
    Extended<
      "GiftPremiumSubscriptionParams",
      {
        user_id: number;
        month_count: PremiumMonthCount;
        /** Fixed by the term: 1000, 1500 or 2500 for 3, 6 or 12 months. */
        star_count: 1000 | 1500 | 2500 | (number & {});
        /** 0 to 128 characters, not counting markup. */
        text?: string | Formatted | undefined;
        /** Markup language of `text`; leave out when giving `text_entities`. */
        text_parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `text`. */
        text_entities?: readonly MessageEntity[] | undefined;
      }
    >,
    ApiObject {}

/**
 * Buys someone Premium with the bot's Stars.
 * See https://core.telegram.org/bots/api#giftpremiumsubscription
 */
export class GiftPremiumSubscription extends Method<
  true,
  GiftPremiumSubscriptionParams,
  "telegram"
> {
  declare readonly method: "giftPremiumSubscription";

  constructor(params: GiftPremiumSubscriptionParams) {
    super("giftPremiumSubscription", params);
  }
}

/**
 * The parameters of `setBusinessAccountGiftSettings`.
 * See https://core.telegram.org/bots/api#setbusinessaccountgiftsettings
 */
export interface SetBusinessAccountGiftSettingsParams
  extends
    Extended<
      "SetBusinessAccountGiftSettingsParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Keep a present button in the text box at all times. */
        show_gift_button: boolean;
        accepted_gift_types: AcceptedGiftTypes;
      }
    >,
    ApiObject {}

/**
 * Chooses which presents a business account takes. Needs `can_change_gift_settings`.
 * See https://core.telegram.org/bots/api#setbusinessaccountgiftsettings
 */
export class SetBusinessAccountGiftSettings extends Method<
  true,
  SetBusinessAccountGiftSettingsParams,
  "telegram"
> {
  declare readonly method: "setBusinessAccountGiftSettings";

  constructor(params: SetBusinessAccountGiftSettingsParams) {
    super("setBusinessAccountGiftSettings", params);
  }
}

/**
 * The parameters of `getBusinessAccountGifts`.
 * See https://core.telegram.org/bots/api#getbusinessaccountgifts
 */
export interface GetBusinessAccountGiftsParams
  extends
    Extended<
      "GetBusinessAccountGiftsParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Leave out gifts hidden from the profile. */
        exclude_unsaved?: boolean | undefined;
        /** Leave out gifts shown on the profile. */
        exclude_saved?: boolean | undefined;
        exclude_unlimited?: boolean | undefined;
        /** Leave out limited editions that can still become unique. */
        exclude_limited_upgradable?: boolean | undefined;
        /** Leave out limited editions that can never become unique. */
        exclude_limited_non_upgradable?: boolean | undefined;
        exclude_unique?: boolean | undefined;
        /** Leave out gifts that live on TON. */
        exclude_from_blockchain?: boolean | undefined;
        /** Otherwise they are ordered by date. */
        sort_by_price?: boolean | undefined;
        /** The previous page's `next_offset`; leave out to begin. */
        offset?: string | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Pages through a business account's presents. Needs `can_view_gifts_and_stars`.
 * See https://core.telegram.org/bots/api#getbusinessaccountgifts
 */
export class GetBusinessAccountGifts extends Method<
  OwnedGifts,
  GetBusinessAccountGiftsParams,
  "telegram"
> {
  declare readonly method: "getBusinessAccountGifts";

  constructor(params: GetBusinessAccountGiftsParams) {
    super("getBusinessAccountGifts", params);
  }
}

/**
 * The parameters of `getUserGifts`.
 * See https://core.telegram.org/bots/api#getusergifts
 */
export interface GetUserGiftsParams
  extends
    Extended<
      "GetUserGiftsParams",
      {
        user_id: number;
        exclude_unlimited?: boolean | undefined;
        /** Leave out limited editions that can still become unique. */
        exclude_limited_upgradable?: boolean | undefined;
        /** Leave out limited editions that can never become unique. */
        exclude_limited_non_upgradable?: boolean | undefined;
        /** Leave out gifts that live on TON. */
        exclude_from_blockchain?: boolean | undefined;
        exclude_unique?: boolean | undefined;
        /** Otherwise they are ordered by date. */
        sort_by_price?: boolean | undefined;
        /** The previous page's `next_offset`; leave out to begin. */
        offset?: string | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Pages through a person's presents.
 * See https://core.telegram.org/bots/api#getusergifts
 */
export class GetUserGifts extends Method<OwnedGifts, GetUserGiftsParams, "telegram"> {
  declare readonly method: "getUserGifts";

  constructor(params: GetUserGiftsParams) {
    super("getUserGifts", params);
  }
}

/**
 * The parameters of `getChatGifts`.
 * See https://core.telegram.org/bots/api#getchatgifts
 */
export interface GetChatGiftsParams
  extends
    Extended<
      "GetChatGiftsParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** Leave out gifts hidden from the profile. */
        exclude_unsaved?: boolean | undefined;
        /** Leave out gifts shown on the profile. */
        exclude_saved?: boolean | undefined;
        exclude_unlimited?: boolean | undefined;
        /** Leave out limited editions that can still become unique. */
        exclude_limited_upgradable?: boolean | undefined;
        /** Leave out limited editions that can never become unique. */
        exclude_limited_non_upgradable?: boolean | undefined;
        /** Leave out gifts that live on TON. */
        exclude_from_blockchain?: boolean | undefined;
        exclude_unique?: boolean | undefined;
        /** Otherwise they are ordered by date. */
        sort_by_price?: boolean | undefined;
        /** The previous page's `next_offset`; leave out to begin. */
        offset?: string | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Pages through a chat's presents.
 * See https://core.telegram.org/bots/api#getchatgifts
 */
export class GetChatGifts extends Method<OwnedGifts, GetChatGiftsParams, "telegram"> {
  declare readonly method: "getChatGifts";

  constructor(params: GetChatGiftsParams) {
    super("getChatGifts", params);
  }
}

/**
 * The parameters of `convertGiftToStars`.
 * See https://core.telegram.org/bots/api#convertgifttostars
 */
export interface ConvertGiftToStarsParams
  extends
    Extended<
      "ConvertGiftToStarsParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Handle of one gift held by a business account. */
        owned_gift_id: string;
      }
    >,
    ApiObject {}

/**
 * Cashes in a business account's ordinary present. Needs `can_convert_gifts_to_stars`.
 * See https://core.telegram.org/bots/api#convertgifttostars
 */
export class ConvertGiftToStars extends Method<true, ConvertGiftToStarsParams, "telegram"> {
  declare readonly method: "convertGiftToStars";

  constructor(params: ConvertGiftToStarsParams) {
    super("convertGiftToStars", params);
  }
}

/**
 * The parameters of `upgradeGift`.
 * See https://core.telegram.org/bots/api#upgradegift
 */
export interface UpgradeGiftParams
  extends
    Extended<
      "UpgradeGiftParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Handle of one gift held by a business account. */
        owned_gift_id: string;
        /** Carry over who gave it to whom, and the note. */
        keep_original_details?: boolean | undefined;
        /** 0 when prepaid; otherwise the gift's `upgrade_star_count`, which needs `can_transfer_stars`. */
        star_count?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Turns a business account's present into a collectible. Needs `can_transfer_and_upgrade_gifts`.
 * See https://core.telegram.org/bots/api#upgradegift
 */
export class UpgradeGift extends Method<true, UpgradeGiftParams, "telegram"> {
  declare readonly method: "upgradeGift";

  constructor(params: UpgradeGiftParams) {
    super("upgradeGift", params);
  }
}

/**
 * The parameters of `transferGift`.
 * See https://core.telegram.org/bots/api#transfergift
 */
export interface TransferGiftParams
  extends
    Extended<
      "TransferGiftParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Handle of one gift held by a business account. */
        owned_gift_id: string;
        /** Has to have seen activity within a day. */
        new_owner_chat_id: number;
        /** The fee, paid by the account; above 0 it needs `can_transfer_stars`. */
        star_count?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Hands a business account's collectible to someone else. Needs `can_transfer_and_upgrade_gifts`.
 * See https://core.telegram.org/bots/api#transfergift
 */
export class TransferGift extends Method<true, TransferGiftParams, "telegram"> {
  declare readonly method: "transferGift";

  constructor(params: TransferGiftParams) {
    super("transferGift", params);
  }
}
