// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  StoriesClickableArea,
  StoriesClickableSticker,
  StoriesClickableStickers,
  StoriesFeedItem,
  StoriesGetBannedExtendedResponse,
  StoriesGetBannedResponse,
  StoriesGetByIdExtendedResponse,
  StoriesGetPhotoUploadServerResponse,
  StoriesGetStatsV5200Response,
  StoriesGetV5113Response,
  StoriesGetVideoUploadServerResponse,
  StoriesGetViewersExtendedV5115Response,
  StoriesPromoBlock,
  StoriesReplies,
  StoriesSaveResponse,
  StoriesStatCategory,
  StoriesStatLine,
  StoriesStory,
  StoriesStoryLink,
  StoriesStoryStats,
  StoriesStoryStatsStat,
  StoriesStoryStatsState,
  StoriesStoryType,
  StoriesUploadLinkText,
  StoriesUploadResult,
  StoriesViewersItem,
} from "../models/index.js";
import { AppsAppMinSchema } from "./apps.js";
import { AudioAudioSchema } from "./audio.js";
import { BaseLinkSchema } from "./base.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { MarketMarketItemSchema } from "./market.js";
import { PhotosPhotoSchema } from "./photos.js";
import { PollsPollSchema } from "./polls.js";
import { UsersUserFullSchema, UsersUserSchema } from "./users.js";
import { VideoVideoFullSchema } from "./video.js";

export const StoriesClickableAreaSchema: z.ZodType<StoriesClickableArea> = /* @__PURE__ */ object(
  () => ({ x: z.int(), y: z.int() }),
);

export const StoriesClickableStickerSchema: z.ZodType<StoriesClickableSticker> =
  /* @__PURE__ */ object(() => ({
    clickable_area: z.array(StoriesClickableAreaSchema),
    id: z.int(),
    hashtag: z.string().optional(),
    link_object: BaseLinkSchema.optional(),
    mention: z.string().optional(),
    tooltip_text: z.string().optional(),
    owner_id: z.int().optional(),
    story_id: z.int().optional(),
    clip_id: z.int().optional(),
    video_id: z.int().optional(),
    question: z.string().optional(),
    question_button: z.string().optional(),
    place_id: z.int().optional(),
    market_item: MarketMarketItemSchema.optional(),
    audio: AudioAudioSchema.optional(),
    audio_start_time: z.int().optional(),
    style: z.string().optional(),
    type: z.string(),
    subtype: z.string().optional(),
    post_owner_id: z.int().optional(),
    post_id: z.int().optional(),
    poll: PollsPollSchema.optional(),
    color: z.string().optional(),
    sticker_id: z.int().optional(),
    sticker_pack_id: z.int().optional(),
    app: AppsAppMinSchema.optional(),
    app_context: z.string().optional(),
    has_new_interactions: z.boolean().optional(),
    is_broadcast_notify_allowed: z.boolean().optional(),
    situational_theme_id: z.int().optional(),
    situational_app_url: z.string().optional(),
  }));

export const StoriesClickableStickersSchema: z.ZodType<StoriesClickableStickers> =
  /* @__PURE__ */ object(() => ({
    clickable_stickers: z.array(StoriesClickableStickerSchema),
    original_height: z.int(),
    original_width: z.int(),
  }));

export const StoriesFeedItemSchema: z.ZodType<StoriesFeedItem> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  id: z.string().optional(),
  owner_id: z.int().optional(),
  stories: z.array(StoriesStorySchema).optional(),
  grouped: z.array(StoriesFeedItemSchema).optional(),
  app: AppsAppMinSchema.optional(),
  promo_data: StoriesPromoBlockSchema.optional(),
  track_code: z.string().optional(),
  has_unseen: z.boolean().optional(),
  name: z.string().optional(),
}));

export const StoriesPromoBlockSchema: z.ZodType<StoriesPromoBlock> = /* @__PURE__ */ object(() => ({
  name: z.string(),
  photo_50: z.string(),
  photo_100: z.string(),
  not_animated: z.boolean(),
  is_advice: z.boolean(),
}));

export const StoriesRepliesSchema: z.ZodType<StoriesReplies> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  new: z.int().optional(),
}));

export const StoriesStatCategorySchema: z.ZodType<StoriesStatCategory> = /* @__PURE__ */ object(
  () => ({ header: z.string(), type: z.string(), lines: z.array(StoriesStatLineSchema) }),
);

export const StoriesStatLineSchema: z.ZodType<StoriesStatLine> = /* @__PURE__ */ object(() => ({
  name: z.string(),
  type: z.string(),
  counter: z.int().optional(),
  is_unavailable: z.boolean().optional(),
}));

