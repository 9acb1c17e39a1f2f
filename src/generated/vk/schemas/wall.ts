// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  WallAppPost,
  WallAttachedNote,
  WallCarouselBase,
  WallCommentAttachment,
  WallCommentAttachmentType,
  WallCreateCommentResponse,
  WallEditResponse,
  WallGeo,
  WallGetByIdExtendedResponse,
  WallGetByIdResponse,
  WallGetCommentExtendedResponse,
  WallGetCommentResponse,
  WallGetCommentsExtendedResponse,
  WallGetCommentsResponse,
  WallGetExtendedResponse,
  WallGetFilter,
  WallGetRepostsResponse,
  WallGetResponse,
  WallGraffiti,
  WallParseAttachedLinkResponse,
  WallPostAdsStealthResponse,
  WallPostCopyright,
  WallPostResponse,
  WallPostSource,
  WallPostSourceType,
  WallPostType,
  WallPostedPhoto,
  WallRepostResponse,
  WallSearchExtendedResponse,
  WallSearchResponse,
  WallViews,
  WallWallComment,
  WallWallCommentDonut,
  WallWallCommentDonutPlaceholder,
  WallWallItem,
  WallWallpost,
  WallWallpostAttachment,
  WallWallpostAttachmentType,
  WallWallpostCommentsDonut,
  WallWallpostCommentsDonutPlaceholder,
  WallWallpostDonut,
  WallWallpostDonutPlaceholder,
  WallWallpostFull,
} from "../models/index.js";
import { AudioAudioSchema } from "./audio.js";
import {
  BaseCommentsInfoSchema,
  BaseLikesInfoSchema,
  BaseLinkSchema,
  BaseRepostsInfoSchema,
  BaseStickerSchema,
} from "./base.js";
import { CommentThreadSchema } from "./comment.js";
import { DocsDocSchema } from "./docs.js";
import { EventsEventAttachSchema } from "./events.js";
import { GroupsGroupAttachSchema, GroupsGroupFullSchema } from "./groups.js";
import { MarketMarketAlbumSchema, MarketMarketItemSchema } from "./market.js";
import { NewsfeedItemWallpostFeedbackSchema } from "./newsfeed.js";
import { NotesNoteSchema } from "./notes.js";
import { PagesWikipageFullSchema } from "./pages.js";
import { PhotosPhotoAlbumSchema, PhotosPhotoSchema } from "./photos.js";
import { PollsPollSchema } from "./polls.js";
import { UsersUserFullSchema, UsersUserSchema } from "./users.js";
import { VideoVideoAlbumFullSchema, VideoVideoFullSchema, VideoVideoSchema } from "./video.js";

export const WallAppPostSchema: z.ZodType<WallAppPost> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  name: z.string().optional(),
  photo_130: z.string().optional(),
  photo_604: z.string().optional(),
}));

export const WallAttachedNoteSchema: z.ZodType<WallAttachedNote> = /* @__PURE__ */ object(() => ({
  comments: z.int(),
  date: z.int(),
  id: z.int(),
  owner_id: z.int(),
  read_comments: z.int(),
  title: z.string(),
  text: z.string().optional(),
  privacy_view: z.array(z.string()).optional(),
  privacy_comment: z.array(z.string()).optional(),
  can_comment: z.int().optional(),
  text_wiki: z.string().optional(),
  view_url: z.string(),
}));

export const WallCarouselBaseSchema: z.ZodType<WallCarouselBase> = /* @__PURE__ */ object(() => ({
  carousel_offset: z.int().optional(),
}));

export const WallCommentAttachmentSchema: z.ZodType<WallCommentAttachment> = /* @__PURE__ */ object(
  () => ({
    audio: AudioAudioSchema.optional(),
    doc: DocsDocSchema.optional(),
    link: BaseLinkSchema.optional(),
    market: MarketMarketItemSchema.optional(),
    market_market_album: MarketMarketAlbumSchema.optional(),
    note: WallAttachedNoteSchema.optional(),
    page: PagesWikipageFullSchema.optional(),
    photo: PhotosPhotoSchema.optional(),
    sticker: BaseStickerSchema.optional(),
    type: z.string(),
    video: VideoVideoSchema.optional(),
    graffiti: WallGraffitiSchema.optional(),
  }),
);

