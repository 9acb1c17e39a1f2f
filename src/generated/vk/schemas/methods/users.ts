// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseNameCaseSchema } from "../base.js";
import {
  UsersFieldsSchema,
  UsersGetFollowersFieldsResponseSchema,
  UsersGetFollowersResponseSchema,
  UsersGetSubscriptionsExtendedResponseSchema,
  UsersGetSubscriptionsResponseSchema,
  UsersSearchResponseSchema,
  UsersUserFullSchema,
} from "../users.js";

export const recipes: MethodRecipes = {
  "users.get": {
    params: () => ({
      user_ids: z
        .array(z.union([z.int(), z.string()]))
        .max(1000)
        .optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
      from_group_id: z.int().optional(),
    }),
    result: () => z.array(UsersUserFullSchema),
  },
  "users.getFollowers": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
    }),
    result: () => z.union([UsersGetFollowersResponseSchema, UsersGetFollowersFieldsResponseSchema]),
  },
  "users.getSubscriptions": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      extended: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
    }),
    result: () =>
      z.union([UsersGetSubscriptionsResponseSchema, UsersGetSubscriptionsExtendedResponseSchema]),
  },
  "users.report": {
    params: () => ({
      user_id: z.int().min(1),
      type: z.literal(["advertisement", "advertisment", "fraud", "insult", "porn", "spam"]),
      comment: z.string().optional(),
    }),
    result: () => z.literal(1),
  },
  "users.search": {
    params: () => ({
      q: z.string().optional(),
      sort: z.literal([0, 1]).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      city: z.int().min(0).optional(),
      city_id: z.int().min(0).optional(),
      country: z.int().min(0).optional(),
      country_id: z.int().min(0).optional(),
      hometown: z.string().optional(),
      university_country: z.int().min(0).optional(),
      university: z.int().min(0).optional(),
      university_year: z.int().min(0).optional(),
      university_faculty: z.int().min(0).optional(),
      university_chair: z.int().min(0).optional(),
      sex: z.literal([0, 1, 2]).optional(),
      status: z.literal([0, 1, 2, 3, 4, 5, 6, 7, 8]).optional(),
      age_from: z.int().min(0).optional(),
      age_to: z.int().min(0).optional(),
      birth_day: z.int().min(0).optional(),
      birth_month: z.int().min(0).optional(),
      birth_year: z.int().min(1900).max(2100).optional(),
      online: z.boolean().optional(),
      has_photo: z.boolean().optional(),
      school_country: z.int().min(0).optional(),
      school_city: z.int().min(0).optional(),
      school_class: z.int().min(0).optional(),
      school: z.int().min(0).optional(),
      school_year: z.int().min(0).optional(),
      religion: z.string().optional(),
      company: z.string().optional(),
      position: z.string().optional(),
      group_id: z.int().min(0).optional(),
      from_list: z.array(z.string()).optional(),
      screen_ref: z.string().optional(),
      from_group_id: z.int().optional(),
    }),
    result: () => UsersSearchResponseSchema,
  },
};
