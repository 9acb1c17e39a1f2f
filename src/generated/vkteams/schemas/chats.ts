// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object, tagged } from "../../../runtime/schemas/helpers.js";
import type {
  AddMemberError,
  AddMemberFailure,
  AddedMembers,
  BotInfo,
  ChannelChatInfo,
  Chat,
  ChatAction,
  ChatAdmin,
  ChatAdmins,
  ChatInfo,
  ChatMember,
  ChatMembers,
  ChatRole,
  ChatType,
  CreatedChat,
  GroupChatInfo,
  InputMember,
  ListedUser,
  Photo,
  PrivateChatInfo,
  User,
  UserList,
} from "../models/index.js";

export const UserSchema: z.ZodType<User> = /* @__PURE__ */ object(() => ({
  userId: z.string(),
  firstName: z.string().optional(),
  lastName: z.string().optional(),
  nick: z.string().optional(),
}));

export const ChatTypeSchema: z.ZodType<ChatType> = /* @__PURE__ */ model(() =>
  z.literal(["private", "group", "channel"]),
);

export const ChatSchema: z.ZodType<Chat> = /* @__PURE__ */ object(() => ({
  chatId: z.string(),
  type: z.string(),
  title: z.string().optional(),
}));

export const PhotoSchema: z.ZodType<Photo> = /* @__PURE__ */ object(() => ({ url: z.string() }));

export const BotInfoSchema: z.ZodType<BotInfo> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  userId: z.string(),
  nick: z.string(),
  firstName: z.string().optional(),
  about: z.string().optional(),
  photo: z.array(PhotoSchema).optional(),
}));

export const ChatInfoSchema: z.ZodType<ChatInfo> = /* @__PURE__ */ model(() =>
  tagged("type", [PrivateChatInfoSchema, GroupChatInfoSchema, ChannelChatInfoSchema]),
);

export const PrivateChatInfoSchema: z.ZodType<PrivateChatInfo> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  type: z.literal("private"),
  firstName: z.string().optional(),
  lastName: z.string().optional(),
  nick: z.string().optional(),
  about: z.string().optional(),
  isBot: z.boolean().optional(),
  language: z.string().optional(),
  phone: z.string().optional(),
  photo: z.array(PhotoSchema).optional(),
}));

export const GroupChatInfoSchema: z.ZodType<GroupChatInfo> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  type: z.literal("group"),
  title: z.string().optional(),
  about: z.string().optional(),
  rules: z.string().optional(),
  inviteLink: z.string().optional(),
  public: z.boolean().optional(),
  joinModeration: z.boolean().optional(),
  photo: z.array(PhotoSchema).optional(),
}));

export const ChannelChatInfoSchema: z.ZodType<ChannelChatInfo> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  type: z.literal("channel"),
  title: z.string().optional(),
  about: z.string().optional(),
  rules: z.string().optional(),
  inviteLink: z.string().optional(),
  public: z.boolean().optional(),
  joinModeration: z.boolean().optional(),
  photo: z.array(PhotoSchema).optional(),
}));

export const ChatRoleSchema: z.ZodType<ChatRole> = /* @__PURE__ */ model(() =>
  z.literal(["member", "readonly"]),
);

export const ChatActionSchema: z.ZodType<ChatAction> = /* @__PURE__ */ model(() =>
  z.literal(["typing", "looking"]),
);

export const InputMemberSchema: z.ZodType<InputMember> = /* @__PURE__ */ object(() => ({
  sn: z.string(),
}));

export const CreatedChatSchema: z.ZodType<CreatedChat> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  sn: z.string(),
}));

export const AddMemberErrorSchema: z.ZodType<AddMemberError> = /* @__PURE__ */ model(() =>
  z.literal([
    "user_waiting_for_approve",
    "user_must_join_by_link",
    "user_blocked_confirmation_required",
    "user_must_be_added_by_admin",
    "user_already_added",
    "bot_setjoingroups_false",
    "user_captcha",
  ]),
);

export const AddMemberFailureSchema: z.ZodType<AddMemberFailure> = /* @__PURE__ */ object(() => ({
  id: z.string(),
  error: z.string(),
}));

export const AddedMembersSchema: z.ZodType<AddedMembers> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  failures: z.array(AddMemberFailureSchema).optional(),
}));

export const ChatAdminSchema: z.ZodType<ChatAdmin> = /* @__PURE__ */ object(() => ({
  userId: z.string(),
  creator: z.boolean().optional(),
}));

export const ChatAdminsSchema: z.ZodType<ChatAdmins> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  admins: z.array(ChatAdminSchema),
}));

export const ChatMemberSchema: z.ZodType<ChatMember> = /* @__PURE__ */ object(() => ({
  userId: z.string(),
  creator: z.boolean().optional(),
  admin: z.boolean().optional(),
}));

export const ChatMembersSchema: z.ZodType<ChatMembers> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  members: z.array(ChatMemberSchema),
  cursor: z.string().optional(),
}));

export const ListedUserSchema: z.ZodType<ListedUser> = /* @__PURE__ */ object(() => ({
  userId: z.string(),
}));

export const UserListSchema: z.ZodType<UserList> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  users: z.array(ListedUserSchema),
}));
