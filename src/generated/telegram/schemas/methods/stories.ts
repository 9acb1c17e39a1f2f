// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../../runtime/text/formatted.js";
import { ParseModeSchema, StoryPeriodSchema } from "../enums.js";
import { InputStoryContentSchema } from "../input-media.js";
import { MessageEntitySchema } from "../messages.js";
import { StoryAreaSchema, StorySchema } from "../stories.js";

export const recipes: MethodRecipes = {
  postStory: {
    params: () => ({
      business_connection_id: z.string(),
      content: InputStoryContentSchema,
      active_period: StoryPeriodSchema,
      caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      parse_mode: ParseModeSchema.optional(),
      caption_entities: z.array(MessageEntitySchema).optional(),
      areas: z.array(StoryAreaSchema).optional(),
      post_to_chat_page: z.boolean().optional(),
      protect_content: z.boolean().optional(),
    }),
    result: () => StorySchema,
  },
  repostStory: {
    params: () => ({
      business_connection_id: z.string(),
      from_chat_id: z.int(),
      from_story_id: z.int(),
      active_period: StoryPeriodSchema,
      post_to_chat_page: z.boolean().optional(),
      protect_content: z.boolean().optional(),
    }),
    result: () => StorySchema,
  },
  editStory: {
    params: () => ({
      business_connection_id: z.string(),
      story_id: z.int(),
      content: InputStoryContentSchema,
      caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      parse_mode: ParseModeSchema.optional(),
      caption_entities: z.array(MessageEntitySchema).optional(),
      areas: z.array(StoryAreaSchema).optional(),
    }),
    result: () => StorySchema,
  },
  deleteStory: {
    params: () => ({ business_connection_id: z.string(), story_id: z.int() }),
    result: () => z.literal(true),
  },
};
