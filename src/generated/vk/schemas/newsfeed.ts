// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  NewsfeedCommentsBase,
  NewsfeedCommentsFilters,
  NewsfeedCommentsItem,
  NewsfeedCommentsItemBase,
  NewsfeedCommentsItemTypeMarket,
  NewsfeedCommentsItemTypeNotes,
  NewsfeedCommentsItemTypePhoto,
  NewsfeedCommentsItemTypePost,
  NewsfeedCommentsItemTypeTopic,
  NewsfeedCommentsItemTypeVideo,
  NewsfeedGenericResponse,
  NewsfeedGetBannedExtendedResponse,
  NewsfeedGetBannedResponse,
  NewsfeedGetCommentsResponse,
  NewsfeedGetListsExtendedResponse,
  NewsfeedGetListsResponse,
  NewsfeedGetMentionsResponse,
  NewsfeedGetSuggestedSourcesResponse,
  NewsfeedIgnoreItemResponse,
  NewsfeedIgnoreItemType,
  NewsfeedItemAudio,
  NewsfeedItemAudioAudio,
  NewsfeedItemBase,
  NewsfeedItemDigest,
  NewsfeedItemDigestButton,
  NewsfeedItemDigestFooter,
  NewsfeedItemDigestFullItem,
  NewsfeedItemDigestHeader,
  NewsfeedItemDigestItem,
  NewsfeedItemFriend,
  NewsfeedItemFriendFriends,
  NewsfeedItemHolidayRecommendationsBlockHeader,
  NewsfeedItemPhoto,
  NewsfeedItemPhotoPhotos,
  NewsfeedItemPhotoTag,
  NewsfeedItemPhotoTagPhotoTags,
  NewsfeedItemPromoButton,
  NewsfeedItemPromoButtonAction,
  NewsfeedItemPromoButtonImage,
  NewsfeedItemTopic,
  NewsfeedItemVideo,
  NewsfeedItemVideoVideo,
  NewsfeedItemWallpost,
  NewsfeedItemWallpostFeedback,
  NewsfeedItemWallpostFeedbackAnswer,
  NewsfeedItemWallpostFeedbackType,
  NewsfeedList,
  NewsfeedListFull,
  NewsfeedNewsfeedItem,
  NewsfeedNewsfeedItemType,
  NewsfeedSearchExtendedResponse,
  NewsfeedSearchExtendedStrictResponse,
  NewsfeedSearchResponse,
  NewsfeedSearchStrictResponse,
} from "../models/index.js";
import { AudioAudioSchema } from "./audio.js";
import {
  BaseCommentsInfoSchema,
  BaseImageSchema,
  BaseLikesInfoSchema,
  BaseLikesSchema,
  BaseLinkButtonActionSchema,
  BaseObjectCountSchema,
  BasePropertyExistsSchema,
  BaseRepostsInfoSchema,
  BaseUserIdSchema,
} from "./base.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { MarketMarketCategorySchema, MarketPriceSchema } from "./market.js";
import { PhotosImageSchema, PhotosPhotoSchema, PhotosPhotoSizesSchema } from "./photos.js";
import { UsersSubscriptionsItemSchema, UsersUserFullSchema } from "./users.js";
import { VideoVideoFullSchema, VideoVideoImageSchema } from "./video.js";
import {
  WallGeoSchema,
  WallPostCopyrightSchema,
  WallPostSourceSchema,
  WallViewsSchema,
  WallWallCommentSchema,
  WallWallpostAttachmentSchema,
  WallWallpostCommentsDonutSchema,
  WallWallpostDonutSchema,
  WallWallpostFullSchema,
} from "./wall.js";

export const NewsfeedCommentsBaseSchema: z.ZodType<NewsfeedCommentsBase> = /* @__PURE__ */ object(
  () => ({
    can_post: z.number().optional(),
    can_open: z.number().optional(),
    can_close: z.number().optional(),
    can_view: z.number().optional(),
    count: z.int().optional(),
    groups_can_post: z.boolean().optional(),
    donut: WallWallpostCommentsDonutSchema.optional(),
    list: z.array(WallWallCommentSchema).optional(),
  }),
);

export const NewsfeedCommentsFiltersSchema: z.ZodType<NewsfeedCommentsFilters> =
  /* @__PURE__ */ model(() => z.literal(["post", "photo", "video", "topic", "note"]));

