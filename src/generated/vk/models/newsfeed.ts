// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import type { AudioAudio } from "./audio.js";
import type {
  BaseBoolInt,
  BaseCommentsInfo,
  BaseImage,
  BaseLikes,
  BaseLikesInfo,
  BaseLinkButtonAction,
  BaseObjectCount,
  BasePropertyExists,
  BaseRepostsInfo,
  BaseUserId,
} from "./base.js";
import type { GroupsGroupFull } from "./groups.js";
import type { MarketMarketCategory, MarketMarketItemAvailability, MarketPrice } from "./market.js";
import type { PhotosImage, PhotosPhoto, PhotosPhotoSizes } from "./photos.js";
import type { UsersSubscriptionsItem, UsersUserFull } from "./users.js";
import type { VideoVideoFull, VideoVideoImage } from "./video.js";
import type {
  WallGeo,
  WallPostCopyright,
  WallPostSource,
  WallPostType,
  WallViews,
  WallWallComment,
  WallWallpostAttachment,
  WallWallpostCommentsDonut,
  WallWallpostDonut,
  WallWallpostFull,
} from "./wall.js";

export interface NewsfeedCommentsBase {
  can_post?: BaseBoolInt | (number & {});
  can_open?: BaseBoolInt | (number & {});
  can_close?: BaseBoolInt | (number & {});
  can_view?: BaseBoolInt | (number & {});
  /** At least 0. */
  count?: number;
  groups_can_post?: boolean;
  donut?: WallWallpostCommentsDonut;
  list?: WallWallComment[];
}

export type NewsfeedCommentsFilters = "post" | "photo" | "video" | "topic" | "note";

export type NewsfeedCommentsItem =
  | NewsfeedCommentsItemTypeTopic
  | NewsfeedCommentsItemTypePhoto
  | NewsfeedCommentsItemTypeVideo
  | NewsfeedCommentsItemTypeNotes
  | NewsfeedCommentsItemTypePost
  | NewsfeedCommentsItemTypeMarket;

export interface NewsfeedCommentsItemBase {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id?: number;
  date?: number;
  post_id?: number;
}

export interface NewsfeedCommentsItemTypeMarket {
  access_key?: string;
  availability: MarketMarketItemAvailability | (number & {});
  button_title?: string;
  category: MarketMarketCategory;
  category_v2?: MarketMarketCategory;
  date?: number;
  description: string;
  external_id?: string;
  /** At least 0. */
  id: number;
  is_favorite?: boolean;
  owner_id: number;
  is_owner?: boolean;
  is_adult?: boolean;
  price: MarketPrice;
  thumb_photo?: string;
  title: string;
  url?: string;
  /** At least 0. */
  variants_grouping_id?: number;
  is_main_variant?: boolean;
  /** At most 50 characters. */
  sku?: string;
  stock_amount?: number;
  post_id?: number;
  post_owner_id?: number;
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id?: number;
  comments?: NewsfeedCommentsBase;
  likes?: BaseLikes;
}

export interface NewsfeedCommentsItemTypeNotes {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id?: number;
  date?: number;
  post_id?: number;
  text?: string;
  comments?: NewsfeedCommentsBase;
  likes?: BaseLikes;
}

export interface NewsfeedCommentsItemTypePhoto {
  access_key?: string;
  album_id: number;
  date?: number;
  /** At least 0. */
  height?: number;
  /** At least 0. */
  id: number;
  images?: PhotosImage[];
  lat?: number;
  long?: number;
  owner_id: number;
  photo_256?: string;
  thumb_hash?: string;
  can_comment?: BaseBoolInt | (number & {});
  place?: string;
  post_id?: number;
  sizes?: PhotosPhotoSizes[];
  square_crop?: string;
  text?: string;
  /** At least 1. */
  user_id?: number;
  /** At least 0. */
  width?: number;
  has_tags: boolean;
  likes?: BaseLikes;
  comments?: NewsfeedCommentsBase;
  reposts?: BaseRepostsInfo;
  tags?: BaseObjectCount;
  hidden?: BasePropertyExists;
  real_offset?: number;
  vertical_align?: "top" | "middle" | "bottom" | (string & {});
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id?: number;
}

