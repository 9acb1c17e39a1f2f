// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  VideoAddAlbumResponse,
  VideoEditResponse,
  VideoEpisode,
  VideoGetAlbumsByVideoExtendedResponse,
  VideoGetAlbumsExtendedResponse,
  VideoGetAlbumsResponse,
  VideoGetCommentsExtendedResponse,
  VideoGetCommentsResponse,
  VideoGetLongPollServerResponse,
  VideoGetResponse,
  VideoGetThumbUploadUrlResponse,
  VideoLiveCategory,
  VideoLiveInfo,
  VideoLiveSettings,
  VideoSaveResult,
  VideoSaveUploadedThumbResponse,
  VideoSearchExtendedResponse,
  VideoSearchResponse,
  VideoStartStreamingResponse,
  VideoStopStreamingResponse,
  VideoStreamInputParams,
  VideoVideo,
  VideoVideoAlbum,
  VideoVideoAlbumFull,
  VideoVideoFiles,
  VideoVideoFull,
  VideoVideoImage,
} from "../models/index.js";
import { BaseLikesSchema, BasePropertyExistsSchema, BaseRepostsInfoSchema } from "./base.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { UsersUserFullSchema, UsersUserSchema } from "./users.js";
import { WallWallCommentSchema } from "./wall.js";

export const VideoEpisodeSchema: z.ZodType<VideoEpisode> = /* @__PURE__ */ object(() => ({
  time: z.int().optional(),
  text: z.string().optional(),
}));

export const VideoLiveCategorySchema: z.ZodType<VideoLiveCategory> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  label: z.string(),
  sublist: z.array(VideoLiveCategorySchema).optional(),
}));

export const VideoLiveInfoSchema: z.ZodType<VideoLiveInfo> = /* @__PURE__ */ object(() => ({
  enabled: z.number(),
  is_notifications_blocked: z.number().optional(),
}));

export const VideoLiveSettingsSchema: z.ZodType<VideoLiveSettings> = /* @__PURE__ */ object(() => ({
  can_rewind: z.number().optional(),
  is_endless: z.number().optional(),
  max_duration: z.int().optional(),
  is_clips_live: z.number().optional(),
}));

export const VideoSaveResultSchema: z.ZodType<VideoSaveResult> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  description: z.string().optional(),
  owner_id: z.int().optional(),
  title: z.string().optional(),
  upload_url: z.string().optional(),
  video_id: z.int().optional(),
}));

export const VideoStreamInputParamsSchema: z.ZodType<VideoStreamInputParams> =
  /* @__PURE__ */ object(() => ({
    url: z.string().optional(),
    key: z.string().optional(),
    okmp_url: z.string().optional(),
    webrtc_url: z.string().optional(),
  }));

export const VideoVideoSchema: z.ZodType<VideoVideo> = /* @__PURE__ */ object(() => ({
  response_type: z.string().optional(),
  access_key: z.string().optional(),
  adding_date: z.int().optional(),
  can_comment: z.number().optional(),
  can_edit: z.number().optional(),
  can_delete: z.number().optional(),
  can_like: z.number().optional(),
  can_repost: z.int().optional(),
  can_subscribe: z.number().optional(),
  can_be_promoted: z.number().optional(),
  can_add_to_faves: z.number().optional(),
  can_add: z.number().optional(),
  can_attach_link: z.number().optional(),
  can_edit_privacy: z.number().optional(),
  is_private: z.number().optional(),
  comments: z.int().optional(),
  date: z.int().optional(),
  description: z.string().optional(),
  duration: z.int().optional(),
  image: z.array(VideoVideoImageSchema).optional(),
  first_frame: z.array(VideoVideoImageSchema).optional(),
  width: z.int().optional(),
  height: z.int().optional(),
  id: z.int().optional(),
  owner_id: z.int().optional(),
  user_id: z.int().optional(),
  title: z.string().optional(),
  is_favorite: z.boolean().optional(),
  player: z.string().optional(),
  processing: BasePropertyExistsSchema.optional(),
  converting: z.number().optional(),
  added: z.number().optional(),
  is_subscribed: z.number().optional(),
  track_code: z.string().optional(),
  repeat: BasePropertyExistsSchema.optional(),
  type: z.string().optional(),
  views: z.int().optional(),
  local_views: z.int().optional(),
  content_restricted: z.int().optional(),
  content_restricted_message: z.string().optional(),
  balance: z.int().optional(),
  live: BasePropertyExistsSchema.optional(),
  upcoming: BasePropertyExistsSchema.optional(),
  live_start_time: z.int().optional(),
  live_notify: z.number().optional(),
  spectators: z.int().optional(),
  platform: z.string().optional(),
  likes: BaseLikesSchema.optional(),
  reposts: BaseRepostsInfoSchema.optional(),
}));