export const WallCommentAttachmentTypeSchema: z.ZodType<WallCommentAttachmentType> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "photo",
      "audio",
      "audio_playlist",
      "video",
      "doc",
      "link",
      "note",
      "page",
      "market_market_album",
      "market",
      "sticker",
      "graffiti",
    ]),
  );

export const WallGeoSchema: z.ZodType<WallGeo> = /* @__PURE__ */ object(() => ({
  coordinates: z.string().optional(),
  showmap: z.int().optional(),
  type: z.string().optional(),
}));

export const WallGetFilterSchema: z.ZodType<WallGetFilter> = /* @__PURE__ */ model(() =>
  z.literal(["owner", "others", "all", "postponed", "suggests", "archived", "donut"]),
);

export const WallGraffitiSchema: z.ZodType<WallGraffiti> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  owner_id: z.int().optional(),
  photo_200: z.string().optional(),
  photo_586: z.string().optional(),
  height: z.int().optional(),
  url: z.string().optional(),
  width: z.int().optional(),
  access_key: z.string().optional(),
}));

export const WallPostCopyrightSchema: z.ZodType<WallPostCopyright> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  link: z.string(),
  name: z.string(),
  type: z.string(),
}));

export const WallPostSourceSchema: z.ZodType<WallPostSource> = /* @__PURE__ */ object(() => ({
  data: z.string().optional(),
  platform: z.string().optional(),
  type: z.string().optional(),
  url: z.string().optional(),
  link: BaseLinkSchema.optional(),
}));

export const WallPostSourceTypeSchema: z.ZodType<WallPostSourceType> = /* @__PURE__ */ model(() =>
  z.literal(["vk", "widget", "api", "rss", "sms", "mvk"]),
);

export const WallPostTypeSchema: z.ZodType<WallPostType> = /* @__PURE__ */ model(() =>
  z.literal(["post", "copy", "reply", "postpone", "suggest", "post_ads", "photo", "video", "clip"]),
);

export const WallPostedPhotoSchema: z.ZodType<WallPostedPhoto> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  owner_id: z.int().optional(),
  photo_130: z.string().optional(),
  photo_604: z.string().optional(),
}));

export const WallViewsSchema: z.ZodType<WallViews> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
}));

export const WallWallCommentSchema: z.ZodType<WallWallComment> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  from_id: z.int(),
  can_edit: z.number().optional(),
  post_id: z.int().optional(),
  owner_id: z.int().optional(),
  parents_stack: z.array(z.int()).optional(),
  photo_id: z.int().optional(),
  video_id: z.int().optional(),
  date: z.int(),
  text: z.string(),
  attachments: z.array(WallWallpostAttachmentSchema).optional(),
  donut: WallWallCommentDonutSchema.optional(),
  likes: BaseLikesInfoSchema.optional(),
  real_offset: z.int().optional(),
  reply_to_user: z.int().optional(),
  reply_to_comment: z.int().optional(),
  thread: CommentThreadSchema.optional(),
  is_from_post_author: z.boolean().optional(),
  deleted: z.boolean().optional(),
  pid: z.int().optional(),
}));

export const WallWallCommentDonutSchema: z.ZodType<WallWallCommentDonut> = /* @__PURE__ */ object(
  () => ({
    is_don: z.boolean().optional(),
    placeholder: WallWallCommentDonutPlaceholderSchema.optional(),
  }),
);

export const WallWallCommentDonutPlaceholderSchema: z.ZodType<WallWallCommentDonutPlaceholder> =
  /* @__PURE__ */ object(() => ({ text: z.string() }));

export const WallWallItemSchema: z.ZodType<WallWallItem> = /* @__PURE__ */ model(
  () => WallWallpostFullSchema,
);

export const WallWallpostSchema: z.ZodType<WallWallpost> = /* @__PURE__ */ object(() => ({
  inner_type: z.literal("wall_wallpost").optional(),
  access_key: z.string().optional(),
  is_deleted: z.boolean().optional(),
  deleted_reason: z.string().optional(),
  deleted_details: z.string().optional(),
  donut_miniapp_url: z.string().optional(),
  attachments: z.array(WallWallpostAttachmentSchema).optional(),
  copyright: WallPostCopyrightSchema.optional(),
  date: z.int().optional(),
  edited: z.int().optional(),
  from_id: z.int().optional(),
  geo: WallGeoSchema.optional(),
  id: z.int().optional(),
  is_archived: z.boolean().optional(),
  is_favorite: z.boolean().optional(),
  likes: BaseLikesInfoSchema.optional(),
  owner_id: z.int().optional(),
  post_id: z.int().optional(),
  parents_stack: z.array(z.int()).optional(),
  post_source: WallPostSourceSchema.optional(),
  post_type: z.string().optional(),
  reposts: BaseRepostsInfoSchema.optional(),
  signer_id: z.int().optional(),
  text: z.string().optional(),
  views: WallViewsSchema.optional(),
}));