export interface NewsfeedCommentsItemTypePost {
  /** At least 0. */
  carousel_offset?: number;
  inner_type: "wall_wallpost";
  access_key?: string;
  is_deleted?: boolean;
  deleted_reason?: string;
  deleted_details?: string;
  donut_miniapp_url?: string;
  attachments?: WallWallpostAttachment[];
  copyright?: WallPostCopyright;
  date?: number;
  /** At least 0. */
  edited?: number;
  from_id?: number;
  geo?: WallGeo;
  id?: number;
  is_archived?: boolean;
  is_favorite?: boolean;
  likes?: BaseLikesInfo;
  owner_id?: number;
  post_id?: number;
  parents_stack?: number[];
  post_source?: WallPostSource;
  post_type?: WallPostType | (string & {});
  reposts?: BaseRepostsInfo;
  signer_id?: number;
  text?: string;
  views?: WallViews;
  copy_history?: WallWallpostFull[];
  can_edit?: BaseBoolInt | (number & {});
  created_by?: number;
  can_delete?: BaseBoolInt | (number & {});
  can_pin?: BaseBoolInt | (number & {});
  donut?: WallWallpostDonut;
  is_pinned?: BaseBoolInt | (number & {});
  comments?: NewsfeedCommentsBase;
  marked_as_ads?: BaseBoolInt | (number & {});
  topic_id?: 0 | 1 | 7 | 12 | 16 | 19 | 21 | 23 | 25 | 26 | 32 | 43 | (number & {});
  /** 0 to 1. */
  short_text_rate?: number;
  hash?: string;
  type: NewsfeedNewsfeedItemType | (string & {});
  feedback?: NewsfeedItemWallpostFeedback;
  to_id?: number;
  source_id?: number;
}

export interface NewsfeedCommentsItemTypeTopic {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id?: number;
  date?: number;
  post_id?: number;
  text?: string;
  comments?: NewsfeedCommentsBase;
  likes?: BaseLikes;
}

export interface NewsfeedCommentsItemTypeVideo {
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
  comments?: NewsfeedCommentsBase;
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
  type?: "video" | "music_video" | "movie" | "live" | "short_video" | (string & {});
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
  source_id?: number;
  post_id?: number;
  text?: string;
}

export type NewsfeedIgnoreItemType = "wall" | "tag" | "profilephoto" | "video" | "photo" | "audio";

export interface NewsfeedItemAudio {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  audio?: NewsfeedItemAudioAudio;
  post_id?: number;
}

export interface NewsfeedItemAudioAudio {
  /** At least 0. */
  count?: number;
  items?: AudioAudio[];
}

export interface NewsfeedItemBase {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
}

export interface NewsfeedItemDigest {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  feed_id?: string;
  items?: NewsfeedItemDigestItem[];
  main_post_ids?: string[];
  template?: "list" | "grid" | "single" | (string & {});
  header?: NewsfeedItemDigestHeader;
  footer?: NewsfeedItemDigestFooter;
}

export interface NewsfeedItemDigestButton {
  title: string;
  /** Default: `"primary"`. */
  style?: "primary" | (string & {});
}

export interface NewsfeedItemDigestFooter {
  style: "text" | "button" | (string & {});
  text: string;
  button?: NewsfeedItemDigestButton;
  feed_id?: string;
}

export interface NewsfeedItemDigestFullItem {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  inner_type?: "newsfeed_item_digest_full_item";
  text?: string;
  source_name?: string;
  attachment_index?: number;
  attachment?: WallWallpostAttachment;
  style?: "default" | "inversed" | "spotlight" | (string & {});
  post: NewsfeedItemWallpost;
  badge_text?: string;
}

