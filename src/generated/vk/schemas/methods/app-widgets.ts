// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  AppWidgetsGetAppImageUploadServerResponseSchema,
  AppWidgetsGetGroupImageUploadServerResponseSchema,
  AppWidgetsPhotoSchema,
  AppWidgetsPhotosSchema,
} from "../app-widgets.js";

export const recipes: MethodRecipes = {
  "appWidgets.getAppImageUploadServer": {
    params: () => ({ image_type: z.literal(["160x160", "160x240", "24x24", "50x50", "510x128"]) }),
    result: () => AppWidgetsGetAppImageUploadServerResponseSchema,
  },
  "appWidgets.getAppImages": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      image_type: z.literal(["160x160", "160x240", "24x24", "50x50", "510x128"]).optional(),
    }),
    result: () => AppWidgetsPhotosSchema,
  },
  "appWidgets.getGroupImageUploadServer": {
    params: () => ({ image_type: z.literal(["160x160", "160x240", "24x24", "50x50", "510x128"]) }),
    result: () => AppWidgetsGetGroupImageUploadServerResponseSchema,
  },
  "appWidgets.getGroupImages": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      image_type: z.literal(["160x160", "160x240", "24x24", "50x50", "510x128"]).optional(),
    }),
    result: () => AppWidgetsPhotosSchema,
  },
  "appWidgets.getImagesById": {
    params: () => ({ images: z.array(z.string()).max(100) }),
    result: () => z.array(AppWidgetsPhotoSchema),
  },
  "appWidgets.saveAppImage": {
    params: () => ({ hash: z.string(), image: z.string() }),
    result: () => AppWidgetsPhotoSchema,
  },
  "appWidgets.saveGroupImage": {
    params: () => ({ hash: z.string(), image: z.string() }),
    result: () => AppWidgetsPhotoSchema,
  },
  "appWidgets.update": {
    params: () => ({
      code: characters(0, 100000),
      type: z.literal([
        "compact_list",
        "cover_list",
        "donation",
        "list",
        "match",
        "matches",
        "table",
        "text",
        "tiles",
      ]),
    }),
    result: () => z.literal(1),
  },
};
