// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  AdsAccessRole,
  AdsAccessRolePublic,
  AdsAccesses,
  AdsAccount,
  AdsAccountType,
  AdsAd,
  AdsAdApproved,
  AdsAdCostType,
  AdsAdLayout,
  AdsAdStatus,
  AdsCampaign,
  AdsCampaignStatus,
  AdsCampaignType,
  AdsCategory,
  AdsClient,
  AdsClipItem,
  AdsClipItemLink,
  AdsCreateAdStatus,
  AdsCreateCampaignStatus,
  AdsCreateClientsStatus,
  AdsCreateLookalikeRequestResponse,
  AdsCreateTargetGroupResponse,
  AdsCreateTargetPixelResponse,
  AdsCriteria,
  AdsCriteriaSex,
  AdsDemoStats,
  AdsDemographicStatsPeriodItemBase,
  AdsDemostatsFormat,
  AdsEventsRetargetingGroup,
  AdsFloodStats,
  AdsFloodStatsByUserItem,
  AdsGetCategoriesResponse,
  AdsGetLookalikeRequestsResponse,
  AdsGetMusiciansResponse,
  AdsLinkStatus,
  AdsLookalikeRequest,
  AdsLookalikeRequestSaveAudienceLevel,
  AdsMobileStatItem,
  AdsMusician,
  AdsObjectType,
  AdsOrdClientType,
  AdsOrdData,
  AdsOrdSubagent,
  AdsPost,
  AdsPostComments,
  AdsPostDonut,
  AdsPostEasyPromote,
  AdsPostLikes,
  AdsPostOwner,
  AdsPostReposts,
  AdsPostViews,
  AdsPromotedPostReach,
  AdsRejectReason,
  AdsRemoveTargetContactsResponse,
  AdsRules,
  AdsSaveLookalikeRequestResultResponse,
  AdsShareTargetGroupResponse,
  AdsStatisticClickAction,
  AdsStats,
  AdsStatsAge,
  AdsStatsCities,
  AdsStatsFormat,
  AdsStatsSex,
  AdsStatsSexAge,
  AdsStatsSexValue,
  AdsStatsViewsTimes,
  AdsStories,
  AdsStoriesOwner,
  AdsStoryItem,
  AdsStoryItemLink,
  AdsStoryItemStats,
  AdsStoryItemStatsFollow,
  AdsStoryItemStatsUrlView,
  AdsTargSettings,
  AdsTargStats,
  AdsTargSuggestions,
  AdsTargSuggestionsCities,
  AdsTargSuggestionsRegions,
  AdsTargSuggestionsSchools,
  AdsTargSuggestionsSchoolsType,
  AdsTargetGroup,
  AdsTargetGroupTargetPixelRule,
  AdsTargetPixelInfo,
  AdsUpdateAdsStatus,
  AdsUpdateClientsStatus,
  AdsUpdateOfficeUsersResult,
  AdsUserSpecification,
  AdsUserSpecificationCutted,
  AdsUsers,
} from "../models/index.js";
import { BaseErrorSchema } from "./base.js";
import { WallPostCopyrightSchema, WallWallpostAttachmentSchema } from "./wall.js";

export const AdsAccessRoleSchema: z.ZodType<AdsAccessRole> = /* @__PURE__ */ model(() =>
  z.literal(["admin", "manager", "reports"]),
);

export const AdsAccessRolePublicSchema: z.ZodType<AdsAccessRolePublic> = /* @__PURE__ */ model(() =>
  z.literal(["manager", "reports"]),
);

export const AdsAccessesSchema: z.ZodType<AdsAccesses> = /* @__PURE__ */ object(() => ({
  client_id: z.string().optional(),
  role: z.string().optional(),
}));

export const AdsAccountSchema: z.ZodType<AdsAccount> = /* @__PURE__ */ object(() => ({
  access_role: z.string(),
  account_id: z.int(),
  account_status: z.number(),
  account_type: z.string(),
  account_name: z.string(),
  can_view_budget: z.boolean(),
}));

export const AdsAccountTypeSchema: z.ZodType<AdsAccountType> = /* @__PURE__ */ model(() =>
  z.literal(["general", "agency"]),
);

