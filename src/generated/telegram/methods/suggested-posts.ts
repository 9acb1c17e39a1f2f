// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";

/**
 * The parameters of `approveSuggestedPost`.
 * See https://core.telegram.org/bots/api#approvesuggestedpost
 */
export interface ApproveSuggestedPostParams
  extends
    Extended<
      "ApproveSuggestedPostParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number;
        message_id: number;
        /** Unix time of publication, within 30 days; leave out when the offer names one. */
        send_date?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Accepts a post offered to a channel. Needs `can_post_messages` there.
 * See https://core.telegram.org/bots/api#approvesuggestedpost
 */
export class ApproveSuggestedPost extends Method<true, ApproveSuggestedPostParams, "telegram"> {
  declare readonly method: "approveSuggestedPost";

  constructor(params: ApproveSuggestedPostParams) {
    super("approveSuggestedPost", params);
  }
}

/**
 * The parameters of `declineSuggestedPost`.
 * See https://core.telegram.org/bots/api#declinesuggestedpost
 */
export interface DeclineSuggestedPostParams
  extends
    Extended<
      "DeclineSuggestedPostParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number;
        message_id: number;
        /** 0 to 128 characters. */
        comment?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Turns down a post offered to a channel. Needs `can_manage_direct_messages` there.
 * See https://core.telegram.org/bots/api#declinesuggestedpost
 */
export class DeclineSuggestedPost extends Method<true, DeclineSuggestedPostParams, "telegram"> {
  declare readonly method: "declineSuggestedPost";

  constructor(params: DeclineSuggestedPostParams) {
    super("declineSuggestedPost", params);
  }
}
