// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUserGroupFieldsSchema } from "../base.js";
import {
  StoriesGetBannedExtendedResponseSchema,
  StoriesGetBannedResponseSchema,
  StoriesGetByIdExtendedResponseSchema,
  StoriesGetPhotoUploadServerResponseSchema,
  StoriesGetStatsV5200ResponseSchema,
  StoriesGetV5113ResponseSchema,
  StoriesGetVideoUploadServerResponseSchema,
  StoriesGetViewersExtendedV5115ResponseSchema,
  StoriesSaveResponseSchema,
  StoriesStoryStatsSchema,
  StoriesUploadLinkTextSchema,
} from "../stories.js";

export const recipes: MethodRecipes = {
  "stories.banOwner": {
    params: () => ({ owners_ids: z.array(z.int()).max(200) }),
    result: () => z.literal(1),
  },
  "stories.delete": {
    params: () => ({
      owner_id: z.int().optional(),
      story_id: z.int().min(0).optional(),
      stories: z.array(z.string()).max(100).optional(),
    }),
    result: () => z.literal(1),
  },
  "stories.get": {
    params: () => ({
      owner_id: z.int().optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => StoriesGetV5113ResponseSchema,
  },
  "stories.getBanned": {
    params: () => ({
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => z.union([StoriesGetBannedResponseSchema, StoriesGetBannedExtendedResponseSchema]),
  },
  "stories.getById": {
    params: () => ({
      stories: z.array(z.string()).max(100),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => StoriesGetByIdExtendedResponseSchema,
  },
  "stories.getDetailedStats": {
    params: () => ({ owner_id: z.int(), story_id: z.int().min(0) }),
    result: () => StoriesGetStatsV5200ResponseSchema,
  },
  "stories.getPhotoUploadServer": {
    params: () => ({
      add_to_news: z.boolean().optional(),
      user_ids: z.array(z.int().min(0)).optional(),
      reply_to_story: z.string().optional(),
      link_text: StoriesUploadLinkTextSchema.optional(),
      link_url: characters(0, 2048).optional(),
      group_id: z.int().min(0).optional(),
      clickable_stickers: z.string().optional(),
    }),
    result: () => StoriesGetPhotoUploadServerResponseSchema,
  },
  "stories.getReplies": {
    params: () => ({
      owner_id: z.int(),
      story_id: z.int().min(0),
      access_key: z.string().optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => StoriesGetV5113ResponseSchema,
  },
  "stories.getStats": {
    params: () => ({ owner_id: z.int(), story_id: z.int().min(0) }),
    result: () => StoriesStoryStatsSchema,
  },
  "stories.getVideoUploadServer": {
    params: () => ({
      add_to_news: z.boolean().optional(),
      user_ids: z.array(z.int()).optional(),
      reply_to_story: z.string().optional(),
      link_text: StoriesUploadLinkTextSchema.optional(),
      link_url: characters(0, 2048).optional(),
      group_id: z.int().min(0).optional(),
      clickable_stickers: z.string().optional(),
    }),
    result: () => StoriesGetVideoUploadServerResponseSchema,
  },
  "stories.getViewers": {
    params: () => ({
      owner_id: z.int().optional(),
      story_id: z.int().min(0),
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => StoriesGetViewersExtendedV5115ResponseSchema,
  },
  "stories.hideAllReplies": {
    params: () => ({ owner_id: z.int(), group_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
  "stories.hideReply": {
    params: () => ({ owner_id: z.int(), story_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "stories.save": {
    params: () => ({
      upload_results: z.array(z.string()).optional(),
      upload_results_json: z.string().optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => StoriesSaveResponseSchema,
  },
  "stories.search": {
    params: () => ({
      q: characters(0, 255).optional(),
      place_id: z.int().min(0).optional(),
      latitude: z.number().optional(),
      longitude: z.number().optional(),
      radius: z.int().min(0).optional(),
      mentioned_id: z.int().optional(),
      count: z.int().min(1).max(1000).optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => StoriesGetV5113ResponseSchema,
  },
  "stories.sendInteraction": {
    params: () => ({
      access_key: z.string(),
      message: characters(0, 1000).optional(),
      is_broadcast: z.boolean().optional(),
      is_anonymous: z.boolean().optional(),
      unseen_marker: z.boolean().optional(),
    }),
    result: () => z.literal(1),
  },
  "stories.unbanOwner": {
    params: () => ({ owners_ids: z.array(z.int()).max(200) }),
    result: () => z.literal(1),
  },
};
