// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUserGroupFieldsSchema } from "../base.js";
import {
  FaveGetExtendedResponseSchema,
  FaveGetPagesResponseSchema,
  FaveGetResponseSchema,
  FaveGetTagsResponseSchema,
  FaveTagSchema,
} from "../fave.js";

export const recipes: MethodRecipes = {
  "fave.addArticle": { params: () => ({ url: z.string() }), result: () => z.literal(1) },
  "fave.addLink": { params: () => ({ link: z.string() }), result: () => z.literal(1) },
  "fave.addPage": {
    params: () => ({ user_id: z.int().min(0).optional(), group_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
  "fave.addPost": {
    params: () => ({ owner_id: z.int(), id: z.int(), access_key: z.string().optional() }),
    result: () => z.literal(1),
  },
  "fave.addProduct": {
    params: () => ({ owner_id: z.int(), id: z.int(), access_key: z.string().optional() }),
    result: () => z.literal(1),
  },
  "fave.addTag": {
    params: () => ({
      name: characters(0, 50).optional(),
      position: z.literal(["back", "front"]).optional(),
    }),
    result: () => FaveTagSchema,
  },
  "fave.addVideo": {
    params: () => ({ owner_id: z.int(), id: z.int(), access_key: z.string().optional() }),
    result: () => z.literal(1),
  },
  "fave.editTag": {
    params: () => ({ id: z.int(), name: characters(0, 50) }),
    result: () => z.literal(1),
  },
  "fave.get": {
    params: () => ({
      extended: z.boolean().optional(),
      item_type: z
        .literal([
          "article",
          "clip",
          "game",
          "link",
          "mini_app",
          "narrative",
          "page",
          "podcast",
          "post",
          "product",
          "video",
          "youla_product",
        ])
        .optional(),
      tag_id: z.int().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(1).max(100).optional(),
      fields: z.string().optional(),
      is_from_snackbar: z.boolean().optional(),
    }),
    result: () => z.union([FaveGetResponseSchema, FaveGetExtendedResponseSchema]),
  },
  "fave.getPages": {
    params: () => ({
      offset: z.int().min(0).max(10000).optional(),
      count: z.int().min(1).max(500).optional(),
      type: z.literal(["groups", "hints", "users"]).optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      tag_id: z.int().optional(),
    }),
    result: () => FaveGetPagesResponseSchema,
  },
  "fave.getTags": { params: () => ({}), result: () => FaveGetTagsResponseSchema },
  "fave.markSeen": { params: () => ({}), result: () => z.number() },
  "fave.removeArticle": {
    params: () => ({ owner_id: z.int(), article_id: z.int().min(0) }),
    result: () => z.number(),
  },
  "fave.removeLink": {
    params: () => ({ link_id: z.string().optional(), link: z.string().optional() }),
    result: () => z.literal(1),
  },
  "fave.removePage": {
    params: () => ({ user_id: z.int().optional(), group_id: z.int().optional() }),
    result: () => z.literal(1),
  },
  "fave.removePost": {
    params: () => ({ owner_id: z.int(), id: z.int() }),
    result: () => z.literal(1),
  },
  "fave.removeProduct": {
    params: () => ({ owner_id: z.int(), id: z.int() }),
    result: () => z.literal(1),
  },
  "fave.removeTag": { params: () => ({ id: z.int() }), result: () => z.literal(1) },
  "fave.removeVideo": {
    params: () => ({ owner_id: z.int(), id: z.int() }),
    result: () => z.literal(1),
  },
  "fave.reorderTags": { params: () => ({ ids: z.array(z.int()) }), result: () => z.literal(1) },
  "fave.setPageTags": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      tag_ids: z.array(z.int()).optional(),
    }),
    result: () => z.literal(1),
  },
  "fave.setTags": {
    params: () => ({
      item_type: z
        .literal([
          "article",
          "clip",
          "game",
          "link",
          "mini_app",
          "narrative",
          "page",
          "podcast",
          "post",
          "product",
          "video",
          "youla_product",
        ])
        .optional(),
      item_owner_id: z.int().optional(),
      item_id: z.int().optional(),
      tag_ids: z.array(z.int()).optional(),
      link_id: z.string().optional(),
      link_url: z.string().optional(),
    }),
    result: () => z.literal(1),
  },
  "fave.trackPageInteraction": {
    params: () => ({ user_id: z.int().min(0).optional(), group_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
};
