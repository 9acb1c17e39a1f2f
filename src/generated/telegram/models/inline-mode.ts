// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { InlineQueryChatType } from "./enums.js";
import type { Location } from "./media.js";
import type { User } from "./users.js";

/**
 * Handle of the message that a Mini App query produced.
 * See https://core.telegram.org/bots/api#sentwebappmessage
 */
export interface SentWebAppMessage
  extends
    Extended<
      "SentWebAppMessage",
      {
        /** Present when the message has inline buttons. */
        inline_message_id?: string;
      }
    >,
    ApiObject {}

/**
 * Handle of the response that a guest bot posted.
 * See https://core.telegram.org/bots/api#sentguestmessage
 */
export interface SentGuestMessage
  extends
    Extended<
      "SentGuestMessage",
      {
        inline_message_id: string;
      }
    >,
    ApiObject {}

/**
 * Handle of a stored message that a Mini App can offer for sharing.
 * See https://core.telegram.org/bots/api#preparedinlinemessage
 */
export interface PreparedInlineMessage
  extends
    Extended<
      "PreparedInlineMessage",
      {
        id: string;
        /** Unix time, in seconds. */
        expiration_date: number;
      }
    >,
    ApiObject {}

/**
 * What a user has typed so far after the bot's `@username`.
 * See https://core.telegram.org/bots/api#inlinequery
 */
export interface InlineQuery
  extends
    Extended<
      "InlineQuery",
      {
        id: string;
        from: User;
        /** At most 256 characters. */
        query: string;
        /** The `next_offset` of your previous answer; empty on the first page. */
        offset: string;
        /** `sender` means the user's own chat with the bot. May be absent, as in secret chats. */
        chat_type?: InlineQueryChatType | (string & {});
        /** Present when the bot asks for it in `@BotFather`. */
        location?: Location;
      }
    >,
    ApiObject {}

/**
 * The inline result that a user picked; needs inline feedback switched on in `@BotFather`.
 * See https://core.telegram.org/bots/api#choseninlineresult
 */
export interface ChosenInlineResult
  extends
    Extended<
      "ChosenInlineResult",
      {
        /** The `id` that the bot gave the picked result. */
        result_id: string;
        from: User;
        /** Present when the bot asks for it in `@BotFather`. */
        location?: Location;
        /** For later edits; present when the result has inline buttons. */
        inline_message_id?: string;
        query: string;
      }
    >,
    ApiObject {}
