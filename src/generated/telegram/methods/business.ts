// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { BusinessConnection, InputProfilePhoto, StarAmount } from "../models/index.js";

/**
 * The parameters of `getBusinessConnection`.
 * See https://core.telegram.org/bots/api#getbusinessconnection
 */
export interface GetBusinessConnectionParams
  extends
    Extended<
      "GetBusinessConnectionParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
      }
    >,
    ApiObject {}

/**
 * Looks up a business link and its present rights.
 * See https://core.telegram.org/bots/api#getbusinessconnection
 */
export class GetBusinessConnection extends Method<
  BusinessConnection,
  GetBusinessConnectionParams,
  "telegram"
> {
  declare readonly method: "getBusinessConnection";

  constructor(params: GetBusinessConnectionParams) {
    super("getBusinessConnection", params);
  }
}

/**
 * The parameters of `readBusinessMessage`.
 * See https://core.telegram.org/bots/api#readbusinessmessage
 */
export interface ReadBusinessMessageParams
  extends
    Extended<
      "ReadBusinessMessageParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Has to have seen activity within a day. */
        chat_id: number;
        message_id: number;
      }
    >,
    ApiObject {}

/**
 * Sets the read receipt on a customer's message. Needs `can_read_messages`.
 * See https://core.telegram.org/bots/api#readbusinessmessage
 */
export class ReadBusinessMessage extends Method<true, ReadBusinessMessageParams, "telegram"> {
  declare readonly method: "readBusinessMessage";

  constructor(params: ReadBusinessMessageParams) {
    super("readBusinessMessage", params);
  }
}

/**
 * The parameters of `deleteBusinessMessages`.
 * See https://core.telegram.org/bots/api#deletebusinessmessages
 */
export interface DeleteBusinessMessagesParams
  extends
    Extended<
      "DeleteBusinessMessagesParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** 1 to 100 items. */
        message_ids: readonly number[];
      }
    >,
    ApiObject {}

/**
 * Erases messages from one business chat. Needs `can_delete_sent_messages` for the bot's own, else `can_delete_all_messages`.
 * See https://core.telegram.org/bots/api#deletebusinessmessages
 */
export class DeleteBusinessMessages extends Method<true, DeleteBusinessMessagesParams, "telegram"> {
  declare readonly method: "deleteBusinessMessages";

  constructor(params: DeleteBusinessMessagesParams) {
    super("deleteBusinessMessages", params);
  }
}

/**
 * The parameters of `setBusinessAccountName`.
 * See https://core.telegram.org/bots/api#setbusinessaccountname
 */
export interface SetBusinessAccountNameParams
  extends
    Extended<
      "SetBusinessAccountNameParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** 1 to 64 characters. */
        first_name: string;
        /** 0 to 64 characters. */
        last_name?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Renames a business account. Needs `can_edit_name`.
 * See https://core.telegram.org/bots/api#setbusinessaccountname
 */
export class SetBusinessAccountName extends Method<true, SetBusinessAccountNameParams, "telegram"> {
  declare readonly method: "setBusinessAccountName";

  constructor(params: SetBusinessAccountNameParams) {
    super("setBusinessAccountName", params);
  }
}

/**
 * The parameters of `setBusinessAccountUsername`.
 * See https://core.telegram.org/bots/api#setbusinessaccountusername
 */
export interface SetBusinessAccountUsernameParams
  extends
    Extended<
      "SetBusinessAccountUsernameParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** 0 to 32 characters. */
        username?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets or clears a business account's `@username`. Needs `can_edit_username`.
 * See https://core.telegram.org/bots/api#setbusinessaccountusername
 */
export class SetBusinessAccountUsername extends Method<
  true,
  SetBusinessAccountUsernameParams,
  "telegram"
> {
  declare readonly method: "setBusinessAccountUsername";

  constructor(params: SetBusinessAccountUsernameParams) {
    super("setBusinessAccountUsername", params);
  }
}

/**
 * The parameters of `setBusinessAccountBio`.
 * See https://core.telegram.org/bots/api#setbusinessaccountbio
 */
