// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  GroupsAddCallbackServerResponse,
  GroupsAddress,
  GroupsAddressTimetable,
  GroupsAddressTimetableDay,
  GroupsAddressWorkInfoStatus,
  GroupsAddressesInfo,
  GroupsBanInfo,
  GroupsBanInfoReason,
  GroupsCallbackServer,
  GroupsCallbackSettings,
  GroupsContactsItem,
  GroupsCountersGroup,
  GroupsFields,
  GroupsFilter,
  GroupsGetAddressesResponse,
  GroupsGetBannedResponse,
  GroupsGetByIdObjectResponse,
  GroupsGetCallbackConfirmationCodeResponse,
  GroupsGetCallbackServersResponse,
  GroupsGetCatalogInfoExtendedResponse,
  GroupsGetCatalogInfoResponse,
  GroupsGetInvitedUsersResponse,
  GroupsGetInvitesExtendedResponse,
  GroupsGetInvitesResponse,
  GroupsGetMembersFieldsResponse,
  GroupsGetMembersFilterResponse,
  GroupsGetMembersResponse,
  GroupsGetObjectExtendedResponse,
  GroupsGetOnlineStatusResponse,
  GroupsGetRequestsFieldsResponse,
  GroupsGetRequestsResponse,
  GroupsGetResponse,
  GroupsGetSettingsResponse,
  GroupsGetTokenPermissionsResponse,
  GroupsGroup,
  GroupsGroupAccess,
  GroupsGroupAdminLevel,
  GroupsGroupAgeLimits,
  GroupsGroupAttach,
  GroupsGroupAudio,
  GroupsGroupBanInfo,
  GroupsGroupCategory,
  GroupsGroupCategoryFull,
  GroupsGroupCategoryType,
  GroupsGroupDocs,
  GroupsGroupFull,
  GroupsGroupFullAgeLimits,
  GroupsGroupFullMemberStatus,
  GroupsGroupFullSection,
  GroupsGroupIsClosed,
  GroupsGroupMarketCurrency,
  GroupsGroupPhotos,
  GroupsGroupPublicCategoryList,
  GroupsGroupRole,
  GroupsGroupSubcategory,
  GroupsGroupSubject,
  GroupsGroupSuggestedPrivacy,
  GroupsGroupTag,
  GroupsGroupTopics,
  GroupsGroupType,
  GroupsGroupVideo,
  GroupsGroupWall,
  GroupsGroupWiki,
  GroupsGroupsArray,
  GroupsInviteUserIdsListResponse,
  GroupsIsMemberExtendedResponse,
  GroupsLinksItem,
  GroupsLiveCovers,
  GroupsLongPollEvents,
  GroupsLongPollServer,
  GroupsLongPollSettings,
  GroupsMarketInfo,
  GroupsMarketProperties,
  GroupsMarketState,
  GroupsMemberRole,
  GroupsMemberRolePermission,
  GroupsMemberRoleStatus,
  GroupsMemberStatus,
  GroupsMemberStatusFull,
  GroupsOnlineStatus,
  GroupsOnlineStatusType,
  GroupsOwnerXtrBanInfo,
  GroupsPhotoSize,
  GroupsProfileItem,
  GroupsRoleOptions,
  GroupsSearchResponse,
  GroupsSectionsListItem,
  GroupsSettingsTwitter,
  GroupsSubjectItem,
  GroupsTokenPermissionSetting,
  GroupsUserXtrRole,
} from "../models/index.js";
import { AppsAppMinSchema } from "./apps.js";
import { AudioAudioSchema } from "./audio.js";
import {
  BaseCitySchema,
  BaseCountrySchema,
  BaseCropPhotoSchema,
  BaseObjectSchema,
  BaseObjectWithNameSchema,
  BaseOwnerCoverSchema,
} from "./base.js";
import { DatabaseCityByIdSchema, DatabaseStationSchema } from "./database.js";
import { FriendsRequestsMutualSchema } from "./friends.js";
import { MarketCurrencySchema, MarketPriceSchema } from "./market.js";
import { OwnerStateSchema } from "./owner.js";
import { PhotosPhotoSchema } from "./photos.js";
import {
  UsersCareerSchema,
  UsersExportsSchema,
  UsersLastSeenSchema,
  UsersMilitarySchema,
  UsersOccupationSchema,
  UsersOnlineInfoSchema,
  UsersPersonalSchema,
  UsersRelativeSchema,
  UsersSchoolSchema,
  UsersUniversitySchema,
  UsersUserCountersSchema,
  UsersUserFullSchema,
  UsersUserMinSchema,
  UsersUserSchema,
} from "./users.js";
import { VideoLiveInfoSchema } from "./video.js";

export const GroupsAddressSchema: z.ZodType<GroupsAddress> = /* @__PURE__ */ object(() => ({
  additional_address: z.string().optional(),
  address: z.string().optional(),
  city_id: z.int().optional(),
  city: DatabaseCityByIdSchema.optional(),
  metro_station: DatabaseStationSchema.optional(),
  country: BaseCountrySchema.optional(),
  distance: z.int().optional(),
  id: z.int(),
  latitude: z.number().optional(),
  longitude: z.number().optional(),
  metro_station_id: z.int().optional(),
  phone: z.string().optional(),
  time_offset: z.int().optional(),
  timetable: GroupsAddressTimetableSchema.optional(),
  title: z.string().optional(),
  work_info_status: z.string().optional(),
  place_id: z.int().optional(),
}));

