// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { Thread, ThreadSubscriber, ThreadSubscribers, UserState } from "../models/index.js";

export const ThreadSchema: z.ZodType<Thread> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  threadId: z.string(),
}));

export const UserStateSchema: z.ZodType<UserState> = /* @__PURE__ */ object(() => ({
  lastseen: z.int(),
}));

export const ThreadSubscriberSchema: z.ZodType<ThreadSubscriber> = /* @__PURE__ */ object(() => ({
  sn: z.string(),
  userState: UserStateSchema.optional(),
}));

export const ThreadSubscribersSchema: z.ZodType<ThreadSubscribers> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  subscribers: z.array(ThreadSubscriberSchema),
  cursor: z.string().optional(),
}));
