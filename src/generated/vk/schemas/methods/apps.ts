// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  AppsAddSnippetResponseSchema,
  AppsAppFieldsSchema,
  AppsCatalogListSchema,
  AppsCreatedGroupResponseSchema,
  AppsGetFriendsListExtendedResponseSchema,
  AppsGetFriendsListResponseSchema,
  AppsGetLeaderboardExtendedResponseSchema,
  AppsGetLeaderboardResponseSchema,
  AppsGetMiniAppPoliciesResponseSchema,
  AppsGetResponseSchema,
  AppsGetScopesResponseSchema,
  AppsGetSnippetsResponseSchema,
  AppsIsNotificationsAllowedResponseSchema,
  AppsTestingGroupSchema,
} from "../apps.js";
import { BaseNameCaseSchema } from "../base.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "apps.addSnippet": {
    params: () => ({
      vk_ref: z.array(z.literal(["snippet_im", "snippet_post"])).optional(),
      group_id: z.array(z.int().min(0)).max(100).optional(),
      hash: z.array(z.string()).max(100).optional(),
      snippet_id: z.int().optional(),
      title: z.string().optional(),
      description: z.string().optional(),
      image_url: z.string().optional(),
      small_image_url: z.string().optional(),
      button: z
        .literal([
          "buy",
          "buy_ticket",
          "contact",
          "create",
          "enroll",
          "fill",
          "go",
          "help",
          "open",
          "play",
        ])
        .optional(),
    }),
    result: () => AppsAddSnippetResponseSchema,
  },
  "apps.addUsersToTestingGroup": {
    params: () => ({ user_ids: z.array(z.int().min(1)), group_id: z.int().min(1).max(25) }),
    result: () => z.number(),
  },
  "apps.deleteAppRequests": { params: () => ({}), result: () => z.literal(1) },
  "apps.deleteSnippet": { params: () => ({ id: z.int().optional() }), result: () => z.literal(1) },
  "apps.get": {
    params: () => ({
      app_id: z.int().min(0).optional(),
      app_ids: z.array(z.int()).max(100).optional(),
      platform: z.literal(["android", "ios", "web"]).optional(),
      extended: z.boolean().optional(),
      return_friends: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
      app_fields: z.array(AppsAppFieldsSchema).optional(),
    }),
    result: () => AppsGetResponseSchema,
  },
  "apps.getCatalog": {
    params: () => ({
      sort: z
        .literal([
          "create_date",
          "growth_rate",
          "popular",
          "popular_today",
          "popular_week",
          "visitors",
        ])
        .optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
      platform: z.string().optional(),
      extended: z.boolean().optional(),
      return_friends: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
      q: z.string().optional(),
      genre_id: z.int().min(0).optional(),
      filter: z.literal(["favorite", "featured", "installed", "new", "recommended"]).optional(),
    }),
    result: () => AppsCatalogListSchema,
  },
  "apps.getFriendsList": {
    params: () => ({
      extended: z.boolean().optional(),
      count: z.int().min(0).max(5000).optional(),
      offset: z.int().min(0).optional(),
      type: z.literal(["invite", "request"]).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      query: characters(0, 256).optional(),
    }),
    result: () =>
      z.union([AppsGetFriendsListResponseSchema, AppsGetFriendsListExtendedResponseSchema]),
  },
  "apps.getLeaderboard": {
    params: () => ({
      type: z.literal(["level", "points", "score"]),
      global: z.boolean().optional(),
      extended: z.boolean().optional(),
    }),
    result: () =>
      z.union([AppsGetLeaderboardResponseSchema, AppsGetLeaderboardExtendedResponseSchema]),
  },
  "apps.getMiniAppPolicies": {
    params: () => ({ app_id: z.int().min(0) }),
    result: () => AppsGetMiniAppPoliciesResponseSchema,
  },
  "apps.getScopes": {
    params: () => ({ type: z.literal(["group", "user"]).optional() }),
    result: () => AppsGetScopesResponseSchema,
  },
  "apps.getScore": {
    params: () => ({ user_id: z.int().min(1).optional() }),
    result: () => z.int(),
  },
  "apps.getSnippets": { params: () => ({}), result: () => AppsGetSnippetsResponseSchema },
  "apps.getTestingGroups": {
    params: () => ({ group_id: z.int().min(1).max(25).optional() }),
    result: () => z.array(AppsTestingGroupSchema),
  },
  "apps.isNotificationsAllowed": {
    params: () => ({ user_id: z.int().min(1).optional() }),
    result: () => AppsIsNotificationsAllowedResponseSchema,
  },
  "apps.promoHasActiveGift": {
    params: () => ({ promo_id: z.int().min(0), user_id: z.int().min(0).optional() }),
    result: () => z.number(),
  },
  "apps.promoUseGift": {
    params: () => ({ promo_id: z.int().min(0), user_id: z.int().min(0).optional() }),
    result: () => z.number(),
  },
  "apps.removeTestingGroup": {
    params: () => ({ group_id: z.int().min(1).max(25) }),
    result: () => z.number(),
  },
  "apps.removeUsersFromTestingGroups": {
    params: () => ({ user_ids: z.array(z.int()) }),
    result: () => z.number(),
  },
  "apps.sendRequest": {
    params: () => ({
      user_id: z.int().min(1),
      text: z.string().optional(),
      type: z.literal(["invite", "request"]).optional(),
      name: characters(0, 128).optional(),
      key: z.string().optional(),
      separate: z.boolean().optional(),
    }),
    result: () => z.int(),
  },
  "apps.updateMetaForTestingGroup": {
    params: () => ({
      group_id: z.int().min(1).max(25).optional(),
      webview: z.string(),
      name: z.string(),
      platforms: z.array(z.literal(["mobile", "web", "mvk"])),
      user_ids: z.array(z.int().min(1)).optional(),
    }),
    result: () => AppsCreatedGroupResponseSchema,
  },
};
