// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type {
  InlineQueryResult,
  InlineQueryResultsButton,
  PreparedInlineMessage,
  SentGuestMessage,
  SentWebAppMessage,
} from "../models/index.js";

/**
 * The parameters of `answerGuestQuery`.
 * See https://core.telegram.org/bots/api#answerguestquery
 */
export interface AnswerGuestQueryParams
  extends
    Extended<
      "AnswerGuestQueryParams",
      {
        guest_query_id: string;
        result: InlineQueryResult;
      }
    >,
    ApiObject {}

/**
 * Responds in a chat where the bot was summoned as a guest.
 * See https://core.telegram.org/bots/api#answerguestquery
 */
export class AnswerGuestQuery extends Method<SentGuestMessage, AnswerGuestQueryParams, "telegram"> {
  declare readonly method: "answerGuestQuery";

  constructor(params: AnswerGuestQueryParams) {
    super("answerGuestQuery", params);
  }
}

/**
 * The parameters of `answerWebAppQuery`.
 * See https://core.telegram.org/bots/api#answerwebappquery
 */
export interface AnswerWebAppQueryParams
  extends
    Extended<
      "AnswerWebAppQueryParams",
      {
        web_app_query_id: string;
        result: InlineQueryResult;
      }
    >,
    ApiObject {}

/**
 * Finishes a Mini App interaction by posting a message in the user's name.
 * See https://core.telegram.org/bots/api#answerwebappquery
 */
export class AnswerWebAppQuery extends Method<
  SentWebAppMessage,
  AnswerWebAppQueryParams,
  "telegram"
> {
  declare readonly method: "answerWebAppQuery";

  constructor(params: AnswerWebAppQueryParams) {
    super("answerWebAppQuery", params);
  }
}

/**
 * The parameters of `savePreparedInlineMessage`.
 * See https://core.telegram.org/bots/api#savepreparedinlinemessage
 */
export interface SavePreparedInlineMessageParams
  extends
    Extended<
      "SavePreparedInlineMessageParams",
      {
        user_id: number;
        result: InlineQueryResult;
        allow_user_chats?: boolean | undefined;
        allow_bot_chats?: boolean | undefined;
        allow_group_chats?: boolean | undefined;
        allow_channel_chats?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Stores a message for one user to share from a Mini App.
 * See https://core.telegram.org/bots/api#savepreparedinlinemessage
 */
export class SavePreparedInlineMessage extends Method<
  PreparedInlineMessage,
  SavePreparedInlineMessageParams,
  "telegram"
> {
  declare readonly method: "savePreparedInlineMessage";

  constructor(params: SavePreparedInlineMessageParams) {
    super("savePreparedInlineMessage", params);
  }
}

/**
 * The parameters of `answerInlineQuery`.
 * See https://core.telegram.org/bots/api#answerinlinequery
 */
export interface AnswerInlineQueryParams
  extends
    Extended<
      "AnswerInlineQueryParams",
      {
        inline_query_id: string;
        /** At most 50 items. */
        results: readonly InlineQueryResult[];
        /** Seconds for which Telegram may reuse these results. Default: `300`. */
        cache_time?: number | undefined;
        /** Cache for this user alone; otherwise others who type the same get them too. */
        is_personal?: boolean | undefined;
        /** Comes back as `offset` when the user scrolls on. Empty marks the last page. At most 64 bytes. */
        next_offset?: string | undefined;
        button?: InlineQueryResultsButton | undefined;
      }
    >,
    ApiObject {}

/**
 * Supplies a page of up to 50 results for an inline query.
 * See https://core.telegram.org/bots/api#answerinlinequery
 */
export class AnswerInlineQuery extends Method<true, AnswerInlineQueryParams, "telegram"> {
  declare readonly method: "answerInlineQuery";

  constructor(params: AnswerInlineQueryParams) {
    super("answerInlineQuery", params);
  }
}
