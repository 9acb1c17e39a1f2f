// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { DiceEmoji, VideoCodec } from "./enums.js";
import type { User } from "./users.js";

/**
 * One resolution of a picture or thumbnail.
 * See https://core.telegram.org/bots/api#photosize
 */
export interface PhotoSize
  extends
    Extended<
      "PhotoSize",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        width: number;
        height: number;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A GIF or a silent looping MP4.
 * See https://core.telegram.org/bots/api#animation
 */
export interface Animation
  extends
    Extended<
      "Animation",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        width: number;
        height: number;
        /** In seconds. */
        duration: number;
        thumbnail?: PhotoSize;
        file_name?: string;
        mime_type?: string;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A music track.
 * See https://core.telegram.org/bots/api#audio
 */
export interface Audio
  extends
    Extended<
      "Audio",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        /** In seconds. */
        duration: number;
        performer?: string;
        title?: string;
        file_name?: string;
        mime_type?: string;
        /** In bytes. */
        file_size?: number;
        /** Album art. */
        thumbnail?: PhotoSize;
      }
    >,
    ApiObject {}

/**
 * A file attached as it is, with no special player.
 * See https://core.telegram.org/bots/api#document
 */
export interface Document
  extends
    Extended<
      "Document",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        thumbnail?: PhotoSize;
        file_name?: string;
        mime_type?: string;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A still picture paired with a short clip; the file fields describe the clip.
 * See https://core.telegram.org/bots/api#livephoto
 */
export interface LivePhoto
  extends
    Extended<
      "LivePhoto",
      {
        /** The still, in several sizes. */
        photo?: PhotoSize[];
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        width: number;
        height: number;
        /** In seconds. */
        duration: number;
        mime_type?: string;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * One encoding of a video.
 * See https://core.telegram.org/bots/api#videoquality
 */
export interface VideoQuality
  extends
    Extended<
      "VideoQuality",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        width: number;
        height: number;
        /** Such as `h264`, `h265` or `av01`. */
        codec: VideoCodec | (string & {});
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A video clip.
 * See https://core.telegram.org/bots/api#video
 */
export interface Video
  extends
    Extended<
      "Video",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        width: number;
        height: number;
        /** In seconds. */
        duration: number;
        thumbnail?: PhotoSize;
        /** Still picture shown before the video plays. */
        cover?: PhotoSize[];
        /** In seconds. */
        start_timestamp?: number;
        /** Other encodings on offer. */
        qualities?: VideoQuality[];
        file_name?: string;
        mime_type?: string;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A round video message.
 * See https://core.telegram.org/bots/api#videonote
 */
export interface VideoNote
  extends
    Extended<
      "VideoNote",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        /** Diameter, in pixels. */
        length: number;
        /** In seconds. */
        duration: number;
        thumbnail?: PhotoSize;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A recorded voice message.
 * See https://core.telegram.org/bots/api#voice
 */
export interface Voice
  extends
    Extended<
      "Voice",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        /** In seconds. */
        duration: number;
        mime_type?: string;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * Media behind a Star paywall, with its price.
 * See https://core.telegram.org/bots/api#paidmediainfo
 */
export interface PaidMediaInfo
  extends
    Extended<
      "PaidMediaInfo",
      {
        star_count: number;
        paid_media: PaidMedia[];
      }
    >,
    ApiObject {}

/**
 * One paywalled item; `type` tells which kind.
 * See https://core.telegram.org/bots/api#paidmedia
 */
export type PaidMedia =
  PaidMediaLivePhoto | PaidMediaPhoto | PaidMediaPreview | PaidMediaVideo | Added<"PaidMedia">;

/**
 * An unlocked live photo.
 * See https://core.telegram.org/bots/api#paidmedialivephoto
 */
export interface PaidMediaLivePhoto
  extends
    Extended<
      "PaidMediaLivePhoto",
      {
        type: "live_photo";
        live_photo: LivePhoto;
      }
    >,
    ApiObject {}

/**
 * An unlocked picture.
 * See https://core.telegram.org/bots/api#paidmediaphoto
 */
export interface PaidMediaPhoto
  extends
    Extended<
      "PaidMediaPhoto",
      {
        type: "photo";
        photo: PhotoSize[];
      }
    >,
    ApiObject {}

/**
 * The outline of an item that is still locked.
 * See https://core.telegram.org/bots/api#paidmediapreview
 */
export interface PaidMediaPreview
  extends
    Extended<
      "PaidMediaPreview",
      {
        type: "preview";
        width?: number;
        height?: number;
        /** In seconds. */
        duration?: number;
      }
    >,
    ApiObject {}

/**
 * An unlocked video.
 * See https://core.telegram.org/bots/api#paidmediavideo
 */
export interface PaidMediaVideo
  extends
    Extended<
      "PaidMediaVideo",
      {
        type: "video";
        video: Video;
      }
    >,
    ApiObject {}

/**
 * A shared address-book card.
 * See https://core.telegram.org/bots/api#contact
 */
export interface Contact
  extends
    Extended<
      "Contact",
      {
        phone_number: string;
        first_name: string;
        last_name?: string;
        /** Set when the number has a known Telegram account. */
        user_id?: number;
        /** Further details as vCard text. */
        vcard?: string;
      }
    >,
    ApiObject {}

/**
 * The outcome of an animated random throw.
 * See https://core.telegram.org/bots/api#dice
 */
export interface Dice
  extends
    Extended<
      "Dice",
      {
        emoji: DiceEmoji | (string & {});
        /** From 1: up to 6 for dice, darts and bowling, 5 for the ball games, 64 for slots. */
        value: number;
      }
    >,
    ApiObject {}

/**
 * A web address attached to a poll option.
 * See https://core.telegram.org/bots/api#link
 */
export interface Link
  extends
    Extended<
      "Link",
      {
        url: string;
      }
    >,
    ApiObject {}

/**
 * Map coordinates, fixed or live.
 * See https://core.telegram.org/bots/api#location
 */
export interface Location
  extends
    Extended<
      "Location",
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
        /** Metres within which a nearing member sets off an alert. */
        proximity_alert_radius?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * A named place with an address.
 * See https://core.telegram.org/bots/api#venue
 */
export interface Venue
  extends
    Extended<
      "Venue",
      {
        location: Location;
        title: string;
        address: string;
        /** The place's key in the Foursquare directory. */
        foursquare_id?: string;
        /** Foursquare category, such as `food/icecream`. */
        foursquare_type?: string;
        google_place_id?: string;
        google_place_type?: string;
      }
    >,
    ApiObject {}

/**
 * Where to fetch a file's bytes; the path holds for an hour or more.
 * See https://core.telegram.org/bots/api#file
 */
export interface File
  extends
    Extended<
      "File",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        /** In bytes. */
        file_size?: number;
        /** Relative to the download root; on a self-hosted server, a path on its disk. */
        file_path?: string;
      }
    >,
    ApiObject {}

/**
 * Someone unlocked the bot's paid media.
 * See https://core.telegram.org/bots/api#paidmediapurchased
 */
export interface PaidMediaPurchased
  extends
    Extended<
      "PaidMediaPurchased",
      {
        from: User;
        /** The `payload` given to `sendPaidMedia`. */
        paid_media_payload: string;
      }
    >,
    ApiObject {}