export const AdsAdSchema: z.ZodType<AdsAd> = /* @__PURE__ */ object(() => ({
  ad_format: z.int(),
  ad_platform: z.union([z.int(), z.string()]),
  all_limit: z.string(),
  approved: z.number(),
  campaign_id: z.int(),
  category1_id: z.int().optional(),
  category2_id: z.int().optional(),
  cost_type: z.number(),
  cpc: z.string().optional(),
  cpm: z.string().optional(),
  cpa: z.string().optional(),
  ocpm: z.string().optional(),
  autobidding: z.number().optional(),
  autobidding_max_cost: z.string().optional(),
  disclaimer_medical: z.number().optional(),
  disclaimer_specialist: z.number().optional(),
  disclaimer_supplements: z.number().optional(),
  id: z.int(),
  impressions_limit: z.int().optional(),
  impressions_limit_period: z.int().optional(),
  impressions_limited: z.number().optional(),
  name: z.string(),
  status: z.number(),
  video: z.number().optional(),
  day_limit: z.string().optional(),
  goal_type: z.int().optional(),
  user_goal_type: z.int().optional(),
  age_restriction: z.int().optional(),
  conversion_pixel_id: z.int().optional(),
  conversion_event_id: z.int().optional(),
  create_time: z.int().optional(),
  update_time: z.int().optional(),
  start_time: z.int().optional(),
  stop_time: z.int().optional(),
  publisher_platforms_auto: z.number().optional(),
  publisher_platforms: z.string().optional(),
  link_url: z.string().optional(),
  link_owner_id: z.int().optional(),
  link_id: z.int().optional(),
  has_campaign_budget_optimization: z.boolean().optional(),
  events_retargeting_groups: z.array(AdsEventsRetargetingGroupSchema).optional(),
  weekly_schedule_hours: z.array(z.string()).optional(),
  weekly_schedule_use_holidays: z.int().optional(),
  ad_platform_no_ad_network: z.int().optional(),
  ad_platform_no_wall: z.int().optional(),
  disclaimer_finance: z.int().optional(),
  disclaimer_finance_name: z.string().optional(),
  disclaimer_finance_license_no: z.string().optional(),
  is_promo: z.boolean().optional(),
  suggested_criteria: z.int().optional(),
  link_type: z.int().optional(),
}));

export const AdsAdApprovedSchema: z.ZodType<AdsAdApproved> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2, 3]),
);

export const AdsAdCostTypeSchema: z.ZodType<AdsAdCostType> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2, 3]),
);

export const AdsAdLayoutSchema: z.ZodType<AdsAdLayout> = /* @__PURE__ */ object(() => ({
  ad_format: z.int(),
  campaign_id: z.int(),
  cost_type: z.number(),
  description: z.string(),
  id: z.int(),
  image_src: z.string(),
  image_src_2x: z.string().optional(),
  link_domain: z.string().optional(),
  link_url: z.string(),
  link_type: z.int(),
  preview_link: z.string().optional(),
  title: z.string(),
  video: z.number().optional(),
  social: z.boolean().optional(),
  okved: z.string().optional(),
  age_restriction: z.int().optional(),
  goal_type: z.int().optional(),
  link_title: z.string().optional(),
  link_button: z.string().optional(),
  repeat_video: z.int().optional(),
  video_src_240: z.string().optional(),
  video_src_360: z.string().optional(),
  video_src_480: z.string().optional(),
  video_src_720: z.string().optional(),
  video_src_1080: z.string().optional(),
  video_src_1440: z.string().optional(),
  video_src_2160: z.string().optional(),
  video_image_src: z.string().optional(),
  video_image_src_2x: z.string().optional(),
  video_duration: z.int().optional(),
  icon_src: z.string().optional(),
  icon_src_2x: z.string().optional(),
  post: AdsPostSchema.optional(),
  stories_data: AdsStoriesSchema.optional(),
  clips_list: z.array(AdsClipItemSchema).optional(),
}));

export const AdsAdStatusSchema: z.ZodType<AdsAdStatus> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const AdsCampaignSchema: z.ZodType<AdsCampaign> = /* @__PURE__ */ object(() => ({
  ads_count: z.int().optional(),
  all_limit: z.string(),
  create_time: z.int().optional(),
  goal_type: z.int().optional(),
  user_goal_type: z.int().optional(),
  is_cbo_enabled: z.boolean().optional(),
  day_limit: z.string(),
  id: z.int(),
  name: z.string(),
  start_time: z.int(),
  status: z.number(),
  stop_time: z.int(),
  type: z.string(),
  update_time: z.int().optional(),
  views_limit: z.int().optional(),
}));

export const AdsCampaignStatusSchema: z.ZodType<AdsCampaignStatus> = /* @__PURE__ */ model(() =>
  z.literal([0, 1, 2]),
);

export const AdsCampaignTypeSchema: z.ZodType<AdsCampaignType> = /* @__PURE__ */ model(() =>
  z.literal([
    "normal",
    "vk_apps_managed",
    "mobile_apps",
    "promoted_posts",
    "adaptive_ads",
    "stories",
  ]),
);

export const AdsCategorySchema: z.ZodType<AdsCategory> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string(),
  subcategories: z.array(AdsCategorySchema).optional(),
}));

