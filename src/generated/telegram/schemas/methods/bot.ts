// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  BotAccessSettingsSchema,
  BotCommandSchema,
  BotCommandScopeSchema,
  BotDescriptionSchema,
  BotNameSchema,
  BotShortDescriptionSchema,
  MenuButtonSchema,
} from "../bot.js";
import { InputProfilePhotoSchema } from "../input-media.js";
import { ChatAdministratorRightsSchema } from "../members.js";
import { UserSchema } from "../users.js";

export const recipes: MethodRecipes = {
  getMe: { params: () => ({}), result: () => UserSchema },
  logOut: { params: () => ({}), result: () => z.literal(true) },
  close: { params: () => ({}), result: () => z.literal(true) },
  getManagedBotToken: { params: () => ({ user_id: z.int() }), result: () => z.string() },
  replaceManagedBotToken: { params: () => ({ user_id: z.int() }), result: () => z.string() },
  getManagedBotAccessSettings: {
    params: () => ({ user_id: z.int() }),
    result: () => BotAccessSettingsSchema,
  },
  setManagedBotAccessSettings: {
    params: () => ({
      user_id: z.int(),
      is_access_restricted: z.boolean(),
      added_user_ids: z.array(z.int()).max(10).optional(),
    }),
    result: () => z.literal(true),
  },
  setMyCommands: {
    params: () => ({
      commands: z.array(BotCommandSchema).max(100),
      scope: BotCommandScopeSchema.optional(),
      language_code: z.string().optional(),
    }),
    result: () => z.literal(true),
  },
  deleteMyCommands: {
    params: () => ({
      scope: BotCommandScopeSchema.optional(),
      language_code: z.string().optional(),
    }),
    result: () => z.literal(true),
  },
  getMyCommands: {
    params: () => ({
      scope: BotCommandScopeSchema.optional(),
      language_code: z.string().optional(),
    }),
    result: () => z.array(BotCommandSchema),
  },
  setMyName: {
    params: () => ({ name: characters(0, 64).optional(), language_code: z.string().optional() }),
    result: () => z.literal(true),
  },
  getMyName: {
    params: () => ({ language_code: z.string().optional() }),
    result: () => BotNameSchema,
  },
  setMyDescription: {
    params: () => ({
      description: characters(0, 512).optional(),
      language_code: z.string().optional(),
    }),
    result: () => z.literal(true),
  },
  getMyDescription: {
    params: () => ({ language_code: z.string().optional() }),
    result: () => BotDescriptionSchema,
  },
  setMyShortDescription: {
    params: () => ({
      short_description: characters(0, 120).optional(),
      language_code: z.string().optional(),
    }),
    result: () => z.literal(true),
  },
  getMyShortDescription: {
    params: () => ({ language_code: z.string().optional() }),
    result: () => BotShortDescriptionSchema,
  },
  setMyProfilePhoto: {
    params: () => ({ photo: InputProfilePhotoSchema }),
    result: () => z.literal(true),
  },
  removeMyProfilePhoto: { params: () => ({}), result: () => z.literal(true) },
  setChatMenuButton: {
    params: () => ({ chat_id: z.int().optional(), menu_button: MenuButtonSchema.optional() }),
    result: () => z.literal(true),
  },
  getChatMenuButton: {
    params: () => ({ chat_id: z.int().optional() }),
    result: () => MenuButtonSchema,
  },
  setMyDefaultAdministratorRights: {
    params: () => ({
      rights: ChatAdministratorRightsSchema.optional(),
      for_channels: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  getMyDefaultAdministratorRights: {
    params: () => ({ for_channels: z.boolean().optional() }),
    result: () => ChatAdministratorRightsSchema,
  },
};