export const WallWallpostAttachmentSchema: z.ZodType<WallWallpostAttachment> =
  /* @__PURE__ */ object(() => ({
    access_key: z.string().optional(),
    album: PhotosPhotoAlbumSchema.optional(),
    app: WallAppPostSchema.optional(),
    audio: AudioAudioSchema.optional(),
    doc: DocsDocSchema.optional(),
    event: EventsEventAttachSchema.optional(),
    group: GroupsGroupAttachSchema.optional(),
    graffiti: WallGraffitiSchema.optional(),
    link: BaseLinkSchema.optional(),
    market: MarketMarketItemSchema.optional(),
    market_album: MarketMarketAlbumSchema.optional(),
    note: NotesNoteSchema.optional(),
    page: PagesWikipageFullSchema.optional(),
    photo: PhotosPhotoSchema.optional(),
    poll: PollsPollSchema.optional(),
    posted_photo: WallPostedPhotoSchema.optional(),
    type: z.string(),
    video: VideoVideoFullSchema.optional(),
    clip: VideoVideoFullSchema.optional(),
    video_playlist: VideoVideoAlbumFullSchema.optional(),
  }));

export const WallWallpostAttachmentTypeSchema: z.ZodType<WallWallpostAttachmentType> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "photo",
      "photos_list",
      "posted_photo",
      "audio",
      "audio_playlist",
      "video",
      "clip",
      "video_playlist",
      "doc",
      "link",
      "graffiti",
      "note",
      "app",
      "poll",
      "page",
      "album",
      "market_album",
      "market",
      "event",
      "donut_link",
      "article",
      "textlive",
      "textpost",
      "textpost_publish",
      "situational_theme",
      "group",
      "sticker",
      "podcast",
    ]),
  );

export const WallWallpostCommentsDonutSchema: z.ZodType<WallWallpostCommentsDonut> =
  /* @__PURE__ */ object(() => ({
    placeholder: WallWallpostCommentsDonutPlaceholderSchema.optional(),
  }));

export const WallWallpostCommentsDonutPlaceholderSchema: z.ZodType<WallWallpostCommentsDonutPlaceholder> =
  /* @__PURE__ */ object(() => ({ text: z.string() }));

export const WallWallpostDonutSchema: z.ZodType<WallWallpostDonut> = /* @__PURE__ */ object(() => ({
  is_donut: z.boolean(),
  paid_duration: z.int().optional(),
  placeholder: WallWallpostDonutPlaceholderSchema.optional(),
  can_publish_free_copy: z.boolean().optional(),
  edit_mode: z.string().optional(),
}));

export const WallWallpostDonutPlaceholderSchema: z.ZodType<WallWallpostDonutPlaceholder> =
  /* @__PURE__ */ object(() => ({ text: z.string() }));

export const WallWallpostFullSchema: z.ZodType<WallWallpostFull> = /* @__PURE__ */ object(() => ({
  carousel_offset: z.int().optional(),
  inner_type: z.literal("wall_wallpost").optional(),
  access_key: z.string().optional(),
  is_deleted: z.boolean().optional(),
  deleted_reason: z.string().optional(),
  deleted_details: z.string().optional(),
  donut_miniapp_url: z.string().optional(),
  attachments: z.array(WallWallpostAttachmentSchema).optional(),
  copyright: WallPostCopyrightSchema.optional(),
  date: z.int().optional(),
  edited: z.int().optional(),
  from_id: z.int().optional(),
  geo: WallGeoSchema.optional(),
  id: z.int().optional(),
  is_archived: z.boolean().optional(),
  is_favorite: z.boolean().optional(),
  likes: BaseLikesInfoSchema.optional(),
  owner_id: z.int().optional(),
  post_id: z.int().optional(),
  parents_stack: z.array(z.int()).optional(),
  post_source: WallPostSourceSchema.optional(),
  post_type: z.string().optional(),
  reposts: BaseRepostsInfoSchema.optional(),
  signer_id: z.int().optional(),
  text: z.string().optional(),
  views: WallViewsSchema.optional(),
  copy_history: z.array(WallWallpostFullSchema).optional(),
  can_edit: z.number().optional(),
  created_by: z.int().optional(),
  can_delete: z.number().optional(),
  can_pin: z.number().optional(),
  donut: WallWallpostDonutSchema.optional(),
  is_pinned: z.number().optional(),
  comments: BaseCommentsInfoSchema.optional(),
  marked_as_ads: z.number().optional(),
  topic_id: z.number().optional(),
  short_text_rate: z.number().optional(),
  hash: z.string().optional(),
  type: z.string().optional(),
  feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
  to_id: z.int().optional(),
}));

