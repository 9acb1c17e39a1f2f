// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { InputFile } from "../../../runtime/client/input-file.js";
import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { ChatFullInfo } from "../models/index.js";

/**
 * The parameters of `setChatPhoto`.
 * See https://core.telegram.org/bots/api#setchatphoto
 */
export interface SetChatPhotoParams
  extends
    Extended<
      "SetChatPhotoParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        photo: InputFile;
      }
    >,
    ApiObject {}

/**
 * Uploads a group's or channel's avatar. Needs admin rights.
 * See https://core.telegram.org/bots/api#setchatphoto
 */
export class SetChatPhoto extends Method<true, SetChatPhotoParams, "telegram"> {
  declare readonly method: "setChatPhoto";

  constructor(params: SetChatPhotoParams) {
    super("setChatPhoto", params);
  }
}

/**
 * The parameters of `deleteChatPhoto`.
 * See https://core.telegram.org/bots/api#deletechatphoto
 */
export interface DeleteChatPhotoParams
  extends
    Extended<
      "DeleteChatPhotoParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Takes down a group's or channel's avatar. Needs admin rights.
 * See https://core.telegram.org/bots/api#deletechatphoto
 */
export class DeleteChatPhoto extends Method<true, DeleteChatPhotoParams, "telegram"> {
  declare readonly method: "deleteChatPhoto";

  constructor(params: DeleteChatPhotoParams) {
    super("deleteChatPhoto", params);
  }
}

/**
 * The parameters of `setChatTitle`.
 * See https://core.telegram.org/bots/api#setchattitle
 */
export interface SetChatTitleParams
  extends
    Extended<
      "SetChatTitleParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 1 to 128 characters. */
        title: string;
      }
    >,
    ApiObject {}

/**
 * Renames a group or channel. Needs admin rights.
 * See https://core.telegram.org/bots/api#setchattitle
 */
export class SetChatTitle extends Method<true, SetChatTitleParams, "telegram"> {
  declare readonly method: "setChatTitle";

  constructor(params: SetChatTitleParams) {
    super("setChatTitle", params);
  }
}

/**
 * The parameters of `setChatDescription`.
 * See https://core.telegram.org/bots/api#setchatdescription
 */
export interface SetChatDescriptionParams
  extends
    Extended<
      "SetChatDescriptionParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 0 to 255 characters. */
        description?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Rewrites a group's or channel's about text. Needs admin rights.
 * See https://core.telegram.org/bots/api#setchatdescription
 */
export class SetChatDescription extends Method<true, SetChatDescriptionParams, "telegram"> {
  declare readonly method: "setChatDescription";

  constructor(params: SetChatDescriptionParams) {
    super("setChatDescription", params);
  }
}

/**
 * The parameters of `pinChatMessage`.
 * See https://core.telegram.org/bots/api#pinchatmessage
 */
export interface PinChatMessageParams
  extends
    Extended<
      "PinChatMessageParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        message_id: number;
        /** Do not alert the members. */
        disable_notification?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Pins a message. Groups need `can_pin_messages`, channels `can_edit_messages`.
 * See https://core.telegram.org/bots/api#pinchatmessage
 */
export class PinChatMessage extends Method<true, PinChatMessageParams, "telegram"> {
  declare readonly method: "pinChatMessage";

  constructor(params: PinChatMessageParams) {
    super("pinChatMessage", params);
  }
}

/**
 * The parameters of `unpinChatMessage`.
 * See https://core.telegram.org/bots/api#unpinchatmessage
 */
export interface UnpinChatMessageParams
  extends
    Extended<
      "UnpinChatMessageParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** Leave out for the newest pinned one, except over a business connection. */
        message_id?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Unpins one message. Groups need `can_pin_messages`, channels `can_edit_messages`.
 * See https://core.telegram.org/bots/api#unpinchatmessage
 */
export class UnpinChatMessage extends Method<true, UnpinChatMessageParams, "telegram"> {
  declare readonly method: "unpinChatMessage";

  constructor(params: UnpinChatMessageParams) {
    super("unpinChatMessage", params);
  }
}

/**
 * The parameters of `unpinAllChatMessages`.
 * See https://core.telegram.org/bots/api#unpinallchatmessages
 */
export interface UnpinAllChatMessagesParams
  extends
    Extended<
      "UnpinAllChatMessagesParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Unpins everything in a chat. Groups need `can_pin_messages`, channels `can_edit_messages`.
 * See https://core.telegram.org/bots/api#unpinallchatmessages
 */
export class UnpinAllChatMessages extends Method<true, UnpinAllChatMessagesParams, "telegram"> {
  declare readonly method: "unpinAllChatMessages";

  constructor(params: UnpinAllChatMessagesParams) {
    super("unpinAllChatMessages", params);
  }
}

/**
 * The parameters of `leaveChat`.
 * See https://core.telegram.org/bots/api#leavechat
 */
export interface LeaveChatParams
  extends
    Extended<
      "LeaveChatParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Takes the bot out of a group or channel.
 * See https://core.telegram.org/bots/api#leavechat
 */
export class LeaveChat extends Method<true, LeaveChatParams, "telegram"> {
  declare readonly method: "leaveChat";

  constructor(params: LeaveChatParams) {
    super("leaveChat", params);
  }
}

/**
 * The parameters of `getChat`.
 * See https://core.telegram.org/bots/api#getchat
 */
export interface GetChatParams
  extends
    Extended<
      "GetChatParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Fetches a chat's full, current details.
 * See https://core.telegram.org/bots/api#getchat
 */
export class GetChat extends Method<ChatFullInfo, GetChatParams, "telegram"> {
  declare readonly method: "getChat";

  constructor(params: GetChatParams) {
    super("getChat", params);
  }
}

/**
 * The parameters of `verifyChat`.
 * See https://core.telegram.org/bots/api#verifychat
 */
export interface VerifyChatParams
  extends
    Extended<
      "VerifyChatParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** Wording for the badge, where your organisation may choose its own. 0 to 70 characters. */
        custom_description?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Gives a chat your organisation's verification badge.
 * See https://core.telegram.org/bots/api#verifychat
 */
export class VerifyChat extends Method<true, VerifyChatParams, "telegram"> {
  declare readonly method: "verifyChat";

  constructor(params: VerifyChatParams) {
    super("verifyChat", params);
  }
}

/**
 * The parameters of `removeChatVerification`.
 * See https://core.telegram.org/bots/api#removechatverification
 */
export interface RemoveChatVerificationParams
  extends
    Extended<
      "RemoveChatVerificationParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Takes your organisation's badge away from a chat.
 * See https://core.telegram.org/bots/api#removechatverification
 */
export class RemoveChatVerification extends Method<true, RemoveChatVerificationParams, "telegram"> {
  declare readonly method: "removeChatVerification";

  constructor(params: RemoveChatVerificationParams) {
    super("removeChatVerification", params);
  }
}
