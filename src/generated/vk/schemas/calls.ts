// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  CallsCall,
  CallsEndState,
  CallsParticipants,
  CallsShortCredentials,
  CallsStartResponse,
} from "../models/index.js";

export const CallsCallSchema: z.ZodType<CallsCall> = /* @__PURE__ */ object(() => ({
  duration: z.int().optional(),
  initiator_id: z.int(),
  receiver_id: z.int(),
  state: z.string(),
  time: z.int(),
  video: z.boolean().optional(),
  participants: CallsParticipantsSchema.optional(),
}));

export const CallsEndStateSchema: z.ZodType<CallsEndState> = /* @__PURE__ */ model(() =>
  z.literal(["canceled_by_initiator", "canceled_by_receiver", "reached"]),
);

export const CallsParticipantsSchema: z.ZodType<CallsParticipants> = /* @__PURE__ */ object(() => ({
  list: z.array(z.int()).optional(),
  count: z.int().optional(),
}));

export const CallsShortCredentialsSchema: z.ZodType<CallsShortCredentials> = /* @__PURE__ */ object(
  () => ({
    id: z.string(),
    password: z.string(),
    link_without_password: z.string(),
    link_with_password: z.string(),
  }),
);

export const CallsStartResponseSchema: z.ZodType<CallsStartResponse> = /* @__PURE__ */ object(
  () => ({
    call_id: z.string().optional(),
    join_link: z.string(),
    ok_join_link: z.string(),
    broadcast_video_id: z.string().optional(),
    broadcast_ov_id: z.string().optional(),
    short_credentials: CallsShortCredentialsSchema.optional(),
  }),
);
