// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type {
  BotAccessSettings,
  BotCommand,
  BotCommandScope,
  BotDescription,
  BotName,
  BotShortDescription,
  ChatAdministratorRights,
  InputProfilePhoto,
  MenuButton,
  User,
} from "../models/index.js";

/**
 * The parameters of `getMe`.
 * See https://core.telegram.org/bots/api#getme
 */
export type GetMeParams = Record<string, never> | Added<"GetMeParams">;

/**
 * Fetches the bot's own account; also the cheapest check of a token.
 * See https://core.telegram.org/bots/api#getme
 */
export class GetMe extends Method<
  User & {
    is_bot: true;
    username: string;
    can_join_groups: boolean;
    can_read_all_group_messages: boolean;
    supports_guest_queries: boolean;
    supports_inline_queries: boolean;
    can_connect_to_business: boolean;
    has_main_web_app: boolean;
    has_topics_enabled: boolean;
    allows_users_to_create_topics: boolean;
    can_manage_bots: boolean;
    supports_join_request_queries: boolean;
  },
  GetMeParams,
  "telegram"
> {
  declare readonly method: "getMe";

  constructor(params: GetMeParams = {}) {
    super("getMe", params);
  }
}

/**
 * The parameters of `logOut`.
 * See https://core.telegram.org/bots/api#logout
 */
export type LogOutParams = Record<string, never> | Added<"LogOutParams">;

/**
 * Signs the bot out of the cloud API ahead of a move to your own server; the cloud then locks it out for ten minutes.
 * See https://core.telegram.org/bots/api#logout
 */
export class LogOut extends Method<true, LogOutParams, "telegram"> {
  declare readonly method: "logOut";

  constructor(params: LogOutParams = {}) {
    super("logOut", params);
  }
}

/**
 * The parameters of `close`.
 * See https://core.telegram.org/bots/api#close
 */
export type CloseParams = Record<string, never> | Added<"CloseParams">;

/**
 * Releases the bot on one self-hosted API server so that another can take it; remove the webhook first.
 * See https://core.telegram.org/bots/api#close
 */
export class Close extends Method<true, CloseParams, "telegram"> {
  declare readonly method: "close";

  constructor(params: CloseParams = {}) {
    super("close", params);
  }
}

/**
 * The parameters of `getManagedBotToken`.
 * See https://core.telegram.org/bots/api#getmanagedbottoken
 */
