// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseNameCaseSchema, BaseUserGroupFieldsSchema } from "../base.js";
import {
  NewsfeedCommentsFiltersSchema,
  NewsfeedGenericResponseSchema,
  NewsfeedGetBannedExtendedResponseSchema,
  NewsfeedGetBannedResponseSchema,
  NewsfeedGetCommentsResponseSchema,
  NewsfeedGetListsExtendedResponseSchema,
  NewsfeedGetListsResponseSchema,
  NewsfeedGetMentionsResponseSchema,
  NewsfeedGetSuggestedSourcesResponseSchema,
  NewsfeedIgnoreItemResponseSchema,
  NewsfeedIgnoreItemTypeSchema,
  NewsfeedNewsfeedItemTypeSchema,
  NewsfeedSearchExtendedResponseSchema,
  NewsfeedSearchExtendedStrictResponseSchema,
  NewsfeedSearchResponseSchema,
  NewsfeedSearchStrictResponseSchema,
} from "../newsfeed.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "newsfeed.addBan": {
    params: () => ({
      user_ids: z.array(z.int().min(1)).optional(),
      group_ids: z.array(z.int().min(1)).optional(),
    }),
    result: () => z.number(),
  },
  "newsfeed.deleteBan": {
    params: () => ({
      user_ids: z.array(z.int().min(1)).optional(),
      group_ids: z.array(z.int().min(1)).optional(),
    }),
    result: () => z.literal(1),
  },
  "newsfeed.deleteList": {
    params: () => ({ list_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "newsfeed.get": {
    params: () => ({
      filters: z.array(NewsfeedNewsfeedItemTypeSchema).optional(),
      return_banned: z.boolean().optional(),
      start_time: z.int().min(0).optional(),
      end_time: z.int().min(0).optional(),
      max_photos: z.int().min(0).optional(),
      source_ids: z.string().optional(),
      start_from: z.string().optional(),
      count: z.int().min(0).optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      section: z.string().optional(),
    }),
    result: () => NewsfeedGenericResponseSchema,
  },
  "newsfeed.getBanned": {
    params: () => ({
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
    }),
    result: () =>
      z.union([NewsfeedGetBannedResponseSchema, NewsfeedGetBannedExtendedResponseSchema]),
  },
  "newsfeed.getComments": {
    params: () => ({
      count: z.int().min(0).max(100).optional(),
      filters: z.array(NewsfeedCommentsFiltersSchema).optional(),
      reposts: z.string().optional(),
      start_time: z.int().min(0).optional(),
      end_time: z.int().min(0).optional(),
      last_comments_count: z.int().min(0).max(10).optional(),
      start_from: z.string().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => NewsfeedGetCommentsResponseSchema,
  },
  "newsfeed.getLists": {
    params: () => ({
      list_ids: z.array(z.int().min(0)).optional(),
      extended: z.boolean().optional(),
    }),
    result: () => z.union([NewsfeedGetListsResponseSchema, NewsfeedGetListsExtendedResponseSchema]),
  },
  "newsfeed.getMentions": {
    params: () => ({
      owner_id: z.int().optional(),
      start_time: z.int().min(0).optional(),
      end_time: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(50).optional(),
    }),
    result: () => NewsfeedGetMentionsResponseSchema,
  },
  "newsfeed.getRecommended": {
    params: () => ({
      start_time: z.int().min(0).optional(),
      end_time: z.int().min(0).optional(),
      max_photos: z.int().min(0).optional(),
      start_from: z.string().optional(),
      count: z.int().min(0).optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => NewsfeedGenericResponseSchema,
  },
  "newsfeed.getSuggestedSources": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      shuffle: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => NewsfeedGetSuggestedSourcesResponseSchema,
  },
  "newsfeed.ignoreItem": {
    params: () => ({
      type: NewsfeedIgnoreItemTypeSchema,
      owner_id: z.int().optional(),
      item_id: z.int().min(0).optional(),
    }),
    result: () => NewsfeedIgnoreItemResponseSchema,
  },
  "newsfeed.saveList": {
    params: () => ({
      list_id: z.int().min(0).optional(),
      title: z.string(),
      source_ids: z.array(z.int()),
      no_reposts: z.boolean().optional(),
    }),
    result: () => z.int(),
  },
  "newsfeed.search": {
    params: () => ({
      q: z.string().optional(),
      extended: z.boolean().optional(),
      count: z.int().min(0).max(200).optional(),
      latitude: z.number().optional(),
      longitude: z.number().optional(),
      start_time: z.int().min(0).optional(),
      end_time: z.int().min(0).optional(),
      start_from: z.string().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () =>
      z.union([
        NewsfeedSearchResponseSchema,
        NewsfeedSearchStrictResponseSchema,
        NewsfeedSearchExtendedStrictResponseSchema,
        NewsfeedSearchExtendedResponseSchema,
      ]),
  },
  "newsfeed.unignoreItem": {
    params: () => ({
      type: NewsfeedIgnoreItemTypeSchema,
      owner_id: z.int().optional(),
      item_id: z.int().min(0).optional(),
      track_code: z.string().optional(),
    }),
    result: () => z.literal(1),
  },
  "newsfeed.unsubscribe": {
    params: () => ({
      type: z.literal(["clip", "market", "note", "photo", "post", "topic", "video"]),
      owner_id: z.int().optional(),
      item_id: z.int().min(0),
    }),
    result: () => z.literal(1),
  },
};
