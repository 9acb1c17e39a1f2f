// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  BaseBoolInt,
  BaseCity,
  BaseCommentsInfo,
  BaseCountry,
  BaseCropPhoto,
  BaseCropPhotoCrop,
  BaseCropPhotoRect,
  BaseError,
  BaseGeo,
  BaseGeoCoordinates,
  BaseGradientPoint,
  BaseImage,
  BaseLang,
  BaseLikes,
  BaseLikesInfo,
  BaseLink,
  BaseLinkApplication,
  BaseLinkApplicationStore,
  BaseLinkButton,
  BaseLinkButtonAction,
  BaseLinkButtonActionType,
  BaseLinkButtonStyle,
  BaseLinkNoProduct,
  BaseLinkProduct,
  BaseLinkProductCategory,
  BaseLinkProductStatus,
  BaseLinkRating,
  BaseMessageError,
  BaseNameCase,
  BaseObject,
  BaseObjectCount,
  BaseObjectWithName,
  BaseOwnerCover,
  BaseOwnerCoverCropParams,
  BasePlace,
  BasePropertyExists,
  BaseRepostsInfo,
  BaseRequestParam,
  BaseSex,
  BaseSticker,
  BaseStickerAnimation,
  BaseStickerNew,
  BaseUploadServer,
  BaseUserGroupFields,
  BaseUserId,
} from "../models/index.js";
import { LinkTargetObjectSchema } from "./link.js";
import { MarketMarketCategoryNestedSchema, MarketPriceSchema } from "./market.js";
import { PhotosPhotoSchema } from "./photos.js";
import { VideoVideoFullSchema } from "./video.js";
import { WallWallCommentSchema, WallWallpostCommentsDonutSchema } from "./wall.js";

export const BaseBoolIntSchema: z.ZodType<BaseBoolInt> = /* @__PURE__ */ model(() =>
  z.literal([0, 1]),
);

export const BaseCitySchema: z.ZodType<BaseCity> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
}));

export const BaseCommentsInfoSchema: z.ZodType<BaseCommentsInfo> = /* @__PURE__ */ object(() => ({
  can_post: z.number().optional(),
  can_open: z.number().optional(),
  can_close: z.number().optional(),
  can_view: z.number().optional(),
  count: z.int().optional(),
  groups_can_post: z.boolean().optional(),
  donut: WallWallpostCommentsDonutSchema.optional(),
  list: z.array(WallWallCommentSchema).optional(),
}));

export const BaseCountrySchema: z.ZodType<BaseCountry> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
}));

export const BaseCropPhotoSchema: z.ZodType<BaseCropPhoto> = /* @__PURE__ */ object(() => ({
  photo: PhotosPhotoSchema,
  crop: BaseCropPhotoCropSchema,
  rect: BaseCropPhotoRectSchema,
}));

export const BaseCropPhotoCropSchema: z.ZodType<BaseCropPhotoCrop> = /* @__PURE__ */ object(() => ({
  x: z.number(),
  y: z.number(),
  x2: z.number(),
  y2: z.number(),
}));

export const BaseCropPhotoRectSchema: z.ZodType<BaseCropPhotoRect> = /* @__PURE__ */ object(() => ({
  x: z.number(),
  y: z.number(),
  x2: z.number(),
  y2: z.number(),
}));

export const BaseErrorSchema: z.ZodType<BaseError> = /* @__PURE__ */ object(() => ({
  inner_type: z.literal("base_error").optional(),
  error_code: z.int(),
  error_subcode: z.int().optional(),
  error_msg: z.string().optional(),
  error_text: z.string().optional(),
  request_params: z.array(BaseRequestParamSchema).optional(),
}));

export const BaseGeoSchema: z.ZodType<BaseGeo> = /* @__PURE__ */ object(() => ({
  coordinates: BaseGeoCoordinatesSchema.optional(),
  place: BasePlaceSchema.optional(),
  showmap: z.int().optional(),
  type: z.string().optional(),
}));

export const BaseGeoCoordinatesSchema: z.ZodType<BaseGeoCoordinates> = /* @__PURE__ */ object(
  () => ({ latitude: z.number(), longitude: z.number() }),
);

