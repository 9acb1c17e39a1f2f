// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  ChosenInlineResult,
  InlineQuery,
  PreparedInlineMessage,
  SentGuestMessage,
  SentWebAppMessage,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import { LocationSchema } from "./media.js";
import { UserSchema } from "./users.js";

export const SentWebAppMessageSchema: z.ZodType<SentWebAppMessage> = /* @__PURE__ */ catalog.object(
  "SentWebAppMessage",
  () => ({ inline_message_id: z.string().optional() }),
);

export const SentGuestMessageSchema: z.ZodType<SentGuestMessage> = /* @__PURE__ */ catalog.object(
  "SentGuestMessage",
  () => ({ inline_message_id: z.string() }),
);

export const PreparedInlineMessageSchema: z.ZodType<PreparedInlineMessage> =
  /* @__PURE__ */ catalog.object("PreparedInlineMessage", () => ({
    id: z.string(),
    expiration_date: z.int(),
  }));

export const InlineQuerySchema: z.ZodType<InlineQuery> = /* @__PURE__ */ catalog.object(
  "InlineQuery",
  () => ({
    id: z.string(),
    from: UserSchema,
    query: z.string(),
    offset: z.string(),
    chat_type: z.string().optional(),
    location: LocationSchema.optional(),
  }),
);

export const ChosenInlineResultSchema: z.ZodType<ChosenInlineResult> =
  /* @__PURE__ */ catalog.object("ChosenInlineResult", () => ({
    result_id: z.string(),
    from: UserSchema,
    location: LocationSchema.optional(),
    inline_message_id: z.string().optional(),
    query: z.string(),
  }));