export const GroupsAddressTimetableSchema: z.ZodType<GroupsAddressTimetable> =
  /* @__PURE__ */ object(() => ({
    fri: GroupsAddressTimetableDaySchema.optional(),
    mon: GroupsAddressTimetableDaySchema.optional(),
    sat: GroupsAddressTimetableDaySchema.optional(),
    sun: GroupsAddressTimetableDaySchema.optional(),
    thu: GroupsAddressTimetableDaySchema.optional(),
    tue: GroupsAddressTimetableDaySchema.optional(),
    wed: GroupsAddressTimetableDaySchema.optional(),
  }));

export const GroupsAddressTimetableDaySchema: z.ZodType<GroupsAddressTimetableDay> =
  /* @__PURE__ */ object(() => ({
    break_close_time: z.int().optional(),
    break_open_time: z.int().optional(),
    close_time: z.int(),
    open_time: z.int(),
  }));

export const GroupsAddressWorkInfoStatusSchema: z.ZodType<GroupsAddressWorkInfoStatus> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "no_information",
      "temporarily_closed",
      "always_opened",
      "timetable",
      "forever_closed",
    ]),
  );

export const GroupsAddressesInfoSchema: z.ZodType<GroupsAddressesInfo> = /* @__PURE__ */ object(
  () => ({
    is_enabled: z.boolean(),
    main_address_id: z.int().optional(),
    main_address: GroupsAddressSchema.optional(),
    count: z.int().optional(),
  }),
);

export const GroupsBanInfoSchema: z.ZodType<GroupsBanInfo> = /* @__PURE__ */ object(() => ({
  admin_id: z.int().optional(),
  comment: z.string().optional(),
  comment_visible: z.boolean().optional(),
  is_closed: z.boolean().optional(),
  date: z.int().optional(),
  end_date: z.int().optional(),
  reason: z.number().optional(),
}));

export const GroupsBanInfoReasonSchema: z.ZodType<GroupsBanInfoReason> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2, 3, 4]),
);

export const GroupsCallbackServerSchema: z.ZodType<GroupsCallbackServer> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    title: z.string(),
    creator_id: z.int(),
    url: z.string(),
    secret_key: z.string(),
    status: z.string(),
  }),
);

export const GroupsCallbackSettingsSchema: z.ZodType<GroupsCallbackSettings> =
  /* @__PURE__ */ object(() => ({
    api_version: z.string().optional(),
    events: GroupsLongPollEventsSchema.optional(),
  }));

export const GroupsContactsItemSchema: z.ZodType<GroupsContactsItem> = /* @__PURE__ */ object(
  () => ({
    user_id: z.int().optional(),
    desc: z.string().optional(),
    phone: z.string().optional(),
    email: z.string().optional(),
  }),
);

export const GroupsCountersGroupSchema: z.ZodType<GroupsCountersGroup> = /* @__PURE__ */ object(
  () => ({
    addresses: z.int().optional(),
    albums: z.int().optional(),
    audios: z.int().optional(),
    audio_playlists: z.int().optional(),
    docs: z.int().optional(),
    market: z.int().optional(),
    photos: z.int().optional(),
    topics: z.int().optional(),
    videos: z.int().optional(),
    video_playlists: z.int().optional(),
    market_services: z.int().optional(),
    podcasts: z.int().optional(),
    articles: z.int().optional(),
    narratives: z.int().optional(),
    clips: z.int().optional(),
    clips_followers: z.int().optional(),
    videos_followers: z.int().optional(),
    clips_views: z.int().optional(),
    clips_likes: z.int().optional(),
  }),
);

export const GroupsFieldsSchema: z.ZodType<GroupsFields> = /* @__PURE__ */ model(() =>
  z.literal([
    "id",
    "name",
    "screen_name",
    "is_closed",
    "type",
    "is_admin",
    "admin_level",
    "is_member",
    "is_advertiser",
    "start_date",
    "finish_date",
    "deactivated",
    "photo_50",
    "photo_100",
    "photo_200",
    "photo_200_orig",
    "photo_400",
    "photo_400_orig",
    "photo_max",
    "photo_max_orig",
    "est_date",
    "public_date_label",
    "photo_max_size",
    "is_video_live_notifications_blocked",
    "video_live",
    "market",
    "member_status",
    "is_adult",
    "is_hidden_from_feed",
    "is_favorite",
    "is_subscribed",
    "city",
    "verified",
    "description",
    "wiki_page",
    "members_count",
    "members_count_text",
    "requests_count",
    "video_live_level",
    "video_live_count",
    "clips_count",
    "textlives_count",
    "counters",
    "cover",
    "can_post",
    "can_suggest",
    "can_upload_story",
    "can_upload_doc",
    "can_upload_video",
    "can_upload_clip",
    "can_see_all_posts",
    "can_create_topic",
    "activity",
    "fixed_post",
    "has_photo",
    "crop_photo",
    "status",
    "status_audio",
    "main_album_id",
    "links",
    "contacts",
    "wall",
    "site",
    "main_section",
    "secondary_section",
    "trending",
    "can_message",
    "is_messages_blocked",
    "can_send_notify",
    "online_status",
    "invited_by",
    "age_limits",
    "ban_info",
    "has_market_app",
    "using_vkpay_market_app",
    "has_group_channel",
    "addresses",
    "messages",
    "business_rating",
    "is_subscribed_podcasts",
    "can_subscribe_podcasts",
    "can_subscribe_posts",
    "live_covers",
    "stories_archive_count",
    "has_unseen_stories",
    "category",
    "category0",
    "category1",
    "rating",
    "is_market_market_link_attachment_enabled",
    "is_market_message_to_bc_attachment_enabled",
    "unread_count",
    "videos_count",
  ]),
);