export const NewsfeedCommentsItemSchema: z.ZodType<NewsfeedCommentsItem> = /* @__PURE__ */ model(
  () =>
    z.union([
      NewsfeedCommentsItemTypeTopicSchema,
      NewsfeedCommentsItemTypePhotoSchema,
      NewsfeedCommentsItemTypeVideoSchema,
      NewsfeedCommentsItemTypeNotesSchema,
      NewsfeedCommentsItemTypePostSchema,
      NewsfeedCommentsItemTypeMarketSchema,
    ]),
);

export const NewsfeedCommentsItemBaseSchema: z.ZodType<NewsfeedCommentsItemBase> =
  /* @__PURE__ */ object(() => ({
    type: z.string(),
    source_id: z.int().optional(),
    date: z.int().optional(),
    post_id: z.int().optional(),
  }));

export const NewsfeedCommentsItemTypeMarketSchema: z.ZodType<NewsfeedCommentsItemTypeMarket> =
  /* @__PURE__ */ object(() => ({
    access_key: z.string().optional(),
    availability: z.number(),
    button_title: z.string().optional(),
    category: MarketMarketCategorySchema,
    category_v2: MarketMarketCategorySchema.optional(),
    date: z.int().optional(),
    description: z.string(),
    external_id: z.string().optional(),
    id: z.int(),
    is_favorite: z.boolean().optional(),
    owner_id: z.int(),
    is_owner: z.boolean().optional(),
    is_adult: z.boolean().optional(),
    price: MarketPriceSchema,
    thumb_photo: z.string().optional(),
    title: z.string(),
    url: z.string().optional(),
    variants_grouping_id: z.int().optional(),
    is_main_variant: z.boolean().optional(),
    sku: z.string().optional(),
    stock_amount: z.int().optional(),
    post_id: z.int().optional(),
    post_owner_id: z.int().optional(),
    type: z.string(),
    source_id: z.int().optional(),
    comments: NewsfeedCommentsBaseSchema.optional(),
    likes: BaseLikesSchema.optional(),
  }));

export const NewsfeedCommentsItemTypeNotesSchema: z.ZodType<NewsfeedCommentsItemTypeNotes> =
  /* @__PURE__ */ object(() => ({
    type: z.string(),
    source_id: z.int().optional(),
    date: z.int().optional(),
    post_id: z.int().optional(),
    text: z.string().optional(),
    comments: NewsfeedCommentsBaseSchema.optional(),
    likes: BaseLikesSchema.optional(),
  }));

export const NewsfeedCommentsItemTypePhotoSchema: z.ZodType<NewsfeedCommentsItemTypePhoto> =
  /* @__PURE__ */ object(() => ({
    access_key: z.string().optional(),
    album_id: z.int(),
    date: z.int().optional(),
    height: z.int().optional(),
    id: z.int(),
    images: z.array(PhotosImageSchema).optional(),
    lat: z.number().optional(),
    long: z.number().optional(),
    owner_id: z.int(),
    photo_256: z.string().optional(),
    thumb_hash: z.string().optional(),
    can_comment: z.number().optional(),
    place: z.string().optional(),
    post_id: z.int().optional(),
    sizes: z.array(PhotosPhotoSizesSchema).optional(),
    square_crop: z.string().optional(),
    text: z.string().optional(),
    user_id: z.int().optional(),
    width: z.int().optional(),
    has_tags: z.boolean(),
    likes: BaseLikesSchema.optional(),
    comments: NewsfeedCommentsBaseSchema.optional(),
    reposts: BaseRepostsInfoSchema.optional(),
    tags: BaseObjectCountSchema.optional(),
    hidden: BasePropertyExistsSchema.optional(),
    real_offset: z.int().optional(),
    vertical_align: z.string().optional(),
    type: z.string(),
    source_id: z.int().optional(),
  }));