export const AdsClientSchema: z.ZodType<AdsClient> = /* @__PURE__ */ object(() => ({
  all_limit: z.string(),
  day_limit: z.string(),
  id: z.int(),
  name: z.string(),
  ord_data: AdsOrdDataSchema.optional(),
}));

export const AdsClipItemSchema: z.ZodType<AdsClipItem> = /* @__PURE__ */ object(() => ({
  video_id: z.int().optional(),
  preview_url: z.string().optional(),
  link: AdsClipItemLinkSchema.optional(),
}));

export const AdsClipItemLinkSchema: z.ZodType<AdsClipItemLink> = /* @__PURE__ */ object(() => ({
  text: z.string().optional(),
  key: z.string().optional(),
  url: z.string().optional(),
}));

export const AdsCreateAdStatusSchema: z.ZodType<AdsCreateAdStatus> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  post_id: z.int().optional(),
  error_code: z.int().optional(),
  error_desc: z.string().optional(),
}));

export const AdsCreateCampaignStatusSchema: z.ZodType<AdsCreateCampaignStatus> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    error_code: z.int().optional(),
    error_desc: z.string().optional(),
  }));

export const AdsCreateClientsStatusSchema: z.ZodType<AdsCreateClientsStatus> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    error_code: z.int().optional(),
    error_desc: z.string().optional(),
  }));

export const AdsCriteriaSchema: z.ZodType<AdsCriteria> = /* @__PURE__ */ object(() => ({
  age_from: z.string().optional(),
  age_to: z.string().optional(),
  apps: z.string().optional(),
  apps_not: z.string().optional(),
  birthday: z.string().optional(),
  cities: z.string().optional(),
  cities_not: z.string().optional(),
  districts: z.string().optional(),
  groups: z.string().optional(),
  interest_categories: z.string().optional(),
  interests: z.string().optional(),
  paying: z.string().optional(),
  positions: z.string().optional(),
  religions: z.string().optional(),
  retargeting_groups: z.string().optional(),
  retargeting_groups_not: z.string().optional(),
  school_from: z.string().optional(),
  school_to: z.string().optional(),
  schools: z.string().optional(),
  sex: z.string().optional(),
  stations: z.string().optional(),
  statuses: z.string().optional(),
  streets: z.string().optional(),
  travellers: z.string().optional(),
  ab_test: z.string().optional(),
  uni_from: z.string().optional(),
  uni_to: z.string().optional(),
  user_browsers: z.string().optional(),
  user_devices: z.string().optional(),
  user_os: z.string().optional(),
  suggested_criteria: z.string().optional(),
  groups_not: z.string().optional(),
  price_list_audience_type: z.string().optional(),
  count: z.string().optional(),
  groups_active_formula: z.string().optional(),
  interest_categories_formula: z.string().optional(),
  groups_formula: z.string().optional(),
  groups_active: z.string().optional(),
  group_types: z.string().optional(),
  key_phrases: z.string().optional(),
  key_phrases_days: z.string().optional(),
  geo_near: z.string().optional(),
  geo_point_type: z.string().optional(),
  price_list_id: z.string().optional(),
  groups_recommended: z.string().optional(),
  groups_active_recommended: z.string().optional(),
  music_artists_formula: z.string().optional(),
  price_list_retargeting_formula: z.string().optional(),
  tags: z.string().optional(),
  browsers: z.string().optional(),
  mobile_os_min_version: z.string().optional(),
  mobile_apps_events_formula: z.string().optional(),
  mobile_os_max_version: z.string().optional(),
  operators: z.string().optional(),
  wifi_only: z.string().optional(),
  mobile_manufacturers: z.string().optional(),
}));

export const AdsCriteriaSexSchema: z.ZodType<AdsCriteriaSex> = /* @__PURE__ */ model(() =>
  z.literal(["0", "1", "2"]),
);

export const AdsDemoStatsSchema: z.ZodType<AdsDemoStats> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  stats: z.array(AdsDemostatsFormatSchema).optional(),
  type: z.string().optional(),
}));

export const AdsDemographicStatsPeriodItemBaseSchema: z.ZodType<AdsDemographicStatsPeriodItemBase> =
  /* @__PURE__ */ object(() => ({
    clicks_rate: z.number().optional(),
    impressions_rate: z.number().optional(),
  }));

export const AdsDemostatsFormatSchema: z.ZodType<AdsDemostatsFormat> = /* @__PURE__ */ object(
  () => ({
    age: z.array(AdsStatsAgeSchema).optional(),
    cities: z.array(AdsStatsCitiesSchema).optional(),
    day: z.string().optional(),
    day_from: z.string().optional(),
    day_to: z.string().optional(),
    month: z.string().optional(),
    overall: z.int().optional(),
    sex: z.array(AdsStatsSexSchema).optional(),
    sex_age: z.array(AdsStatsSexAgeSchema).optional(),
  }),
);

