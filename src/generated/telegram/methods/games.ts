// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type {
  Game,
  GameHighScore,
  InlineKeyboardMarkup,
  Message,
  ReplyParameters,
} from "../models/index.js";

/**
 * The parameters of `sendGame`.
 * See https://core.telegram.org/bots/api#sendgame
 */
export interface SendGameParams
  extends
    Extended<
      "SendGameParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        game_short_name: string;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** Its first button has to start the game. Leave out for a lone Play button. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a game registered with `@BotFather`; not to channels.
 * See https://core.telegram.org/bots/api#sendgame
 */
export class SendGame extends Method<Message & { game: Game }, SendGameParams, "telegram"> {
  declare readonly method: "sendGame";

  constructor(params: SendGameParams) {
    super("sendGame", params);
  }
}

/**
 * The parameters of `setGameScore`.
 * See https://core.telegram.org/bots/api#setgamescore
 */
export type SetGameScoreParams = Extended<
  "SetGameScoreParams",
  {
    user_id: number;
    score: number;
    /** Accept a lower score too. */
    force?: boolean | undefined;
    /** Leave the scoreboard in the message as it is. */
    disable_edit_message?: boolean | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"SetGameScoreParams.choices">
  );

/**
 * Records a player's score; one that is no improvement fails without `force`.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#setgamescore
 */
export interface SetGameScore<
  TResult = (Message & { edit_date: number; game: Game }) | true,
> extends Method<TResult, SetGameScoreParams, "telegram"> {
  readonly method: "setGameScore";
}

/**
 * Records a player's score; one that is no improvement fails without `force`.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#setgamescore
 */
export const SetGameScore = class extends Method<
  (Message & { edit_date: number; game: Game }) | true,
  SetGameScoreParams,
  "telegram"
> {
  declare readonly method: "setGameScore";
  constructor(params: SetGameScoreParams) {
    super("setGameScore", params);
  }
} as {
  new (
    params: SetGameScoreParams & {
      inline_message_id: NonNullable<SetGameScoreParams["inline_message_id"]>;
    },
  ): SetGameScore<true>;
  new (
    params: SetGameScoreParams & { inline_message_id?: undefined },
  ): SetGameScore<Message & { edit_date: number; game: Game }>;
  new (
    params: SetGameScoreParams,
  ): SetGameScore<(Message & { edit_date: number; game: Game }) | true>;
};

/**
 * The parameters of `getGameHighScores`.
 * See https://core.telegram.org/bots/api#getgamehighscores
 */
export type GetGameHighScoresParams = Extended<
  "GetGameHighScoresParams",
  {
    user_id: number;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"GetGameHighScoresParams.choices">
  );

/**
 * Fetches the part of a leaderboard around one player.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#getgamehighscores
 */
export class GetGameHighScores extends Method<
  GameHighScore[],
  GetGameHighScoresParams,
  "telegram"
> {
  declare readonly method: "getGameHighScores";

  constructor(params: GetGameHighScoresParams) {
    super("getGameHighScores", params);
  }
}