export const NewsfeedCommentsItemTypePostSchema: z.ZodType<NewsfeedCommentsItemTypePost> =
  /* @__PURE__ */ object(() => ({
    carousel_offset: z.int().optional(),
    inner_type: z.literal("wall_wallpost"),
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
    comments: NewsfeedCommentsBaseSchema.optional(),
    marked_as_ads: z.number().optional(),
    topic_id: z.number().optional(),
    short_text_rate: z.number().optional(),
    hash: z.string().optional(),
    type: z.string(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    to_id: z.int().optional(),
    source_id: z.int().optional(),
  }));

export const NewsfeedCommentsItemTypeTopicSchema: z.ZodType<NewsfeedCommentsItemTypeTopic> =
  /* @__PURE__ */ object(() => ({
    type: z.string(),
    source_id: z.int().optional(),
    date: z.int().optional(),
    post_id: z.int().optional(),
    text: z.string().optional(),
    comments: NewsfeedCommentsBaseSchema.optional(),
    likes: BaseLikesSchema.optional(),
  }));

export const NewsfeedCommentsItemTypeVideoSchema: z.ZodType<NewsfeedCommentsItemTypeVideo> =
  /* @__PURE__ */ object(() => ({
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
    comments: NewsfeedCommentsBaseSchema.optional(),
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
    source_id: z.int().optional(),
    post_id: z.int().optional(),
    text: z.string().optional(),
  }));

export const NewsfeedIgnoreItemTypeSchema: z.ZodType<NewsfeedIgnoreItemType> =
  /* @__PURE__ */ model(() =>
    z.literal(["wall", "tag", "profilephoto", "video", "photo", "audio"]),
  );

export const NewsfeedItemAudioSchema: z.ZodType<NewsfeedItemAudio> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  source_id: z.int(),
  date: z.int(),
  short_text_rate: z.number().optional(),
  feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
  audio: NewsfeedItemAudioAudioSchema.optional(),
  post_id: z.int().optional(),
}));

export const NewsfeedItemAudioAudioSchema: z.ZodType<NewsfeedItemAudioAudio> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(AudioAudioSchema).optional(),
  }));

export const NewsfeedItemBaseSchema: z.ZodType<NewsfeedItemBase> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  source_id: z.int(),
  date: z.int(),
  short_text_rate: z.number().optional(),
  feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
}));

export const NewsfeedItemDigestSchema: z.ZodType<NewsfeedItemDigest> = /* @__PURE__ */ object(
  () => ({
    type: z.string(),
    source_id: z.int(),
    date: z.int(),
    short_text_rate: z.number().optional(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    feed_id: z.string().optional(),
    items: z.array(NewsfeedItemDigestItemSchema).optional(),
    main_post_ids: z.array(z.string()).optional(),
    template: z.string().optional(),
    header: NewsfeedItemDigestHeaderSchema.optional(),
    footer: NewsfeedItemDigestFooterSchema.optional(),
  }),
);

export const NewsfeedItemDigestButtonSchema: z.ZodType<NewsfeedItemDigestButton> =
  /* @__PURE__ */ object(() => ({ title: z.string(), style: z.string().optional() }));

export const NewsfeedItemDigestFooterSchema: z.ZodType<NewsfeedItemDigestFooter> =
  /* @__PURE__ */ object(() => ({
    style: z.string(),
    text: z.string(),
    button: NewsfeedItemDigestButtonSchema.optional(),
    feed_id: z.string().optional(),
  }));

export const NewsfeedItemDigestFullItemSchema: z.ZodType<NewsfeedItemDigestFullItem> =
  /* @__PURE__ */ object(() => ({
    type: z.string(),
    source_id: z.int(),
    date: z.int(),
    short_text_rate: z.number().optional(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    inner_type: z.literal("newsfeed_item_digest_full_item").optional(),
    text: z.string().optional(),
    source_name: z.string().optional(),
    attachment_index: z.int().optional(),
    attachment: WallWallpostAttachmentSchema.optional(),
    style: z.string().optional(),
    post: NewsfeedItemWallpostSchema,
    badge_text: z.string().optional(),
  }));

export const NewsfeedItemDigestHeaderSchema: z.ZodType<NewsfeedItemDigestHeader> =
  /* @__PURE__ */ object(() => ({
    title: z.string(),
    subtitle: z.string().optional(),
    badge_text: z.string().optional(),
    style: z.string(),
    button: NewsfeedItemDigestButtonSchema.optional(),
  }));

export const NewsfeedItemDigestItemSchema: z.ZodType<NewsfeedItemDigestItem> =
  /* @__PURE__ */ model(() => NewsfeedItemDigestFullItemSchema);

export const NewsfeedItemFriendSchema: z.ZodType<NewsfeedItemFriend> = /* @__PURE__ */ object(
  () => ({
    type: z.string(),
    source_id: z.int(),
    date: z.int(),
    short_text_rate: z.number().optional(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    friends: NewsfeedItemFriendFriendsSchema.optional(),
  }),
);

export const NewsfeedItemFriendFriendsSchema: z.ZodType<NewsfeedItemFriendFriends> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(BaseUserIdSchema).optional(),
  }));

export const NewsfeedItemHolidayRecommendationsBlockHeaderSchema: z.ZodType<NewsfeedItemHolidayRecommendationsBlockHeader> =
  /* @__PURE__ */ object(() => ({
    title: z.string().optional(),
    subtitle: z.string().optional(),
    image: z.array(BaseImageSchema).optional(),
    action: BaseLinkButtonActionSchema.optional(),
  }));

