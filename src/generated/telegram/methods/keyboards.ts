// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { KeyboardButton, PreparedKeyboardButton } from "../models/index.js";

/**
 * The parameters of `answerCallbackQuery`.
 * See https://core.telegram.org/bots/api#answercallbackquery
 */
export interface AnswerCallbackQueryParams
  extends
    Extended<
      "AnswerCallbackQueryParams",
      {
        callback_query_id: string;
        /** Leave out to just stop the spinner. 0 to 200 characters. */
        text?: string | undefined;
        /** Use a dialog that needs dismissing, not a toast. Default: `false`. */
        show_alert?: boolean | undefined;
        /** Your game's address, or a `t.me` start link to this bot. */
        url?: string | undefined;
        /** Seconds for which the app may reuse this answer. Default: `0`. */
        cache_time?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Acknowledges a button press, optionally with a toast or a dialog.
 * See https://core.telegram.org/bots/api#answercallbackquery
 */
export class AnswerCallbackQuery extends Method<true, AnswerCallbackQueryParams, "telegram"> {
  declare readonly method: "answerCallbackQuery";

  constructor(params: AnswerCallbackQueryParams) {
    super("answerCallbackQuery", params);
  }
}

/**
 * The parameters of `savePreparedKeyboardButton`.
 * See https://core.telegram.org/bots/api#savepreparedkeyboardbutton
 */
export interface SavePreparedKeyboardButtonParams
  extends
    Extended<
      "SavePreparedKeyboardButtonParams",
      {
        user_id: number;
        /** Needs `request_users`, `request_chat` or `request_managed_bot`. */
        button: KeyboardButton;
      }
    >,
    ApiObject {}

/**
 * Stores a picker button for one user to trigger from a Mini App.
 * See https://core.telegram.org/bots/api#savepreparedkeyboardbutton
 */
export class SavePreparedKeyboardButton extends Method<
  PreparedKeyboardButton,
  SavePreparedKeyboardButtonParams,
  "telegram"
> {
  declare readonly method: "savePreparedKeyboardButton";

  constructor(params: SavePreparedKeyboardButtonParams) {
    super("savePreparedKeyboardButton", params);
  }
}
