// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../../runtime/client/input-file.js";
import { characters, instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { ChatFullInfoSchema } from "../chats.js";

export const recipes: MethodRecipes = {
  setChatPhoto: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      photo: instance(InputFile, "InputFile"),
    }),
    result: () => z.literal(true),
  },
  deleteChatPhoto: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  setChatTitle: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), title: characters(1, 128) }),
    result: () => z.literal(true),
  },
  setChatDescription: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      description: characters(0, 255).optional(),
    }),
    result: () => z.literal(true),
  },
  pinChatMessage: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]),
      message_id: z.int(),
      disable_notification: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  unpinChatMessage: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]),
      message_id: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
  unpinAllChatMessages: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  leaveChat: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
  getChat: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => ChatFullInfoSchema,
  },
  verifyChat: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      custom_description: characters(0, 70).optional(),
    }),
    result: () => z.literal(true),
  },
  removeChatVerification: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.literal(true),
  },
};
