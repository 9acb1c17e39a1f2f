// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type {
  Checklist,
  InlineKeyboardMarkup,
  InputChecklist,
  Message,
  Poll,
} from "../models/index.js";

/**
 * The parameters of `editMessageChecklist`.
 * See https://core.telegram.org/bots/api#editmessagechecklist
 */
export interface EditMessageChecklistParams
  extends
    Extended<
      "EditMessageChecklistParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        message_id: number;
        checklist: InputChecklist;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Replaces a to-do list posted as a business account.
 * See https://core.telegram.org/bots/api#editmessagechecklist
 */
export class EditMessageChecklist extends Method<
  Message & { edit_date: number; checklist: Checklist },
  EditMessageChecklistParams,
  "telegram"
> {
  declare readonly method: "editMessageChecklist";

  constructor(params: EditMessageChecklistParams) {
    super("editMessageChecklist", params);
  }
}

/**
 * The parameters of `stopPoll`.
 * See https://core.telegram.org/bots/api#stoppoll
 */
export interface StopPollParams
  extends
    Extended<
      "StopPollParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        message_id: number;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Ends voting in one of the bot's polls and gives the final tallies.
 * See https://core.telegram.org/bots/api#stoppoll
 */
export class StopPoll extends Method<Poll, StopPollParams, "telegram"> {
  declare readonly method: "stopPoll";

  constructor(params: StopPollParams) {
    super("stopPoll", params);
  }
}