export const VideoVideoAlbumSchema: z.ZodType<VideoVideoAlbum> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  owner_id: z.int(),
  title: z.string(),
  track_code: z.string().optional(),
  response_type: z.string().optional(),
}));

export const VideoVideoAlbumFullSchema: z.ZodType<VideoVideoAlbumFull> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    owner_id: z.int(),
    title: z.string(),
    track_code: z.string().optional(),
    response_type: z.string().optional(),
    count: z.int(),
    image: z.array(VideoVideoImageSchema).optional(),
    image_blur: BasePropertyExistsSchema.optional(),
    is_system: BasePropertyExistsSchema.optional(),
    updated_time: z.int(),
    can_edit: z.number().optional(),
    can_delete: z.number().optional(),
    can_upload: z.number().optional(),
  }),
);

export const VideoVideoFilesSchema: z.ZodType<VideoVideoFiles> = /* @__PURE__ */ object(() => ({
  external: z.string().optional(),
  mp4_144: z.string().optional(),
  mp4_240: z.string().optional(),
  mp4_360: z.string().optional(),
  mp4_480: z.string().optional(),
  mp4_720: z.string().optional(),
  mp4_1080: z.string().optional(),
  mp4_1440: z.string().optional(),
  mp4_2160: z.string().optional(),
  flv_320: z.string().optional(),
}));

export const VideoVideoFullSchema: z.ZodType<VideoVideoFull> = /* @__PURE__ */ object(() => ({
  response_type: z.string().optional(),
  access_key: z.string().optional(),
  adding_date: z.int().optional(),
  can_comment: z.number().optional(),
  can_edit: z.number().optional(),
  can_delete: z.number().optional(),
  can_like: z.number().optional(),
  can_repost: z.int().optional(),
  can_subscribe: z.number().optional(),
  can_be_promoted: z.number().optional(),
  can_add_to_faves: z.number().optional(),
  can_add: z.number().optional(),
  can_attach_link: z.number().optional(),
  can_edit_privacy: z.number().optional(),
  is_private: z.number().optional(),
  comments: z.int().optional(),
  date: z.int().optional(),
  description: z.string().optional(),
  duration: z.int().optional(),
  image: z.array(VideoVideoImageSchema).optional(),
  first_frame: z.array(VideoVideoImageSchema).optional(),
  width: z.int().optional(),
  height: z.int().optional(),
  id: z.int().optional(),
  owner_id: z.int().optional(),
  user_id: z.int().optional(),
  title: z.string().optional(),
  is_favorite: z.boolean().optional(),
  player: z.string().optional(),
  processing: BasePropertyExistsSchema.optional(),
  converting: z.number().optional(),
  added: z.number().optional(),
  is_subscribed: z.number().optional(),
  track_code: z.string().optional(),
  repeat: BasePropertyExistsSchema.optional(),
  type: z.string().optional(),
  views: z.int().optional(),
  local_views: z.int().optional(),
  content_restricted: z.int().optional(),
  content_restricted_message: z.string().optional(),
  balance: z.int().optional(),
  live: BasePropertyExistsSchema.optional(),
  upcoming: BasePropertyExistsSchema.optional(),
  live_start_time: z.int().optional(),
  live_notify: z.number().optional(),
  spectators: z.int().optional(),
  platform: z.string().optional(),
  likes: BaseLikesSchema.optional(),
  reposts: BaseRepostsInfoSchema.optional(),
  files: VideoVideoFilesSchema.optional(),
  trailer: VideoVideoFilesSchema.optional(),
  episodes: z.array(VideoEpisodeSchema).optional(),
  live_settings: VideoLiveSettingsSchema.optional(),
}));

