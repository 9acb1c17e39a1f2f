// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../../runtime/client/input-file.js";
import { instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  AddedMembersSchema,
  ChatActionSchema,
  ChatAdminsSchema,
  ChatInfoSchema,
  ChatMembersSchema,
  ChatRoleSchema,
  CreatedChatSchema,
  InputMemberSchema,
  UserListSchema,
} from "../chats.js";
import { DoneSchema } from "../messages.js";

export const recipes: MethodRecipes = {
  createChat: {
    params: () => ({
      name: z.string(),
      about: z.string().optional(),
      rules: z.string().optional(),
      members: z.array(InputMemberSchema).optional(),
      public: z.boolean().optional(),
      joinModeration: z.boolean().optional(),
      defaultRole: ChatRoleSchema.optional(),
    }),
    result: () => CreatedChatSchema,
  },
  addChatMembers: {
    params: () => ({ chatId: z.string(), members: z.array(InputMemberSchema).min(1) }),
    result: () => AddedMembersSchema,
  },
  deleteChatMembers: {
    params: () => ({ chatId: z.string(), members: z.array(InputMemberSchema).min(1) }),
    result: () => DoneSchema,
  },
  setChatAvatar: {
    params: () => ({ chatId: z.string(), image: instance(InputFile, "InputFile") }),
    result: () => DoneSchema,
  },
  sendActions: {
    params: () => ({ chatId: z.string(), actions: z.array(ChatActionSchema) }),
    result: () => DoneSchema,
  },
  getChatInfo: { params: () => ({ chatId: z.string() }), result: () => ChatInfoSchema },
  getChatAdmins: { params: () => ({ chatId: z.string() }), result: () => ChatAdminsSchema },
  getChatMembers: {
    params: () => ({ chatId: z.string(), cursor: z.string().optional() }),
    result: () => ChatMembersSchema,
  },
  getChatBlockedUsers: { params: () => ({ chatId: z.string() }), result: () => UserListSchema },
  getChatPendingUsers: { params: () => ({ chatId: z.string() }), result: () => UserListSchema },
  blockChatUser: {
    params: () => ({
      chatId: z.string(),
      userId: z.string(),
      delLastMessages: z.boolean().optional(),
    }),
    result: () => DoneSchema,
  },
  unblockChatUser: {
    params: () => ({ chatId: z.string(), userId: z.string() }),
    result: () => DoneSchema,
  },
  resolveChatPending: {
    params: () => ({
      chatId: z.string(),
      approve: z.boolean(),
      userId: z.string().optional(),
      everyone: z.boolean().optional(),
    }),
    choices: [{ options: [{ has: ["userId"] }, { has: ["everyone"] }] }],
    result: () => DoneSchema,
  },
  setChatTitle: {
    params: () => ({ chatId: z.string(), title: z.string() }),
    result: () => DoneSchema,
  },
  setChatAbout: {
    params: () => ({ chatId: z.string(), about: z.string() }),
    result: () => DoneSchema,
  },
  setChatRules: {
    params: () => ({ chatId: z.string(), rules: z.string() }),
    result: () => DoneSchema,
  },
  pinMessage: {
    params: () => ({ chatId: z.string(), msgId: z.string() }),
    result: () => DoneSchema,
  },
  unpinMessage: {
    params: () => ({ chatId: z.string(), msgId: z.string() }),
    result: () => DoneSchema,
  },
};
