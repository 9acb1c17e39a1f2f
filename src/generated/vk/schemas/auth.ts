// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { AuthRestoreResponse } from "../models/index.js";

export const AuthRestoreResponseSchema: z.ZodType<AuthRestoreResponse> = /* @__PURE__ */ object(
  () => ({ success: z.literal(1).optional(), sid: z.string().optional() }),
);
