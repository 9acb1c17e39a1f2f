// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { StickersImageSet } from "../models/index.js";
import { BaseImageSchema } from "./base.js";

export const StickersImageSetSchema: z.ZodType<StickersImageSet> = /* @__PURE__ */ object(() => ({
  base_url: z.string(),
  version: z.int().optional(),
  images: z.array(BaseImageSchema).optional(),
}));
