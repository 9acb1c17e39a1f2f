// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BusinessConnectionSchema } from "../business.js";
import { InputProfilePhotoSchema } from "../input-media.js";
import { StarAmountSchema } from "../payments.js";

export const recipes: MethodRecipes = {
  getBusinessConnection: {
    params: () => ({ business_connection_id: z.string() }),
    result: () => BusinessConnectionSchema,
  },
  readBusinessMessage: {
    params: () => ({ business_connection_id: z.string(), chat_id: z.int(), message_id: z.int() }),
    result: () => z.literal(true),
  },
  deleteBusinessMessages: {
    params: () => ({
      business_connection_id: z.string(),
      message_ids: z.array(z.int()).min(1).max(100),
    }),
    result: () => z.literal(true),
  },
  setBusinessAccountName: {
    params: () => ({
      business_connection_id: z.string(),
      first_name: characters(1, 64),
      last_name: characters(0, 64).optional(),
    }),
    result: () => z.literal(true),
  },
  setBusinessAccountUsername: {
    params: () => ({ business_connection_id: z.string(), username: characters(0, 32).optional() }),
    result: () => z.literal(true),
  },
  setBusinessAccountBio: {
    params: () => ({ business_connection_id: z.string(), bio: characters(0, 140).optional() }),
    result: () => z.literal(true),
  },
  setBusinessAccountProfilePhoto: {
    params: () => ({
      business_connection_id: z.string(),
      photo: InputProfilePhotoSchema,
      is_public: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  removeBusinessAccountProfilePhoto: {
    params: () => ({ business_connection_id: z.string(), is_public: z.boolean().optional() }),
    result: () => z.literal(true),
  },
  getBusinessAccountStarBalance: {
    params: () => ({ business_connection_id: z.string() }),
    result: () => StarAmountSchema,
  },
  transferBusinessAccountStars: {
    params: () => ({ business_connection_id: z.string(), star_count: z.int().min(1).max(10000) }),
    result: () => z.literal(true),
  },
};