export const AdsEventsRetargetingGroupSchema: z.ZodType<AdsEventsRetargetingGroup> =
  /* @__PURE__ */ object(() => ({ id: z.int().optional(), value: z.array(z.int()).optional() }));

export const AdsFloodStatsSchema: z.ZodType<AdsFloodStats> = /* @__PURE__ */ object(() => ({
  left: z.int(),
  refresh: z.int(),
  stats_by_user: z.array(AdsFloodStatsByUserItemSchema).optional(),
}));

export const AdsFloodStatsByUserItemSchema: z.ZodType<AdsFloodStatsByUserItem> =
  /* @__PURE__ */ object(() => ({ user_id: z.int(), requests_count: z.int() }));

export const AdsLinkStatusSchema: z.ZodType<AdsLinkStatus> = /* @__PURE__ */ object(() => ({
  description: z.string().optional(),
  redirect_url: z.string().optional(),
  status: z.string(),
}));

export const AdsLookalikeRequestSchema: z.ZodType<AdsLookalikeRequest> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    create_time: z.int(),
    update_time: z.int(),
    scheduled_delete_time: z.int().optional(),
    status: z.string(),
    source_type: z.string(),
    source_retargeting_group_id: z.int().optional(),
    source_name: z.string().optional(),
    audience_count: z.int().optional(),
    save_audience_levels: z.array(AdsLookalikeRequestSaveAudienceLevelSchema).optional(),
  }),
);

export const AdsLookalikeRequestSaveAudienceLevelSchema: z.ZodType<AdsLookalikeRequestSaveAudienceLevel> =
  /* @__PURE__ */ object(() => ({ level: z.int().optional(), audience_count: z.int().optional() }));

export const AdsMobileStatItemSchema: z.ZodType<AdsMobileStatItem> = /* @__PURE__ */ object(() => ({
  key: z.string().optional(),
  value: z.number().optional(),
}));

export const AdsMusicianSchema: z.ZodType<AdsMusician> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  original_id: z.string(),
  name: z.string(),
  avatar: z.string().optional(),
}));

export const AdsObjectTypeSchema: z.ZodType<AdsObjectType> = /* @__PURE__ */ model(() =>
  z.literal(["ad", "campaign", "client", "office"]),
);

export const AdsOrdClientTypeSchema: z.ZodType<AdsOrdClientType> = /* @__PURE__ */ model(() =>
  z.literal(["person", "individual", "legal", "foreign", "unknown"]),
);

export const AdsOrdDataSchema: z.ZodType<AdsOrdData> = /* @__PURE__ */ object(() => ({
  client_type: z.string(),
  client_name: z.string(),
  inn: z.string().optional(),
  phone: z.string(),
  agency_phone: z.string().optional(),
  subagent: AdsOrdSubagentSchema.optional(),
  contract_number: z.string(),
  contract_date: z.string(),
  contract_type: z.string(),
  contract_object: z.string(),
  with_vat: z.boolean(),
}));

export const AdsOrdSubagentSchema: z.ZodType<AdsOrdSubagent> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  name: z.string(),
  inn: z.string().optional(),
  phone: z.string(),
}));

export const AdsPostSchema: z.ZodType<AdsPost> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  from_id: z.int().optional(),
  owner_id: z.int().optional(),
  date: z.int().optional(),
  edited: z.int().optional(),
  is_pinned: z.int().optional(),
  marked_as_ads: z.int().optional(),
  ads_easy_promote: AdsPostEasyPromoteSchema.optional(),
  donut: AdsPostDonutSchema.optional(),
  comments: AdsPostCommentsSchema.optional(),
  copyright: WallPostCopyrightSchema.optional(),
  short_text_rate: z.number().optional(),
  type: z.string().optional(),
  is_favorite: z.boolean().optional(),
  likes: AdsPostLikesSchema.optional(),
  views: AdsPostViewsSchema.optional(),
  post_type: z.string().optional(),
  reposts: AdsPostRepostsSchema.optional(),
  text: z.string().optional(),
  is_promoted_post_stealth: z.boolean().optional(),
  hash: z.string().optional(),
  owner: AdsPostOwnerSchema.optional(),
  attachments: z.array(WallWallpostAttachmentSchema).optional(),
  created_by: z.int().optional(),
  carousel_offset: z.int().optional(),
  can_edit: z.int().optional(),
  can_delete: z.int().optional(),
  can_pin: z.int().optional(),
}));

