// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Formatted } from "../../../runtime/text/formatted.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type { DocumentMimeType, ParseMode, ThumbnailMimeType, VideoMimeType } from "./enums.js";
import type { InlineKeyboardMarkup, WebAppInfo } from "./keyboards.js";
import type { LinkPreviewOptions, MessageEntity } from "./messages.js";
import type { LabeledPrice } from "./payments.js";
import type { InputRichMessageContent } from "./rich-messages.js";

/**
 * A button atop inline results; give either `web_app` or `start_parameter`.
 *
 * Needs exactly one of `web_app`, `start_parameter`.
 * See https://core.telegram.org/bots/api#inlinequeryresultsbutton
 */
export type InlineQueryResultsButton = Extended<
  "InlineQueryResultsButton",
  {
    text: string;
    web_app?: WebAppInfo | undefined;
    /** Opens the bot's chat and sends `/start` with this payload. 1 to 64 characters. */
    start_parameter?: string | undefined;
  }
> &
  (
    | ({ web_app: unknown } | { start_parameter: unknown })
    | Added<"InlineQueryResultsButton.choices">
  );

/**
 * One entry in the list that answers an inline query.
 * See https://core.telegram.org/bots/api#inlinequeryresult
 */
export type InlineQueryResult =
  | InlineQueryResultCachedAudio
  | InlineQueryResultCachedDocument
  | InlineQueryResultCachedGif
  | InlineQueryResultCachedMpeg4Gif
  | InlineQueryResultCachedPhoto
  | InlineQueryResultCachedSticker
  | InlineQueryResultCachedVideo
  | InlineQueryResultCachedVoice
  | InlineQueryResultArticle
  | InlineQueryResultAudio
  | InlineQueryResultContact
  | InlineQueryResultGame
  | InlineQueryResultDocument
  | InlineQueryResultGif
  | InlineQueryResultLocation
  | InlineQueryResultMpeg4Gif
  | InlineQueryResultPhoto
  | InlineQueryResultVenue
  | InlineQueryResultVideo
  | InlineQueryResultVoice
  | Added<"InlineQueryResult">;

/**
 * An inline result with a title, which posts the content that you give.
 * See https://core.telegram.org/bots/api#inlinequeryresultarticle
 */
