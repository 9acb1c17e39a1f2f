// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { StorageValue } from "../models/index.js";

export const StorageValueSchema: z.ZodType<StorageValue> = /* @__PURE__ */ object(() => ({
  key: z.string(),
  value: z.string(),
}));