export const GroupsFilterSchema: z.ZodType<GroupsFilter> = /* @__PURE__ */ model(() =>
  z.literal([
    "admin",
    "editor",
    "moder",
    "advertiser",
    "groups",
    "publics",
    "events",
    "has_addresses",
  ]),
);

export const GroupsGroupSchema: z.ZodType<GroupsGroup> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string().optional(),
  screen_name: z.string().optional(),
  is_closed: z.number().optional(),
  type: z.string().optional(),
  is_admin: z.number().optional(),
  admin_level: z.number().optional(),
  is_member: z.number().optional(),
  is_advertiser: z.number().optional(),
  start_date: z.int().optional(),
  finish_date: z.int().optional(),
  verified: z.number().optional(),
  deactivated: z.string().optional(),
  photo_50: z.string().optional(),
  photo_100: z.string().optional(),
  photo_200: z.string().optional(),
  photo_200_orig: z.string().optional(),
  photo_400: z.string().optional(),
  photo_400_orig: z.string().optional(),
  photo_max: z.string().optional(),
  photo_max_orig: z.string().optional(),
  est_date: z.string().optional(),
  public_date_label: z.string().optional(),
  photo_max_size: GroupsPhotoSizeSchema.optional(),
  is_video_live_notifications_blocked: z.number().optional(),
  video_live: VideoLiveInfoSchema.optional(),
}));

export const GroupsGroupAccessSchema: z.ZodType<GroupsGroupAccess> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupAdminLevelSchema: z.ZodType<GroupsGroupAdminLevel> = /* @__PURE__ */ model(
  () => z.literal([1, 2, 3]),
);

export const GroupsGroupAgeLimitsSchema: z.ZodType<GroupsGroupAgeLimits> = /* @__PURE__ */ model(
  () => z.literal([1, 2, 3]),
);

export const GroupsGroupAttachSchema: z.ZodType<GroupsGroupAttach> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  text: z.string(),
  status: z.string(),
  size: z.int(),
  is_favorite: z.boolean(),
}));

export const GroupsGroupAudioSchema: z.ZodType<GroupsGroupAudio> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupBanInfoSchema: z.ZodType<GroupsGroupBanInfo> = /* @__PURE__ */ object(
  () => ({
    comment: z.string().optional(),
    end_date: z.int().optional(),
    reason: z.number().optional(),
  }),
);

export const GroupsGroupCategorySchema: z.ZodType<GroupsGroupCategory> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    name: z.string(),
    subcategories: z.array(GroupsGroupSubcategorySchema).optional(),
  }),
);

export const GroupsGroupCategoryFullSchema: z.ZodType<GroupsGroupCategoryFull> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    name: z.string(),
    page_count: z.int(),
    page_previews: z.array(GroupsGroupSchema),
    subcategories: z.array(GroupsGroupCategorySchema).optional(),
  }));

export const GroupsGroupCategoryTypeSchema: z.ZodType<GroupsGroupCategoryType> =
  /* @__PURE__ */ object(() => ({ id: z.int(), name: z.string() }));