export interface InlineQueryResultArticle
  extends
    Extended<
      "InlineQueryResultArticle",
      {
        type: "article";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        title: string;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content: InputMessageContent;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        url?: string | undefined;
        description?: string | undefined;
        thumbnail_url?: string | undefined;
        thumbnail_width?: number | undefined;
        thumbnail_height?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a JPEG fetched from a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultphoto
 */
export interface InlineQueryResultPhoto
  extends
    Extended<
      "InlineQueryResultPhoto",
      {
        type: "photo";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        /** JPEG, 5 MB at most. */
        photo_url: string;
        thumbnail_url: string;
        photo_width?: number | undefined;
        photo_height?: number | undefined;
        title?: string | undefined;
        description?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a GIF fetched from a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultgif
 */
export interface InlineQueryResultGif
  extends
    Extended<
      "InlineQueryResultGif",
      {
        type: "gif";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        gif_url: string;
        gif_width?: number | undefined;
        gif_height?: number | undefined;
        /** In seconds. */
        gif_duration?: number | undefined;
        thumbnail_url: string;
        /** Default: `"image/jpeg"`. */
        thumbnail_mime_type?: ThumbnailMimeType | undefined;
        title?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a silent MP4 fetched from a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultmpeg4gif
 */
export interface InlineQueryResultMpeg4Gif
  extends
    Extended<
      "InlineQueryResultMpeg4Gif",
      {
        type: "mpeg4_gif";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        mpeg4_url: string;
        mpeg4_width?: number | undefined;
        mpeg4_height?: number | undefined;
        /** In seconds. */
        mpeg4_duration?: number | undefined;
        thumbnail_url: string;
        /** Default: `"image/jpeg"`. */
        thumbnail_mime_type?: ThumbnailMimeType | undefined;
        title?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: an MP4 or a player page at a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultvideo
 */
export interface InlineQueryResultVideo
  extends
    Extended<
      "InlineQueryResultVideo",
      {
        type: "video";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        video_url: string;
        mime_type: VideoMimeType;
        thumbnail_url: string;
        title: string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        video_width?: number | undefined;
        video_height?: number | undefined;
        /** In seconds. */
        video_duration?: number | undefined;
        description?: string | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** Posted in place of the video; a player page needs it. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: an MP3 fetched from a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultaudio
 */
export interface InlineQueryResultAudio
  extends
    Extended<
      "InlineQueryResultAudio",
      {
        type: "audio";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        audio_url: string;
        title: string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        performer?: string | undefined;
        /** In seconds. */
        audio_duration?: number | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: an OGG/Opus recording fetched from a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultvoice
 */
export interface InlineQueryResultVoice
  extends
    Extended<
      "InlineQueryResultVoice",
      {
        type: "voice";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        voice_url: string;
        title: string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** In seconds. */
        voice_duration?: number | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a PDF or ZIP fetched from a URL.
 * See https://core.telegram.org/bots/api#inlinequeryresultdocument
 */
export interface InlineQueryResultDocument
  extends
    Extended<
      "InlineQueryResultDocument",
      {
        type: "document";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        title: string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        document_url: string;
        mime_type: DocumentMimeType;
        description?: string | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
        thumbnail_url?: string | undefined;
        thumbnail_width?: number | undefined;
        thumbnail_height?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: map coordinates.
 * See https://core.telegram.org/bots/api#inlinequeryresultlocation
 */
export interface InlineQueryResultLocation
  extends
    Extended<
      "InlineQueryResultLocation",
      {
        type: "location";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        title: string;
        /** Error radius, in metres. 0 to 1500. */
        horizontal_accuracy?: number | undefined;
        /** Seconds from sending for which the position stays editable; 0x7FFFFFFF means no end. */
        live_period?: number | undefined;
        /** Compass course of a live location, in degrees. 1 to 360. */
        heading?: number | undefined;
        /** Metres within which a nearing member sets off an alert. 1 to 100000. */
        proximity_alert_radius?: number | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
        thumbnail_url?: string | undefined;
        thumbnail_width?: number | undefined;
        thumbnail_height?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a named place.
 * See https://core.telegram.org/bots/api#inlinequeryresultvenue
 */
export interface InlineQueryResultVenue
  extends
    Extended<
      "InlineQueryResultVenue",
      {
        type: "venue";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        title: string;
        address: string;
        /** The place's key in the Foursquare directory. */
        foursquare_id?: string | undefined;
        /** Foursquare category, such as `food/icecream`. */
        foursquare_type?: string | undefined;
        google_place_id?: string | undefined;
        google_place_type?: string | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
        thumbnail_url?: string | undefined;
        thumbnail_width?: number | undefined;
        thumbnail_height?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: an address-book card.
 * See https://core.telegram.org/bots/api#inlinequeryresultcontact
 */
export interface InlineQueryResultContact
  extends
    Extended<
      "InlineQueryResultContact",
      {
        type: "contact";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        phone_number: string;
        first_name: string;
        last_name?: string | undefined;
        /** Further details as vCard text. 0 to 2048 bytes. */
        vcard?: string | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
        thumbnail_url?: string | undefined;
        thumbnail_width?: number | undefined;
        thumbnail_height?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: one of the bot's games.
 * See https://core.telegram.org/bots/api#inlinequeryresultgame
 */
export interface InlineQueryResultGame
  extends
    Extended<
      "InlineQueryResultGame",
      {
        type: "game";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        game_short_name: string;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a picture given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedphoto
 */
export interface InlineQueryResultCachedPhoto
  extends
    Extended<
      "InlineQueryResultCachedPhoto",
      {
        type: "photo";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        photo_file_id: string;
        title?: string | undefined;
        description?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a GIF given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedgif
 */
export interface InlineQueryResultCachedGif
  extends
    Extended<
      "InlineQueryResultCachedGif",
      {
        type: "gif";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        gif_file_id: string;
        title?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a silent MP4 given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedmpeg4gif
 */
export interface InlineQueryResultCachedMpeg4Gif
  extends
    Extended<
      "InlineQueryResultCachedMpeg4Gif",
      {
        type: "mpeg4_gif";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        mpeg4_file_id: string;
        title?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a sticker given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedsticker
 */
export interface InlineQueryResultCachedSticker
  extends
    Extended<
      "InlineQueryResultCachedSticker",
      {
        type: "sticker";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        sticker_file_id: string;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: any file given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcacheddocument
 */
export interface InlineQueryResultCachedDocument
  extends
    Extended<
      "InlineQueryResultCachedDocument",
      {
        type: "document";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        title: string;
        document_file_id: string;
        description?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a video given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedvideo
 */
export interface InlineQueryResultCachedVideo
  extends
    Extended<
      "InlineQueryResultCachedVideo",
      {
        type: "video";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        video_file_id: string;
        title: string;
        description?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a voice recording given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedvoice
 */
export interface InlineQueryResultCachedVoice
  extends
    Extended<
      "InlineQueryResultCachedVoice",
      {
        type: "voice";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        voice_file_id: string;
        title: string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * An inline result: a music track given by file id.
 * See https://core.telegram.org/bots/api#inlinequeryresultcachedaudio
 */
export interface InlineQueryResultCachedAudio
  extends
    Extended<
      "InlineQueryResultCachedAudio",
      {
        type: "audio";
        /** Your own key, distinct within the answer; comes back as `result_id`. 1 to 64 bytes. */
        id: string;
        audio_file_id: string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        /** What gets posted when the user picks this result, replacing any media of its own. */
        input_message_content?: InputMessageContent | undefined;
      }
    >,
    ApiObject {}

/**
 * What an inline result posts when picked.
 * See https://core.telegram.org/bots/api#inputmessagecontent
 */
export type InputMessageContent =
  | InputTextMessageContent
  | InputRichMessageContent
  | InputLocationMessageContent
  | InputVenueMessageContent
  | InputContactMessageContent
  | InputInvoiceMessageContent
  | Added<"InputMessageContent">;

/**
 * Makes an inline result post text.
 * See https://core.telegram.org/bots/api#inputtextmessagecontent
 */
export interface InputTextMessageContent
  extends
    Extended<
      "InputTextMessageContent",
      {
        /** 1 to 4096 characters, not counting markup. */
        message_text: string | Formatted;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within the text. */
        entities?: readonly MessageEntity[] | undefined;
        link_preview_options?: LinkPreviewOptions | undefined;
      }
    >,
    ApiObject {}

/**
 * Makes an inline result post map coordinates.
 * See https://core.telegram.org/bots/api#inputlocationmessagecontent
 */
export interface InputLocationMessageContent
  extends
    Extended<
      "InputLocationMessageContent",
      {
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        /** Error radius, in metres. 0 to 1500. */
        horizontal_accuracy?: number | undefined;
        /** Seconds from sending for which the position stays editable; 0x7FFFFFFF means no end. */
        live_period?: number | undefined;
        /** Compass course of a live location, in degrees. 1 to 360. */
        heading?: number | undefined;
        /** Metres within which a nearing member sets off an alert. 1 to 100000. */
        proximity_alert_radius?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Makes an inline result post a named place.
 * See https://core.telegram.org/bots/api#inputvenuemessagecontent
 */
export interface InputVenueMessageContent
  extends
    Extended<
      "InputVenueMessageContent",
      {
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        title: string;
        address: string;
        /** The place's key in the Foursquare directory. */
        foursquare_id?: string | undefined;
        /** Foursquare category, such as `food/icecream`. */
        foursquare_type?: string | undefined;
        google_place_id?: string | undefined;
        google_place_type?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Makes an inline result post an address-book card.
 * See https://core.telegram.org/bots/api#inputcontactmessagecontent
 */
export interface InputContactMessageContent
  extends
    Extended<
      "InputContactMessageContent",
      {
        phone_number: string;
        first_name: string;
        last_name?: string | undefined;
        /** Further details as vCard text. 0 to 2048 bytes. */
        vcard?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Makes an inline result post a bill.
 * See https://core.telegram.org/bots/api#inputinvoicemessagecontent
 */
export interface InputInvoiceMessageContent
  extends
    Extended<
      "InputInvoiceMessageContent",
      {
        /** 1 to 32 characters. */
        title: string;
        /** 1 to 255 characters. */
        description: string;
        /** Your own reference, hidden from the buyer; comes back as `invoice_payload`. 1 to 128 bytes. */
        payload: string;
        /** From `@BotFather`; leave empty when charging Stars. */
        provider_token?: string | undefined;
        /** ISO 4217 code, or `XTR` for Stars. */
        currency: string;
        /** Line items that add up to the total. With Stars, give a single one. */
        prices: readonly LabeledPrice[];
        /** In minor currency units: 145 is $1.45. Default: `0`. */
        max_tip_amount?: number | undefined;
        /** Preset tips in minor currency units, ascending, none above `max_tip_amount`. At most 4 items. */
        suggested_tip_amounts?: readonly number[] | undefined;
        /** JSON handed on to the payment provider, in the form that it asks for. */
        provider_data?: string | undefined;
        photo_url?: string | undefined;
        /** In bytes. */
        photo_size?: number | undefined;
        photo_width?: number | undefined;
        photo_height?: number | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_name?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_phone_number?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_email?: boolean | undefined;
        /** Ask the buyer for this at checkout. No effect with Stars. */
        need_shipping_address?: boolean | undefined;
        /** Share this detail with the payment provider. No effect with Stars. */
        send_phone_number_to_provider?: boolean | undefined;
        /** Share this detail with the payment provider. No effect with Stars. */
        send_email_to_provider?: boolean | undefined;
        /** The total varies with delivery, so the bot gets shipping queries. No effect with Stars. */
        is_flexible?: boolean | undefined;
      }
    >,
    ApiObject {}
