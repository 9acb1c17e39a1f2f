// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { StatusStatus } from "../models/index.js";
import { AudioAudioSchema } from "./audio.js";

export const StatusStatusSchema: z.ZodType<StatusStatus> = /* @__PURE__ */ object(() => ({
  text: z.string(),
  audio: AudioAudioSchema.optional(),
}));
