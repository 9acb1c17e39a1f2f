// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { UserChatBoosts } from "../models/index.js";

/**
 * The parameters of `getUserChatBoosts`.
 * See https://core.telegram.org/bots/api#getuserchatboosts
 */
export interface GetUserChatBoostsParams
  extends
    Extended<
      "GetUserChatBoostsParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Lists the boosts that one person gives a chat. Needs admin rights.
 * See https://core.telegram.org/bots/api#getuserchatboosts
 */
export class GetUserChatBoosts extends Method<UserChatBoosts, GetUserChatBoostsParams, "telegram"> {
  declare readonly method: "getUserChatBoosts";

  constructor(params: GetUserChatBoostsParams) {
    super("getUserChatBoosts", params);
  }
}
