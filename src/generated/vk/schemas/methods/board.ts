// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  BoardGetCommentsExtendedResponseSchema,
  BoardGetCommentsResponseSchema,
  BoardGetTopicsExtendedResponseSchema,
  BoardGetTopicsResponseSchema,
} from "../board.js";

export const recipes: MethodRecipes = {
  "board.addTopic": {
    params: () => ({
      group_id: z.int().min(1),
      title: z.string(),
      text: z.string().optional(),
      from_group: z.boolean().optional(),
      attachments: z.array(z.string()).optional(),
    }),
    result: () => z.int(),
  },
  "board.closeTopic": {
    params: () => ({ group_id: z.int().min(1), topic_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "board.createComment": {
    params: () => ({
      group_id: z.int().min(1),
      topic_id: z.int().min(0),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
      from_group: z.boolean().optional(),
      sticker_id: z.int().min(0).optional(),
      guid: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "board.deleteComment": {
    params: () => ({
      group_id: z.int().min(1),
      topic_id: z.int().min(1),
      comment_id: z.int().min(1),
    }),
    result: () => z.literal(1),
  },
  "board.deleteTopic": {
    params: () => ({ group_id: z.int().min(1), topic_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "board.editComment": {
    params: () => ({
      group_id: z.int().min(1),
      topic_id: z.int().min(0),
      comment_id: z.int().min(0),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "board.editTopic": {
    params: () => ({ group_id: z.int().min(1), topic_id: z.int().min(0), title: z.string() }),
    result: () => z.literal(1),
  },
  "board.fixTopic": {
    params: () => ({ group_id: z.int().min(1), topic_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "board.getComments": {
    params: () => ({
      group_id: z.int().min(1),
      topic_id: z.int().min(0),
      need_likes: z.boolean().optional(),
      start_comment_id: z.int().min(0).optional(),
      offset: z.int().optional(),
      count: z.int().min(0).max(100).optional(),
      extended: z.boolean().optional(),
      sort: z.literal(["asc", "desc"]).optional(),
    }),
    result: () => z.union([BoardGetCommentsResponseSchema, BoardGetCommentsExtendedResponseSchema]),
  },
  "board.getTopics": {
    params: () => ({
      group_id: z.int().min(1),
      topic_ids: z.array(z.int()).optional(),
      order: z.literal([1, 2, -1, -2, 0]).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      extended: z.boolean().optional(),
      preview: z.literal([1, 2, 0]).optional(),
      preview_length: z.int().min(0).optional(),
    }),
    result: () => z.union([BoardGetTopicsResponseSchema, BoardGetTopicsExtendedResponseSchema]),
  },
  "board.openTopic": {
    params: () => ({ group_id: z.int().min(1), topic_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "board.restoreComment": {
    params: () => ({
      group_id: z.int().min(1),
      topic_id: z.int().min(0),
      comment_id: z.int().min(0),
    }),
    result: () => z.literal(1),
  },
  "board.unfixTopic": {
    params: () => ({ group_id: z.int().min(1), topic_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
};