export const BaseGradientPointSchema: z.ZodType<BaseGradientPoint> = /* @__PURE__ */ object(() => ({
  color: z.string(),
  position: z.number(),
}));

export const BaseImageSchema: z.ZodType<BaseImage> = /* @__PURE__ */ object(() => ({
  id: z.string().optional(),
  url: z.string(),
  width: z.int(),
  height: z.int(),
  theme: z.string().optional(),
}));

export const BaseLangSchema: z.ZodType<BaseLang> = /* @__PURE__ */ model(() =>
  z.literal(["ru", "ua", "be", "en", "es", "fi", "de", "it"]),
);

export const BaseLikesSchema: z.ZodType<BaseLikes> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  user_likes: z.number().optional(),
}));

export const BaseLikesInfoSchema: z.ZodType<BaseLikesInfo> = /* @__PURE__ */ object(() => ({
  can_like: z.number(),
  can_publish: z.number().optional(),
  can_like_as_author: z.number().optional(),
  can_like_by_group: z.number().optional(),
  count: z.int(),
  user_likes: z.number(),
  author_liked: z.boolean().optional(),
  group_liked: z.boolean().optional(),
  repost_disabled: z.boolean().optional(),
}));

export const BaseLinkSchema: z.ZodType<BaseLink> = /* @__PURE__ */ object(() => ({
  application: BaseLinkApplicationSchema.optional(),
  button: BaseLinkButtonSchema.optional(),
  caption: z.string().optional(),
  description: z.string().optional(),
  id: z.string().optional(),
  is_favorite: z.boolean().optional(),
  photo: PhotosPhotoSchema.optional(),
  preview_page: z.string().optional(),
  preview_url: z.string().optional(),
  rating: BaseLinkRatingSchema.optional(),
  title: z.string().optional(),
  url: z.string(),
  target_object: LinkTargetObjectSchema.optional(),
  is_external: z.boolean().optional(),
  video: VideoVideoFullSchema.optional(),
  text: z.string().optional(),
  product: BaseLinkProductSchema.optional(),
}));

export const BaseLinkApplicationSchema: z.ZodType<BaseLinkApplication> = /* @__PURE__ */ object(
  () => ({ app_id: z.number().optional(), store: BaseLinkApplicationStoreSchema.optional() }),
);

export const BaseLinkApplicationStoreSchema: z.ZodType<BaseLinkApplicationStore> =
  /* @__PURE__ */ object(() => ({ id: z.number().optional(), name: z.string().optional() }));

export const BaseLinkButtonSchema: z.ZodType<BaseLinkButton> = /* @__PURE__ */ object(() => ({
  action: BaseLinkButtonActionSchema.optional(),
  title: z.string().optional(),
  block_id: z.string().optional(),
  section_id: z.string().optional(),
  artist_id: z.string().optional(),
  curator_id: z.int().optional(),
  album_id: z.int().optional(),
  owner_id: z.int().optional(),
  icon: z.string().optional(),
  style: z.string().optional(),
  audio_id: z.int().optional(),
  hashtag: z.string().optional(),
}));

export const BaseLinkButtonActionSchema: z.ZodType<BaseLinkButtonAction> = /* @__PURE__ */ object(
  () => ({ type: z.string(), url: z.string().optional(), consume_reason: z.string().optional() }),
);

export const BaseLinkButtonActionTypeSchema: z.ZodType<BaseLinkButtonActionType> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "open_url",
      "market_clear_recent_queries",
      "close_web_app",
      "add_playlist",
      "open_search_tab",
      "open_search_filters",
      "import_contacts",
      "add_friends",
      "onboarding",
      "show_filters",
    ]),
  );

export const BaseLinkButtonStyleSchema: z.ZodType<BaseLinkButtonStyle> = /* @__PURE__ */ model(() =>
  z.literal([
    "updates",
    "default",
    "primary",
    "secondary",
    "tertiary",
    "float_bottom",
    "cell_button_centered_icon",
    "borderless_with_icon",
    "gray",
    "flat",
    "outline_with_chevron",
    "inline",
    "modal",
    "right_button",
  ]),
);