export const VideoVideoImageSchema: z.ZodType<VideoVideoImage> = /* @__PURE__ */ object(() => ({
  id: z.string().optional(),
  url: z.string(),
  width: z.int(),
  height: z.int(),
  theme: z.string().optional(),
  with_padding: BasePropertyExistsSchema.optional(),
  size: z.string().optional(),
}));

export const VideoAddAlbumResponseSchema: z.ZodType<VideoAddAlbumResponse> = /* @__PURE__ */ object(
  () => ({ album_id: z.int() }),
);

export const VideoEditResponseSchema: z.ZodType<VideoEditResponse> = /* @__PURE__ */ object(() => ({
  success: z.number(),
  access_key: z.string().optional(),
}));

export const VideoGetResponseSchema: z.ZodType<VideoGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(VideoVideoFullSchema),
  profiles: z.array(UsersUserFullSchema).optional(),
  groups: z.array(GroupsGroupFullSchema).optional(),
  max_attached_short_videos: z.int().optional(),
}));

export const VideoGetAlbumsResponseSchema: z.ZodType<VideoGetAlbumsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(VideoVideoAlbumSchema) }));

export const VideoGetAlbumsExtendedResponseSchema: z.ZodType<VideoGetAlbumsExtendedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(VideoVideoAlbumFullSchema) }));

export const VideoGetAlbumsByVideoExtendedResponseSchema: z.ZodType<VideoGetAlbumsByVideoExtendedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(VideoVideoAlbumFullSchema) }));

export const VideoGetCommentsResponseSchema: z.ZodType<VideoGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallCommentSchema),
    current_level_count: z.int().optional(),
    can_post: z.boolean().optional(),
    show_reply_button: z.boolean().optional(),
    groups_can_post: z.boolean().optional(),
    real_offset: z.int().optional(),
  }));

export const VideoGetCommentsExtendedResponseSchema: z.ZodType<VideoGetCommentsExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallCommentSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
    current_level_count: z.int().optional(),
    can_post: z.boolean().optional(),
    show_reply_button: z.boolean().optional(),
    groups_can_post: z.boolean().optional(),
    real_offset: z.int().optional(),
  }));

export const VideoGetLongPollServerResponseSchema: z.ZodType<VideoGetLongPollServerResponse> =
  /* @__PURE__ */ object(() => ({ url: z.string() }));

export const VideoGetThumbUploadUrlResponseSchema: z.ZodType<VideoGetThumbUploadUrlResponse> =
  /* @__PURE__ */ object(() => ({ upload_url: z.string() }));

export const VideoSaveUploadedThumbResponseSchema: z.ZodType<VideoSaveUploadedThumbResponse> =
  /* @__PURE__ */ object(() => ({
    image: z.array(VideoVideoImageSchema).optional(),
    photo_id: z.int(),
    photo_owner_id: z.int().optional(),
    photo_hash: z.string(),
  }));

export const VideoSearchResponseSchema: z.ZodType<VideoSearchResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(VideoVideoFullSchema) }),
);

export const VideoSearchExtendedResponseSchema: z.ZodType<VideoSearchExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(VideoVideoFullSchema),
    profiles: z.array(UsersUserSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const VideoStartStreamingResponseSchema: z.ZodType<VideoStartStreamingResponse> =
  /* @__PURE__ */ object(() => ({
    owner_id: z.int(),
    video_id: z.int(),
    name: z.string(),
    description: z.string(),
    access_key: z.string(),
    stream: VideoStreamInputParamsSchema,
    post_id: z.int().optional(),
  }));

export const VideoStopStreamingResponseSchema: z.ZodType<VideoStopStreamingResponse> =
  /* @__PURE__ */ object(() => ({ unique_viewers: z.int().optional() }));