export const AdsPostCommentsSchema: z.ZodType<AdsPostComments> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
}));

export const AdsPostDonutSchema: z.ZodType<AdsPostDonut> = /* @__PURE__ */ object(() => ({
  is_donut: z.boolean().optional(),
}));

export const AdsPostEasyPromoteSchema: z.ZodType<AdsPostEasyPromote> = /* @__PURE__ */ object(
  () => ({
    type: z.int().optional(),
    text: z.string().optional(),
    label_text: z.string().optional(),
    button_text: z.string().optional(),
    is_ad_not_easy: z.boolean().optional(),
    ad_id: z.int().optional(),
    top_union_id: z.int().optional(),
  }),
);

export const AdsPostLikesSchema: z.ZodType<AdsPostLikes> = /* @__PURE__ */ object(() => ({
  can_like: z.int().optional(),
  count: z.int().optional(),
  user_likes: z.int().optional(),
}));

export const AdsPostOwnerSchema: z.ZodType<AdsPostOwner> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  name: z.string().optional(),
  photo: z.string().optional(),
  url: z.string().optional(),
}));

export const AdsPostRepostsSchema: z.ZodType<AdsPostReposts> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  wall_count: z.int().optional(),
  mail_count: z.int().optional(),
}));

export const AdsPostViewsSchema: z.ZodType<AdsPostViews> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
}));

export const AdsPromotedPostReachSchema: z.ZodType<AdsPromotedPostReach> = /* @__PURE__ */ object(
  () => ({
    hide: z.int(),
    id: z.int(),
    join_group: z.int(),
    links: z.int(),
    reach_subscribers: z.int(),
    reach_total: z.int(),
    report: z.int(),
    to_group: z.int(),
    unsubscribe: z.int(),
    video_views_100p: z.int().optional(),
    video_views_25p: z.int().optional(),
    video_views_3s: z.int().optional(),
    video_views_10s: z.int().optional(),
    video_views_50p: z.int().optional(),
    video_views_75p: z.int().optional(),
    video_views_start: z.int().optional(),
    pretty_cards_clicks: z.int().optional(),
  }),
);

export const AdsRejectReasonSchema: z.ZodType<AdsRejectReason> = /* @__PURE__ */ object(() => ({
  comment: z.string().optional(),
  rules: z.array(AdsRulesSchema).optional(),
}));

export const AdsRulesSchema: z.ZodType<AdsRules> = /* @__PURE__ */ object(() => ({
  help_url: z.union([z.string(), z.boolean()]).optional(),
  help_label: z.string().optional(),
  content_html: z.string().optional(),
  help_chat: z.boolean().optional(),
}));

export const AdsStatisticClickActionSchema: z.ZodType<AdsStatisticClickAction> =
  /* @__PURE__ */ object(() => ({ type: z.string().optional(), url: z.string().optional() }));

export const AdsStatsSchema: z.ZodType<AdsStats> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  stats: z.array(AdsStatsFormatSchema).optional(),
  type: z.string().optional(),
  views_times: AdsStatsViewsTimesSchema.optional(),
}));

export const AdsStatsAgeSchema: z.ZodType<AdsStatsAge> = /* @__PURE__ */ object(() => ({
  value: z.string().optional(),
  clicks_rate: z.number().optional(),
  impressions_rate: z.number().optional(),
}));

export const AdsStatsCitiesSchema: z.ZodType<AdsStatsCities> = /* @__PURE__ */ object(() => ({
  name: z.string().optional(),
  value: z.union([z.int(), z.string()]).optional(),
  clicks_rate: z.number().optional(),
  impressions_rate: z.number().optional(),
}));

export const AdsStatsFormatSchema: z.ZodType<AdsStatsFormat> = /* @__PURE__ */ object(() => ({
  clicks: z.int().optional(),
  link_external_clicks: z.int().optional(),
  day: z.string().optional(),
  impressions: z.int().optional(),
  join_rate: z.int().optional(),
  month: z.string().optional(),
  year: z.int().optional(),
  overall: z.int().optional(),
  reach: z.int().optional(),
  spent: z.string().optional(),
  video_plays_unique_started: z.int().optional(),
  video_plays_unique_3_seconds: z.int().optional(),
  video_plays_unique_10_seconds: z.int().optional(),
  video_plays_unique_25_percents: z.int().optional(),
  video_plays_unique_50_percents: z.int().optional(),
  video_plays_unique_75_percents: z.int().optional(),
  video_plays_unique_100_percents: z.int().optional(),
  effective_cost_per_click: z.string().optional(),
  effective_cost_per_mille: z.string().optional(),
  effective_cpf: z.string().optional(),
  effective_cost_per_message: z.string().optional(),
  message_sends: z.int().optional(),
  message_sends_by_any_user: z.int().optional(),
  conversions_external: z.int().optional(),
  conversion_count: z.int().optional(),
  conversion_cr: z.string().optional(),
  day_from: z.string().optional(),
  day_to: z.string().optional(),
  ctr: z.string().optional(),
  uniq_views_count: z.int().optional(),
  mobile_app_stat: z.array(AdsMobileStatItemSchema).optional(),
}));

