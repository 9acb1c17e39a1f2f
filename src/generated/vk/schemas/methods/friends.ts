// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseNameCaseSchema } from "../base.js";
import {
  FriendsAddListResponseSchema,
  FriendsDeleteResponseSchema,
  FriendsFriendExtendedStatusSchema,
  FriendsFriendStatusSchema,
  FriendsGetFieldsResponseSchema,
  FriendsGetListsResponseSchema,
  FriendsGetOnlineOnlineMobileResponseSchema,
  FriendsGetRequestsExtendedResponseSchema,
  FriendsGetRequestsNeedMutualResponseSchema,
  FriendsGetRequestsResponseSchema,
  FriendsGetResponseSchema,
  FriendsGetSuggestionsResponseSchema,
  FriendsMutualFriendSchema,
  FriendsOnlineUsersSchema,
  FriendsOnlineUsersWithMobileSchema,
  FriendsSearchResponseSchema,
} from "../friends.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "friends.add": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      text: z.string().optional(),
      follow: z.boolean().optional(),
    }),
    result: () => z.number(),
  },
  "friends.addList": {
    params: () => ({ name: z.string(), user_ids: z.array(z.int().min(0)).optional() }),
    result: () => FriendsAddListResponseSchema,
  },
  "friends.areFriends": {
    params: () => ({
      user_ids: z.array(z.int()).max(1000),
      need_sign: z.boolean().optional(),
      extended: z.boolean().optional(),
    }),
    result: () =>
      z.union([z.array(FriendsFriendStatusSchema), z.array(FriendsFriendExtendedStatusSchema)]),
  },
  "friends.delete": {
    params: () => ({ user_id: z.int().min(0).optional() }),
    result: () => FriendsDeleteResponseSchema,
  },
  "friends.deleteAllRequests": { params: () => ({}), result: () => z.literal(1) },
  "friends.deleteList": {
    params: () => ({ list_id: z.int().min(0).max(24) }),
    result: () => z.literal(1),
  },
  "friends.edit": {
    params: () => ({ user_id: z.int().min(1), list_ids: z.array(z.int().min(0)).optional() }),
    result: () => z.literal(1),
  },
  "friends.editList": {
    params: () => ({
      name: z.string().optional(),
      list_id: z.int().min(0),
      user_ids: z.array(z.int().min(0)).optional(),
      add_user_ids: z.array(z.int().min(0)).optional(),
      delete_user_ids: z.array(z.int().min(0)).optional(),
    }),
    result: () => z.literal(1),
  },
  "friends.get": {
    params: () => ({
      user_id: z.int().min(1).optional(),
      order: z.literal(["hints", "mobile", "name", "random", "smart"]).optional(),
      list_id: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      ref: characters(0, 255).optional(),
    }),
    result: () => z.union([FriendsGetResponseSchema, FriendsGetFieldsResponseSchema]),
  },
  "friends.getAppUsers": { params: () => ({}), result: () => z.array(z.int()) },
  "friends.getLists": {
    params: () => ({ user_id: z.int().min(0).optional(), return_system: z.boolean().optional() }),
    result: () => FriendsGetListsResponseSchema,
  },
  "friends.getMutual": {
    params: () => ({
      source_uid: z.int().min(1).optional(),
      target_uid: z.int().min(1).optional(),
      target_uids: z.array(z.int().min(0)).max(100).optional(),
      order: z.string().optional(),
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      need_common_count: z.boolean().optional(),
    }),
    result: () =>
      z.union([z.array(z.int()), FriendsMutualFriendSchema, z.array(FriendsMutualFriendSchema)]),
  },
  "friends.getOnline": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      list_id: z.int().min(0).optional(),
      online_mobile: z.boolean().optional(),
      order: z.string().optional(),
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([
        z.array(z.int()),
        FriendsOnlineUsersSchema,
        FriendsOnlineUsersWithMobileSchema,
        FriendsGetOnlineOnlineMobileResponseSchema,
      ]),
  },
  "friends.getRecent": {
    params: () => ({ count: z.int().min(0).max(1000).optional() }),
    result: () => z.array(z.int()),
  },
  "friends.getRequests": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      extended: z.boolean().optional(),
      need_mutual: z.boolean().optional(),
      out: z.boolean().optional(),
      sort: z.literal([0, 1, 2]).optional(),
      need_viewed: z.boolean().optional(),
      suggested: z.boolean().optional(),
      ref: characters(0, 255).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
    }),
    result: () =>
      z.union([
        FriendsGetRequestsResponseSchema,
        FriendsGetRequestsNeedMutualResponseSchema,
        FriendsGetRequestsExtendedResponseSchema,
      ]),
  },
  "friends.getSuggestions": {
    params: () => ({
      filter: z.array(z.literal(["contacts", "mutual", "mutual_contacts"])).optional(),
      count: z.int().min(0).max(100).optional(),
      offset: z.int().min(0).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
    }),
    result: () => FriendsGetSuggestionsResponseSchema,
  },
  "friends.search": {
    params: () => ({
      user_id: z.int().min(1).optional(),
      q: z.string().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
    }),
    result: () => FriendsSearchResponseSchema,
  },
};
