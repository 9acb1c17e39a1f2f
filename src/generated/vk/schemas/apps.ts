// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  AppsAddSnippetResponse,
  AppsApp,
  AppsAppFields,
  AppsAppLeaderboardType,
  AppsAppMin,
  AppsAppType,
  AppsCatalogList,
  AppsCreatedGroupResponse,
  AppsCustomSnippet,
  AppsGetFriendsListExtendedResponse,
  AppsGetFriendsListResponse,
  AppsGetLeaderboardExtendedResponse,
  AppsGetLeaderboardResponse,
  AppsGetMiniAppPoliciesResponse,
  AppsGetResponse,
  AppsGetScopesResponse,
  AppsGetSnippetsResponse,
  AppsIsNotificationsAllowedResponse,
  AppsLeaderboard,
  AppsScope,
  AppsTestingGroup,
} from "../models/index.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { UsersUserFullSchema, UsersUserMinSchema, UsersUserSchema } from "./users.js";

export const AppsAppSchema: z.ZodType<AppsApp> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  id: z.int(),
  title: z.string(),
  author_owner_id: z.int().optional(),
  is_installed: z.boolean().optional(),
  icon_139: z.string().optional(),
  icon_150: z.string().optional(),
  icon_278: z.string().optional(),
  icon_576: z.string().optional(),
  background_loader_color: z.string().optional(),
  loader_icon: z.string().optional(),
  icon_75: z.string().optional(),
  screen_orientation: z.int().optional(),
  author_url: z.string().optional(),
  banner_1120: z.string().optional(),
  banner_560: z.string().optional(),
  icon_16: z.string().optional(),
  is_new: z.number().optional(),
  push_enabled: z.number().optional(),
  friends: z.array(z.int()).optional(),
  catalog_position: z.int().optional(),
  description: z.string().optional(),
  genre: z.string().optional(),
  genre_id: z.int().optional(),
  international: z.boolean().optional(),
  is_in_catalog: z.int().optional(),
  leaderboard_type: z.number().optional(),
  members_count: z.int().optional(),
  platform_id: z.string().optional(),
  published_date: z.int().optional(),
  screen_name: z.string().optional(),
  section: z.string().optional(),
}));

export const AppsAppFieldsSchema: z.ZodType<AppsAppFields> = /* @__PURE__ */ model(() =>
  z.literal([
    "author_group",
    "author_id",
    "author_url",
    "banner_1120",
    "banner_560",
    "banner_186",
    "banner_896",
    "icon_16",
    "icon_25",
    "icon_50",
    "icon_100",
    "icon_200",
    "icon_128",
    "icon_256",
    "is_new",
    "new",
    "is_html5_app",
    "push_enabled",
    "catalog_banner",
    "friends",
    "catalog_position",
    "description",
    "genre",
    "genre_id",
    "international",
    "is_in_catalog",
    "installed",
    "leaderboard_type",
    "members_count",
    "platform_id",
    "published_date",
    "screen_name",
    "section",
    "type",
    "id",
    "title",
    "author_owner_id",
    "is_installed",
    "icon_139",
    "icon_150",
    "icon_278",
    "icon_576",
    "background_loader_color",
    "loader_icon",
    "icon_75",
    "open_in_external_browser",
    "ad_config",
    "screen_orientation",
  ]),
);

export const AppsAppLeaderboardTypeSchema: z.ZodType<AppsAppLeaderboardType> =
  /* @__PURE__ */ model(() => z.literal([0, 1, 2]));

export const AppsAppMinSchema: z.ZodType<AppsAppMin> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  id: z.int(),
  title: z.string(),
  author_owner_id: z.int().optional(),
  is_installed: z.boolean().optional(),
  icon_139: z.string().optional(),
  icon_150: z.string().optional(),
  icon_278: z.string().optional(),
  icon_576: z.string().optional(),
  background_loader_color: z.string().optional(),
  loader_icon: z.string().optional(),
  icon_75: z.string().optional(),
  screen_orientation: z.int().optional(),
}));

