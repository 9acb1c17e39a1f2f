// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { ButtonStyle, PollType } from "./enums.js";
import type { CallbackGame } from "./games.js";
import type { ChatAdministratorRights } from "./members.js";
import type { MaybeInaccessibleMessage } from "./messages.js";
import type { User } from "./users.js";

/**
 * The HTTPS address of a Mini App.
 * See https://core.telegram.org/bots/api#webappinfo
 */
export interface WebAppInfo
  extends
    Extended<
      "WebAppInfo",
      {
        url: string;
      }
    >,
    ApiObject {}

/**
 * Buttons that take the place of the user's keyboard; not for channels or business accounts.
 * See https://core.telegram.org/bots/api#replykeyboardmarkup
 */
export interface ReplyKeyboardMarkup
  extends
    Extended<
      "ReplyKeyboardMarkup",
      {
        /** Rows, top to bottom. */
        keyboard: readonly (readonly (KeyboardButton | string)[])[];
        /** The user cannot fold it away. Default: `false`. */
        is_persistent?: boolean | undefined;
        /** Be just as tall as the rows need. Default: `false`. */
        resize_keyboard?: boolean | undefined;
        /** Fold away after a press; the user can bring it back. Default: `false`. */
        one_time_keyboard?: boolean | undefined;
        /** Grey hint shown in the empty text box. 1 to 64 characters. */
        input_field_placeholder?: string | undefined;
        /** Applies just to users mentioned in the text and to the author being replied to. */
        selective?: boolean | undefined;
        /** Also start a reply to this message. */
        force_reply?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * A reply-keyboard button: it sends its label, unless one action field is set.
 * See https://core.telegram.org/bots/api#keyboardbutton
 */
export interface KeyboardButton
  extends
    Extended<
      "KeyboardButton",
      {
        text: string;
        /** Emoji before the label; needs a Fragment username or an owner with Premium. */
        icon_custom_emoji_id?: string | undefined;
        /** `primary` is blue, `success` green, `danger` red. */
        style?: ButtonStyle | undefined;
        /** Opens a people picker; the choice arrives as `users_shared`. Works in private chats. */
        request_users?: KeyboardButtonRequestUsers | undefined;
        /** Opens a chat picker; the choice arrives as `chat_shared`. Works in private chats. */
        request_chat?: KeyboardButtonRequestChat | undefined;
        /** Has the user make a bot for this one to run. Works in private chats. */
        request_managed_bot?: KeyboardButtonRequestManagedBot | undefined;
        /** Shares the user's own number. Works in private chats. */
        request_contact?: boolean | undefined;
        /** Shares where the user is. Works in private chats. */
        request_location?: boolean | undefined;
        /** Opens the poll editor. Works in private chats. */
        request_poll?: KeyboardButtonPollType | undefined;
        /** Starts a Mini App, which can respond with `web_app_data`. Works in private chats. */
        web_app?: WebAppInfo | undefined;
      }
    >,
    ApiObject {}

/**
 * Whom a people picker offers, and what the bot learns about them.
 * See https://core.telegram.org/bots/api#keyboardbuttonrequestusers
 */
export interface KeyboardButtonRequestUsers
  extends
    Extended<
      "KeyboardButtonRequestUsers",
      {
        /** Your own int32, distinct for each button of the message, by which to recognise the response. */
        request_id: number;
        /** True demands it, false rules it out, absent allows both. */
        user_is_bot?: boolean | undefined;
        /** True demands it, false rules it out, absent allows both. */
        user_is_premium?: boolean | undefined;
        /** How many may be picked. 1 to 10. Default: `1`. */
        max_quantity?: number | undefined;
        request_name?: boolean | undefined;
        request_username?: boolean | undefined;
        request_photo?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Which chats a picker offers, and what the bot learns about the chosen one.
 * See https://core.telegram.org/bots/api#keyboardbuttonrequestchat
 */
export interface KeyboardButtonRequestChat
  extends
    Extended<
      "KeyboardButtonRequestChat",
      {
        /** Your own int32, distinct for each button of the message, by which to recognise the response. */
        request_id: number;
        /** False offers groups. */
        chat_is_channel: boolean;
        /** True demands it, false rules it out, absent allows both. */
        chat_is_forum?: boolean | undefined;
        /** True demands it, false rules it out, absent allows both. */
        chat_has_username?: boolean | undefined;
        /** Offer just the user's own chats. */
        chat_is_created?: boolean | undefined;
        /** What the user has to hold there; has to include all of `bot_administrator_rights`. */
        user_administrator_rights?: ChatAdministratorRights | undefined;
        /** What the bot has to hold there; granted if need be. */
        bot_administrator_rights?: ChatAdministratorRights | undefined;
        bot_is_member?: boolean | undefined;
        request_title?: boolean | undefined;
        request_username?: boolean | undefined;
        request_photo?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Presets for a bot that the user is asked to make.
 * See https://core.telegram.org/bots/api#keyboardbuttonrequestmanagedbot
 */
export interface KeyboardButtonRequestManagedBot
  extends
    Extended<
      "KeyboardButtonRequestManagedBot",
      {
        /** Your own int32, distinct for each button of the message, by which to recognise the response. */
        request_id: number;
        suggested_name?: string | undefined;
        suggested_username?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Which kind of poll a button lets the user write.
 * See https://core.telegram.org/bots/api#keyboardbuttonpolltype
 */
export interface KeyboardButtonPollType
  extends
    Extended<
      "KeyboardButtonPollType",
      {
        /** Leave out to allow either. */
        type?: PollType | undefined;
      }
    >,
    ApiObject {}

/**
 * Takes the bot's reply keyboard away.
 * See https://core.telegram.org/bots/api#replykeyboardremove
 */
export interface ReplyKeyboardRemove
  extends
    Extended<
      "ReplyKeyboardRemove",
      {
        remove_keyboard: true;
        /** Applies just to users mentioned in the text and to the author being replied to. */
        selective?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Buttons attached beneath a message.
 * See https://core.telegram.org/bots/api#inlinekeyboardmarkup
 */
export interface InlineKeyboardMarkup
  extends
    Extended<
      "InlineKeyboardMarkup",
      {
        /** Rows, top to bottom. */
        inline_keyboard: readonly (readonly InlineKeyboardButton[])[];
        /** Also start a reply to this message. An edit cannot change it. */
        force_reply?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * A button beneath a message: a label and exactly one action field.
 *
 * Needs exactly one of `url`, `callback_data`, `web_app`, `login_url`, `switch_inline_query`, `switch_inline_query_current_chat`, `switch_inline_query_chosen_chat`, `copy_text`, `callback_game`, `pay`, `disabled`.
 * See https://core.telegram.org/bots/api#inlinekeyboardbutton
 */
export interface InlineKeyboardButton
  extends
    Extended<
      "InlineKeyboardButton",
      {
        text: string;
        /** Emoji before the label; needs a Fragment username or an owner with Premium. */
        icon_custom_emoji_id?: string | undefined;
        /** `primary` is blue, `success` green, `danger` red. */
        style?: ButtonStyle | (string & {}) | undefined;
        /** A web or `tg://` address. */
        url?: string | undefined;
        /** Comes back as the callback query's `data`. Its limit counts UTF-8 bytes. 1 to 64 bytes. */
        callback_data?: string | undefined;
        /** Starts a Mini App. Works in private chats. */
        web_app?: WebAppInfo | undefined;
        /** Opens your site with the user signed in. */
        login_url?: LoginUrl | undefined;
        /** Has the user pick a chat, then starts this inline query there. */
        switch_inline_query?: string | undefined;
        /** Starts this inline query right here. */
        switch_inline_query_current_chat?: string | undefined;
        /** Like `switch_inline_query`, with a filter on the chats offered. */
        switch_inline_query_chosen_chat?: SwitchInlineQueryChosenChat | undefined;
        copy_text?: CopyTextButton | undefined;
        /** Starts the game; has to be the very first button. */
        callback_game?: CallbackGame | undefined;
        /** Pays the invoice; has to be the very first button. */
        pay?: boolean | undefined;
        /** Makes the button inert. */
        disabled?: DisabledButton | undefined;
      }
    >,
    ApiObject {}

/**
 * A link that signs the user in to your site with their Telegram account.
 * See https://core.telegram.org/bots/api#loginurl
 */
export interface LoginUrl
  extends
    Extended<
      "LoginUrl",
      {
        /** Gets the signed identity as query parameters; verify their hash. */
        url: string;
        /** Label to use once the message is forwarded. */
        forward_text?: string | undefined;
        /** Sign in through another bot, whose linked domain has to match `url`. */
        bot_username?: string | undefined;
        /** Also ask leave to message the user. */
        request_write_access?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline query to start, and the kinds of chat to offer for it.
 * See https://core.telegram.org/bots/api#switchinlinequerychosenchat
 */
export interface SwitchInlineQueryChosenChat
  extends
    Extended<
      "SwitchInlineQueryChosenChat",
      {
        query?: string | undefined;
        allow_user_chats?: boolean | undefined;
        allow_bot_chats?: boolean | undefined;
        allow_group_chats?: boolean | undefined;
        allow_channel_chats?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * What a button puts on the clipboard.
 * See https://core.telegram.org/bots/api#copytextbutton
 */
export interface CopyTextButton
  extends
    Extended<
      "CopyTextButton",
      {
        /** 1 to 256 characters. */
        text: string;
      }
    >,
    ApiObject {}

/**
 * A press on an inline button; the app shows a spinner until `answerCallbackQuery`.
 * See https://core.telegram.org/bots/api#callbackquery
 */
export interface CallbackQuery
  extends
    Extended<
      "CallbackQuery",
      {
        id: string;
        from: User;
        /** Where the button was; absent for inline-mode messages, and a stub when `date` is 0. */
        message?: MaybeInaccessibleMessage;
        /** Takes the place of `message` for inline-mode messages. */
        inline_message_id?: string;
        /** Opaque key of the chat, known even when the chat is not. */
        chat_instance: string;
        /** The button's `callback_data`. A client can forge it, so check it. */
        data?: string;
        /** Takes the place of `data` on a game's button. */
        game_short_name?: string;
      }
    >,
    ApiObject {}

/**
 * Starts a reply to this message in the user's app, so the answer reaches the bot even in privacy mode.
 * See https://core.telegram.org/bots/api#forcereply
 */
export interface ForceReply
  extends
    Extended<
      "ForceReply",
      {
        force_reply: true;
        /** Grey hint shown in the empty text box. 1 to 64 characters. */
        input_field_placeholder?: string | undefined;
        /** Applies just to users mentioned in the text and to the author being replied to. */
        selective?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Handle of a stored button that a Mini App can trigger.
 * See https://core.telegram.org/bots/api#preparedkeyboardbutton
 */
export interface PreparedKeyboardButton
  extends
    Extended<
      "PreparedKeyboardButton",
      {
        id: string;
      }
    >,
    ApiObject {}

/**
 * An empty marker that makes a button inert.
 * See https://core.telegram.org/bots/api#disabledbutton
 */
export type DisabledButton = Record<string, never> | Added<"DisabledButton">;
