// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { JoinRequestDecisionSchema } from "../enums.js";
import { ChatInviteLinkSchema, ChatMemberSchema, ChatPermissionsSchema } from "../members.js";

export const recipes: MethodRecipes = {
  banChatMember: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int(),
      until_date: z.int().optional(),
      revoke_messages: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  unbanChatMember: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int(),
      only_if_banned: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  restrictChatMember: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int(),
      permissions: ChatPermissionsSchema,
      use_independent_chat_permissions: z.boolean().optional(),
      until_date: z.int().optional(),
    }),
    result: () => z.literal(true),
  },
  promoteChatMember: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int(),
      is_anonymous: z.boolean().optional(),
      can_manage_chat: z.boolean().optional(),
      can_delete_messages: z.boolean().optional(),
      can_manage_video_chats: z.boolean().optional(),
      can_restrict_members: z.boolean().optional(),
      can_promote_members: z.boolean().optional(),
      can_change_info: z.boolean().optional(),
      can_invite_users: z.boolean().optional(),
      can_post_stories: z.boolean().optional(),
      can_edit_stories: z.boolean().optional(),
      can_delete_stories: z.boolean().optional(),
      can_post_messages: z.boolean().optional(),
      can_edit_messages: z.boolean().optional(),
      can_pin_messages: z.boolean().optional(),
      can_manage_topics: z.boolean().optional(),
      can_manage_direct_messages: z.boolean().optional(),
      can_manage_tags: z.boolean().optional(),
      can_send_welcome_messages: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  setChatAdministratorCustomTitle: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int(),
      custom_title: characters(0, 16),
    }),
    result: () => z.literal(true),
  },
  setChatMemberTag: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      user_id: z.int(),
      tag: characters(0, 16).optional(),
    }),
    result: () => z.literal(true),
  },
  banChatSenderChat: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), sender_chat_id: z.int() }),
    result: () => z.literal(true),
  },
  unbanChatSenderChat: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), sender_chat_id: z.int() }),
    result: () => z.literal(true),
  },
  setChatPermissions: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      permissions: ChatPermissionsSchema,
      use_independent_chat_permissions: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  exportChatInviteLink: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.string(),
  },
  createChatInviteLink: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      name: characters(0, 32).optional(),
      expire_date: z.int().optional(),
      member_limit: z.int().min(1).max(99999).optional(),
      creates_join_request: z.boolean().optional(),
    }),
    result: () => ChatInviteLinkSchema,
  },
  editChatInviteLink: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      invite_link: z.string(),
      name: characters(0, 32).optional(),
      expire_date: z.int().optional(),
      member_limit: z.int().min(1).max(99999).optional(),
      creates_join_request: z.boolean().optional(),
    }),
    result: () => ChatInviteLinkSchema,
  },
  createChatSubscriptionInviteLink: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      name: characters(0, 32).optional(),
      subscription_period: z.int(),
      subscription_price: z.int().min(1).max(10000),
    }),
    result: () => ChatInviteLinkSchema,
  },
  editChatSubscriptionInviteLink: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      invite_link: z.string(),
      name: characters(0, 32).optional(),
    }),
    result: () => ChatInviteLinkSchema,
  },
  revokeChatInviteLink: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), invite_link: z.string() }),
    result: () => ChatInviteLinkSchema,
  },
  approveChatJoinRequest: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), user_id: z.int() }),
    result: () => z.literal(true),
  },
  declineChatJoinRequest: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), user_id: z.int() }),
    result: () => z.literal(true),
  },
  answerChatJoinRequestQuery: {
    params: () => ({ chat_join_request_query_id: z.string(), result: JoinRequestDecisionSchema }),
    result: () => z.literal(true),
  },
  sendChatJoinRequestWebApp: {
    params: () => ({ chat_join_request_query_id: z.string(), web_app_url: z.string() }),
    result: () => z.literal(true),
  },
  getChatAdministrators: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      return_bots: z.boolean().optional(),
    }),
    result: () => z.array(ChatMemberSchema),
  },
  getChatMemberCount: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]) }),
    result: () => z.int(),
  },
  getChatMember: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), user_id: z.int() }),
    result: () => ChatMemberSchema,
  },
};
