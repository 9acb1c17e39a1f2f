// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { OauthError } from "../models/index.js";

export const OauthErrorSchema: z.ZodType<OauthError> = /* @__PURE__ */ object(() => ({
  error: z.string(),
  error_description: z.string(),
  redirect_uri: z.string().optional(),
}));