export interface NewsfeedItemDigestHeader {
  title: string;
  subtitle?: string;
  badge_text?: string;
  style: "singleline" | "multiline" | (string & {});
  button?: NewsfeedItemDigestButton;
}

export type NewsfeedItemDigestItem = NewsfeedItemDigestFullItem;

export interface NewsfeedItemFriend {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  friends?: NewsfeedItemFriendFriends;
}

export interface NewsfeedItemFriendFriends {
  /** At least 0. */
  count?: number;
  items?: BaseUserId[];
}

export interface NewsfeedItemHolidayRecommendationsBlockHeader {
  title?: string;
  subtitle?: string;
  image?: BaseImage[];
  action?: BaseLinkButtonAction;
}

export interface NewsfeedItemPhoto {
  /** At least 0. */
  carousel_offset?: number;
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  photos?: NewsfeedItemPhotoPhotos;
  post_id?: number;
}

export interface NewsfeedItemPhotoPhotos {
  /** At least 0. */
  count?: number;
  items?: PhotosPhoto[];
}

export interface NewsfeedItemPhotoTag {
  /** At least 0. */
  carousel_offset?: number;
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  photo_tags?: NewsfeedItemPhotoTagPhotoTags;
  post_id?: number;
}

export interface NewsfeedItemPhotoTagPhotoTags {
  /** At least 0. */
  count?: number;
  items?: PhotosPhoto[];
}

export interface NewsfeedItemPromoButton {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  text?: string;
  title?: string;
  action?: NewsfeedItemPromoButtonAction;
  images?: NewsfeedItemPromoButtonImage[];
}

export interface NewsfeedItemPromoButtonAction {
  url?: string;
  type?: string;
  target?: string;
}

export interface NewsfeedItemPromoButtonImage {
  width?: number;
  height?: number;
  url?: string;
}

export interface NewsfeedItemTopic {
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  comments?: BaseCommentsInfo;
  likes?: BaseLikesInfo;
  post_id: number;
  text: string;
}

export interface NewsfeedItemVideo {
  /** At least 0. */
  carousel_offset?: number;
  type: NewsfeedNewsfeedItemType | (string & {});
  source_id: number;
  date: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  video?: NewsfeedItemVideoVideo;
  post_id?: number;
}

export interface NewsfeedItemVideoVideo {
  /** At least 0. */
  count?: number;
  items?: VideoVideoFull[];
}

export interface NewsfeedItemWallpost {
  /** At least 0. */
  carousel_offset?: number;
  type?: WallPostType | (string & {});
  source_id: number;
  date?: number;
  /** 0 to 1. */
  short_text_rate?: number;
  feedback?: NewsfeedItemWallpostFeedback;
  inner_type: "wall_wallpost";
  access_key?: string;
  is_deleted?: boolean;
  deleted_reason?: string;
  deleted_details?: string;
  donut_miniapp_url?: string;
  attachments?: WallWallpostAttachment[];
  copyright?: WallPostCopyright;
  /** At least 0. */
  edited?: number;
  from_id?: number;
  geo?: WallGeo;
  id?: number;
  is_archived?: boolean;
  is_favorite?: boolean;
  likes?: BaseLikesInfo;
  owner_id?: number;
  post_id?: number;
  parents_stack?: number[];
  post_source?: WallPostSource;
  post_type?: WallPostType | (string & {});
  reposts?: BaseRepostsInfo;
  signer_id?: number;
  text?: string;
  views?: WallViews;
  copy_history?: WallWallpostFull[];
  can_edit?: BaseBoolInt | (number & {});
  created_by?: number;
  can_delete?: BaseBoolInt | (number & {});
  can_pin?: BaseBoolInt | (number & {});
  donut?: WallWallpostDonut;
  is_pinned?: BaseBoolInt | (number & {});
  comments?: BaseCommentsInfo;
  marked_as_ads?: BaseBoolInt | (number & {});
  topic_id?: 0 | 1 | 7 | 12 | 16 | 19 | 21 | 23 | 25 | 26 | 32 | 43 | (number & {});
  hash?: string;
  to_id?: number;
}