export const GroupsGroupDocsSchema: z.ZodType<GroupsGroupDocs> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupFullSchema: z.ZodType<GroupsGroupFull> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string().optional(),
  screen_name: z.string().optional(),
  is_closed: z.number().optional(),
  type: z.string().optional(),
  is_admin: z.number().optional(),
  admin_level: z.number().optional(),
  is_member: z.number().optional(),
  is_advertiser: z.number().optional(),
  start_date: z.int().optional(),
  finish_date: z.int().optional(),
  verified: z.number().optional(),
  deactivated: z.string().optional(),
  photo_50: z.string().optional(),
  photo_100: z.string().optional(),
  photo_200: z.string().optional(),
  photo_200_orig: z.string().optional(),
  photo_400: z.string().optional(),
  photo_400_orig: z.string().optional(),
  photo_max: z.string().optional(),
  photo_max_orig: z.string().optional(),
  est_date: z.string().optional(),
  public_date_label: z.string().optional(),
  photo_max_size: GroupsPhotoSizeSchema.optional(),
  is_video_live_notifications_blocked: z.number().optional(),
  video_live: VideoLiveInfoSchema.optional(),
  market: GroupsMarketInfoSchema.optional(),
  has_market_app: z.boolean().optional(),
  using_vkpay_market_app: z.boolean().optional(),
  member_status: z.number().optional(),
  is_adult: z.number().optional(),
  is_hidden_from_feed: z.number().optional(),
  is_favorite: z.number().optional(),
  is_subscribed: z.number().optional(),
  city: BaseObjectSchema.optional(),
  description: z.string().optional(),
  wiki_page: z.string().optional(),
  members_count: z.int().optional(),
  members_count_text: z.string().optional(),
  requests_count: z.int().optional(),
  video_live_level: z.int().optional(),
  video_live_count: z.int().optional(),
  clips_count: z.int().optional(),
  counters: GroupsCountersGroupSchema.optional(),
  textlives_count: z.int().optional(),
  cover: BaseOwnerCoverSchema.optional(),
  video_cover: BaseOwnerCoverSchema.optional(),
  can_post: z.number().optional(),
  can_suggest: z.number().optional(),
  can_upload_story: z.number().optional(),
  can_call_to_community: z.boolean().optional(),
  can_upload_doc: z.number().optional(),
  can_upload_video: z.number().optional(),
  can_upload_clip: z.number().optional(),
  can_see_all_posts: z.number().optional(),
  can_create_topic: z.number().optional(),
  activity: z.string().optional(),
  fixed_post: z.int().optional(),
  has_photo: z.number().optional(),
  crop_photo: BaseCropPhotoSchema.optional(),
  status: z.string().optional(),
  status_audio: AudioAudioSchema.optional(),
  main_album_id: z.int().optional(),
  links: z.array(GroupsLinksItemSchema).optional(),
  contacts: z.array(GroupsContactsItemSchema).optional(),
  wall: z.number().optional(),
  site: z.string().optional(),
  main_section: z.number().optional(),
  secondary_section: z.number().optional(),
  trending: z.number().optional(),
  can_message: z.number().optional(),
  is_messages_blocked: z.number().optional(),
  can_send_notify: z.number().optional(),
  online_status: GroupsOnlineStatusSchema.optional(),
  invited_by: z.int().optional(),
  age_limits: z.number().optional(),
  ban_info: GroupsGroupBanInfoSchema.optional(),
  has_group_channel: z.boolean().optional(),
  addresses: GroupsAddressesInfoSchema.optional(),
  is_subscribed_podcasts: z.boolean().optional(),
  can_subscribe_podcasts: z.boolean().optional(),
  can_subscribe_posts: z.boolean().optional(),
  live_covers: GroupsLiveCoversSchema.optional(),
  stories_archive_count: z.int().optional(),
  has_unseen_stories: z.boolean().optional(),
  video_notifications_status: z.string().optional(),
  videos_count: z.int().optional(),
}));

export const GroupsGroupFullAgeLimitsSchema: z.ZodType<GroupsGroupFullAgeLimits> =
  /* @__PURE__ */ model(() => z.literal([1, 2, 3]));

export const GroupsGroupFullMemberStatusSchema: z.ZodType<GroupsGroupFullMemberStatus> =
  /* @__PURE__ */ model(() => z.literal([0, 1, 2, 3, 4, 5]));

export const GroupsGroupFullSectionSchema: z.ZodType<GroupsGroupFullSection> =
  /* @__PURE__ */ model(() =>
    z.literal([
      0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 24, 26, 27, 31, 32, 33, 34, 35, 36,
      37, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 53, 54, 55, 57, 58, 59, 60, 61, 62,
    ]),
  );

export const GroupsGroupIsClosedSchema: z.ZodType<GroupsGroupIsClosed> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupMarketCurrencySchema: z.ZodType<GroupsGroupMarketCurrency> =
  /* @__PURE__ */ model(() => z.literal([643, 980, 398, 978, 840]));

export const GroupsGroupPhotosSchema: z.ZodType<GroupsGroupPhotos> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupPublicCategoryListSchema: z.ZodType<GroupsGroupPublicCategoryList> =
  /* @__PURE__ */ object(() => ({
    id: z.int().optional(),
    name: z.string().optional(),
    subcategories: z.array(GroupsGroupCategoryTypeSchema).optional(),
  }));

export const GroupsGroupRoleSchema: z.ZodType<GroupsGroupRole> = /* @__PURE__ */ model(() =>
  z.literal(["moderator", "editor", "administrator", "advertiser"]),
);

export const GroupsGroupSubcategorySchema: z.ZodType<GroupsGroupSubcategory> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    name: z.string(),
    genders: z.array(BaseObjectWithNameSchema).optional(),
  }));

export const GroupsGroupSubjectSchema: z.ZodType<GroupsGroupSubject> = /* @__PURE__ */ model(() =>
  z.literal([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
    27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42,
  ]),
);

export const GroupsGroupSuggestedPrivacySchema: z.ZodType<GroupsGroupSuggestedPrivacy> =
  /* @__PURE__ */ model(() => z.literal([0, 1, 2]));

export const GroupsGroupTagSchema: z.ZodType<GroupsGroupTag> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string(),
  color: z.string(),
  uses: z.int().optional(),
}));

