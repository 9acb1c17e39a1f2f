// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  BoardDefaultOrder,
  BoardGetCommentsExtendedResponse,
  BoardGetCommentsResponse,
  BoardGetTopicsExtendedResponse,
  BoardGetTopicsResponse,
  BoardTopic,
  BoardTopicComment,
} from "../models/index.js";
import { BaseLikesInfoSchema } from "./base.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { PollsPollSchema } from "./polls.js";
import { UsersUserFullSchema } from "./users.js";
import { WallCommentAttachmentSchema } from "./wall.js";

export const BoardDefaultOrderSchema: z.ZodType<BoardDefaultOrder> = /* @__PURE__ */ model(() =>
  z.literal([1, 2, -1, -2]),
);

export const BoardTopicSchema: z.ZodType<BoardTopic> = /* @__PURE__ */ object(() => ({
  comments: z.int().optional(),
  created: z.int().optional(),
  created_by: z.int().optional(),
  id: z.int().optional(),
  is_closed: z.number().optional(),
  is_fixed: z.number().optional(),
  title: z.string().optional(),
  updated: z.int().optional(),
  updated_by: z.int().optional(),
  first_comment: z.string().optional(),
  last_comment: z.string().optional(),
}));

export const BoardTopicCommentSchema: z.ZodType<BoardTopicComment> = /* @__PURE__ */ object(() => ({
  attachments: z.array(WallCommentAttachmentSchema).optional(),
  date: z.int(),
  from_id: z.int(),
  id: z.int(),
  real_offset: z.int().optional(),
  text: z.string(),
  can_edit: z.number().optional(),
  likes: BaseLikesInfoSchema.optional(),
}));

export const BoardGetCommentsResponseSchema: z.ZodType<BoardGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(BoardTopicCommentSchema),
    poll: PollsPollSchema.optional(),
    real_offset: z.int().optional(),
  }));

export const BoardGetCommentsExtendedResponseSchema: z.ZodType<BoardGetCommentsExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(BoardTopicCommentSchema),
    poll: PollsPollSchema.optional(),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
    real_offset: z.int().optional(),
  }));

export const BoardGetTopicsResponseSchema: z.ZodType<BoardGetTopicsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(BoardTopicSchema),
    default_order: z.number(),
    can_add_topics: z.number(),
  }));

export const BoardGetTopicsExtendedResponseSchema: z.ZodType<BoardGetTopicsExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(BoardTopicSchema),
    default_order: z.number(),
    can_add_topics: z.number(),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));
