// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import type { BaseBoolInt, BaseLikes, BasePropertyExists, BaseRepostsInfo } from "./base.js";
import type { GroupsGroupFull } from "./groups.js";
import type { UsersUser, UsersUserFull } from "./users.js";
import type { WallWallComment } from "./wall.js";

export interface VideoEpisode {
  /** At least 0. */
  time?: number;
  text?: string;
}

export interface VideoLiveCategory {
  id: number;
  label: string;
  sublist?: VideoLiveCategory[];
}

export interface VideoLiveInfo {
  enabled: BaseBoolInt | (number & {});
  is_notifications_blocked?: BaseBoolInt | (number & {});
}

export interface VideoLiveSettings {
  can_rewind?: BaseBoolInt | (number & {});
  is_endless?: BaseBoolInt | (number & {});
  max_duration?: number;
  is_clips_live?: BaseBoolInt | (number & {});
}

export interface VideoSaveResult {
  access_key?: string;
  description?: string;
  owner_id?: number;
  title?: string;
  upload_url?: string;
  video_id?: number;
}

export interface VideoStreamInputParams {
  url?: string;
  key?: string;
  okmp_url?: string;
  webrtc_url?: string;
}

export interface VideoVideo {
  /** Default: `"min"`. */
  response_type?: "min" | "full" | (string & {});
  access_key?: string;
  /** At least 0. */
  adding_date?: number;
  can_comment?: BaseBoolInt | (number & {});
  can_edit?: BaseBoolInt | (number & {});
  can_delete?: BaseBoolInt | (number & {});
  can_like?: BaseBoolInt | (number & {});
  /** 1 to 3. */
  can_repost?: 1 | 2 | 3 | (number & {});
  can_subscribe?: BaseBoolInt | (number & {});
  can_be_promoted?: BaseBoolInt | (number & {});
  can_add_to_faves?: BaseBoolInt | (number & {});
  can_add?: BaseBoolInt | (number & {});
  can_attach_link?: BaseBoolInt | (number & {});
  can_edit_privacy?: BaseBoolInt | (number & {});
  is_private?: BaseBoolInt | (number & {});
  /** At least 0. */
  comments?: number;
  /** At least 0. */
  date?: number;
  description?: string;
  /** At least 0. */
  duration?: number;
  image?: VideoVideoImage[];
  first_frame?: VideoVideoImage[];
  /** At least 0. */
  width?: number;
  /** At least 0. */
  height?: number;
  /** At least 0. */
  id?: number;
  owner_id?: number;
  /** At least 0. */
  user_id?: number;
  title?: string;
  is_favorite?: boolean;
  player?: string;
  processing?: BasePropertyExists;
  converting?: BaseBoolInt | (number & {});
  added?: BaseBoolInt | (number & {});
  is_subscribed?: BaseBoolInt | (number & {});
  track_code?: string;
  repeat?: BasePropertyExists;
  type?:
    | "interactive"
    | "video"
    | "music_video"
    | "movie"
    | "live"
    | "short_video"
    | "story"
    | "video_message"
    | (string & {});
  /** At least 0. */
  views?: number;
  /** At least 0. */
  local_views?: number;
  /** At least 0. */
  content_restricted?: number;
  content_restricted_message?: string;
  /** At least 0. */
  balance?: number;
  live?: BasePropertyExists;
  upcoming?: BasePropertyExists;
  /** At least 0. */
  live_start_time?: number;
  live_notify?: BaseBoolInt | (number & {});
  /** At least 0. */
  spectators?: number;
  platform?: string;
  likes?: BaseLikes;
  reposts?: BaseRepostsInfo;
}

export interface VideoVideoAlbum {
  id: number;
  owner_id: number;
  title: string;
  track_code?: string;
  /** Default: `"min"`. */
  response_type?: "min" | "full" | (string & {});
}

export interface VideoVideoAlbumFull {
  id: number;
  owner_id: number;
  title: string;
  track_code?: string;
  /** Default: `"min"`. */
  response_type?: "min" | "full" | (string & {});
  /** At least 0. */
  count: number;
  image?: VideoVideoImage[];
  image_blur?: BasePropertyExists;
  is_system?: BasePropertyExists;
  /** At least 0. */
  updated_time: number;
  can_edit?: BaseBoolInt | (number & {});
  can_delete?: BaseBoolInt | (number & {});
  can_upload?: BaseBoolInt | (number & {});
}

export interface VideoVideoFiles {
  external?: string;
  mp4_144?: string;
  mp4_240?: string;
  mp4_360?: string;
  mp4_480?: string;
  mp4_720?: string;
  mp4_1080?: string;
  mp4_1440?: string;
  mp4_2160?: string;
  flv_320?: string;
}

