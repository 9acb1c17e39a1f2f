// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { GiftRarity, TelegramCurrency, UniqueGiftOrigin } from "./enums.js";
import type { MessageEntity } from "./messages.js";
import type { Sticker } from "./stickers.js";
import type { User } from "./users.js";

/**
 * The colours behind a present.
 * See https://core.telegram.org/bots/api#giftbackground
 */
export interface GiftBackground
  extends
    Extended<
      "GiftBackground",
      {
        /** An integer, 0xRRGGBB. */
        center_color: number;
        /** An integer, 0xRRGGBB. */
        edge_color: number;
        /** An integer, 0xRRGGBB. */
        text_color: number;
      }
    >,
    ApiObject {}

/**
 * A kind of present in Telegram's catalogue.
 * See https://core.telegram.org/bots/api#gift
 */
export interface Gift
  extends
    Extended<
      "Gift",
      {
        id: string;
        sticker: Sticker;
        /** Its price. */
        star_count: number;
        /** Price of turning it into a collectible. */
        upgrade_star_count?: number;
        /** Buyers need Premium. */
        is_premium?: true;
        /** Its collectibles can recolour their owner's name and replies. */
        has_colors?: true;
        /** Worldwide stock of a limited edition. */
        total_count?: number;
        /** Worldwide stock of a limited edition. */
        remaining_count?: number;
        /** This bot's quota of a limited edition. */
        personal_total_count?: number;
        /** This bot's quota of a limited edition. */
        personal_remaining_count?: number;
        background?: GiftBackground;
        /** How many distinct collectibles it can become. */
        unique_gift_variant_count?: number;
        /** Who issued the gift. */
        publisher_chat?: Chat;
      }
    >,
    ApiObject {}

/**
 * The catalogue of presents.
 * See https://core.telegram.org/bots/api#gifts
 */
export interface Gifts
  extends
    Extended<
      "Gifts",
      {
        gifts: Gift[];
      }
    >,
    ApiObject {}

/**
 * The figure that a collectible shows.
 * See https://core.telegram.org/bots/api#uniquegiftmodel
 */
export interface UniqueGiftModel
  extends
    Extended<
      "UniqueGiftModel",
      {
        name: string;
        sticker: Sticker;
        /** How many upgrades in a thousand get it; 0 when crafted. */
        rarity_per_mille: number;
        /** Set on crafted figures. */
        rarity?: GiftRarity | (string & {});
      }
    >,
    ApiObject {}

/**
 * The motif repeated behind a collectible.
 * See https://core.telegram.org/bots/api#uniquegiftsymbol
 */
export interface UniqueGiftSymbol
  extends
    Extended<
      "UniqueGiftSymbol",
      {
        name: string;
        sticker: Sticker;
        /** How many upgrades in a thousand get this attribute. */
        rarity_per_mille: number;
      }
    >,
    ApiObject {}

/**
 * The four colours of a collectible's backdrop.
 * See https://core.telegram.org/bots/api#uniquegiftbackdropcolors
 */
export interface UniqueGiftBackdropColors
  extends
    Extended<
      "UniqueGiftBackdropColors",
      {
        /** An integer, 0xRRGGBB. */
        center_color: number;
        /** An integer, 0xRRGGBB. */
        edge_color: number;
        /** An integer, 0xRRGGBB. */
        symbol_color: number;
        /** An integer, 0xRRGGBB. */
        text_color: number;
      }
    >,
    ApiObject {}

/**
 * The named colour scheme behind a collectible.
 * See https://core.telegram.org/bots/api#uniquegiftbackdrop
 */
export interface UniqueGiftBackdrop
  extends
    Extended<
      "UniqueGiftBackdrop",
      {
        name: string;
        colors: UniqueGiftBackdropColors;
        /** How many upgrades in a thousand get this attribute. */
        rarity_per_mille: number;
      }
    >,
    ApiObject {}

/**
 * The palette that a collectible lends its owner's name, replies and link cards.
 * See https://core.telegram.org/bots/api#uniquegiftcolors
 */
export interface UniqueGiftColors
  extends
    Extended<
      "UniqueGiftColors",
      {
        model_custom_emoji_id: string;
        symbol_custom_emoji_id: string;
        /** An integer, 0xRRGGBB. */
        light_theme_main_color: number;
        /** Integers, 0xRRGGBB. 1 to 3 items. */
        light_theme_other_colors: number[];
        /** An integer, 0xRRGGBB. */
        dark_theme_main_color: number;
        /** Integers, 0xRRGGBB. 1 to 3 items. */
        dark_theme_other_colors: number[];
      }
    >,
    ApiObject {}

/**
 * A numbered collectible, made by upgrading an ordinary present.
 * See https://core.telegram.org/bots/api#uniquegift
 */
export interface UniqueGift
  extends
    Extended<
      "UniqueGift",
      {
        /** The ordinary present that it came from. */
        gift_id: string;
        /** Display name of that ordinary present. */
        base_name: string;
        /** Its slug, as in its public URL. */
        name: string;
        /** Serial number within its collection. */
        number: number;
        model: UniqueGiftModel;
        symbol: UniqueGiftSymbol;
        backdrop: UniqueGiftBackdrop;
        is_premium?: true;
        /** Used up in crafting another. */
        is_burned?: true;
        /** Lives on TON, so Telegram cannot move or sell it. */
        is_from_blockchain?: true;
        colors?: UniqueGiftColors;
        /** Who issued the gift. */
        publisher_chat?: Chat;
      }
    >,
    ApiObject {}