export const NewsfeedItemPhotoSchema: z.ZodType<NewsfeedItemPhoto> = /* @__PURE__ */ object(() => ({
  carousel_offset: z.int().optional(),
  type: z.string(),
  source_id: z.int(),
  date: z.int(),
  short_text_rate: z.number().optional(),
  feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
  photos: NewsfeedItemPhotoPhotosSchema.optional(),
  post_id: z.int().optional(),
}));

export const NewsfeedItemPhotoPhotosSchema: z.ZodType<NewsfeedItemPhotoPhotos> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(PhotosPhotoSchema).optional(),
  }));

export const NewsfeedItemPhotoTagSchema: z.ZodType<NewsfeedItemPhotoTag> = /* @__PURE__ */ object(
  () => ({
    carousel_offset: z.int().optional(),
    type: z.string(),
    source_id: z.int(),
    date: z.int(),
    short_text_rate: z.number().optional(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    photo_tags: NewsfeedItemPhotoTagPhotoTagsSchema.optional(),
    post_id: z.int().optional(),
  }),
);

export const NewsfeedItemPhotoTagPhotoTagsSchema: z.ZodType<NewsfeedItemPhotoTagPhotoTags> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(PhotosPhotoSchema).optional(),
  }));

export const NewsfeedItemPromoButtonSchema: z.ZodType<NewsfeedItemPromoButton> =
  /* @__PURE__ */ object(() => ({
    type: z.string(),
    source_id: z.int(),
    date: z.int(),
    short_text_rate: z.number().optional(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    text: z.string().optional(),
    title: z.string().optional(),
    action: NewsfeedItemPromoButtonActionSchema.optional(),
    images: z.array(NewsfeedItemPromoButtonImageSchema).optional(),
  }));

export const NewsfeedItemPromoButtonActionSchema: z.ZodType<NewsfeedItemPromoButtonAction> =
  /* @__PURE__ */ object(() => ({
    url: z.string().optional(),
    type: z.string().optional(),
    target: z.string().optional(),
  }));

export const NewsfeedItemPromoButtonImageSchema: z.ZodType<NewsfeedItemPromoButtonImage> =
  /* @__PURE__ */ object(() => ({
    width: z.int().optional(),
    height: z.int().optional(),
    url: z.string().optional(),
  }));

export const NewsfeedItemTopicSchema: z.ZodType<NewsfeedItemTopic> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  source_id: z.int(),
  date: z.int(),
  short_text_rate: z.number().optional(),
  feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
  comments: BaseCommentsInfoSchema.optional(),
  likes: BaseLikesInfoSchema.optional(),
  post_id: z.int(),
  text: z.string(),
}));

export const NewsfeedItemVideoSchema: z.ZodType<NewsfeedItemVideo> = /* @__PURE__ */ object(() => ({
  carousel_offset: z.int().optional(),
  type: z.string(),
  source_id: z.int(),
  date: z.int(),
  short_text_rate: z.number().optional(),
  feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
  video: NewsfeedItemVideoVideoSchema.optional(),
  post_id: z.int().optional(),
}));

export const NewsfeedItemVideoVideoSchema: z.ZodType<NewsfeedItemVideoVideo> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(VideoVideoFullSchema).optional(),
  }));

export const NewsfeedItemWallpostSchema: z.ZodType<NewsfeedItemWallpost> = /* @__PURE__ */ object(
  () => ({
    carousel_offset: z.int().optional(),
    type: z.string().optional(),
    source_id: z.int(),
    date: z.int().optional(),
    short_text_rate: z.number().optional(),
    feedback: NewsfeedItemWallpostFeedbackSchema.optional(),
    inner_type: z.literal("wall_wallpost"),
    access_key: z.string().optional(),
    is_deleted: z.boolean().optional(),
    deleted_reason: z.string().optional(),
    deleted_details: z.string().optional(),
    donut_miniapp_url: z.string().optional(),
    attachments: z.array(WallWallpostAttachmentSchema).optional(),
    copyright: WallPostCopyrightSchema.optional(),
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
    hash: z.string().optional(),
    to_id: z.int().optional(),
  }),
);

export const NewsfeedItemWallpostFeedbackSchema: z.ZodType<NewsfeedItemWallpostFeedback> =
  /* @__PURE__ */ object(() => ({
    type: z.string(),
    question: z.string(),
    answers: z.array(NewsfeedItemWallpostFeedbackAnswerSchema).optional(),
    stars_count: z.int().optional(),
    descriptions: z.array(z.string()).optional(),
    gratitude: z.string().optional(),
    track_code: z.string().optional(),
  }));

