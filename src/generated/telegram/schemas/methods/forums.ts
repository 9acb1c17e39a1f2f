// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { TopicIconColorSchema } from "../enums.js";
import { ForumTopicSchema } from "../forums.js";

export const recipes: MethodRecipes = {
  createForumTopic: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      name: characters(1, 128),
      icon_color: TopicIconColorSchema.optional(),
      icon_custom_emoji_id: z.string().optional(),
    }),
    result: () => ForumTopicSchema,
  },
  editForumTopic: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      message_thread_id: z.int(),
      name: characters(0, 128).optional(),
      icon_custom_emoji_id: z.string().optional(),
    }),
    result: () => z.literal(true),
  },
  closeForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), message_thread_id: z.int() }),
    result: () => z.literal(true),
  },
  reopenForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), message_thread_id: z.int() }),
    result: () => z.literal(true),
  },
  deleteForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), message_thread_id: z.int() }),
    result: () => z.literal(true),
  },
  unpinAllForumTopicMessages: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), message_thread_id: z.int() }),
    result: () => z.literal(true),
  },
  editGeneralForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), name: characters(1, 128) }),
    result: () => z.literal(true),
  },
  closeGeneralForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  reopenGeneralForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  hideGeneralForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  unhideGeneralForumTopic: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  unpinAllGeneralForumTopicMessages: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
};