export const GroupsGroupTopicsSchema: z.ZodType<GroupsGroupTopics> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupTypeSchema: z.ZodType<GroupsGroupType> = /* @__PURE__ */ model(() =>
  z.literal(["group", "page", "event"]),
);

export const GroupsGroupVideoSchema: z.ZodType<GroupsGroupVideo> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupWallSchema: z.ZodType<GroupsGroupWall> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2, 3]),
);

export const GroupsGroupWikiSchema: z.ZodType<GroupsGroupWiki> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const GroupsGroupsArraySchema: z.ZodType<GroupsGroupsArray> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(z.int()),
}));

export const GroupsLinksItemSchema: z.ZodType<GroupsLinksItem> = /* @__PURE__ */ object(() => ({
  name: z.string().optional(),
  desc: z.string().optional(),
  edit_title: z.number().optional(),
  id: z.int().optional(),
  photo_100: z.string().optional(),
  photo_50: z.string().optional(),
  url: z.string().optional(),
  image_processing: z.number().optional(),
}));

export const GroupsLiveCoversSchema: z.ZodType<GroupsLiveCovers> = /* @__PURE__ */ object(() => ({
  is_enabled: z.boolean(),
  is_scalable: z.boolean().optional(),
  story_ids: z.array(z.string()).optional(),
}));

export const GroupsLongPollEventsSchema: z.ZodType<GroupsLongPollEvents> = /* @__PURE__ */ object(
  () => ({
    audio_new: z.number(),
    board_post_delete: z.number(),
    board_post_edit: z.number(),
    board_post_new: z.number(),
    board_post_restore: z.number(),
    group_change_photo: z.number(),
    group_change_settings: z.number(),
    group_join: z.number(),
    group_leave: z.number(),
    group_officers_edit: z.number(),
    lead_forms_new: z.number().optional(),
    market_comment_delete: z.number(),
    market_comment_edit: z.number(),
    market_comment_new: z.number(),
    market_comment_restore: z.number(),
    market_order_new: z.number().optional(),
    market_order_edit: z.number().optional(),
    message_allow: z.number(),
    message_deny: z.number(),
    message_new: z.number(),
    message_read: z.number(),
    message_reply: z.number(),
    message_typing_state: z.number(),
    message_edit: z.number(),
    photo_comment_delete: z.number(),
    photo_comment_edit: z.number(),
    photo_comment_new: z.number(),
    photo_comment_restore: z.number(),
    photo_new: z.number(),
    poll_vote_new: z.number(),
    user_block: z.number(),
    user_unblock: z.number(),
    video_comment_delete: z.number(),
    video_comment_edit: z.number(),
    video_comment_new: z.number(),
    video_comment_restore: z.number(),
    video_new: z.number(),
    message_reaction_event: z.number(),
    wall_post_new: z.number(),
    wall_reply_delete: z.number(),
    wall_reply_edit: z.number(),
    wall_reply_new: z.number(),
    wall_reply_restore: z.number(),
    wall_repost: z.number(),
    wall_schedule_post_new: z.number(),
    wall_schedule_post_delete: z.number(),
    donut_subscription_create: z.number(),
    donut_subscription_prolonged: z.number(),
    donut_subscription_cancelled: z.number(),
    donut_subscription_expired: z.number(),
    donut_subscription_price_changed: z.number(),
    donut_money_withdraw: z.number(),
    donut_money_withdraw_error: z.number(),
  }),
);

export const GroupsLongPollServerSchema: z.ZodType<GroupsLongPollServer> = /* @__PURE__ */ object(
  () => ({ key: z.string(), server: z.string(), ts: z.string() }),
);

export const GroupsLongPollSettingsSchema: z.ZodType<GroupsLongPollSettings> =
  /* @__PURE__ */ object(() => ({
    api_version: z.string().optional(),
    events: GroupsLongPollEventsSchema,
    is_enabled: z.boolean(),
  }));

export const GroupsMarketInfoSchema: z.ZodType<GroupsMarketInfo> = /* @__PURE__ */ object(() => ({
  type: z.string().optional(),
  contact_id: z.int().optional(),
  currency: MarketCurrencySchema.optional(),
  currency_text: z.string().optional(),
  enabled: z.number().optional(),
  main_album_id: z.int().optional(),
  price_max: z.string().optional(),
  price_min: z.string().optional(),
  min_order_price: MarketPriceSchema.optional(),
}));

export const GroupsMarketPropertiesSchema: z.ZodType<GroupsMarketProperties> =
  /* @__PURE__ */ object(() => ({
    market: GroupsMarketInfoSchema.optional(),
    has_market_app: z.boolean().optional(),
    using_vkpay_market_app: z.boolean().optional(),
  }));

export const GroupsMarketStateSchema: z.ZodType<GroupsMarketState> = /* @__PURE__ */ model(() =>
  z.literal(["none", "basic", "advanced"]),
);

export const GroupsMemberRoleSchema: z.ZodType<GroupsMemberRole> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  is_call_operator: z.boolean().optional(),
  permissions: z.array(z.string()).optional(),
  role: z.string().optional(),
}));

export const GroupsMemberRolePermissionSchema: z.ZodType<GroupsMemberRolePermission> =
  /* @__PURE__ */ model(() => z.literal(["ads"]));