export const AdsStatsSexSchema: z.ZodType<AdsStatsSex> = /* @__PURE__ */ object(() => ({
  value: z.string().optional(),
  clicks_rate: z.number().optional(),
  impressions_rate: z.number().optional(),
}));

export const AdsStatsSexAgeSchema: z.ZodType<AdsStatsSexAge> = /* @__PURE__ */ object(() => ({
  value: z.string().optional(),
  clicks_rate: z.number().optional(),
  impressions_rate: z.number().optional(),
}));

export const AdsStatsSexValueSchema: z.ZodType<AdsStatsSexValue> = /* @__PURE__ */ model(() =>
  z.literal(["f", "m"]),
);

export const AdsStatsViewsTimesSchema: z.ZodType<AdsStatsViewsTimes> = /* @__PURE__ */ object(
  () => ({
    views_ads_times_1: z.int().optional(),
    views_ads_times_2: z.int().optional(),
    views_ads_times_3: z.int().optional(),
    views_ads_times_4: z.int().optional(),
    views_ads_times_5: z.string().optional(),
    views_ads_times_6: z.int().optional(),
    views_ads_times_7: z.int().optional(),
    views_ads_times_8: z.int().optional(),
    views_ads_times_9: z.int().optional(),
    views_ads_times_10: z.int().optional(),
    views_ads_times_11_plus: z.int().optional(),
  }),
);

export const AdsStoriesSchema: z.ZodType<AdsStories> = /* @__PURE__ */ object(() => ({
  stories: z.array(AdsStoryItemSchema).optional(),
  owner: AdsStoriesOwnerSchema.optional(),
  stories_disclaimers_text: z.string().optional(),
}));

export const AdsStoriesOwnerSchema: z.ZodType<AdsStoriesOwner> = /* @__PURE__ */ object(() => ({
  id: z.union([z.int(), z.boolean()]).optional(),
  href: z.string().optional(),
  name: z.string().optional(),
  photo: z.string().optional(),
  verify: z.string().optional(),
  gender: z.string().optional(),
  name_get: z.string().optional(),
  firstName: z.string().optional(),
  first_name_gen: z.string().optional(),
  first_name_ins: z.string().optional(),
  can_follow: z.boolean().optional(),
}));

export const AdsStoryItemSchema: z.ZodType<AdsStoryItem> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  owner_id: z.int().optional(),
  raw_id: z.string().optional(),
  date: z.string().optional(),
  time: z.int().optional(),
  type: z.string().optional(),
  unread: z.boolean().optional(),
  canLike: z.boolean().optional(),
  can_comment: z.boolean().optional(),
  can_share: z.boolean().optional(),
  can_remove: z.boolean().optional(),
  can_manage: z.boolean().optional(),
  can_ask: z.boolean().optional(),
  can_ask_anonymous: z.boolean().optional(),
  isProfileQuestion: z.boolean().optional(),
  stats: AdsStoryItemStatsSchema.optional(),
  link: AdsStoryItemLinkSchema.optional(),
  photo_url: z.string().optional(),
  preview_url: z.string().optional(),
  track_code: z.string().optional(),
  isPartOfNarrative: z.boolean().optional(),
  isAds: z.boolean().optional(),
  video_url: z.string().optional(),
  first_frame: z.string().optional(),
  small_preview: z.string().optional(),
  isLiked: z.boolean().optional(),
}));

export const AdsStoryItemLinkSchema: z.ZodType<AdsStoryItemLink> = /* @__PURE__ */ object(() => ({
  key: z.string().optional(),
  text: z.string().optional(),
  url: z.string().optional(),
  raw_url: z.string().optional(),
}));

export const AdsStoryItemStatsSchema: z.ZodType<AdsStoryItemStats> = /* @__PURE__ */ object(() => ({
  follow: AdsStoryItemStatsFollowSchema.optional(),
  url_view: AdsStoryItemStatsUrlViewSchema.optional(),
}));

export const AdsStoryItemStatsFollowSchema: z.ZodType<AdsStoryItemStatsFollow> =
  /* @__PURE__ */ object(() => ({
    event_type: z.string().optional(),
    rhash: z.string().optional(),
  }));

