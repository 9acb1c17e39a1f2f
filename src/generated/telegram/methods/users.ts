// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { Message, UserProfileAudios, UserProfilePhotos } from "../models/index.js";

/**
 * The parameters of `getUserProfilePhotos`.
 * See https://core.telegram.org/bots/api#getuserprofilephotos
 */
export interface GetUserProfilePhotosParams
  extends
    Extended<
      "GetUserProfilePhotosParams",
      {
        user_id: number;
        /** How many to skip. */
        offset?: number | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Pages through somebody's avatars.
 * See https://core.telegram.org/bots/api#getuserprofilephotos
 */
export class GetUserProfilePhotos extends Method<
  UserProfilePhotos,
  GetUserProfilePhotosParams,
  "telegram"
> {
  declare readonly method: "getUserProfilePhotos";

  constructor(params: GetUserProfilePhotosParams) {
    super("getUserProfilePhotos", params);
  }
}

/**
 * The parameters of `getUserProfileAudios`.
 * See https://core.telegram.org/bots/api#getuserprofileaudios
 */
export interface GetUserProfileAudiosParams
  extends
    Extended<
      "GetUserProfileAudiosParams",
      {
        user_id: number;
        /** How many to skip. */
        offset?: number | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Pages through the music on somebody's profile.
 * See https://core.telegram.org/bots/api#getuserprofileaudios
 */
export class GetUserProfileAudios extends Method<
  UserProfileAudios,
  GetUserProfileAudiosParams,
  "telegram"
> {
  declare readonly method: "getUserProfileAudios";

  constructor(params: GetUserProfileAudiosParams) {
    super("getUserProfileAudios", params);
  }
}

/**
 * The parameters of `setUserEmojiStatus`.
 * See https://core.telegram.org/bots/api#setuseremojistatus
 */
export interface SetUserEmojiStatusParams
  extends
    Extended<
      "SetUserEmojiStatusParams",
      {
        user_id: number;
        /** Empty clears it. */
        emoji_status_custom_emoji_id?: string | undefined;
        /** Unix time, in seconds. */
        emoji_status_expiration_date?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets the emoji beside a user's name, once they have consented in a Mini App.
 * See https://core.telegram.org/bots/api#setuseremojistatus
 */
export class SetUserEmojiStatus extends Method<true, SetUserEmojiStatusParams, "telegram"> {
  declare readonly method: "setUserEmojiStatus";

  constructor(params: SetUserEmojiStatusParams) {
    super("setUserEmojiStatus", params);
  }
}

/**
 * The parameters of `getUserPersonalChatMessages`.
 * See https://core.telegram.org/bots/api#getuserpersonalchatmessages
 */
export interface GetUserPersonalChatMessagesParams
  extends
    Extended<
      "GetUserPersonalChatMessagesParams",
      {
        user_id: number;
        /** 1 to 20. */
        limit: number;
      }
    >,
    ApiObject {}

/**
 * Reads recent posts of the channel that somebody features on their profile.
 * See https://core.telegram.org/bots/api#getuserpersonalchatmessages
 */
export class GetUserPersonalChatMessages extends Method<
  Message[],
  GetUserPersonalChatMessagesParams,
  "telegram"
> {
  declare readonly method: "getUserPersonalChatMessages";

  constructor(params: GetUserPersonalChatMessagesParams) {
    super("getUserPersonalChatMessages", params);
  }
}

/**
 * The parameters of `verifyUser`.
 * See https://core.telegram.org/bots/api#verifyuser
 */
export interface VerifyUserParams
  extends
    Extended<
      "VerifyUserParams",
      {
        user_id: number;
        /** Wording for the badge, where your organisation may choose its own. 0 to 70 characters. */
        custom_description?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Gives a person your organisation's verification badge.
 * See https://core.telegram.org/bots/api#verifyuser
 */
export class VerifyUser extends Method<true, VerifyUserParams, "telegram"> {
  declare readonly method: "verifyUser";

  constructor(params: VerifyUserParams) {
    super("verifyUser", params);
  }
}

/**
 * The parameters of `removeUserVerification`.
 * See https://core.telegram.org/bots/api#removeuserverification
 */
export interface RemoveUserVerificationParams
  extends
    Extended<
      "RemoveUserVerificationParams",
      {
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Takes your organisation's badge away from a person.
 * See https://core.telegram.org/bots/api#removeuserverification
 */
export class RemoveUserVerification extends Method<true, RemoveUserVerificationParams, "telegram"> {
  declare readonly method: "removeUserVerification";

  constructor(params: RemoveUserVerificationParams) {
    super("removeUserVerification", params);
  }
}