export interface VideoVideoFull {
  /** Default: `"min"`. */
  response_type?: "min" | "full" | (string & {});
  access_key?: string;
  /** At least 0. */
  adding_date?: number;
  can_comment?: BaseBoolInt | (number & {});
  can_edit?: BaseBoolInt | (number & {});
  can_delete?: BaseBoolInt | (number & {});
  can_like?: BaseBoolInt | (number & {});
  /** 1 to 3. */
  can_repost?: 1 | 2 | 3 | (number & {});
  can_subscribe?: BaseBoolInt | (number & {});
  can_be_promoted?: BaseBoolInt | (number & {});
  can_add_to_faves?: BaseBoolInt | (number & {});
  can_add?: BaseBoolInt | (number & {});
  can_attach_link?: BaseBoolInt | (number & {});
  can_edit_privacy?: BaseBoolInt | (number & {});
  is_private?: BaseBoolInt | (number & {});
  /** At least 0. */
  comments?: number;
  /** At least 0. */
  date?: number;
  description?: string;
  /** At least 0. */
  duration?: number;
  image?: VideoVideoImage[];
  first_frame?: VideoVideoImage[];
  /** At least 0. */
  width?: number;
  /** At least 0. */
  height?: number;
  /** At least 0. */
  id?: number;
  owner_id?: number;
  /** At least 0. */
  user_id?: number;
  title?: string;
  is_favorite?: boolean;
  player?: string;
  processing?: BasePropertyExists;
  converting?: BaseBoolInt | (number & {});
  added?: BaseBoolInt | (number & {});
  is_subscribed?: BaseBoolInt | (number & {});
  track_code?: string;
  repeat?: BasePropertyExists;
  type?:
    | "interactive"
    | "video"
    | "music_video"
    | "movie"
    | "live"
    | "short_video"
    | "story"
    | "video_message"
    | (string & {});
  /** At least 0. */
  views?: number;
  /** At least 0. */
  local_views?: number;
  /** At least 0. */
  content_restricted?: number;
  content_restricted_message?: string;
  /** At least 0. */
  balance?: number;
  live?: BasePropertyExists;
  upcoming?: BasePropertyExists;
  /** At least 0. */
  live_start_time?: number;
  live_notify?: BaseBoolInt | (number & {});
  /** At least 0. */
  spectators?: number;
  platform?: string;
  likes?: BaseLikes;
  reposts?: BaseRepostsInfo;
  files?: VideoVideoFiles;
  trailer?: VideoVideoFiles;
  episodes?: VideoEpisode[];
  live_settings?: VideoLiveSettings;
}

export interface VideoVideoImage {
  id?: string;
  url: string;
  /** At least 0. */
  width: number;
  /** At least 0. */
  height: number;
  theme?: "light" | "dark" | (string & {});
  with_padding?: BasePropertyExists;
  size?: string;
}

export interface VideoAddAlbumResponse {
  album_id: number;
}

export interface VideoEditResponse {
  success: BaseBoolInt | (number & {});
  access_key?: string;
}

export interface VideoGetResponse {
  count: number;
  items: VideoVideoFull[];
  profiles?: UsersUserFull[];
  groups?: GroupsGroupFull[];
  max_attached_short_videos?: number;
}

export interface VideoGetAlbumsResponse {
  count: number;
  items: VideoVideoAlbum[];
}

export interface VideoGetAlbumsExtendedResponse {
  count: number;
  items: VideoVideoAlbumFull[];
}

export interface VideoGetAlbumsByVideoExtendedResponse {
  count: number;
  items: VideoVideoAlbumFull[];
}

export interface VideoGetCommentsResponse {
  count: number;
  items: WallWallComment[];
  current_level_count?: number;
  can_post?: boolean;
  show_reply_button?: boolean;
  groups_can_post?: boolean;
  real_offset?: number;
}

export interface VideoGetCommentsExtendedResponse {
  count: number;
  items: WallWallComment[];
  profiles: UsersUserFull[];
  groups: GroupsGroupFull[];
  current_level_count?: number;
  can_post?: boolean;
  show_reply_button?: boolean;
  groups_can_post?: boolean;
  real_offset?: number;
}

export interface VideoGetLongPollServerResponse {
  url: string;
}

export interface VideoGetThumbUploadUrlResponse {
  upload_url: string;
}

export interface VideoSaveUploadedThumbResponse {
  image?: VideoVideoImage[];
  photo_id: number;
  photo_owner_id?: number;
  photo_hash: string;
}

export interface VideoSearchResponse {
  count: number;
  items: VideoVideoFull[];
}

export interface VideoSearchExtendedResponse {
  count: number;
  items: VideoVideoFull[];
  profiles: UsersUser[];
  groups: GroupsGroupFull[];
}

export interface VideoStartStreamingResponse {
  owner_id: number;
  /** At least 1. */
  video_id: number;
  name: string;
  description: string;
  access_key: string;
  stream: VideoStreamInputParams;
  /** At least 1. */
  post_id?: number;
}

export interface VideoStopStreamingResponse {
  /** At least 0. */
  unique_viewers?: number;
}