export const GroupsMemberRoleStatusSchema: z.ZodType<GroupsMemberRoleStatus> =
  /* @__PURE__ */ model(() =>
    z.literal(["moderator", "editor", "administrator", "creator", "advertiser"]),
  );

export const GroupsMemberStatusSchema: z.ZodType<GroupsMemberStatus> = /* @__PURE__ */ object(
  () => ({ member: z.number(), user_id: z.int() }),
);

export const GroupsMemberStatusFullSchema: z.ZodType<GroupsMemberStatusFull> =
  /* @__PURE__ */ object(() => ({
    can_invite: z.number().optional(),
    can_recall: z.number().optional(),
    invitation: z.number().optional(),
    member: z.number(),
    request: z.number().optional(),
    user_id: z.int(),
  }));

export const GroupsOnlineStatusSchema: z.ZodType<GroupsOnlineStatus> = /* @__PURE__ */ object(
  () => ({ minutes: z.int().optional(), status: z.string() }),
);

export const GroupsOnlineStatusTypeSchema: z.ZodType<GroupsOnlineStatusType> =
  /* @__PURE__ */ model(() => z.literal(["none", "online", "answer_mark"]));

export const GroupsOwnerXtrBanInfoSchema: z.ZodType<GroupsOwnerXtrBanInfo> = /* @__PURE__ */ object(
  () => ({
    ban_info: GroupsBanInfoSchema.optional(),
    group: GroupsGroupSchema.optional(),
    profile: UsersUserSchema.optional(),
    type: z.string().optional(),
  }),
);

export const GroupsPhotoSizeSchema: z.ZodType<GroupsPhotoSize> = /* @__PURE__ */ object(() => ({
  height: z.int(),
  width: z.int(),
}));

export const GroupsProfileItemSchema: z.ZodType<GroupsProfileItem> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  photo_50: z.string(),
  photo_100: z.string(),
  first_name: z.string(),
}));

export const GroupsRoleOptionsSchema: z.ZodType<GroupsRoleOptions> = /* @__PURE__ */ model(() =>
  z.literal(["moderator", "editor", "administrator", "creator"]),
);

export const GroupsSectionsListItemSchema: z.ZodType<GroupsSectionsListItem> =
  /* @__PURE__ */ model(() => BaseObjectSchema);

export const GroupsSettingsTwitterSchema: z.ZodType<GroupsSettingsTwitter> = /* @__PURE__ */ object(
  () => ({ status: z.string(), name: z.string().optional() }),
);

export const GroupsSubjectItemSchema: z.ZodType<GroupsSubjectItem> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string(),
}));

export const GroupsTokenPermissionSettingSchema: z.ZodType<GroupsTokenPermissionSetting> =
  /* @__PURE__ */ object(() => ({ name: z.string(), setting: z.int() }));

