// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { DownloadedGamesPaidStatusResponse } from "../models/index.js";

export const DownloadedGamesPaidStatusResponseSchema: z.ZodType<DownloadedGamesPaidStatusResponse> =
  /* @__PURE__ */ object(() => ({ is_paid: z.boolean() }));