export const BaseLinkNoProductSchema: z.ZodType<BaseLinkNoProduct> = /* @__PURE__ */ object(() => ({
  application: BaseLinkApplicationSchema.optional(),
  button: BaseLinkButtonSchema.optional(),
  caption: z.string().optional(),
  description: z.string().optional(),
  id: z.string().optional(),
  is_favorite: z.boolean().optional(),
  photo: PhotosPhotoSchema.optional(),
  preview_page: z.string().optional(),
  preview_url: z.string().optional(),
  rating: BaseLinkRatingSchema.optional(),
  title: z.string().optional(),
  url: z.string(),
  target_object: LinkTargetObjectSchema.optional(),
  is_external: z.boolean().optional(),
  video: VideoVideoFullSchema.optional(),
}));

export const BaseLinkProductSchema: z.ZodType<BaseLinkProduct> = /* @__PURE__ */ object(() => ({
  price: MarketPriceSchema,
  merchant: z.string().optional(),
  category: BaseLinkProductCategorySchema.optional(),
  geo: BaseGeoCoordinatesSchema.optional(),
  distance: z.int().optional(),
  city: z.string().optional(),
  status: z.string().optional(),
  orders_count: z.int().optional(),
  type: z.literal("product").optional(),
}));

export const BaseLinkProductCategorySchema: z.ZodType<BaseLinkProductCategory> =
  /* @__PURE__ */ model(() => z.union([z.string(), MarketMarketCategoryNestedSchema]));

export const BaseLinkProductStatusSchema: z.ZodType<BaseLinkProductStatus> = /* @__PURE__ */ model(
  () => z.literal(["active", "blocked", "sold", "deleted", "archived"]),
);

export const BaseLinkRatingSchema: z.ZodType<BaseLinkRating> = /* @__PURE__ */ object(() => ({
  reviews_count: z.int().optional(),
  stars: z.number().optional(),
  type: z.literal("rating").optional(),
}));

export const BaseMessageErrorSchema: z.ZodType<BaseMessageError> = /* @__PURE__ */ object(() => ({
  code: z.int().optional(),
  description: z.string().optional(),
}));

export const BaseNameCaseSchema: z.ZodType<BaseNameCase> = /* @__PURE__ */ model(() =>
  z.literal(["Nom", "Gen", "Dat", "Acc", "Ins", "Abl"]),
);

export const BaseObjectSchema: z.ZodType<BaseObject> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
}));

export const BaseObjectCountSchema: z.ZodType<BaseObjectCount> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
}));

export const BaseObjectWithNameSchema: z.ZodType<BaseObjectWithName> = /* @__PURE__ */ object(
  () => ({ id: z.int(), name: z.string() }),
);

export const BaseOwnerCoverSchema: z.ZodType<BaseOwnerCover> = /* @__PURE__ */ object(() => ({
  enabled: z.number(),
  images: z.array(BaseImageSchema).optional(),
  crop_params: BaseOwnerCoverCropParamsSchema.optional(),
  original_image: BaseImageSchema.optional(),
  photo_id: z.int().optional(),
}));

export const BaseOwnerCoverCropParamsSchema: z.ZodType<BaseOwnerCoverCropParams> =
  /* @__PURE__ */ object(() => ({
    x: z.int().optional(),
    y: z.int().optional(),
    width: z.int().optional(),
    height: z.int().optional(),
  }));

export const BasePlaceSchema: z.ZodType<BasePlace> = /* @__PURE__ */ object(() => ({
  address: z.string().optional(),
  checkins: z.int().optional(),
  city: z.string().optional(),
  created: z.int().optional(),
  icon: z.string().optional(),
  id: z.int().optional(),
  latitude: z.number().optional(),
  longitude: z.number().optional(),
  title: z.string().optional(),
  type: z.string().optional(),
}));

export const BasePropertyExistsSchema: z.ZodType<BasePropertyExists> = /* @__PURE__ */ model(() =>
  z.literal(1),
);

export const BaseRepostsInfoSchema: z.ZodType<BaseRepostsInfo> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  wall_count: z.int().optional(),
  mail_count: z.int().optional(),
  user_reposted: z.number().optional(),
}));

