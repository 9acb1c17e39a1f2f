// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  AppWidgetsGetAppImageUploadServerResponse,
  AppWidgetsGetGroupImageUploadServerResponse,
  AppWidgetsPhoto,
  AppWidgetsPhotos,
} from "../models/index.js";
import { BaseImageSchema } from "./base.js";

export const AppWidgetsPhotoSchema: z.ZodType<AppWidgetsPhoto> = /* @__PURE__ */ object(() => ({
  id: z.string(),
  images: z.array(BaseImageSchema),
}));

export const AppWidgetsPhotosSchema: z.ZodType<AppWidgetsPhotos> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  items: z.array(AppWidgetsPhotoSchema).optional(),
}));

export const AppWidgetsGetAppImageUploadServerResponseSchema: z.ZodType<AppWidgetsGetAppImageUploadServerResponse> =
  /* @__PURE__ */ object(() => ({ upload_url: z.string().optional() }));

export const AppWidgetsGetGroupImageUploadServerResponseSchema: z.ZodType<AppWidgetsGetGroupImageUploadServerResponse> =
  /* @__PURE__ */ object(() => ({ upload_url: z.string().optional() }));