export const StoriesStorySchema: z.ZodType<StoriesStory> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  can_comment: z.number().optional(),
  can_reply: z.number().optional(),
  can_see: z.number().optional(),
  can_like: z.boolean().optional(),
  can_share: z.number().optional(),
  can_hide: z.number().optional(),
  date: z.int().optional(),
  expires_at: z.int().optional(),
  id: z.int(),
  is_deleted: z.boolean().optional(),
  is_expired: z.boolean().optional(),
  link: StoriesStoryLinkSchema.optional(),
  owner_id: z.int(),
  parent_story: StoriesStorySchema.optional(),
  parent_story_access_key: z.string().optional(),
  parent_story_id: z.int().optional(),
  parent_story_owner_id: z.int().optional(),
  photo: PhotosPhotoSchema.optional(),
  blurred_preview: z.string().optional(),
  replies: StoriesRepliesSchema.optional(),
  seen: z.number().optional(),
  type: z.string().optional(),
  clickable_stickers: StoriesClickableStickersSchema.optional(),
  video: VideoVideoFullSchema.optional(),
  views: z.int().optional(),
  can_ask: z.number().optional(),
  can_ask_anonymous: z.number().optional(),
  narratives_count: z.int().optional(),
  first_narrative_title: z.string().optional(),
  first_narrative_id: z.int().optional(),
  can_use_in_narrative: z.boolean().optional(),
}));

export const StoriesStoryLinkSchema: z.ZodType<StoriesStoryLink> = /* @__PURE__ */ object(() => ({
  text: z.string(),
  url: z.string(),
  link_url_target: z.string().optional(),
}));

export const StoriesStoryStatsSchema: z.ZodType<StoriesStoryStats> = /* @__PURE__ */ object(() => ({
  answer: StoriesStoryStatsStatSchema,
  bans: StoriesStoryStatsStatSchema,
  open_link: StoriesStoryStatsStatSchema,
  replies: StoriesStoryStatsStatSchema,
  shares: StoriesStoryStatsStatSchema,
  subscribers: StoriesStoryStatsStatSchema,
  views: StoriesStoryStatsStatSchema,
  likes: StoriesStoryStatsStatSchema,
}));

export const StoriesStoryStatsStatSchema: z.ZodType<StoriesStoryStatsStat> = /* @__PURE__ */ object(
  () => ({ count: z.int().optional(), state: z.string() }),
);

export const StoriesStoryStatsStateSchema: z.ZodType<StoriesStoryStatsState> =
  /* @__PURE__ */ model(() => z.literal(["on", "off", "hidden"]));

export const StoriesStoryTypeSchema: z.ZodType<StoriesStoryType> = /* @__PURE__ */ model(() =>
  z.literal(["photo", "video", "live_active", "live_finished"]),
);

export const StoriesUploadLinkTextSchema: z.ZodType<StoriesUploadLinkText> = /* @__PURE__ */ model(
  () =>
    z.literal([
      "to_store",
      "vote",
      "more",
      "book",
      "order",
      "enroll",
      "fill",
      "signup",
      "buy",
      "ticket",
      "write",
      "open",
      "learn_more",
      "view",
      "go_to",
      "contact",
      "watch",
      "play",
      "install",
      "read",
      "calendar",
    ]),
);

export const StoriesUploadResultSchema: z.ZodType<StoriesUploadResult> = /* @__PURE__ */ object(
  () => ({ upload_result: z.string().optional() }),
);

export const StoriesViewersItemSchema: z.ZodType<StoriesViewersItem> = /* @__PURE__ */ object(
  () => ({ is_liked: z.boolean(), user_id: z.int(), user: UsersUserFullSchema.optional() }),
);

export const StoriesGetV5113ResponseSchema: z.ZodType<StoriesGetV5113Response> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(StoriesFeedItemSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    need_upload_screen: z.boolean().optional(),
    track_code: z.string().optional(),
    next_from: z.string().optional(),
  }));

export const StoriesGetBannedResponseSchema: z.ZodType<StoriesGetBannedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(z.int()) }));

export const StoriesGetBannedExtendedResponseSchema: z.ZodType<StoriesGetBannedExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(z.int()),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const StoriesGetByIdExtendedResponseSchema: z.ZodType<StoriesGetByIdExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(StoriesStorySchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const StoriesGetStatsV5200ResponseSchema: z.ZodType<StoriesGetStatsV5200Response> =
  /* @__PURE__ */ object(() => ({
    preview: z.string().optional(),
    achievement: z.string().optional(),
    achievement_subtitle: z.string().optional(),
    categories: z.array(StoriesStatCategorySchema).optional(),
    need_privacy_block: z.boolean().optional(),
  }));

export const StoriesGetPhotoUploadServerResponseSchema: z.ZodType<StoriesGetPhotoUploadServerResponse> =
  /* @__PURE__ */ object(() => ({ upload_url: z.string(), user_ids: z.array(z.int()) }));

export const StoriesGetVideoUploadServerResponseSchema: z.ZodType<StoriesGetVideoUploadServerResponse> =
  /* @__PURE__ */ object(() => ({ upload_url: z.string(), user_ids: z.array(z.int()) }));

export const StoriesGetViewersExtendedV5115ResponseSchema: z.ZodType<StoriesGetViewersExtendedV5115Response> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(StoriesViewersItemSchema),
    hidden_reason: z.string().optional(),
    next_from: z.string().optional(),
  }));

export const StoriesSaveResponseSchema: z.ZodType<StoriesSaveResponse> = /* @__PURE__ */ object(
  () => ({
    count: z.int(),
    items: z.array(StoriesStorySchema),
    profiles: z.array(UsersUserSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }),
);
