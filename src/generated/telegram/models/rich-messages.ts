// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { RichButtonStyle } from "./enums.js";
import type {
  InputMediaAnimation,
  InputMediaAudio,
  InputMediaDocument,
  InputMediaPhoto,
  InputMediaVideo,
  InputMediaVoiceNote,
} from "./input-media.js";
import type { InputRichBlock } from "./input-rich-blocks.js";
import type {
  CopyTextButton,
  DisabledButton,
  LoginUrl,
  SwitchInlineQueryChosenChat,
  WebAppInfo,
} from "./keyboards.js";
import type { RichBlock } from "./rich-blocks.js";
import type { RichText } from "./rich-text.js";

/**
 * A received article-like message, made of blocks.
 * See https://core.telegram.org/bots/api#richmessage
 */
export interface RichMessage
  extends
    Extended<
      "RichMessage",
      {
        blocks: RichBlock[];
        /** Lay the text out right to left. */
        is_rtl?: boolean;
      }
    >,
    ApiObject {}

/**
 * An outgoing article-like message, written in one of three ways.
 *
 * Needs exactly one of `html`, `markdown`, `blocks`.
 * See https://core.telegram.org/bots/api#inputrichmessage
 */
export type InputRichMessage = Extended<
  "InputRichMessage",
  {
    /** Give exactly one of `blocks`, `html` and `markdown`. */
    blocks?: readonly InputRichBlock[] | undefined;
    /** Give exactly one of `blocks`, `html` and `markdown`. */
    html?: string | undefined;
    /** Give exactly one of `blocks`, `html` and `markdown`. */
    markdown?: string | undefined;
    /** Files that `html` or `markdown` refers to by `tg://` links. */
    media?: readonly InputRichMessageMedia[] | undefined;
    /** Lay the text out right to left. */
    is_rtl?: boolean | undefined;
    /** Do not turn bare URLs, mentions, hashtags and the like into links. */
    skip_entity_detection?: boolean | undefined;
  }
> &
  (
    | ({ html: unknown } | { markdown: unknown } | { blocks: unknown })
    | Added<"InputRichMessage.choices">
  );

/**
 * A file that a rich message's markup refers to.
 * See https://core.telegram.org/bots/api#inputrichmessagemedia
 */
export interface InputRichMessageMedia
  extends
    Extended<
      "InputRichMessageMedia",
      {
        /** Your own key, as used in a link like `tg://photo?id=`. 1 to 64 characters. */
        id: string;
        /** Its caption has no effect. */
        media:
          | InputMediaAnimation
          | InputMediaAudio
          | InputMediaDocument
          | InputMediaPhoto
          | InputMediaVideo
          | InputMediaVoiceNote;
      }
    >,
    ApiObject {}

/**
 * Makes an inline result post a rich message.
 * See https://core.telegram.org/bots/api#inputrichmessagecontent
 */
export interface InputRichMessageContent
  extends
    Extended<
      "InputRichMessageContent",
      {
        rich_message: InputRichMessage;
      }
    >,
    ApiObject {}

/**
 * A button within a rich message: a label and exactly one action field.
 *
 * Needs exactly one of `url`, `callback_data`, `web_app`, `login_url`, `switch_inline_query`, `switch_inline_query_current_chat`, `switch_inline_query_chosen_chat`, `copy_text`, `disabled`.
 * See https://core.telegram.org/bots/api#richmessagebutton
 */
export interface RichMessageButton
  extends
    Extended<
      "RichMessageButton",
      {
        /** Plain words, custom emoji and dates; no other styling. */
        text: RichText;
        /** `primary` is blue, `success` green, `danger` red; `link` is borderless and needs `callback_data`. */
        style?: RichButtonStyle | (string & {}) | undefined;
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
        /** Makes the button inert. */
        disabled?: DisabledButton | undefined;
      }
    >,
    ApiObject {}