export const BaseRequestParamSchema: z.ZodType<BaseRequestParam> = /* @__PURE__ */ object(() => ({
  key: z.string(),
  value: z.string(),
}));

export const BaseSexSchema: z.ZodType<BaseSex> = /* @__PURE__ */ model(() => z.literal([0, 1, 2]));

export const BaseStickerSchema: z.ZodType<BaseSticker> = /* @__PURE__ */ model(
  () => BaseStickerNewSchema,
);

export const BaseStickerAnimationSchema: z.ZodType<BaseStickerAnimation> = /* @__PURE__ */ object(
  () => ({ type: z.string().optional(), url: z.string().optional() }),
);

export const BaseStickerNewSchema: z.ZodType<BaseStickerNew> = /* @__PURE__ */ object(() => ({
  inner_type: z.literal("base_sticker_new").optional(),
  sticker_id: z.int().optional(),
  product_id: z.int().optional(),
  images: z.array(BaseImageSchema).optional(),
  images_with_background: z.array(BaseImageSchema).optional(),
  animation_url: z.string().optional(),
  animations: z.array(BaseStickerAnimationSchema).optional(),
  is_allowed: z.boolean().optional(),
}));

export const BaseUploadServerSchema: z.ZodType<BaseUploadServer> = /* @__PURE__ */ object(() => ({
  upload_url: z.string(),
}));

export const BaseUserGroupFieldsSchema: z.ZodType<BaseUserGroupFields> = /* @__PURE__ */ model(() =>
  z.literal([
    "about",
    "action_button",
    "activities",
    "activity",
    "addresses",
    "admin_level",
    "age_limits",
    "author_id",
    "ban_info",
    "bdate",
    "blacklisted",
    "blacklisted_by_me",
    "books",
    "can_ban",
    "can_create_topic",
    "can_message",
    "can_post",
    "can_see_all_posts",
    "can_see_audio",
    "can_send_friend_request",
    "can_upload_video",
    "can_write_private_message",
    "career",
    "city",
    "common_count",
    "connections",
    "contacts",
    "counters",
    "cover",
    "crop_photo",
    "deactivated",
    "description",
    "domain",
    "education",
    "exports",
    "finish_date",
    "fixed_post",
    "followers_count",
    "friend_status",
    "games",
    "has_market_app",
    "has_mobile",
    "has_photo",
    "home_town",
    "id",
    "interests",
    "is_admin",
    "is_closed",
    "is_favorite",
    "is_friend",
    "is_best_friend",
    "is_hidden_from_feed",
    "is_member",
    "is_messages_blocked",
    "can_send_notify",
    "is_subscribed",
    "last_seen",
    "links",
    "lists",
    "maiden_name",
    "main_album_id",
    "main_section",
    "market",
    "member_status",
    "members_count",
    "military",
    "movies",
    "music",
    "name",
    "nickname",
    "occupation",
    "online",
    "online_status",
    "personal",
    "phone",
    "photo_100",
    "photo_200",
    "photo_200_orig",
    "photo_400_orig",
    "photo_50",
    "photo_id",
    "photo_max",
    "photo_max_orig",
    "photo_avg_color",
    "quotes",
    "relation",
    "relatives",
    "schools",
    "screen_name",
    "sex",
    "site",
    "start_date",
    "status",
    "timezone",
    "trending",
    "tv",
    "type",
    "universities",
    "verified",
    "wall_comments",
    "wiki_page",
    "first_name",
    "first_name_acc",
    "first_name_dat",
    "first_name_gen",
    "last_name",
    "last_name_acc",
    "last_name_dat",
    "last_name_gen",
    "can_subscribe_stories",
    "is_subscribed_stories",
    "vk_admin_status",
    "can_upload_story",
    "clips_count",
    "image_status",
    "is_nft",
    "is_nft_photo",
    "is_verified",
  ]),
);

export const BaseUserIdSchema: z.ZodType<BaseUserId> = /* @__PURE__ */ object(() => ({
  user_id: z.int().optional(),
}));