export const NewsfeedItemWallpostFeedbackAnswerSchema: z.ZodType<NewsfeedItemWallpostFeedbackAnswer> =
  /* @__PURE__ */ object(() => ({ title: z.string(), id: z.string() }));

export const NewsfeedItemWallpostFeedbackTypeSchema: z.ZodType<NewsfeedItemWallpostFeedbackType> =
  /* @__PURE__ */ model(() => z.literal(["buttons", "stars"]));

export const NewsfeedListSchema: z.ZodType<NewsfeedList> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
}));

export const NewsfeedListFullSchema: z.ZodType<NewsfeedListFull> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
  no_reposts: z.number().optional(),
  source_ids: z.array(z.int()).optional(),
}));

export const NewsfeedNewsfeedItemSchema: z.ZodType<NewsfeedNewsfeedItem> = /* @__PURE__ */ model(
  () =>
    z.union([
      NewsfeedItemWallpostSchema,
      NewsfeedItemPhotoSchema,
      NewsfeedItemPhotoTagSchema,
      NewsfeedItemFriendSchema,
      NewsfeedItemAudioSchema,
      NewsfeedItemVideoSchema,
      NewsfeedItemTopicSchema,
      NewsfeedItemDigestSchema,
      NewsfeedItemPromoButtonSchema,
    ]),
);

export const NewsfeedNewsfeedItemTypeSchema: z.ZodType<NewsfeedNewsfeedItemType> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "post",
      "photo",
      "photo_tag",
      "wall_photo",
      "friend",
      "audio",
      "video",
      "topic",
      "digest",
      "stories",
      "note",
      "audio_playlist",
      "clip",
      "clips_retention",
    ]),
  );

export const NewsfeedGenericResponseSchema: z.ZodType<NewsfeedGenericResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(NewsfeedNewsfeedItemSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
    lives_items: z.array(NewsfeedNewsfeedItemSchema).optional(),
  }));

export const NewsfeedGetBannedResponseSchema: z.ZodType<NewsfeedGetBannedResponse> =
  /* @__PURE__ */ object(() => ({
    groups: z.array(z.int()).optional(),
    members: z.array(z.int()).optional(),
  }));

export const NewsfeedGetBannedExtendedResponseSchema: z.ZodType<NewsfeedGetBannedExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const NewsfeedGetCommentsResponseSchema: z.ZodType<NewsfeedGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(NewsfeedCommentsItemSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
    next_from: z.string().optional(),
  }));

export const NewsfeedGetListsResponseSchema: z.ZodType<NewsfeedGetListsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(NewsfeedListSchema) }));

export const NewsfeedGetListsExtendedResponseSchema: z.ZodType<NewsfeedGetListsExtendedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(NewsfeedListFullSchema) }));

export const NewsfeedGetMentionsResponseSchema: z.ZodType<NewsfeedGetMentionsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(WallWallpostFullSchema) }));

export const NewsfeedGetSuggestedSourcesResponseSchema: z.ZodType<NewsfeedGetSuggestedSourcesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(UsersSubscriptionsItemSchema) }));

export const NewsfeedIgnoreItemResponseSchema: z.ZodType<NewsfeedIgnoreItemResponse> =
  /* @__PURE__ */ object(() => ({ status: z.boolean() }));

export const NewsfeedSearchResponseSchema: z.ZodType<NewsfeedSearchResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallpostFullSchema),
    suggested_queries: z.array(z.string()).optional(),
    next_from: z.string().optional(),
    count: z.int(),
    total_count: z.int().optional(),
  }));

export const NewsfeedSearchStrictResponseSchema: z.ZodType<NewsfeedSearchStrictResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallpostFullSchema),
    suggested_queries: z.array(z.string()).optional(),
    next_from: z.string().optional(),
    count: z.int(),
    total_count: z.int().optional(),
  }));

export const NewsfeedSearchExtendedResponseSchema: z.ZodType<NewsfeedSearchExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallpostFullSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    suggested_queries: z.array(z.string()).optional(),
    next_from: z.string().optional(),
    count: z.int(),
    total_count: z.int().optional(),
  }));

export const NewsfeedSearchExtendedStrictResponseSchema: z.ZodType<NewsfeedSearchExtendedStrictResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(WallWallpostFullSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    suggested_queries: z.array(z.string()).optional(),
    next_from: z.string().optional(),
    count: z.int(),
    total_count: z.int().optional(),
  }));