export interface NewsfeedItemWallpostFeedback {
  type: NewsfeedItemWallpostFeedbackType | (string & {});
  question: string;
  answers?: NewsfeedItemWallpostFeedbackAnswer[];
  /** 2 to 5. */
  stars_count?: 2 | 3 | 4 | 5 | (number & {});
  /** Exactly 2 items. */
  descriptions?: string[];
  gratitude?: string;
  track_code?: string;
}

export interface NewsfeedItemWallpostFeedbackAnswer {
  title: string;
  id: string;
}

export type NewsfeedItemWallpostFeedbackType = "buttons" | "stars";

export interface NewsfeedList {
  id: number;
  title: string;
}

export interface NewsfeedListFull {
  id: number;
  title: string;
  no_reposts?: BaseBoolInt | (number & {});
  source_ids?: number[];
}

export type NewsfeedNewsfeedItem =
  | NewsfeedItemWallpost
  | NewsfeedItemPhoto
  | NewsfeedItemPhotoTag
  | NewsfeedItemFriend
  | NewsfeedItemAudio
  | NewsfeedItemVideo
  | NewsfeedItemTopic
  | NewsfeedItemDigest
  | NewsfeedItemPromoButton;

export type NewsfeedNewsfeedItemType =
  | "post"
  | "photo"
  | "photo_tag"
  | "wall_photo"
  | "friend"
  | "audio"
  | "video"
  | "topic"
  | "digest"
  | "stories"
  | "note"
  | "audio_playlist"
  | "clip"
  | "clips_retention";

export interface NewsfeedGenericResponse {
  items: NewsfeedNewsfeedItem[];
  profiles: UsersUserFull[];
  groups: GroupsGroupFull[];
  lives_items?: NewsfeedNewsfeedItem[];
}

export interface NewsfeedGetBannedResponse {
  groups?: number[];
  members?: number[];
}

export interface NewsfeedGetBannedExtendedResponse {
  profiles?: UsersUserFull[];
  groups?: GroupsGroupFull[];
}

export interface NewsfeedGetCommentsResponse {
  items: NewsfeedCommentsItem[];
  profiles: UsersUserFull[];
  groups: GroupsGroupFull[];
  next_from?: string;
}

export interface NewsfeedGetListsResponse {
  count: number;
  items: NewsfeedList[];
}

export interface NewsfeedGetListsExtendedResponse {
  count: number;
  items: NewsfeedListFull[];
}

export interface NewsfeedGetMentionsResponse {
  count: number;
  items: WallWallpostFull[];
}

export interface NewsfeedGetSuggestedSourcesResponse {
  count: number;
  items: UsersSubscriptionsItem[];
}

export interface NewsfeedIgnoreItemResponse {
  /** Default: `true`. */
  status: boolean;
}

export interface NewsfeedSearchResponse {
  items: WallWallpostFull[];
  suggested_queries?: string[];
  next_from?: string;
  /** At least 0. */
  count: number;
  /** At least 0. */
  total_count?: number;
}

export interface NewsfeedSearchStrictResponse {
  items: WallWallpostFull[];
  suggested_queries?: string[];
  next_from?: string;
  /** At least 0. */
  count: number;
  /** At least 0. */
  total_count?: number;
}

export interface NewsfeedSearchExtendedResponse {
  items: WallWallpostFull[];
  profiles?: UsersUserFull[];
  groups?: GroupsGroupFull[];
  suggested_queries?: string[];
  next_from?: string;
  /** At least 0. */
  count: number;
  /** At least 0. */
  total_count?: number;
}

export interface NewsfeedSearchExtendedStrictResponse {
  items: WallWallpostFull[];
  profiles?: UsersUserFull[];
  groups?: GroupsGroupFull[];
  suggested_queries?: string[];
  next_from?: string;
  /** At least 0. */
  count: number;
  /** At least 0. */
  total_count?: number;
}
