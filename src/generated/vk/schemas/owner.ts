// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { OwnerState } from "../models/index.js";

export const OwnerStateSchema: z.ZodType<OwnerState> = /* @__PURE__ */ object(() => ({
  state: z.number().optional(),
  description: z.string().optional(),
}));