/**
 * Notice that an ordinary present changed hands.
 * See https://core.telegram.org/bots/api#giftinfo
 */
export interface GiftInfo
  extends
    Extended<
      "GiftInfo",
      {
        gift: Gift;
        /** Handle of one gift held by a business account. */
        owned_gift_id?: string;
        /** Stars gained by cashing it in; absent when that is not possible. */
        convert_star_count?: number;
        /** Stars already paid towards making the gift unique. */
        prepaid_upgrade_star_count?: number;
        /** The upgrade was bought later than the gift. */
        is_upgrade_separate?: true;
        can_be_upgraded?: true;
        text?: string;
        /** Formatting ranges within the text. */
        entities?: MessageEntity[];
        /** Sender and note are hidden from all but the recipient. */
        is_private?: true;
        /** Serial number that an upgrade would give it. */
        unique_gift_number?: number;
      }
    >,
    ApiObject {}

/**
 * Notice that a collectible changed hands or was made.
 * See https://core.telegram.org/bots/api#uniquegiftinfo
 */
export interface UniqueGiftInfo
  extends
    Extended<
      "UniqueGiftInfo",
      {
        gift: UniqueGift;
        origin: UniqueGiftOrigin | (string & {});
        last_resale_currency?: TelegramCurrency | (string & {});
        /** What a resale fetched: whole Stars, or billionths of a TON gram. */
        last_resale_amount?: number;
        /** Handle of one gift held by a business account. */
        owned_gift_id?: string;
        /** Fee for a transfer; absent when the bot may not make one. */
        transfer_star_count?: number;
        /** Unix time before which a transfer is refused. */
        next_transfer_date?: number;
        text?: string;
        /** Formatting ranges within the text. */
        entities?: MessageEntity[];
        /** Sender and note are hidden from all but the recipient. */
        is_private?: true;
      }
    >,
    ApiObject {}

/**
 * A present in someone's possession; `type` tells which kind.
 * See https://core.telegram.org/bots/api#ownedgift
 */
export type OwnedGift = OwnedGiftRegular | OwnedGiftUnique | Added<"OwnedGift">;

/**
 * An ordinary present in someone's possession.
 * See https://core.telegram.org/bots/api#ownedgiftregular
 */
export interface OwnedGiftRegular
  extends
    Extended<
      "OwnedGiftRegular",
      {
        type: "regular";
        gift: Gift;
        /** Handle of one gift held by a business account. */
        owned_gift_id?: string;
        sender_user?: User;
        /** Unix time, in seconds. */
        send_date: number;
        text?: string;
        /** Formatting ranges within the text. */
        entities?: MessageEntity[];
        /** Sender and note are hidden from all but the recipient. */
        is_private?: true;
        /** On show on the profile; told for business accounts. */
        is_saved?: true;
        can_be_upgraded?: true;
        was_refunded?: true;
        /** Stars gained by cashing it in; absent when that is not possible. */
        convert_star_count?: number;
        /** Stars already paid towards making the gift unique. */
        prepaid_upgrade_star_count?: number;
        /** The upgrade was bought later than the gift. */
        is_upgrade_separate?: true;
        /** Serial number that an upgrade would give it. */
        unique_gift_number?: number;
      }
    >,
    ApiObject {}

/**
 * A collectible in someone's possession.
 * See https://core.telegram.org/bots/api#ownedgiftunique
 */
export interface OwnedGiftUnique
  extends
    Extended<
      "OwnedGiftUnique",
      {
        type: "unique";
        gift: UniqueGift;
        /** Handle of one gift held by a business account. */
        owned_gift_id?: string;
        sender_user?: User;
        /** Unix time, in seconds. */
        send_date: number;
        /** On show on the profile; told for business accounts. */
        is_saved?: true;
        can_be_transferred?: true;
        /** Fee for a transfer; absent when the bot may not make one. */
        transfer_star_count?: number;
        /** Unix time before which a transfer is refused. */
        next_transfer_date?: number;
      }
    >,
    ApiObject {}

/**
 * One page of someone's presents.
 * See https://core.telegram.org/bots/api#ownedgifts
 */
export interface OwnedGifts
  extends
    Extended<
      "OwnedGifts",
      {
        total_count: number;
        gifts: OwnedGift[];
        /** Pass as `offset` to go on; absent or empty on the last page. */
        next_offset?: string;
      }
    >,
    ApiObject {}

/**
 * Which presents someone is willing to get.
 * See https://core.telegram.org/bots/api#acceptedgifttypes
 */
export interface AcceptedGiftTypes
  extends
    Extended<
      "AcceptedGiftTypes",
      {
        unlimited_gifts: boolean;
        limited_gifts: boolean;
        unique_gifts: boolean;
        premium_subscription: boolean;
        gifts_from_channels: boolean;
      }
    >,
    ApiObject {}
