// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { MessageSchema } from "../messages.js";
import { UserProfileAudiosSchema, UserProfilePhotosSchema } from "../users.js";

export const recipes: MethodRecipes = {
  getUserProfilePhotos: {
    params: () => ({
      user_id: z.int(),
      offset: z.int().optional(),
      limit: z.int().min(1).max(100).optional(),
    }),
    result: () => UserProfilePhotosSchema,
  },
  getUserProfileAudios: {
    params: () => ({
      user_id: z.int(),
      offset: z.int().optional(),
      limit: z.int().min(1).max(100).optional(),
    }),
    result: () => UserProfileAudiosSchema,
  },
  setUserEmojiStatus: {
    params: () => ({
      user_id: z.int(),
      emoji_status_custom_emoji_id: z.string().optional(),
      emoji_status_expiration_date: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
  getUserPersonalChatMessages: {
    params: () => ({ user_id: z.int(), limit: z.int().min(1).max(20) }),
    result: () => z.array(MessageSchema),
  },
  verifyUser: {
    params: () => ({ user_id: z.int(), custom_description: characters(0, 70).optional() }),
    result: () => z.literal(true),
  },
  removeUserVerification: { params: () => ({ user_id: z.int() }), result: () => z.literal(true) },
};
