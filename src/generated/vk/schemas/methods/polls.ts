// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseNameCaseSchema, BaseUploadServerSchema } from "../base.js";
import {
  PollsBackgroundSchema,
  PollsFieldsVotersSchema,
  PollsPollExtendedSchema,
  PollsPollSchema,
  PollsVotersSchema,
} from "../polls.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "polls.addVote": {
    params: () => ({
      owner_id: z.int().optional(),
      poll_id: z.int().min(0),
      answer_ids: z.array(z.int()),
      is_board: z.boolean().optional(),
    }),
    result: () => z.number(),
  },
  "polls.create": {
    params: () => ({
      question: z.string().optional(),
      is_anonymous: z.boolean().optional(),
      is_multiple: z.boolean().optional(),
      end_date: z.int().min(1550700000).optional(),
      owner_id: z.int().optional(),
      app_id: z.int().optional(),
      add_answers: z.string().optional(),
      photo_id: z.int().min(0).optional(),
      background_id: z.literal(["1", "2", "3", "4", "6", "8", "9"]).optional(),
      disable_unvote: z.boolean().optional(),
    }),
    result: () => PollsPollSchema,
  },
  "polls.deleteVote": {
    params: () => ({
      owner_id: z.int().optional(),
      poll_id: z.int().min(0),
      is_board: z.boolean().optional(),
    }),
    result: () => z.number(),
  },
  "polls.edit": {
    params: () => ({
      owner_id: z.int().optional(),
      poll_id: z.int().min(0),
      question: z.string().optional(),
      add_answers: z.string().optional(),
      edit_answers: z.string().optional(),
      delete_answers: z.string().optional(),
      end_date: z.int().min(0).optional(),
      photo_id: z.int().min(0).optional(),
      background_id: z.literal(["0", "1", "2", "3", "4", "6", "8", "9"]).optional(),
    }),
    result: () => z.literal(1),
  },
  "polls.getBackgrounds": { params: () => ({}), result: () => z.array(PollsBackgroundSchema) },
  "polls.getById": {
    params: () => ({
      owner_id: z.int().optional(),
      is_board: z.boolean().optional(),
      poll_id: z.int().min(0),
      extended: z.boolean().optional(),
      friends_count: z.int().min(0).max(100).optional(),
      fields: z.array(z.string()).optional(),
      name_case: BaseNameCaseSchema.optional(),
    }),
    result: () => PollsPollExtendedSchema,
  },
  "polls.getPhotoUploadServer": {
    params: () => ({ owner_id: z.int().optional() }),
    result: () => BaseUploadServerSchema,
  },
  "polls.getVoters": {
    params: () => ({
      owner_id: z.int().optional(),
      poll_id: z.int().min(0),
      answer_ids: z.array(z.int()),
      is_board: z.boolean().optional(),
      friends_only: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
    }),
    result: () => z.union([z.array(PollsVotersSchema), z.array(PollsFieldsVotersSchema)]),
  },
  "polls.savePhoto": {
    params: () => ({ photo: z.string().optional(), hash: z.string().optional() }),
    result: () => PollsBackgroundSchema,
  },
};