export const WallCreateCommentResponseSchema: z.ZodType<WallCreateCommentResponse> =
  /* @__PURE__ */ object(() => ({
    comment_id: z.int(),
    parents_stack: z.array(z.int()).optional(),
  }));

export const WallEditResponseSchema: z.ZodType<WallEditResponse> = /* @__PURE__ */ object(() => ({
  post_id: z.int(),
}));

export const WallGetResponseSchema: z.ZodType<WallGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(WallWallItemSchema),
}));

export const WallGetExtendedResponseSchema: z.ZodType<WallGetExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallItemSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const WallGetByIdResponseSchema: z.ZodType<WallGetByIdResponse> = /* @__PURE__ */ object(
  () => ({ items: z.array(WallWallItemSchema).optional() }),
);

export const WallGetByIdExtendedResponseSchema: z.ZodType<WallGetByIdExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallItemSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const WallGetCommentResponseSchema: z.ZodType<WallGetCommentResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallCommentSchema),
    can_post: z.boolean().optional(),
    show_reply_button: z.boolean().optional(),
    groups_can_post: z.boolean().optional(),
  }));

export const WallGetCommentExtendedResponseSchema: z.ZodType<WallGetCommentExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallCommentSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
    can_post: z.boolean().optional(),
    show_reply_button: z.boolean().optional(),
    groups_can_post: z.boolean().optional(),
    post_author_id: z.int().optional(),
  }));

export const WallGetCommentsResponseSchema: z.ZodType<WallGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallCommentSchema),
    current_level_count: z.int().optional(),
    can_post: z.boolean().optional(),
    show_reply_button: z.boolean().optional(),
    groups_can_post: z.boolean().optional(),
  }));

export const WallGetCommentsExtendedResponseSchema: z.ZodType<WallGetCommentsExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallCommentSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
    current_level_count: z.int().optional(),
    can_post: z.boolean().optional(),
    show_reply_button: z.boolean().optional(),
    groups_can_post: z.boolean().optional(),
    post_author_id: z.int().optional(),
  }));

export const WallGetRepostsResponseSchema: z.ZodType<WallGetRepostsResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallpostFullSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const WallParseAttachedLinkResponseSchema: z.ZodType<WallParseAttachedLinkResponse> =
  /* @__PURE__ */ object(() => ({
    data: z.array(WallWallpostAttachmentSchema),
    groups: z.array(GroupsGroupFullSchema).optional(),
    profiles: z.array(UsersUserSchema).optional(),
  }));

export const WallPostResponseSchema: z.ZodType<WallPostResponse> = /* @__PURE__ */ object(() => ({
  post_id: z.int(),
}));

export const WallPostAdsStealthResponseSchema: z.ZodType<WallPostAdsStealthResponse> =
  /* @__PURE__ */ object(() => ({ post_id: z.int() }));

export const WallRepostResponseSchema: z.ZodType<WallRepostResponse> = /* @__PURE__ */ object(
  () => ({
    success: z.int(),
    post_id: z.int(),
    reposts_count: z.int(),
    wall_repost_count: z.int().optional(),
    mail_repost_count: z.int().optional(),
    likes_count: z.int(),
  }),
);

export const WallSearchResponseSchema: z.ZodType<WallSearchResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(WallWallItemSchema) }),
);

export const WallSearchExtendedResponseSchema: z.ZodType<WallSearchExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallItemSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));
