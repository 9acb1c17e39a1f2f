// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { InputFile } from "../../../runtime/client/input-file.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type { ParseMode } from "./enums.js";
import type { MessageEntity } from "./messages.js";

/**
 * One item for an album or a media edit; `type` tells which kind.
 * See https://core.telegram.org/bots/api#inputmedia
 */
export type InputMedia =
  | InputMediaAnimation
  | InputMediaAudio
  | InputMediaDocument
  | InputMediaLivePhoto
  | InputMediaPhoto
  | InputMediaVideo
  | Added<"InputMedia">;

/**
 * An outgoing GIF or silent MP4.
 * See https://core.telegram.org/bots/api#inputmediaanimation
 */
export interface InputMediaAnimation
  extends
    Extended<
      "InputMediaAnimation",
      {
        type: "animation";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        width?: number | undefined;
        height?: number | undefined;
        /** In seconds. */
        duration?: number | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing music track.
 * See https://core.telegram.org/bots/api#inputmediaaudio
 */
export interface InputMediaAudio
  extends
    Extended<
      "InputMediaAudio",
      {
        type: "audio";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** In seconds. */
        duration?: number | undefined;
        performer?: string | undefined;
        title?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing file of any kind.
 * See https://core.telegram.org/bots/api#inputmediadocument
 */
export interface InputMediaDocument
  extends
    Extended<
      "InputMediaDocument",
      {
        type: "document";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** Keeps an upload a plain file, whatever its content looks like. */
        disable_content_type_detection?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing web address for a poll option.
 * See https://core.telegram.org/bots/api#inputmedialink
 */
export interface InputMediaLink
  extends
    Extended<
      "InputMediaLink",
      {
        type: "link";
        url: string;
      }
    >,
    ApiObject {}

/**
 * An outgoing still picture with its clip.
 * See https://core.telegram.org/bots/api#inputmedialivephoto
 */
export interface InputMediaLivePhoto
  extends
    Extended<
      "InputMediaLivePhoto",
      {
        type: "live_photo";
        /** The clip: an upload or a file id, never a URL. */
        media: InputFile | string;
        /** The still: an upload or a file id, never a URL. */
        photo: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Outgoing map coordinates for a poll.
 * See https://core.telegram.org/bots/api#inputmedialocation
 */
export interface InputMediaLocation
  extends
    Extended<
      "InputMediaLocation",
      {
        type: "location";
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        /** Error radius, in metres. 0 to 1500. */
        horizontal_accuracy?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing picture.
 * See https://core.telegram.org/bots/api#inputmediaphoto
 */
export interface InputMediaPhoto
  extends
    Extended<
      "InputMediaPhoto",
      {
        type: "photo";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing sticker for a poll option.
 * See https://core.telegram.org/bots/api#inputmediasticker
 */
export interface InputMediaSticker
  extends
    Extended<
      "InputMediaSticker",
      {
        type: "sticker";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** Applies to a fresh upload alone. */
        emoji?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing named place for a poll.
 * See https://core.telegram.org/bots/api#inputmediavenue
 */
export interface InputMediaVenue
  extends
    Extended<
      "InputMediaVenue",
      {
        type: "venue";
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
 * An outgoing video.
 * See https://core.telegram.org/bots/api#inputmediavideo
 */
export interface InputMediaVideo
  extends
    Extended<
      "InputMediaVideo",
      {
        type: "video";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | undefined;
        /** Still picture shown before the video plays. */
        cover?: InputFile | string | undefined;
        /** In seconds. */
        start_timestamp?: number | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        width?: number | undefined;
        height?: number | undefined;
        /** In seconds. */
        duration?: number | undefined;
        supports_streaming?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing voice recording for a rich message.
 * See https://core.telegram.org/bots/api#inputmediavoicenote
 */
export interface InputMediaVoiceNote
  extends
    Extended<
      "InputMediaVoiceNote",
      {
        type: "voice_note";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** In seconds. */
        duration?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * One item to put behind a paywall; `type` tells which kind.
 * See https://core.telegram.org/bots/api#inputpaidmedia
 */
export type InputPaidMedia =
  InputPaidMediaLivePhoto | InputPaidMediaPhoto | InputPaidMediaVideo | Added<"InputPaidMedia">;

/**
 * A live photo to put behind a paywall.
 * See https://core.telegram.org/bots/api#inputpaidmedialivephoto
 */
export interface InputPaidMediaLivePhoto
  extends
    Extended<
      "InputPaidMediaLivePhoto",
      {
        type: "live_photo";
        /** The clip: an upload or a file id, never a URL. */
        media: InputFile | string;
        /** The still: an upload or a file id, never a URL. */
        photo: InputFile | string;
      }
    >,
    ApiObject {}

/**
 * A picture to put behind a paywall.
 * See https://core.telegram.org/bots/api#inputpaidmediaphoto
 */
export interface InputPaidMediaPhoto
  extends
    Extended<
      "InputPaidMediaPhoto",
      {
        type: "photo";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
      }
    >,
    ApiObject {}

/**
 * A video to put behind a paywall.
 * See https://core.telegram.org/bots/api#inputpaidmediavideo
 */
export interface InputPaidMediaVideo
  extends
    Extended<
      "InputPaidMediaVideo",
      {
        type: "video";
        /** An upload, a file id or a URL. */
        media: InputFile | string;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | undefined;
        /** Still picture shown before the video plays. */
        cover?: InputFile | string | undefined;
        /** In seconds. */
        start_timestamp?: number | undefined;
        width?: number | undefined;
        height?: number | undefined;
        /** In seconds. */
        duration?: number | undefined;
        supports_streaming?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * A new avatar, still or moving.
 * See https://core.telegram.org/bots/api#inputprofilephoto
 */
export type InputProfilePhoto =
  InputProfilePhotoStatic | InputProfilePhotoAnimated | Added<"InputProfilePhoto">;

/**
 * A JPEG avatar.
 * See https://core.telegram.org/bots/api#inputprofilephotostatic
 */
export interface InputProfilePhotoStatic
  extends
    Extended<
      "InputProfilePhotoStatic",
      {
        type: "static";
        /** Has to be a fresh upload. */
        photo: InputFile;
      }
    >,
    ApiObject {}

/**
 * An MP4 avatar.
 * See https://core.telegram.org/bots/api#inputprofilephotoanimated
 */
export interface InputProfilePhotoAnimated
  extends
    Extended<
      "InputProfilePhotoAnimated",
      {
        type: "animated";
        /** Has to be a fresh upload. */
        animation: InputFile;
        /** Second from which to take the still. Default: `0`. */
        main_frame_timestamp?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * The picture or video of a new story.
 * See https://core.telegram.org/bots/api#inputstorycontent
 */
export type InputStoryContent =
  InputStoryContentPhoto | InputStoryContentVideo | Added<"InputStoryContent">;

/**
 * A picture for a story.
 * See https://core.telegram.org/bots/api#inputstorycontentphoto
 */
export interface InputStoryContentPhoto
  extends
    Extended<
      "InputStoryContentPhoto",
      {
        type: "photo";
        /** A fresh upload, 1080 by 1920 pixels, 10 MB at most. */
        photo: InputFile;
      }
    >,
    ApiObject {}

/**
 * A video for a story.
 * See https://core.telegram.org/bots/api#inputstorycontentvideo
 */
export interface InputStoryContentVideo
  extends
    Extended<
      "InputStoryContentVideo",
      {
        type: "video";
        /** A fresh upload: streamable H.265 MP4, 720 by 1280 pixels, a key frame every second, 30 MB at most. */
        video: InputFile;
        /** In seconds. 0 to 60. */
        duration?: number | undefined;
        /** Second from which to take the cover. Default: `0`. */
        cover_frame_timestamp?: number | undefined;
        /** The clip is silent. */
        is_animation?: boolean | undefined;
      }
    >,
    ApiObject {}
