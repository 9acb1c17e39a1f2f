// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { Buttons } from "../../../../runtime/keyboard/buttons.js";
import { characters, instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../../runtime/text/formatted.js";
import { BaseNameCaseSchema, BaseUserGroupFieldsSchema } from "../base.js";
import {
  MessagesAddChatUsersResponseSchema,
  MessagesChatFullSchema,
  MessagesChatSchema,
  MessagesCreateChatWithPeerIdsResponseSchema,
  MessagesDeleteChatPhotoResponseSchema,
  MessagesDeleteConversationResponseSchema,
  MessagesDeleteFullResponseItemSchema,
  MessagesEventDataSchema,
  MessagesFormatDataSchema,
  MessagesForwardSchema,
  MessagesGetByConversationMessageIdExtendedResponseSchema,
  MessagesGetByConversationMessageIdResponseSchema,
  MessagesGetByIdExtendedResponseSchema,
  MessagesGetByIdResponseSchema,
  MessagesGetChatPreviewResponseSchema,
  MessagesGetConversationByIdExtendedSchema,
  MessagesGetConversationByIdSchema,
  MessagesGetConversationMembersObjectSchema,
  MessagesGetConversationsResponseSchema,
  MessagesGetHistoryAttachmentsResponseSchema,
  MessagesGetHistoryExtendedResponseSchema,
  MessagesGetHistoryResponseSchema,
  MessagesGetImportantMessagesExtendedResponseSchema,
  MessagesGetImportantMessagesResponseSchema,
  MessagesGetIntentUsersResponseSchema,
  MessagesGetInviteLinkByOwnerResponseSchema,
  MessagesGetInviteLinkResponseSchema,
  MessagesGetLongPollHistoryResponseSchema,
  MessagesGetMessagesReactionsResponseSchema,
  MessagesGetReactedPeersResponseSchema,
  MessagesGetReactionsAssetsResponseSchema,
  MessagesIsMessagesFromGroupAllowedResponseSchema,
  MessagesJoinChatByInviteLinkResponseSchema,
  MessagesKeyboardSchema,
  MessagesLastActivitySchema,
  MessagesLongpollParamsSchema,
  MessagesPinnedMessageSchema,
  MessagesSearchConversationsExtendedResponseSchema,
  MessagesSearchConversationsResponseSchema,
  MessagesSearchExtendedResponseSchema,
  MessagesSearchResponseSchema,
  MessagesSendUserIdsResponseItemSchema,
  MessagesSetChatPhotoResponseSchema,
  MessagesTemplateSchema,
} from "../messages.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "messages.addChatUser": {
    params: () => ({
      chat_id: z.int().min(0).max(100000000),
      user_id: z.int().min(0).optional(),
      visible_messages_count: z.int().min(0).max(1000).optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.addChatUsers": {
    params: () => ({
      chat_id: z.int().min(0).max(100000000).optional(),
      visible_messages_count: z.int().min(0).max(1000).optional(),
    }),
    result: () => MessagesAddChatUsersResponseSchema,
  },
  "messages.allowMessagesFromGroup": {
    params: () => ({ group_id: z.int().min(1), key: characters(0, 256).optional() }),
    result: () => z.literal(1),
  },
  "messages.createChat": {
    params: () => ({
      user_ids: z.array(z.int().min(0)).optional(),
      title: z.string().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => MessagesCreateChatWithPeerIdsResponseSchema,
  },
  "messages.delete": {
    params: () => ({
      message_ids: z.array(z.int().min(0)).max(1000).optional(),
      spam: z.boolean().optional(),
      reason: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      delete_for_all: z.boolean().optional(),
      peer_id: z.int().optional(),
      cmids: z.array(z.int().min(0)).max(100).optional(),
    }),
    result: () => z.array(MessagesDeleteFullResponseItemSchema),
  },
  "messages.deleteChatPhoto": {
    params: () => ({ chat_id: z.int().min(0).max(100000000), group_id: z.int().min(0).optional() }),
    result: () => MessagesDeleteChatPhotoResponseSchema,
  },
  "messages.deleteConversation": {
    params: () => ({
      user_id: z.int().optional(),
      peer_id: z.int().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => MessagesDeleteConversationResponseSchema,
  },
  "messages.deleteReaction": {
    params: () => ({ peer_id: z.int(), cmid: z.int().min(0) }),
    result: () => z.number(),
  },
  "messages.denyMessagesFromGroup": {
    params: () => ({ group_id: z.int().min(1) }),
    result: () => z.literal(1),
  },
  "messages.edit": {
    params: () => ({
      peer_id: z.int(),
      message: z.union([characters(0, 9000), instance(Formatted, "Formatted")]).optional(),
      lat: z.number().optional(),
      long: z.number().optional(),
      attachment: z.union([z.string(), z.array(z.string())]).optional(),
      keep_forward_messages: z.boolean().optional(),
      keep_snippets: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
      dont_parse_links: z.boolean().optional(),
      disable_mentions: z.boolean().optional(),
      message_id: z.int().min(0).optional(),
      cmid: z.int().min(0).optional(),
      template: MessagesTemplateSchema.optional(),
      keyboard: z.union([MessagesKeyboardSchema, instance(Buttons, "Buttons")]).optional(),
      format_data: MessagesFormatDataSchema.optional(),
    }),
    result: () => z.number(),
  },
  "messages.editChat": {
    params: () => ({ chat_id: z.int().min(0).max(100000000), title: z.string().optional() }),
    result: () => z.literal(1),
  },
  "messages.getByConversationMessageId": {
    params: () => ({
      peer_id: z.int(),
      conversation_message_ids: z.array(z.int().min(0)).max(100),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([
        MessagesGetByConversationMessageIdResponseSchema,
        MessagesGetByConversationMessageIdExtendedResponseSchema,
      ]),
  },
  "messages.getById": {
    params: () => ({
      message_ids: z.array(z.int().min(0)).max(100).optional(),
      preview_length: z.int().min(0).optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
      cmids: z.array(z.int().min(0)).max(100).optional(),
      peer_id: z.int().optional(),
    }),
    result: () => z.union([MessagesGetByIdResponseSchema, MessagesGetByIdExtendedResponseSchema]),
  },
  "messages.getChat": {
    params: () => ({
      chat_id: z.int().min(0).max(100000000).optional(),
      chat_ids: z.array(z.int().min(0)).optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      name_case: BaseNameCaseSchema.optional(),
    }),
    result: () =>
      z.union([
        MessagesChatSchema,
        z.array(MessagesChatFullSchema),
        MessagesChatFullSchema,
        z.array(MessagesChatSchema),
      ]),
  },
  "messages.getChatPreview": {
    params: () => ({
      peer_id: z.int().optional(),
      link: z.string().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
    }),
    result: () => MessagesGetChatPreviewResponseSchema,
  },
  "messages.getConversationMembers": {
    params: () => ({
      peer_id: z.int(),
      offset: z.int().min(0).optional(),
      count: z.int().min(1).max(1000).optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
      member_ids: z.array(z.int()).optional(),
    }),
    result: () => MessagesGetConversationMembersObjectSchema,
  },
  "messages.getConversations": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      filter: z
        .literal(["all", "archive", "important", "sorted_chats", "unanswered", "unread"])
        .optional(),
      extended: z.boolean().optional(),
      start_message_id: z.int().min(0).optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => MessagesGetConversationsResponseSchema,
  },
  "messages.getConversationsById": {
    params: () => ({
      peer_ids: z.array(z.int()).max(100),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([MessagesGetConversationByIdSchema, MessagesGetConversationByIdExtendedSchema]),
  },
  "messages.getHistory": {
    params: () => ({
      offset: z.int().optional(),
      count: z.int().min(0).max(200).optional(),
      user_id: z.int().optional(),
      peer_id: z.int().optional(),
      start_message_id: z.int().optional(),
      rev: z.literal([1, 0]).optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([MessagesGetHistoryResponseSchema, MessagesGetHistoryExtendedResponseSchema]),
  },
  "messages.getHistoryAttachments": {
    params: () => ({
      attachment_types: z
        .array(
          z.literal([
            "app_action_games",
            "app_action_mini_apps",
            "audio",
            "audio_message",
            "clip",
            "doc",
            "graffiti",
            "link",
            "market",
            "photo",
            "share",
            "video",
            "wall",
          ]),
        )
        .optional(),
      group_id: z.int().min(0).optional(),
      peer_id: z.int().optional(),
      cmid: z.int().min(0).optional(),
      attachment_position: z.int().min(1).max(200).optional(),
      offset: z.int().min(-200).max(200).optional(),
      count: z.int().min(0).max(200).optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      max_forwards_level: z.int().min(0).max(45).optional(),
      message_video: z.boolean().optional(),
      media_type: z
        .literal([
          "app_action_games",
          "app_action_mini_apps",
          "audio",
          "audio_message",
          "clip",
          "doc",
          "graffiti",
          "link",
          "market",
          "photo",
          "share",
          "video",
          "wall",
        ])
        .optional(),
      start_from: z.string().optional(),
      preserve_order: z.boolean().optional(),
      photo_sizes: z.boolean().optional(),
    }),
    result: () => MessagesGetHistoryAttachmentsResponseSchema,
  },
  "messages.getImportantMessages": {
    params: () => ({
      count: z.int().min(0).max(200).optional(),
      offset: z.int().min(0).optional(),
      start_message_id: z.int().min(0).optional(),
      preview_length: z.int().min(0).optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      extended: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([
        MessagesGetImportantMessagesResponseSchema,
        MessagesGetImportantMessagesExtendedResponseSchema,
      ]),
  },
  "messages.getIntentUsers": {
    params: () => ({
      intent: z.literal(["confirmed_notification", "non_promo_newsletter", "promo_newsletter"]),
      subscribe_id: z.int().min(0).max(100).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      extended: z.boolean().optional(),
      name_case: BaseNameCaseSchema.optional(),
      fields: z.array(z.string()).optional(),
    }),
    result: () => MessagesGetIntentUsersResponseSchema,
  },
  "messages.getInviteLink": {
    params: () => ({
      peer_id: z.int(),
      reset: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([MessagesGetInviteLinkResponseSchema, MessagesGetInviteLinkByOwnerResponseSchema]),
  },
  "messages.getLastActivity": {
    params: () => ({ user_id: z.int() }),
    result: () => MessagesLastActivitySchema,
  },
  "messages.getLongPollHistory": {
    params: () => ({
      ts: z.int().min(0).optional(),
      pts: z.int().min(0).optional(),
      preview_length: z.int().min(0).optional(),
      onlines: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      events_limit: z.int().min(1000).optional(),
      msgs_limit: z.int().min(200).optional(),
      max_msg_id: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      lp_version: z.int().min(0).optional(),
      last_n: z.int().min(0).max(2000).optional(),
      credentials: z.boolean().optional(),
      extended: z.boolean().optional(),
    }),
    result: () => MessagesGetLongPollHistoryResponseSchema,
  },
  "messages.getLongPollServer": {
    params: () => ({
      need_pts: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
      lp_version: z.int().min(0).optional(),
    }),
    result: () => MessagesLongpollParamsSchema,
  },
  "messages.getMessagesReactions": {
    params: () => ({ peer_id: z.int(), cmids: z.array(z.int()).min(1).max(100) }),
    result: () => MessagesGetMessagesReactionsResponseSchema,
  },
  "messages.getReactedPeers": {
    params: () => ({
      peer_id: z.int(),
      cmid: z.int().min(0),
      reaction_id: z.int().min(0).optional(),
    }),
    result: () => MessagesGetReactedPeersResponseSchema,
  },
  "messages.getReactionsAssets": {
    params: () => ({ client_version: z.int().min(1).optional() }),
    result: () => MessagesGetReactionsAssetsResponseSchema,
  },
  "messages.isMessagesFromGroupAllowed": {
    params: () => ({ group_id: z.int().min(1), user_id: z.int().min(1) }),
    result: () => MessagesIsMessagesFromGroupAllowedResponseSchema,
  },
  "messages.joinChatByInviteLink": {
    params: () => ({ link: z.string() }),
    result: () => MessagesJoinChatByInviteLinkResponseSchema,
  },
  "messages.markAsAnsweredConversation": {
    params: () => ({
      peer_id: z.int(),
      answered: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.markAsImportant": {
    params: () => ({
      message_ids: z.array(z.int().min(0)).optional(),
      important: z.int().min(0).optional(),
    }),
    result: () => z.array(z.int()),
  },
  "messages.markAsImportantConversation": {
    params: () => ({
      peer_id: z.int(),
      important: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.markAsRead": {
    params: () => ({
      message_ids: z.array(z.int().min(0)).optional(),
      peer_id: z.int().optional(),
      start_message_id: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      mark_conversation_as_read: z.boolean().optional(),
      up_to_cmid: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.markReactionsAsRead": {
    params: () => ({ peer_id: z.int(), cmids: z.array(z.int()).max(100).optional() }),
    result: () => z.number(),
  },
  "messages.muteChatMentions": {
    params: () => ({ peer_id: z.int(), mention_status: z.literal(["all", "allOnline", "none"]) }),
    result: () => z.literal(1),
  },
  "messages.pin": {
    params: () => ({
      peer_id: z.int(),
      message_id: z.int().min(0).optional(),
      cmid: z.int().min(0).optional(),
    }),
    result: () => MessagesPinnedMessageSchema,
  },
  "messages.removeChatUser": {
    params: () => ({
      chat_id: z.int().min(0).max(100000000),
      user_id: z.int().optional(),
      member_id: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.restore": {
    params: () => ({
      message_id: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      cmid: z.int().min(0).optional(),
      peer_id: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.search": {
    params: () => ({
      q: characters(0, 9000).optional(),
      peer_id: z.int().optional(),
      date: z.int().min(0).optional(),
      preview_length: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      extended: z.boolean().optional(),
      fields: z.array(z.string()).optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => z.union([MessagesSearchResponseSchema, MessagesSearchExtendedResponseSchema]),
  },
  "messages.searchConversations": {
    params: () => ({
      q: z.string().optional(),
      count: z.int().min(1).max(255).optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () =>
      z.union([
        MessagesSearchConversationsResponseSchema,
        MessagesSearchConversationsExtendedResponseSchema,
      ]),
  },
  "messages.send": {
    params: () => ({
      user_id: z.int().optional(),
      random_id: z.int().min(-2147483648).max(2147483647).optional(),
      peer_id: z.int().optional(),
      peer_ids: z.array(z.int()).max(100).optional(),
      domain: z.string().optional(),
      chat_id: z.int().min(0).max(100000000).optional(),
      message: z.union([characters(0, 9000), instance(Formatted, "Formatted")]).optional(),
      lat: z.number().optional(),
      long: z.number().optional(),
      attachment: z.union([z.string(), z.array(z.string())]).optional(),
      reply_to: z.int().optional(),
      forward_messages: z.array(z.int()).max(1000).optional(),
      forward: MessagesForwardSchema.optional(),
      sticker_id: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      keyboard: z.union([MessagesKeyboardSchema, instance(Buttons, "Buttons")]).optional(),
      template: MessagesTemplateSchema.optional(),
      payload: characters(0, 1000).optional(),
      content_source: z.string().optional(),
      dont_parse_links: z.boolean().optional(),
      disable_mentions: z.boolean().optional(),
      intent: z
        .literal([
          "account_update",
          "bot_ad_invite",
          "bot_ad_promo",
          "confirmed_notification",
          "customer_support",
          "default",
          "finance_notification",
          "game_notification",
          "moderated_newsletter",
          "non_promo_newsletter",
          "promo_newsletter",
          "purchase_update",
        ])
        .optional(),
      subscribe_id: z.int().min(0).max(100).optional(),
      format_data: MessagesFormatDataSchema.optional(),
    }),
    result: () => z.union([z.int(), z.array(MessagesSendUserIdsResponseItemSchema)]),
  },
  "messages.sendMessageEventAnswer": {
    params: () => ({
      event_id: z.string(),
      user_id: z.int(),
      peer_id: z.int(),
      event_data: MessagesEventDataSchema.optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.sendReaction": {
    params: () => ({ peer_id: z.int(), cmid: z.int().min(0), reaction_id: z.int().min(0) }),
    result: () => z.number(),
  },
  "messages.setActivity": {
    params: () => ({
      user_id: z.int().optional(),
      type: z.literal(["audiomessage", "file", "photo", "typing", "video"]).optional(),
      peer_id: z.int().optional(),
      group_id: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "messages.setChatPhoto": {
    params: () => ({ file: z.string() }),
    result: () => MessagesSetChatPhotoResponseSchema,
  },
  "messages.unpin": {
    params: () => ({ peer_id: z.int(), group_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
};
