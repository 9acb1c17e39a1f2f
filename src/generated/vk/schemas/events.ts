// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { EventsEventAttach } from "../models/index.js";

export const EventsEventAttachSchema: z.ZodType<EventsEventAttach> = /* @__PURE__ */ object(() => ({
  address: z.string().optional(),
  button_text: z.string(),
  friends: z.array(z.int()),
  id: z.int(),
  is_favorite: z.boolean(),
  member_status: z.number().optional(),
  text: z.string(),
  time: z.int().optional(),
}));
