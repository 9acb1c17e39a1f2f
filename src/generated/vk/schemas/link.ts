// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { LinkTargetObject } from "../models/index.js";

export const LinkTargetObjectSchema: z.ZodType<LinkTargetObject> = /* @__PURE__ */ object(() => ({
  type: z.string().optional(),
  owner_id: z.int().optional(),
  item_id: z.int().optional(),
}));