export interface GetManagedBotTokenParams
  extends
    Extended<
      "GetManagedBotTokenParams",
      {
        /** The managed bot's id, not its owner's. */
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Reveals the token of a bot that this one runs.
 * See https://core.telegram.org/bots/api#getmanagedbottoken
 */
export class GetManagedBotToken extends Method<string, GetManagedBotTokenParams, "telegram"> {
  declare readonly method: "getManagedBotToken";

  constructor(params: GetManagedBotTokenParams) {
    super("getManagedBotToken", params);
  }
}

/**
 * The parameters of `replaceManagedBotToken`.
 * See https://core.telegram.org/bots/api#replacemanagedbottoken
 */
export interface ReplaceManagedBotTokenParams
  extends
    Extended<
      "ReplaceManagedBotTokenParams",
      {
        /** The managed bot's id, not its owner's. */
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Rotates a managed bot's token; the old one stops working.
 * See https://core.telegram.org/bots/api#replacemanagedbottoken
 */
export class ReplaceManagedBotToken extends Method<
  string,
  ReplaceManagedBotTokenParams,
  "telegram"
> {
  declare readonly method: "replaceManagedBotToken";

  constructor(params: ReplaceManagedBotTokenParams) {
    super("replaceManagedBotToken", params);
  }
}

/**
 * The parameters of `getManagedBotAccessSettings`.
 * See https://core.telegram.org/bots/api#getmanagedbotaccesssettings
 */
export interface GetManagedBotAccessSettingsParams
  extends
    Extended<
      "GetManagedBotAccessSettingsParams",
      {
        /** The managed bot's id, not its owner's. */
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Reads who may use a managed bot.
 * See https://core.telegram.org/bots/api#getmanagedbotaccesssettings
 */
export class GetManagedBotAccessSettings extends Method<
  BotAccessSettings,
  GetManagedBotAccessSettingsParams,
  "telegram"
> {
  declare readonly method: "getManagedBotAccessSettings";

  constructor(params: GetManagedBotAccessSettingsParams) {
    super("getManagedBotAccessSettings", params);
  }
}

/**
 * The parameters of `setManagedBotAccessSettings`.
 * See https://core.telegram.org/bots/api#setmanagedbotaccesssettings
 */
export interface SetManagedBotAccessSettingsParams
  extends
    Extended<
      "SetManagedBotAccessSettingsParams",
      {
        /** The managed bot's id, not its owner's. */
        user_id: number;
        /** Close it to all but the owner and `added_user_ids`. */
        is_access_restricted: boolean;
        /** At most 10 items. */
        added_user_ids?: readonly number[] | undefined;
      }
    >,
    ApiObject {}

/**
 * Opens a managed bot to everyone or limits it to chosen people.
 * See https://core.telegram.org/bots/api#setmanagedbotaccesssettings
 */
export class SetManagedBotAccessSettings extends Method<
  true,
  SetManagedBotAccessSettingsParams,
  "telegram"
> {
  declare readonly method: "setManagedBotAccessSettings";

  constructor(params: SetManagedBotAccessSettingsParams) {
    super("setManagedBotAccessSettings", params);
  }
}

/**
 * The parameters of `setMyCommands`.
 * See https://core.telegram.org/bots/api#setmycommands
 */
export interface SetMyCommandsParams
  extends
    Extended<
      "SetMyCommandsParams",
      {
        /** At most 100 items. */
        commands: readonly BotCommand[];
        /** Which chats and users the command list is for. */
        scope?: BotCommandScope | undefined;
        /** ISO 639-1. Leave out to set the fallback for all languages. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Replaces the command menu for one audience and language.
 * See https://core.telegram.org/bots/api#setmycommands
 */
export class SetMyCommands extends Method<true, SetMyCommandsParams, "telegram"> {
  declare readonly method: "setMyCommands";

  constructor(params: SetMyCommandsParams) {
    super("setMyCommands", params);
  }
}

/**
 * The parameters of `deleteMyCommands`.
 * See https://core.telegram.org/bots/api#deletemycommands
 */
export interface DeleteMyCommandsParams
  extends
    Extended<
      "DeleteMyCommandsParams",
      {
        /** Which chats and users the command list is for. */
        scope?: BotCommandScope | undefined;
        /** ISO 639-1. Leave out to clear the fallback menu. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Clears the command menu of one audience and language, uncovering the next broader one.
 * See https://core.telegram.org/bots/api#deletemycommands
 */
export class DeleteMyCommands extends Method<true, DeleteMyCommandsParams, "telegram"> {
  declare readonly method: "deleteMyCommands";

  constructor(params: DeleteMyCommandsParams = {}) {
    super("deleteMyCommands", params);
  }
}

/**
 * The parameters of `getMyCommands`.
 * See https://core.telegram.org/bots/api#getmycommands
 */
export interface GetMyCommandsParams
  extends
    Extended<
      "GetMyCommandsParams",
      {
        /** Which chats and users the command list is for. */
        scope?: BotCommandScope | undefined;
        /** ISO 639-1. Leave out to read the fallback. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Reads the command menu stored for exactly this audience and language.
 * See https://core.telegram.org/bots/api#getmycommands
 */
export class GetMyCommands extends Method<BotCommand[], GetMyCommandsParams, "telegram"> {
  declare readonly method: "getMyCommands";

  constructor(params: GetMyCommandsParams = {}) {
    super("getMyCommands", params);
  }
}

/**
 * The parameters of `setMyName`.
 * See https://core.telegram.org/bots/api#setmyname
 */
export interface SetMyNameParams
  extends
    Extended<
      "SetMyNameParams",
      {
        /** Empty drops this language's own name. 0 to 64 characters. */
        name?: string | undefined;
        /** ISO 639-1. Leave out to set the fallback for all languages. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Renames the bot, for one language or for all.
 * See https://core.telegram.org/bots/api#setmyname
 */
export class SetMyName extends Method<true, SetMyNameParams, "telegram"> {
  declare readonly method: "setMyName";

  constructor(params: SetMyNameParams = {}) {
    super("setMyName", params);
  }
}

/**
 * The parameters of `getMyName`.
 * See https://core.telegram.org/bots/api#getmyname
 */
export interface GetMyNameParams
  extends
    Extended<
      "GetMyNameParams",
      {
        /** ISO 639-1. Leave out to read the fallback. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Reads the bot's display name in a language.
 * See https://core.telegram.org/bots/api#getmyname
 */
export class GetMyName extends Method<BotName, GetMyNameParams, "telegram"> {
  declare readonly method: "getMyName";

  constructor(params: GetMyNameParams = {}) {
    super("getMyName", params);
  }
}

/**
 * The parameters of `setMyDescription`.
 * See https://core.telegram.org/bots/api#setmydescription
 */
export interface SetMyDescriptionParams
  extends
    Extended<
      "SetMyDescriptionParams",
      {
        /** Empty drops this language's own text. 0 to 512 characters. */
        description?: string | undefined;
        /** ISO 639-1. Leave out to set the fallback for all languages. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets the text that people see before their first message to the bot.
 * See https://core.telegram.org/bots/api#setmydescription
 */
export class SetMyDescription extends Method<true, SetMyDescriptionParams, "telegram"> {
  declare readonly method: "setMyDescription";

  constructor(params: SetMyDescriptionParams = {}) {
    super("setMyDescription", params);
  }
}

/**
 * The parameters of `getMyDescription`.
 * See https://core.telegram.org/bots/api#getmydescription
 */
export interface GetMyDescriptionParams
  extends
    Extended<
      "GetMyDescriptionParams",
      {
        /** ISO 639-1. Leave out to read the fallback. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Reads the empty-chat greeting in a language.
 * See https://core.telegram.org/bots/api#getmydescription
 */
export class GetMyDescription extends Method<BotDescription, GetMyDescriptionParams, "telegram"> {
  declare readonly method: "getMyDescription";

  constructor(params: GetMyDescriptionParams = {}) {
    super("getMyDescription", params);
  }
}

/**
 * The parameters of `setMyShortDescription`.
 * See https://core.telegram.org/bots/api#setmyshortdescription
 */
export interface SetMyShortDescriptionParams
  extends
    Extended<
      "SetMyShortDescriptionParams",
      {
        /** Empty drops this language's own text. 0 to 120 characters. */
        short_description?: string | undefined;
        /** ISO 639-1. Leave out to set the fallback for all languages. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets the blurb on the bot's profile and in shared links.
 * See https://core.telegram.org/bots/api#setmyshortdescription
 */
export class SetMyShortDescription extends Method<true, SetMyShortDescriptionParams, "telegram"> {
  declare readonly method: "setMyShortDescription";

  constructor(params: SetMyShortDescriptionParams = {}) {
    super("setMyShortDescription", params);
  }
}

/**
 * The parameters of `getMyShortDescription`.
 * See https://core.telegram.org/bots/api#getmyshortdescription
 */
export interface GetMyShortDescriptionParams
  extends
    Extended<
      "GetMyShortDescriptionParams",
      {
        /** ISO 639-1. Leave out to read the fallback. */
        language_code?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Reads the profile blurb in a language.
 * See https://core.telegram.org/bots/api#getmyshortdescription
 */
export class GetMyShortDescription extends Method<
  BotShortDescription,
  GetMyShortDescriptionParams,
  "telegram"
> {
  declare readonly method: "getMyShortDescription";

  constructor(params: GetMyShortDescriptionParams = {}) {
    super("getMyShortDescription", params);
  }
}

/**
 * The parameters of `setMyProfilePhoto`.
 * See https://core.telegram.org/bots/api#setmyprofilephoto
 */
export interface SetMyProfilePhotoParams
  extends
    Extended<
      "SetMyProfilePhotoParams",
      {
        photo: InputProfilePhoto;
      }
    >,
    ApiObject {}

/**
 * Uploads a new avatar for the bot.
 * See https://core.telegram.org/bots/api#setmyprofilephoto
 */
export class SetMyProfilePhoto extends Method<true, SetMyProfilePhotoParams, "telegram"> {
  declare readonly method: "setMyProfilePhoto";

  constructor(params: SetMyProfilePhotoParams) {
    super("setMyProfilePhoto", params);
  }
}

/**
 * The parameters of `removeMyProfilePhoto`.
 * See https://core.telegram.org/bots/api#removemyprofilephoto
 */
export type RemoveMyProfilePhotoParams =
  Record<string, never> | Added<"RemoveMyProfilePhotoParams">;

/**
 * Takes down the bot's avatar.
 * See https://core.telegram.org/bots/api#removemyprofilephoto
 */
export class RemoveMyProfilePhoto extends Method<true, RemoveMyProfilePhotoParams, "telegram"> {
  declare readonly method: "removeMyProfilePhoto";

  constructor(params: RemoveMyProfilePhotoParams = {}) {
    super("removeMyProfilePhoto", params);
  }
}

/**
 * The parameters of `setChatMenuButton`.
 * See https://core.telegram.org/bots/api#setchatmenubutton
 */
export interface SetChatMenuButtonParams
  extends
    Extended<
      "SetChatMenuButtonParams",
      {
        /** Leave out to change it for everyone without a setting of their own. */
        chat_id?: number | undefined;
        menu_button?: MenuButton | undefined;
      }
    >,
    ApiObject {}

/**
 * Chooses what the menu button does, for one user or for all.
 * See https://core.telegram.org/bots/api#setchatmenubutton
 */
export class SetChatMenuButton extends Method<true, SetChatMenuButtonParams, "telegram"> {
  declare readonly method: "setChatMenuButton";

  constructor(params: SetChatMenuButtonParams = {}) {
    super("setChatMenuButton", params);
  }
}

/**
 * The parameters of `getChatMenuButton`.
 * See https://core.telegram.org/bots/api#getchatmenubutton
 */
export interface GetChatMenuButtonParams
  extends
    Extended<
      "GetChatMenuButtonParams",
      {
        /** Leave out for the general setting. */
        chat_id?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Reads one user's menu button, or the general one.
 * See https://core.telegram.org/bots/api#getchatmenubutton
 */
export class GetChatMenuButton extends Method<MenuButton, GetChatMenuButtonParams, "telegram"> {
  declare readonly method: "getChatMenuButton";

  constructor(params: GetChatMenuButtonParams = {}) {
    super("getChatMenuButton", params);
  }
}

/**
 * The parameters of `setMyDefaultAdministratorRights`.
 * See https://core.telegram.org/bots/api#setmydefaultadministratorrights
 */
export interface SetMyDefaultAdministratorRightsParams
  extends
    Extended<
      "SetMyDefaultAdministratorRightsParams",
      {
        /** Leave out to reset. */
        rights?: ChatAdministratorRights | undefined;
        /** Concerns channels rather than groups. */
        for_channels?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Chooses which rights come pre-ticked when someone makes the bot an admin.
 * See https://core.telegram.org/bots/api#setmydefaultadministratorrights
 */
export class SetMyDefaultAdministratorRights extends Method<
  true,
  SetMyDefaultAdministratorRightsParams,
  "telegram"
> {
  declare readonly method: "setMyDefaultAdministratorRights";

  constructor(params: SetMyDefaultAdministratorRightsParams = {}) {
    super("setMyDefaultAdministratorRights", params);
  }
}

/**
 * The parameters of `getMyDefaultAdministratorRights`.
 * See https://core.telegram.org/bots/api#getmydefaultadministratorrights
 */
export interface GetMyDefaultAdministratorRightsParams
  extends
    Extended<
      "GetMyDefaultAdministratorRightsParams",
      {
        /** Concerns channels rather than groups. */
        for_channels?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Reads which rights come pre-ticked when someone makes the bot an admin.
 * See https://core.telegram.org/bots/api#getmydefaultadministratorrights
 */
export class GetMyDefaultAdministratorRights extends Method<
  ChatAdministratorRights,
  GetMyDefaultAdministratorRightsParams,
  "telegram"
> {
  declare readonly method: "getMyDefaultAdministratorRights";

  constructor(params: GetMyDefaultAdministratorRightsParams = {}) {
    super("getMyDefaultAdministratorRights", params);
  }
}
