// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { ReactionType } from "../models/index.js";

/**
 * The parameters of `setMessageReaction`.
 * See https://core.telegram.org/bots/api#setmessagereaction
 */
export interface SetMessageReactionParams
  extends
    Extended<
      "SetMessageReactionParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** In an album, the reaction lands on the first remaining item. */
        message_id: number;
        /** One at most; leave out to clear. */
        reaction?: readonly ReactionType[] | undefined;
        /** Play the large animation. */
        is_big?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets or clears the bot's own reaction; the paid one is off limits.
 * See https://core.telegram.org/bots/api#setmessagereaction
 */
export class SetMessageReaction extends Method<true, SetMessageReactionParams, "telegram"> {
  declare readonly method: "setMessageReaction";

  constructor(params: SetMessageReactionParams) {
    super("setMessageReaction", params);
  }
}

/**
 * The parameters of `deleteMessageReaction`.
 * See https://core.telegram.org/bots/api#deletemessagereaction
 */
export interface DeleteMessageReactionParams
  extends
    Extended<
      "DeleteMessageReactionParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        message_id: number;
        /** Whose, when a person reacted. */
        user_id?: number | undefined;
        /** Whose, when a chat reacted. */
        actor_chat_id?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Strips someone's reaction from a group message. Needs `can_delete_messages`.
 * See https://core.telegram.org/bots/api#deletemessagereaction
 */
export class DeleteMessageReaction extends Method<true, DeleteMessageReactionParams, "telegram"> {
  declare readonly method: "deleteMessageReaction";

  constructor(params: DeleteMessageReactionParams) {
    super("deleteMessageReaction", params);
  }
}

/**
 * The parameters of `deleteAllMessageReactions`.
 * See https://core.telegram.org/bots/api#deleteallmessagereactions
 */
export interface DeleteAllMessageReactionsParams
  extends
    Extended<
      "DeleteAllMessageReactionsParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** Whose, when a person reacted. */
        user_id?: number | undefined;
        /** Whose, when a chat reacted. */
        actor_chat_id?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Strips someone's latest 10,000 reactions across a group. Needs `can_delete_messages`.
 * See https://core.telegram.org/bots/api#deleteallmessagereactions
 */
export class DeleteAllMessageReactions extends Method<
  true,
  DeleteAllMessageReactionsParams,
  "telegram"
> {
  declare readonly method: "deleteAllMessageReactions";

  constructor(params: DeleteAllMessageReactionsParams) {
    super("deleteAllMessageReactions", params);
  }
}
