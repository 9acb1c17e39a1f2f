// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  LikesAddResponseSchema,
  LikesDeleteResponseSchema,
  LikesGetListExtendedResponseSchema,
  LikesGetListResponseSchema,
  LikesIsLikedResponseSchema,
  LikesTypeSchema,
} from "../likes.js";

export const recipes: MethodRecipes = {
  "likes.add": {
    params: () => ({
      type: LikesTypeSchema,
      owner_id: z.int().optional(),
      item_id: z.int().min(0),
      access_key: z.string().optional(),
      from_group: z.boolean().optional(),
    }),
    result: () => LikesAddResponseSchema,
  },
  "likes.delete": {
    params: () => ({
      type: LikesTypeSchema,
      owner_id: z.int().optional(),
      item_id: z.int().min(0),
      access_key: z.string().optional(),
      from_group: z.boolean().optional(),
    }),
    result: () => LikesDeleteResponseSchema,
  },
  "likes.getList": {
    params: () => ({
      type: LikesTypeSchema,
      owner_id: z.int().optional(),
      item_id: z.int().optional(),
      page_url: z.string().optional(),
      filter: z.literal(["copies", "likes"]).optional(),
      friends_only: z.literal([0, 1, 2, 3]).optional(),
      extended: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      skip_own: z.boolean().optional(),
      fields: z.array(z.string()).optional(),
    }),
    result: () => z.union([LikesGetListResponseSchema, LikesGetListExtendedResponseSchema]),
  },
  "likes.isLiked": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      type: LikesTypeSchema,
      owner_id: z.int().optional(),
      item_id: z.int().min(0),
    }),
    result: () => LikesIsLikedResponseSchema,
  },
};
