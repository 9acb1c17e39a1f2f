// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  SecureGiveEventStickerItem,
  SecureLevel,
  SecureSetCounterItem,
  SecureSmsNotification,
  SecureTokenChecked,
  SecureTransaction,
} from "../models/index.js";

export const SecureGiveEventStickerItemSchema: z.ZodType<SecureGiveEventStickerItem> =
  /* @__PURE__ */ object(() => ({ user_id: z.int().optional(), status: z.string().optional() }));

export const SecureLevelSchema: z.ZodType<SecureLevel> = /* @__PURE__ */ object(() => ({
  level: z.int().optional(),
  uid: z.int().optional(),
}));

export const SecureSetCounterItemSchema: z.ZodType<SecureSetCounterItem> = /* @__PURE__ */ object(
  () => ({ id: z.int(), result: z.number() }),
);

export const SecureSmsNotificationSchema: z.ZodType<SecureSmsNotification> = /* @__PURE__ */ object(
  () => ({
    app_id: z.string().optional(),
    date: z.string().optional(),
    id: z.string().optional(),
    message: z.string().optional(),
    user_id: z.string().optional(),
  }),
);

export const SecureTokenCheckedSchema: z.ZodType<SecureTokenChecked> = /* @__PURE__ */ object(
  () => ({
    date: z.int().optional(),
    expire: z.int().optional(),
    success: z.int().optional(),
    user_id: z.int().optional(),
  }),
);

export const SecureTransactionSchema: z.ZodType<SecureTransaction> = /* @__PURE__ */ object(() => ({
  date: z.int().optional(),
  id: z.int().optional(),
  uid_from: z.int().optional(),
  uid_to: z.int().optional(),
  votes: z.int().optional(),
}));
