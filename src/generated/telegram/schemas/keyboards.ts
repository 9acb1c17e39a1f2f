// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { bytes, characters } from "../../../runtime/schemas/helpers.js";
import type {
  CallbackQuery,
  CopyTextButton,
  DisabledButton,
  ForceReply,
  InlineKeyboardButton,
  InlineKeyboardMarkup,
  KeyboardButton,
  KeyboardButtonPollType,
  KeyboardButtonRequestChat,
  KeyboardButtonRequestManagedBot,
  KeyboardButtonRequestUsers,
  LoginUrl,
  PreparedKeyboardButton,
  ReplyKeyboardMarkup,
  ReplyKeyboardRemove,
  SwitchInlineQueryChosenChat,
  WebAppInfo,
} from "../models/index.js";
import { ButtonStyleSchema, PollTypeSchema } from "./enums.js";
import { CallbackGameSchema } from "./games.js";
import { catalog } from "./helpers.js";
import { ChatAdministratorRightsSchema } from "./members.js";
import { MaybeInaccessibleMessageSchema } from "./messages.js";
import { UserSchema } from "./users.js";

export const WebAppInfoSchema: z.ZodType<WebAppInfo> = /* @__PURE__ */ catalog.object(
  "WebAppInfo",
  () => ({ url: z.string() }),
);

export const ReplyKeyboardMarkupSchema: z.ZodType<ReplyKeyboardMarkup> =
  /* @__PURE__ */ catalog.object("ReplyKeyboardMarkup", () => ({
    keyboard: z.array(z.array(z.union([KeyboardButtonSchema, z.string()]))),
    is_persistent: z.boolean().optional(),
    resize_keyboard: z.boolean().optional(),
    one_time_keyboard: z.boolean().optional(),
    input_field_placeholder: characters(1, 64).optional(),
    selective: z.boolean().optional(),
    force_reply: z.boolean().optional(),
  }));

export const KeyboardButtonSchema: z.ZodType<KeyboardButton> = /* @__PURE__ */ catalog.object(
  "KeyboardButton",
  () => ({
    text: z.string(),
    icon_custom_emoji_id: z.string().optional(),
    style: ButtonStyleSchema.optional(),
    request_users: KeyboardButtonRequestUsersSchema.optional(),
    request_chat: KeyboardButtonRequestChatSchema.optional(),
    request_managed_bot: KeyboardButtonRequestManagedBotSchema.optional(),
    request_contact: z.boolean().optional(),
    request_location: z.boolean().optional(),
    request_poll: KeyboardButtonPollTypeSchema.optional(),
    web_app: WebAppInfoSchema.optional(),
  }),
);

export const KeyboardButtonRequestUsersSchema: z.ZodType<KeyboardButtonRequestUsers> =
  /* @__PURE__ */ catalog.object("KeyboardButtonRequestUsers", () => ({
    request_id: z.int(),
    user_is_bot: z.boolean().optional(),
    user_is_premium: z.boolean().optional(),
    max_quantity: z.int().min(1).max(10).optional(),
    request_name: z.boolean().optional(),
    request_username: z.boolean().optional(),
    request_photo: z.boolean().optional(),
  }));

export const KeyboardButtonRequestChatSchema: z.ZodType<KeyboardButtonRequestChat> =
  /* @__PURE__ */ catalog.object("KeyboardButtonRequestChat", () => ({
    request_id: z.int(),
    chat_is_channel: z.boolean(),
    chat_is_forum: z.boolean().optional(),
    chat_has_username: z.boolean().optional(),
    chat_is_created: z.boolean().optional(),
    user_administrator_rights: ChatAdministratorRightsSchema.optional(),
    bot_administrator_rights: ChatAdministratorRightsSchema.optional(),
    bot_is_member: z.boolean().optional(),
    request_title: z.boolean().optional(),
    request_username: z.boolean().optional(),
    request_photo: z.boolean().optional(),
  }));

export const KeyboardButtonRequestManagedBotSchema: z.ZodType<KeyboardButtonRequestManagedBot> =
  /* @__PURE__ */ catalog.object("KeyboardButtonRequestManagedBot", () => ({
    request_id: z.int(),
    suggested_name: z.string().optional(),
    suggested_username: z.string().optional(),
  }));

