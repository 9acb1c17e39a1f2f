// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { PodcastCover, PodcastExternalData } from "../models/index.js";
import { PhotosPhotoSizesSchema } from "./photos.js";

export const PodcastCoverSchema: z.ZodType<PodcastCover> = /* @__PURE__ */ object(() => ({
  sizes: z.array(PhotosPhotoSizesSchema).optional(),
}));

export const PodcastExternalDataSchema: z.ZodType<PodcastExternalData> = /* @__PURE__ */ object(
  () => ({
    url: z.string().optional(),
    owner_url: z.string().optional(),
    title: z.string().optional(),
    owner_name: z.string().optional(),
    cover: PodcastCoverSchema.optional(),
  }),
);
