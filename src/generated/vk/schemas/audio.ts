// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { AudioAudio } from "../models/index.js";

export const AudioAudioSchema: z.ZodType<AudioAudio> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  artist: z.string(),
  id: z.int(),
  owner_id: z.int(),
  title: z.string(),
  url: z.string().optional(),
  duration: z.int(),
  stream_duration: z.int().optional(),
  date: z.int().optional(),
  album_id: z.int().optional(),
  performer: z.string().optional(),
  file_size: z.int().optional(),
}));
