// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  ChatAdministratorRights,
  ChatInviteLink,
  ChatJoinRequest,
  ChatMember,
  ChatMemberAdministrator,
  ChatMemberBanned,
  ChatMemberLeft,
  ChatMemberMember,
  ChatMemberOwner,
  ChatMemberRestricted,
  ChatMemberUpdated,
  ChatPermissions,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { UserSchema } from "./users.js";

export const ChatInviteLinkSchema: z.ZodType<ChatInviteLink> = /* @__PURE__ */ catalog.object(
  "ChatInviteLink",
  () => ({
    invite_link: z.string(),
    creator: UserSchema,
    creates_join_request: z.boolean(),
    is_primary: z.boolean(),
    is_revoked: z.boolean(),
    name: z.string().optional(),
    expire_date: z.int().optional(),
    member_limit: z.int().optional(),
    pending_join_request_count: z.int().optional(),
    subscription_period: z.int().optional(),
    subscription_price: z.int().optional(),
  }),
);

export const ChatAdministratorRightsSchema: z.ZodType<ChatAdministratorRights> =
  /* @__PURE__ */ catalog.object("ChatAdministratorRights", () => ({
    is_anonymous: z.boolean(),
    can_manage_chat: z.boolean(),
    can_delete_messages: z.boolean(),
    can_manage_video_chats: z.boolean(),
    can_restrict_members: z.boolean(),
    can_promote_members: z.boolean(),
    can_change_info: z.boolean(),
    can_invite_users: z.boolean(),
    can_post_stories: z.boolean(),
    can_edit_stories: z.boolean(),
    can_delete_stories: z.boolean(),
    can_post_messages: z.boolean().optional(),
    can_edit_messages: z.boolean().optional(),
    can_pin_messages: z.boolean().optional(),
    can_manage_topics: z.boolean().optional(),
    can_manage_direct_messages: z.boolean().optional(),
    can_manage_tags: z.boolean().optional(),
    can_send_welcome_messages: z.boolean(),
  }));

export const ChatMemberUpdatedSchema: z.ZodType<ChatMemberUpdated> = /* @__PURE__ */ catalog.object(
  "ChatMemberUpdated",
  () => ({
    chat: ChatSchema,
    from: UserSchema,
    date: z.int(),
    old_chat_member: ChatMemberSchema,
    new_chat_member: ChatMemberSchema,
    invite_link: ChatInviteLinkSchema.optional(),
    via_join_request: z.boolean().optional(),
    via_chat_folder_invite_link: z.boolean().optional(),
  }),
);

export const ChatMemberSchema: z.ZodType<ChatMember> = /* @__PURE__ */ catalog.model(
  "ChatMember",
  () =>
    tagged("status", [
      ChatMemberOwnerSchema,
      ChatMemberAdministratorSchema,
      ChatMemberMemberSchema,
      ChatMemberRestrictedSchema,
      ChatMemberLeftSchema,
      ChatMemberBannedSchema,
    ]),
);

export const ChatMemberOwnerSchema: z.ZodType<ChatMemberOwner> = /* @__PURE__ */ catalog.object(
  "ChatMemberOwner",
  () => ({
    status: z.literal("creator"),
    user: UserSchema,
    is_anonymous: z.boolean(),
    custom_title: z.string().optional(),
  }),
);

export const ChatMemberAdministratorSchema: z.ZodType<ChatMemberAdministrator> =
  /* @__PURE__ */ catalog.object("ChatMemberAdministrator", () => ({
    status: z.literal("administrator"),
    user: UserSchema,
    can_be_edited: z.boolean(),
    is_anonymous: z.boolean(),
    can_manage_chat: z.boolean(),
    can_delete_messages: z.boolean(),
    can_manage_video_chats: z.boolean(),
    can_restrict_members: z.boolean(),
    can_promote_members: z.boolean(),
    can_change_info: z.boolean(),
    can_invite_users: z.boolean(),
    can_post_stories: z.boolean(),
    can_edit_stories: z.boolean(),
    can_delete_stories: z.boolean(),
    can_post_messages: z.boolean().optional(),
    can_edit_messages: z.boolean().optional(),
    can_pin_messages: z.boolean().optional(),
    can_manage_topics: z.boolean().optional(),
    can_manage_direct_messages: z.boolean().optional(),
    can_manage_tags: z.boolean().optional(),
    custom_title: z.string().optional(),
    can_send_welcome_messages: z.boolean(),
  }));

export const ChatMemberMemberSchema: z.ZodType<ChatMemberMember> = /* @__PURE__ */ catalog.object(
  "ChatMemberMember",
  () => ({
    status: z.literal("member"),
    tag: z.string().optional(),
    user: UserSchema,
    until_date: z.int().optional(),
  }),
);

export const ChatMemberRestrictedSchema: z.ZodType<ChatMemberRestricted> =
  /* @__PURE__ */ catalog.object("ChatMemberRestricted", () => ({
    status: z.literal("restricted"),
    tag: z.string().optional(),
    user: UserSchema,
    is_member: z.boolean(),
    can_send_messages: z.boolean(),
    can_send_audios: z.boolean(),
    can_send_documents: z.boolean(),
    can_send_photos: z.boolean(),
    can_send_videos: z.boolean(),
    can_send_video_notes: z.boolean(),
    can_send_voice_notes: z.boolean(),
    can_send_polls: z.boolean(),
    can_send_other_messages: z.boolean(),
    can_add_web_page_previews: z.boolean(),
    can_react_to_messages: z.boolean(),
    can_edit_tag: z.boolean(),
    can_change_info: z.boolean(),
    can_invite_users: z.boolean(),
    can_pin_messages: z.boolean(),
    can_manage_topics: z.boolean(),
    until_date: z.int(),
  }));

export const ChatMemberLeftSchema: z.ZodType<ChatMemberLeft> = /* @__PURE__ */ catalog.object(
  "ChatMemberLeft",
  () => ({ status: z.literal("left"), user: UserSchema }),
);

export const ChatMemberBannedSchema: z.ZodType<ChatMemberBanned> = /* @__PURE__ */ catalog.object(
  "ChatMemberBanned",
  () => ({ status: z.literal("kicked"), user: UserSchema, until_date: z.int() }),
);

export const ChatJoinRequestSchema: z.ZodType<ChatJoinRequest> = /* @__PURE__ */ catalog.object(
  "ChatJoinRequest",
  () => ({
    chat: ChatSchema,
    from: UserSchema,
    user_chat_id: z.int(),
    date: z.int(),
    bio: z.string().optional(),
    invite_link: ChatInviteLinkSchema.optional(),
    query_id: z.string().optional(),
  }),
);

export const ChatPermissionsSchema: z.ZodType<ChatPermissions> = /* @__PURE__ */ catalog.object(
  "ChatPermissions",
  () => ({
    can_send_messages: z.boolean().optional(),
    can_send_audios: z.boolean().optional(),
    can_send_documents: z.boolean().optional(),
    can_send_photos: z.boolean().optional(),
    can_send_videos: z.boolean().optional(),
    can_send_video_notes: z.boolean().optional(),
    can_send_voice_notes: z.boolean().optional(),
    can_send_polls: z.boolean().optional(),
    can_send_other_messages: z.boolean().optional(),
    can_add_web_page_previews: z.boolean().optional(),
    can_react_to_messages: z.boolean().optional(),
    can_edit_tag: z.boolean().optional(),
    can_change_info: z.boolean().optional(),
    can_invite_users: z.boolean().optional(),
    can_pin_messages: z.boolean().optional(),
    can_manage_topics: z.boolean().optional(),
  }),
);