export interface SetBusinessAccountBioParams
  extends
    Extended<
      "SetBusinessAccountBioParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** 0 to 140 characters. */
        bio?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Rewrites a business account's bio. Needs `can_edit_bio`.
 * See https://core.telegram.org/bots/api#setbusinessaccountbio
 */
export class SetBusinessAccountBio extends Method<true, SetBusinessAccountBioParams, "telegram"> {
  declare readonly method: "setBusinessAccountBio";

  constructor(params: SetBusinessAccountBioParams) {
    super("setBusinessAccountBio", params);
  }
}

/**
 * The parameters of `setBusinessAccountProfilePhoto`.
 * See https://core.telegram.org/bots/api#setbusinessaccountprofilephoto
 */
export interface SetBusinessAccountProfilePhotoParams
  extends
    Extended<
      "SetBusinessAccountProfilePhotoParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        photo: InputProfilePhoto;
        /** Concerns the fallback avatar, seen by those barred from the main one. */
        is_public?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Uploads a business account's avatar. Needs `can_edit_profile_photo`.
 * See https://core.telegram.org/bots/api#setbusinessaccountprofilephoto
 */
export class SetBusinessAccountProfilePhoto extends Method<
  true,
  SetBusinessAccountProfilePhotoParams,
  "telegram"
> {
  declare readonly method: "setBusinessAccountProfilePhoto";

  constructor(params: SetBusinessAccountProfilePhotoParams) {
    super("setBusinessAccountProfilePhoto", params);
  }
}

/**
 * The parameters of `removeBusinessAccountProfilePhoto`.
 * See https://core.telegram.org/bots/api#removebusinessaccountprofilephoto
 */
export interface RemoveBusinessAccountProfilePhotoParams
  extends
    Extended<
      "RemoveBusinessAccountProfilePhotoParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** Concerns the fallback avatar, seen by those barred from the main one. */
        is_public?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Takes down a business account's avatar. Needs `can_edit_profile_photo`.
 * See https://core.telegram.org/bots/api#removebusinessaccountprofilephoto
 */
export class RemoveBusinessAccountProfilePhoto extends Method<
  true,
  RemoveBusinessAccountProfilePhotoParams,
  "telegram"
> {
  declare readonly method: "removeBusinessAccountProfilePhoto";

  constructor(params: RemoveBusinessAccountProfilePhotoParams) {
    super("removeBusinessAccountProfilePhoto", params);
  }
}

/**
 * The parameters of `getBusinessAccountStarBalance`.
 * See https://core.telegram.org/bots/api#getbusinessaccountstarbalance
 */
export interface GetBusinessAccountStarBalanceParams
  extends
    Extended<
      "GetBusinessAccountStarBalanceParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
      }
    >,
    ApiObject {}

/**
 * Reads how many Stars a business account holds. Needs `can_view_gifts_and_stars`.
 * See https://core.telegram.org/bots/api#getbusinessaccountstarbalance
 */
export class GetBusinessAccountStarBalance extends Method<
  StarAmount,
  GetBusinessAccountStarBalanceParams,
  "telegram"
> {
  declare readonly method: "getBusinessAccountStarBalance";

  constructor(params: GetBusinessAccountStarBalanceParams) {
    super("getBusinessAccountStarBalance", params);
  }
}

/**
 * The parameters of `transferBusinessAccountStars`.
 * See https://core.telegram.org/bots/api#transferbusinessaccountstars
 */
export interface TransferBusinessAccountStarsParams
  extends
    Extended<
      "TransferBusinessAccountStarsParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** 1 to 10000. */
        star_count: number;
      }
    >,
    ApiObject {}

/**
 * Moves a business account's Stars over to the bot. Needs `can_transfer_stars`.
 * See https://core.telegram.org/bots/api#transferbusinessaccountstars
 */
export class TransferBusinessAccountStars extends Method<
  true,
  TransferBusinessAccountStarsParams,
  "telegram"
> {
  declare readonly method: "transferBusinessAccountStars";

  constructor(params: TransferBusinessAccountStarsParams) {
    super("transferBusinessAccountStars", params);
  }
}
