// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  SecureGiveEventStickerItemSchema,
  SecureLevelSchema,
  SecureSetCounterItemSchema,
  SecureSmsNotificationSchema,
  SecureTokenCheckedSchema,
  SecureTransactionSchema,
} from "../secure.js";

export const recipes: MethodRecipes = {
  "secure.addAppEvent": {
    params: () => ({
      user_id: z.int().min(1).optional(),
      activity_id: z.int().min(0),
      value: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "secure.checkToken": {
    params: () => ({ token: z.string().optional(), ip: z.string().optional() }),
    result: () => SecureTokenCheckedSchema,
  },
  "secure.getAppBalance": { params: () => ({}), result: () => z.int() },
  "secure.getSMSHistory": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      date_from: z.int().min(0).optional(),
      date_to: z.int().min(0).optional(),
      limit: z.int().min(0).max(1000).optional(),
    }),
    result: () => z.array(SecureSmsNotificationSchema),
  },
  "secure.getTransactionsHistory": {
    params: () => ({
      type: z.int().optional(),
      uid_from: z.int().min(1).optional(),
      uid_to: z.int().min(1).optional(),
      date_from: z.int().min(0).optional(),
      date_to: z.int().min(0).optional(),
      limit: z.int().min(0).max(1000).optional(),
    }),
    result: () => z.array(SecureTransactionSchema),
  },
  "secure.getUserLevel": {
    params: () => ({ user_ids: z.array(z.int().min(1)) }),
    result: () => z.array(SecureLevelSchema),
  },
  "secure.giveEventSticker": {
    params: () => ({ user_ids: z.array(z.int().min(1)), achievement_id: z.int().min(0) }),
    result: () => z.array(SecureGiveEventStickerItemSchema),
  },
  "secure.sendNotification": {
    params: () => ({
      user_ids: z.array(z.int().min(1)).optional(),
      user_id: z.int().min(0).optional(),
      message: z.string(),
      notification_id: z.int().min(0).optional(),
      promo_id: z.int().min(0).optional(),
    }),
    result: () => z.array(z.int()),
  },
  "secure.sendSMSNotification": {
    params: () => ({ user_id: z.int().min(1), message: z.string() }),
    result: () => z.literal(1),
  },
  "secure.setCounter": {
    params: () => ({
      counters: z.array(z.string()).optional(),
      user_id: z.int().min(0).optional(),
      counter: z.int().optional(),
      increment: z.boolean().optional(),
    }),
    result: () => z.union([z.number(), z.array(SecureSetCounterItemSchema)]),
  },
};