export const KeyboardButtonPollTypeSchema: z.ZodType<KeyboardButtonPollType> =
  /* @__PURE__ */ catalog.object("KeyboardButtonPollType", () => ({
    type: PollTypeSchema.optional(),
  }));

export const ReplyKeyboardRemoveSchema: z.ZodType<ReplyKeyboardRemove> =
  /* @__PURE__ */ catalog.object("ReplyKeyboardRemove", () => ({
    remove_keyboard: z.literal(true),
    selective: z.boolean().optional(),
  }));

export const InlineKeyboardMarkupSchema: z.ZodType<InlineKeyboardMarkup> =
  /* @__PURE__ */ catalog.object("InlineKeyboardMarkup", () => ({
    inline_keyboard: z.array(z.array(InlineKeyboardButtonSchema)),
    force_reply: z.boolean().optional(),
  }));

export const InlineKeyboardButtonSchema: z.ZodType<InlineKeyboardButton> =
  /* @__PURE__ */ catalog.object(
    "InlineKeyboardButton",
    () => ({
      text: z.string(),
      icon_custom_emoji_id: z.string().optional(),
      style: z.string().optional(),
      url: z.string().optional(),
      callback_data: bytes(1, 64).optional(),
      web_app: WebAppInfoSchema.optional(),
      login_url: LoginUrlSchema.optional(),
      switch_inline_query: z.string().optional(),
      switch_inline_query_current_chat: z.string().optional(),
      switch_inline_query_chosen_chat: SwitchInlineQueryChosenChatSchema.optional(),
      copy_text: CopyTextButtonSchema.optional(),
      callback_game: CallbackGameSchema.optional(),
      pay: z.boolean().optional(),
      disabled: DisabledButtonSchema.optional(),
    }),
    [
      {
        options: [
          { has: ["url"] },
          { has: ["callback_data"] },
          { has: ["web_app"] },
          { has: ["login_url"] },
          { has: ["switch_inline_query"] },
          { has: ["switch_inline_query_current_chat"] },
          { has: ["switch_inline_query_chosen_chat"] },
          { has: ["copy_text"] },
          { has: ["callback_game"] },
          { has: ["pay"] },
          { has: ["disabled"] },
        ],
        exclusive: true,
      },
    ],
  );

export const LoginUrlSchema: z.ZodType<LoginUrl> = /* @__PURE__ */ catalog.object(
  "LoginUrl",
  () => ({
    url: z.string(),
    forward_text: z.string().optional(),
    bot_username: z.string().optional(),
    request_write_access: z.boolean().optional(),
  }),
);

export const SwitchInlineQueryChosenChatSchema: z.ZodType<SwitchInlineQueryChosenChat> =
  /* @__PURE__ */ catalog.object("SwitchInlineQueryChosenChat", () => ({
    query: z.string().optional(),
    allow_user_chats: z.boolean().optional(),
    allow_bot_chats: z.boolean().optional(),
    allow_group_chats: z.boolean().optional(),
    allow_channel_chats: z.boolean().optional(),
  }));

export const CopyTextButtonSchema: z.ZodType<CopyTextButton> = /* @__PURE__ */ catalog.object(
  "CopyTextButton",
  () => ({ text: characters(1, 256) }),
);

export const CallbackQuerySchema: z.ZodType<CallbackQuery> = /* @__PURE__ */ catalog.object(
  "CallbackQuery",
  () => ({
    id: z.string(),
    from: UserSchema,
    message: MaybeInaccessibleMessageSchema.optional(),
    inline_message_id: z.string().optional(),
    chat_instance: z.string(),
    data: z.string().optional(),
    game_short_name: z.string().optional(),
  }),
);

export const ForceReplySchema: z.ZodType<ForceReply> = /* @__PURE__ */ catalog.object(
  "ForceReply",
  () => ({
    force_reply: z.literal(true),
    input_field_placeholder: characters(1, 64).optional(),
    selective: z.boolean().optional(),
  }),
);

export const PreparedKeyboardButtonSchema: z.ZodType<PreparedKeyboardButton> =
  /* @__PURE__ */ catalog.object("PreparedKeyboardButton", () => ({ id: z.string() }));

export const DisabledButtonSchema: z.ZodType<DisabledButton> = /* @__PURE__ */ catalog.object(
  "DisabledButton",
  () => ({}),
);