export const AdsStoryItemStatsUrlViewSchema: z.ZodType<AdsStoryItemStatsUrlView> =
  /* @__PURE__ */ object(() => ({
    event_type: z.string().optional(),
    rhash: z.string().optional(),
  }));

export const AdsTargSettingsSchema: z.ZodType<AdsTargSettings> = /* @__PURE__ */ object(() => ({
  id: z.string().optional(),
  campaign_id: z.string().optional(),
  age_from: z.string().optional(),
  age_to: z.string().optional(),
  apps: z.string().optional(),
  apps_not: z.string().optional(),
  birthday: z.string().optional(),
  cities: z.string().optional(),
  cities_not: z.string().optional(),
  districts: z.string().optional(),
  groups: z.string().optional(),
  interest_categories: z.string().optional(),
  interests: z.string().optional(),
  paying: z.string().optional(),
  positions: z.string().optional(),
  religions: z.string().optional(),
  retargeting_groups: z.string().optional(),
  retargeting_groups_not: z.string().optional(),
  school_from: z.string().optional(),
  school_to: z.string().optional(),
  schools: z.string().optional(),
  sex: z.string().optional(),
  stations: z.string().optional(),
  statuses: z.string().optional(),
  streets: z.string().optional(),
  travellers: z.string().optional(),
  ab_test: z.string().optional(),
  uni_from: z.string().optional(),
  uni_to: z.string().optional(),
  user_browsers: z.string().optional(),
  user_devices: z.string().optional(),
  user_os: z.string().optional(),
  suggested_criteria: z.string().optional(),
  groups_not: z.string().optional(),
  price_list_audience_type: z.string().optional(),
  count: z.string().optional(),
  groups_active_formula: z.string().optional(),
  interest_categories_formula: z.string().optional(),
  groups_formula: z.string().optional(),
  groups_active: z.string().optional(),
  group_types: z.string().optional(),
  key_phrases: z.string().optional(),
  key_phrases_days: z.string().optional(),
  geo_near: z.string().optional(),
  geo_point_type: z.string().optional(),
  price_list_id: z.string().optional(),
  groups_recommended: z.string().optional(),
  groups_active_recommended: z.string().optional(),
  music_artists_formula: z.string().optional(),
  price_list_retargeting_formula: z.string().optional(),
  tags: z.string().optional(),
  browsers: z.string().optional(),
  mobile_os_min_version: z.string().optional(),
  mobile_apps_events_formula: z.string().optional(),
  mobile_os_max_version: z.string().optional(),
  operators: z.string().optional(),
  wifi_only: z.string().optional(),
  mobile_manufacturers: z.string().optional(),
}));

export const AdsTargStatsSchema: z.ZodType<AdsTargStats> = /* @__PURE__ */ object(() => ({
  audience_count: z.int(),
  recommended_cpc: z.string().optional(),
  recommended_cpm: z.string().optional(),
  recommended_cpc_50: z.string().optional(),
  recommended_cpm_50: z.string().optional(),
  recommended_cpc_70: z.string().optional(),
  recommended_cpm_70: z.string().optional(),
  recommended_cpc_90: z.string().optional(),
  recommended_cpm_90: z.string().optional(),
  total_alive_audience: z.int().optional(),
}));

export const AdsTargSuggestionsSchema: z.ZodType<AdsTargSuggestions> = /* @__PURE__ */ object(
  () => ({
    id: z.int().optional(),
    name: z.string().optional(),
    type: z.string().optional(),
    parent: z.string().optional(),
  }),
);

export const AdsTargSuggestionsCitiesSchema: z.ZodType<AdsTargSuggestionsCities> =
  /* @__PURE__ */ object(() => ({
    id: z.int().optional(),
    name: z.string().optional(),
    parent: z.string().optional(),
  }));

export const AdsTargSuggestionsRegionsSchema: z.ZodType<AdsTargSuggestionsRegions> =
  /* @__PURE__ */ object(() => ({
    id: z.int().optional(),
    name: z.string().optional(),
    type: z.string().optional(),
  }));

export const AdsTargSuggestionsSchoolsSchema: z.ZodType<AdsTargSuggestionsSchools> =
  /* @__PURE__ */ object(() => ({
    desc: z.string().optional(),
    id: z.int().optional(),
    name: z.string().optional(),
    parent: z.string().optional(),
    type: z.string().optional(),
  }));

export const AdsTargSuggestionsSchoolsTypeSchema: z.ZodType<AdsTargSuggestionsSchoolsType> =
  /* @__PURE__ */ model(() => z.literal(["school", "university", "faculty", "chair"]));