export const GroupsUserXtrRoleSchema: z.ZodType<GroupsUserXtrRole> = /* @__PURE__ */ object(() => ({
  deactivated: z.string().optional(),
  first_name: z.string().optional(),
  hidden: z.int().optional(),
  id: z.int(),
  last_name: z.string().optional(),
  can_access_closed: z.boolean().optional(),
  is_closed: z.boolean().optional(),
  sex: z.number().optional(),
  screen_name: z.string().optional(),
  photo_50: z.string().optional(),
  photo_100: z.string().optional(),
  online_info: UsersOnlineInfoSchema.optional(),
  online: z.number().optional(),
  online_mobile: z.number().optional(),
  online_app: z.int().optional(),
  verified: z.number().optional(),
  trending: z.number().optional(),
  friend_status: z.number().optional(),
  mutual: FriendsRequestsMutualSchema.optional(),
  first_name_nom: z.string().optional(),
  first_name_gen: z.string().optional(),
  first_name_dat: z.string().optional(),
  first_name_acc: z.string().optional(),
  first_name_ins: z.string().optional(),
  first_name_abl: z.string().optional(),
  last_name_nom: z.string().optional(),
  last_name_gen: z.string().optional(),
  last_name_dat: z.string().optional(),
  last_name_acc: z.string().optional(),
  last_name_ins: z.string().optional(),
  last_name_abl: z.string().optional(),
  nickname: z.string().optional(),
  maiden_name: z.string().optional(),
  contact_name: z.string().optional(),
  domain: z.string().optional(),
  bdate: z.string().optional(),
  city: BaseCitySchema.optional(),
  timezone: z.number().optional(),
  owner_state: OwnerStateSchema.optional(),
  photo_200: z.string().optional(),
  photo_max: z.string().optional(),
  photo_200_orig: z.string().optional(),
  photo_400_orig: z.string().optional(),
  photo_max_orig: z.string().optional(),
  photo_id: z.string().optional(),
  has_photo: z.number().optional(),
  has_mobile: z.number().optional(),
  is_friend: z.number().optional(),
  is_best_friend: z.boolean().optional(),
  wall_comments: z.number().optional(),
  can_post: z.number().optional(),
  can_see_all_posts: z.number().optional(),
  can_see_audio: z.number().optional(),
  type: z.string().optional(),
  email: z.string().optional(),
  skype: z.string().optional(),
  facebook: z.string().optional(),
  facebook_name: z.string().optional(),
  twitter: z.string().optional(),
  livejournal: z.string().optional(),
  instagram: z.string().optional(),
  test: z.number().optional(),
  video_live: VideoLiveInfoSchema.optional(),
  is_video_live_notifications_blocked: z.number().optional(),
  is_service: z.boolean().optional(),
  service_description: z.string().optional(),
  photo_rec: z.union([z.string(), z.boolean()]).optional(),
  photo_medium: z.union([z.string(), z.boolean()]).optional(),
  photo_medium_rec: z.union([z.string(), z.boolean()]).optional(),
  photo: z.string().optional(),
  photo_big: z.string().optional(),
  photo_400: z.string().optional(),
  photo_max_size: PhotosPhotoSchema.optional(),
  language: z.string().optional(),
  stories_archive_count: z.int().optional(),
  has_unseen_stories: z.boolean().optional(),
  wall_default: z.string().optional(),
  can_call: z.boolean().optional(),
  can_call_from_group: z.boolean().optional(),
  can_invite_as_voicerooms_speaker: z.boolean().optional(),
  can_see_wishes: z.boolean().optional(),
  can_see_gifts: z.number().optional(),
  interests: z.string().optional(),
  books: z.string().optional(),
  tv: z.string().optional(),
  quotes: z.string().optional(),
  about: z.string().optional(),
  games: z.string().optional(),
  movies: z.string().optional(),
  activities: z.string().optional(),
  music: z.string().optional(),
  can_write_private_message: z.number().optional(),
  can_send_friend_request: z.number().optional(),
  can_be_invited_group: z.boolean().optional(),
  mobile_phone: z.string().optional(),
  home_phone: z.string().optional(),
  site: z.string().optional(),
  status_audio: AudioAudioSchema.optional(),
  status: z.string().optional(),
  activity: z.string().optional(),
  status_app: AppsAppMinSchema.optional(),
  last_seen: UsersLastSeenSchema.optional(),
  exports: UsersExportsSchema.optional(),
  crop_photo: BaseCropPhotoSchema.optional(),
  followers_count: z.int().optional(),
  video_live_level: z.int().optional(),
  video_live_count: z.int().optional(),
  clips_count: z.int().optional(),
  blacklisted: z.number().optional(),
  blacklisted_by_me: z.number().optional(),
  is_favorite: z.number().optional(),
  is_hidden_from_feed: z.number().optional(),
  common_count: z.int().optional(),
  occupation: UsersOccupationSchema.optional(),
  career: z.array(UsersCareerSchema).optional(),
  military: z.array(UsersMilitarySchema).optional(),
  university: z.int().optional(),
  university_name: z.string().optional(),
  university_group_id: z.int().optional(),
  faculty: z.int().optional(),
  faculty_name: z.string().optional(),
  graduation: z.int().optional(),
  education_form: z.string().optional(),
  education_status: z.string().optional(),
  home_town: z.string().optional(),
  relation: z.number().optional(),
  relation_partner: UsersUserMinSchema.optional(),
  personal: UsersPersonalSchema.optional(),
  universities: z.array(UsersUniversitySchema).optional(),
  schools: z.array(UsersSchoolSchema).optional(),
  relatives: z.array(UsersRelativeSchema).optional(),
  is_subscribed_podcasts: z.boolean().optional(),
  can_subscribe_podcasts: z.boolean().optional(),
  can_subscribe_posts: z.boolean().optional(),
  counters: UsersUserCountersSchema.optional(),
  access_key: z.string().optional(),
  can_upload_doc: z.number().optional(),
  can_ban: z.boolean().optional(),
  hash: z.string().optional(),
  is_no_index: z.boolean().optional(),
  contact_id: z.int().optional(),
  is_message_request: z.boolean().optional(),
  descriptions: z.array(z.string()).optional(),
  lists: z.array(z.int()).optional(),
  permissions: z.array(z.string()).optional(),
  role: z.string().optional(),
}));

export const GroupsGetMembersFieldsResponseSchema: z.ZodType<GroupsGetMembersFieldsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(GroupsUserXtrRoleSchema),
    next_from: z.string().optional(),
  }));

export const GroupsAddCallbackServerResponseSchema: z.ZodType<GroupsAddCallbackServerResponse> =
  /* @__PURE__ */ object(() => ({ server_id: z.int() }));

export const GroupsGetResponseSchema: z.ZodType<GroupsGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(z.int()),
}));

export const GroupsGetObjectExtendedResponseSchema: z.ZodType<GroupsGetObjectExtendedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(GroupsGroupFullSchema) }));

export const GroupsGetAddressesResponseSchema: z.ZodType<GroupsGetAddressesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(GroupsAddressSchema) }));

export const GroupsGetBannedResponseSchema: z.ZodType<GroupsGetBannedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(GroupsOwnerXtrBanInfoSchema) }));

export const GroupsGetByIdObjectResponseSchema: z.ZodType<GroupsGetByIdObjectResponse> =
  /* @__PURE__ */ object(() => ({
    groups: z.array(GroupsGroupFullSchema).optional(),
    profiles: z.array(GroupsProfileItemSchema).optional(),
  }));

