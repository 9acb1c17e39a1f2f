// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  AccountAccountCountersSchema,
  AccountChangePasswordResponseSchema,
  AccountCountersFilterSchema,
  AccountGetActiveOffersResponseSchema,
  AccountGetBannedResponseSchema,
  AccountInfoSchema,
  AccountPushSettingsSchema,
  AccountSaveProfileInfoResponseSchema,
  AccountUserSettingsSchema,
} from "../account.js";
import { BaseUserGroupFieldsSchema } from "../base.js";

export const recipes: MethodRecipes = {
  "account.ban": { params: () => ({ owner_id: z.int().optional() }), result: () => z.literal(1) },
  "account.changePassword": {
    params: () => ({
      restore_sid: z.string().optional(),
      change_password_hash: z.string().optional(),
      old_password: z.string().optional(),
      new_password: z.string().min(6),
    }),
    result: () => AccountChangePasswordResponseSchema,
  },
  "account.getActiveOffers": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
    }),
    result: () => AccountGetActiveOffersResponseSchema,
  },
  "account.getAppPermissions": {
    params: () => ({ user_id: z.int().min(1).optional() }),
    result: () => z.int(),
  },
  "account.getBanned": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => AccountGetBannedResponseSchema,
  },
  "account.getCounters": {
    params: () => ({ filter: z.array(AccountCountersFilterSchema).optional() }),
    result: () => AccountAccountCountersSchema,
  },
  "account.getInfo": {
    params: () => ({
      fields: z
        .array(
          z.literal([
            "country",
            "https_required",
            "own_posts_default",
            "no_wall_replies",
            "intro",
            "lang",
            "audio_autoplay",
          ]),
        )
        .optional(),
    }),
    result: () => AccountInfoSchema,
  },
  "account.getProfileInfo": { params: () => ({}), result: () => AccountUserSettingsSchema },
  "account.getPushSettings": {
    params: () => ({ device_id: z.string().optional() }),
    result: () => AccountPushSettingsSchema,
  },
  "account.registerDevice": {
    params: () => ({
      token: z.string(),
      device_model: z.string().optional(),
      device_year: z.int().optional(),
      device_id: z.string(),
      system_version: z.string().optional(),
      settings: z.string().optional(),
      sandbox: z.boolean().optional(),
      pushes_granted: z.boolean().optional(),
    }),
    result: () => z.literal(1),
  },
  "account.saveProfileInfo": {
    params: () => ({
      first_name: z.string().optional(),
      last_name: z.string().optional(),
      maiden_name: z.string().optional(),
      screen_name: z.string().optional(),
      cancel_request_id: z.int().min(0).optional(),
      sex: z.literal([0, 1, 2]).optional(),
      relation: z.literal([0, 1, 2, 3, 4, 5, 6, 7, 8]).optional(),
      relation_partner_id: z.int().min(0).optional(),
      bdate: z.string().optional(),
      bdate_visibility: z.literal([0, 1, 2]).optional(),
      home_town: z.string().optional(),
      country_id: z.int().min(0).optional(),
      city_id: z.int().min(0).optional(),
      status: z.string().optional(),
    }),
    result: () => AccountSaveProfileInfoResponseSchema,
  },
  "account.setInfo": {
    params: () => ({
      name: z
        .literal(["audio_autoplay", "intro", "no_wall_replies", "own_posts_default"])
        .optional(),
      value: z.string().optional(),
    }),
    result: () => z.literal(1),
  },
  "account.setOffline": { params: () => ({}), result: () => z.literal(1) },
  "account.setOnline": {
    params: () => ({ voip: z.boolean().optional() }),
    result: () => z.literal(1),
  },
  "account.setPushSettings": {
    params: () => ({
      device_id: z.string(),
      settings: z.string().optional(),
      key: z.string().optional(),
      value: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "account.setSilenceMode": {
    params: () => ({
      device_id: z.string().optional(),
      time: z.int().optional(),
      peer_id: z.int().optional(),
      sound: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "account.unban": { params: () => ({ owner_id: z.int().optional() }), result: () => z.literal(1) },
  "account.unregisterDevice": {
    params: () => ({ device_id: z.string().optional(), sandbox: z.boolean().optional() }),
    result: () => z.literal(1),
  },
};
