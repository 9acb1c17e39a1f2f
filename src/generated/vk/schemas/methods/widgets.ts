// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { UsersFieldsSchema } from "../users.js";
import { WidgetsGetCommentsResponseSchema, WidgetsGetPagesResponseSchema } from "../widgets.js";

export const recipes: MethodRecipes = {
  "widgets.getComments": {
    params: () => ({
      widget_api_id: z.int().optional(),
      url: z.string().optional(),
      page_id: z.string().optional(),
      order: z.string().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(10).max(200).optional(),
    }),
    result: () => WidgetsGetCommentsResponseSchema,
  },
  "widgets.getPages": {
    params: () => ({
      widget_api_id: z.int().optional(),
      order: z.string().optional(),
      period: z.string().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(10).max(200).optional(),
    }),
    result: () => WidgetsGetPagesResponseSchema,
  },
};