export const AppsAppTypeSchema: z.ZodType<AppsAppType> = /* @__PURE__ */ model(() =>
  z.literal([
    "app",
    "game",
    "site",
    "standalone",
    "vk_app",
    "community_app",
    "html5_game",
    "mini_app",
  ]),
);

export const AppsCatalogListSchema: z.ZodType<AppsCatalogList> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(AppsAppSchema),
  profiles: z.array(UsersUserMinSchema).optional(),
}));

export const AppsCustomSnippetSchema: z.ZodType<AppsCustomSnippet> = /* @__PURE__ */ object(() => ({
  vk_ref: z.array(z.string()).optional(),
  group_id: z.array(z.int()).optional(),
  hash: z.array(z.string()).optional(),
  snippet_id: z.int().optional(),
  title: z.string().optional(),
  description: z.string().optional(),
  expired_at: z.int().optional(),
  image_url: z.string().optional(),
  small_image_url: z.string().optional(),
  button: z.string().optional(),
}));

export const AppsLeaderboardSchema: z.ZodType<AppsLeaderboard> = /* @__PURE__ */ object(() => ({
  level: z.int().optional(),
  points: z.int().optional(),
  score: z.int().optional(),
  user_id: z.int(),
}));

export const AppsScopeSchema: z.ZodType<AppsScope> = /* @__PURE__ */ object(() => ({
  name: z.string(),
  title: z.string().optional(),
}));

export const AppsTestingGroupSchema: z.ZodType<AppsTestingGroup> = /* @__PURE__ */ object(() => ({
  user_ids: z.array(z.int()),
  group_id: z.int(),
  name: z.string().optional(),
  webview: z.string().optional(),
  platforms: z.array(z.string()).optional(),
}));

export const AppsAddSnippetResponseSchema: z.ZodType<AppsAddSnippetResponse> =
  /* @__PURE__ */ object(() => ({ snippet_id: z.int() }));

export const AppsGetResponseSchema: z.ZodType<AppsGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(AppsAppSchema),
  profiles: z.array(UsersUserFullSchema).optional(),
  groups: z.array(GroupsGroupFullSchema).optional(),
}));

export const AppsGetFriendsListResponseSchema: z.ZodType<AppsGetFriendsListResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(z.int()) }));

export const AppsGetFriendsListExtendedResponseSchema: z.ZodType<AppsGetFriendsListExtendedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(UsersUserFullSchema) }));

export const AppsGetLeaderboardResponseSchema: z.ZodType<AppsGetLeaderboardResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(AppsLeaderboardSchema) }));

export const AppsGetLeaderboardExtendedResponseSchema: z.ZodType<AppsGetLeaderboardExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(AppsLeaderboardSchema),
    profiles: z.array(UsersUserSchema).optional(),
  }));

export const AppsGetMiniAppPoliciesResponseSchema: z.ZodType<AppsGetMiniAppPoliciesResponse> =
  /* @__PURE__ */ object(() => ({
    privacy_policy: z.string().optional(),
    terms: z.string().optional(),
  }));

export const AppsGetScopesResponseSchema: z.ZodType<AppsGetScopesResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(AppsScopeSchema) }),
);

export const AppsGetSnippetsResponseSchema: z.ZodType<AppsGetSnippetsResponse> =
  /* @__PURE__ */ object(() => ({ items: z.array(AppsCustomSnippetSchema).optional() }));

export const AppsIsNotificationsAllowedResponseSchema: z.ZodType<AppsIsNotificationsAllowedResponse> =
  /* @__PURE__ */ object(() => ({ is_allowed: z.boolean() }));

export const AppsCreatedGroupResponseSchema: z.ZodType<AppsCreatedGroupResponse> =
  /* @__PURE__ */ object(() => ({ group_id: z.int() }));