export const GroupsGetCallbackConfirmationCodeResponseSchema: z.ZodType<GroupsGetCallbackConfirmationCodeResponse> =
  /* @__PURE__ */ object(() => ({ code: z.string() }));

export const GroupsGetCallbackServersResponseSchema: z.ZodType<GroupsGetCallbackServersResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(GroupsCallbackServerSchema) }));

export const GroupsGetCatalogInfoResponseSchema: z.ZodType<GroupsGetCatalogInfoResponse> =
  /* @__PURE__ */ object(() => ({
    enabled: z.number(),
    categories: z.array(GroupsGroupCategorySchema).optional(),
  }));

export const GroupsGetCatalogInfoExtendedResponseSchema: z.ZodType<GroupsGetCatalogInfoExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    enabled: z.number(),
    categories: z.array(GroupsGroupCategoryFullSchema).optional(),
  }));

export const GroupsGetInvitedUsersResponseSchema: z.ZodType<GroupsGetInvitedUsersResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(UsersUserFullSchema) }));

export const GroupsGetInvitesResponseSchema: z.ZodType<GroupsGetInvitesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(GroupsGroupFullSchema) }));

export const GroupsGetInvitesExtendedResponseSchema: z.ZodType<GroupsGetInvitesExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(GroupsGroupFullSchema),
    profiles: z.array(UsersUserMinSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const GroupsGetMembersResponseSchema: z.ZodType<GroupsGetMembersResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(z.int()),
    next_from: z.string().optional(),
  }));

export const GroupsGetMembersFilterResponseSchema: z.ZodType<GroupsGetMembersFilterResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(GroupsMemberRoleSchema),
    next_from: z.string().optional(),
  }));

export const GroupsGetOnlineStatusResponseSchema: z.ZodType<GroupsGetOnlineStatusResponse> =
  /* @__PURE__ */ object(() => ({ minutes: z.int().optional(), status: z.string() }));

export const GroupsGetRequestsResponseSchema: z.ZodType<GroupsGetRequestsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(z.int()) }));

export const GroupsGetRequestsFieldsResponseSchema: z.ZodType<GroupsGetRequestsFieldsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(UsersUserFullSchema) }));

export const GroupsGetSettingsResponseSchema: z.ZodType<GroupsGetSettingsResponse> =
  /* @__PURE__ */ object(() => ({
    access: z.number().optional(),
    address: z.string().optional(),
    audio: z.number(),
    articles: z.int(),
    recognize_photo: z.int().optional(),
    city_id: z.int(),
    city_name: z.string(),
    contacts: z.number().optional(),
    links: z.number().optional(),
    sections_list: z.array(GroupsSectionsListItemSchema).optional(),
    main_section: z.number().optional(),
    secondary_section: z.number().optional(),
    age_limits: z.number().optional(),
    description: z.string(),
    docs: z.number(),
    events: z.number().optional(),
    addresses: z.boolean().optional(),
    bots_capabilities: z.number().optional(),
    bots_start_button: z.number().optional(),
    bots_add_to_chat: z.number().optional(),
    bot_online_booking_enabled: z.number().optional(),
    obscene_filter: z.number(),
    obscene_stopwords: z.number(),
    obscene_words: z.array(z.string()),
    toxic_filter: z.number(),
    disable_replies_from_groups: z.number(),
    event_group_id: z.int().optional(),
    photos: z.number(),
    public_category: z.int().optional(),
    public_category_list: z.array(GroupsGroupPublicCategoryListSchema).optional(),
    public_date: z.string().optional(),
    public_date_label: z.string().optional(),
    public_subcategory: z.int().optional(),
    rss: z.string().optional(),
    start_date: z.int().optional(),
    finish_date: z.int().optional(),
    subject: z.int().optional(),
    subject_list: z.array(GroupsSubjectItemSchema).optional(),
    suggested_privacy: z.number().optional(),
    title: z.string(),
    topics: z.number(),
    twitter: GroupsSettingsTwitterSchema.optional(),
    video: z.number(),
    wall: z.number(),
    website: z.string().optional(),
    phone: z.string().optional(),
    email: z.string().optional(),
    wiki: z.number(),
  }));

export const GroupsGetTokenPermissionsResponseSchema: z.ZodType<GroupsGetTokenPermissionsResponse> =
  /* @__PURE__ */ object(() => ({
    mask: z.int(),
    permissions: z.array(GroupsTokenPermissionSettingSchema),
  }));

export const GroupsInviteUserIdsListResponseSchema: z.ZodType<GroupsInviteUserIdsListResponse> =
  /* @__PURE__ */ object(() => ({ invites_send_count: z.int() }));

export const GroupsIsMemberExtendedResponseSchema: z.ZodType<GroupsIsMemberExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    member: z.number(),
    invitation: z.number().optional(),
    can_invite: z.number().optional(),
    can_recall: z.number().optional(),
    request: z.number().optional(),
  }));

export const GroupsSearchResponseSchema: z.ZodType<GroupsSearchResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(GroupsGroupFullSchema) }),
);