export const AdsTargetGroupSchema: z.ZodType<AdsTargetGroup> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  name: z.string().optional(),
  is_audience: z.boolean().optional(),
  is_shared: z.boolean().optional(),
  file_source: z.boolean().optional(),
  api_source: z.boolean().optional(),
  lookalike_source: z.boolean().optional(),
  audience_count: z.int().optional(),
  domain: z.string().optional(),
  lifetime: z.int().optional(),
  pixel: z.string().optional(),
  target_pixel_id: z.int().optional(),
  target_pixel_rules: z.array(AdsTargetGroupTargetPixelRuleSchema).optional(),
  last_updated: z.int().optional(),
}));

export const AdsTargetGroupTargetPixelRuleSchema: z.ZodType<AdsTargetGroupTargetPixelRule> =
  /* @__PURE__ */ object(() => ({
    url_full_match: z.string().optional(),
    event_full_match: z.string().optional(),
    url_substrings_match: z.array(z.string()).optional(),
    event_substrings_match: z.array(z.string()).optional(),
    url_regex_match: z.string().optional(),
    event_regex_match: z.string().optional(),
  }));

export const AdsTargetPixelInfoSchema: z.ZodType<AdsTargetPixelInfo> = /* @__PURE__ */ object(
  () => ({
    target_pixel_id: z.int(),
    name: z.string(),
    domain: z.string(),
    category_id: z.int(),
    last_updated: z.int(),
    pixel: z.string(),
  }),
);

export const AdsUpdateOfficeUsersResultSchema: z.ZodType<AdsUpdateOfficeUsersResult> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int(),
    is_success: z.boolean(),
    error: BaseErrorSchema.optional(),
  }));

export const AdsUpdateAdsStatusSchema: z.ZodType<AdsUpdateAdsStatus> = /* @__PURE__ */ object(
  () => ({ id: z.int(), error_code: z.int().optional(), error_desc: z.string().optional() }),
);

export const AdsUpdateClientsStatusSchema: z.ZodType<AdsUpdateClientsStatus> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    error_code: z.int().optional(),
    error_desc: z.string().optional(),
  }));

export const AdsUserSpecificationSchema: z.ZodType<AdsUserSpecification> = /* @__PURE__ */ object(
  () => ({
    user_id: z.int(),
    role: z.string(),
    grant_access_to_all_clients: z.boolean().optional(),
    client_ids: z.array(z.int()).optional(),
    view_budget: z.boolean().optional(),
  }),
);

export const AdsUserSpecificationCuttedSchema: z.ZodType<AdsUserSpecificationCutted> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int(),
    role: z.string(),
    client_id: z.int().optional(),
    view_budget: z.boolean().optional(),
  }));

export const AdsUsersSchema: z.ZodType<AdsUsers> = /* @__PURE__ */ object(() => ({
  accesses: z.array(AdsAccessesSchema),
  user_id: z.int(),
}));

export const AdsCreateLookalikeRequestResponseSchema: z.ZodType<AdsCreateLookalikeRequestResponse> =
  /* @__PURE__ */ object(() => ({ request_id: z.int().optional() }));

export const AdsCreateTargetGroupResponseSchema: z.ZodType<AdsCreateTargetGroupResponse> =
  /* @__PURE__ */ object(() => ({ id: z.int().optional(), pixel: z.string().optional() }));

export const AdsCreateTargetPixelResponseSchema: z.ZodType<AdsCreateTargetPixelResponse> =
  /* @__PURE__ */ object(() => ({ id: z.int().optional(), pixel: z.string().optional() }));

export const AdsGetCategoriesResponseSchema: z.ZodType<AdsGetCategoriesResponse> =
  /* @__PURE__ */ object(() => ({
    v1: z.array(AdsCategorySchema).optional(),
    v2: z.array(AdsCategorySchema).optional(),
  }));

export const AdsGetLookalikeRequestsResponseSchema: z.ZodType<AdsGetLookalikeRequestsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(AdsLookalikeRequestSchema) }));

export const AdsGetMusiciansResponseSchema: z.ZodType<AdsGetMusiciansResponse> =
  /* @__PURE__ */ object(() => ({ items: z.array(AdsMusicianSchema) }));

export const AdsRemoveTargetContactsResponseSchema: z.ZodType<AdsRemoveTargetContactsResponse> =
  /* @__PURE__ */ object(() => ({ result: z.literal(1) }));

export const AdsSaveLookalikeRequestResultResponseSchema: z.ZodType<AdsSaveLookalikeRequestResultResponse> =
  /* @__PURE__ */ object(() => ({ retargeting_group_id: z.int(), audience_count: z.int() }));

export const AdsShareTargetGroupResponseSchema: z.ZodType<AdsShareTargetGroupResponse> =
  /* @__PURE__ */ object(() => ({ id: z.int() }));
