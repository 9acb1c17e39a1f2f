// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters, tagged } from "../../../runtime/schemas/helpers.js";
import type {
  BotAccessSettings,
  BotCommand,
  BotCommandScope,
  BotCommandScopeAllChatAdministrators,
  BotCommandScopeAllGroupChats,
  BotCommandScopeAllPrivateChats,
  BotCommandScopeChat,
  BotCommandScopeChatAdministrators,
  BotCommandScopeChatMember,
  BotCommandScopeDefault,
  BotDescription,
  BotName,
  BotShortDescription,
  BotSubscriptionUpdated,
  ManagedBotCreated,
  ManagedBotUpdated,
  MenuButton,
  MenuButtonCommands,
  MenuButtonDefault,
  MenuButtonWebApp,
  ResponseParameters,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import { WebAppInfoSchema } from "./keyboards.js";
import { UserSchema } from "./users.js";

export const ManagedBotCreatedSchema: z.ZodType<ManagedBotCreated> = /* @__PURE__ */ catalog.object(
  "ManagedBotCreated",
  () => ({ bot: UserSchema }),
);

export const ManagedBotUpdatedSchema: z.ZodType<ManagedBotUpdated> = /* @__PURE__ */ catalog.object(
  "ManagedBotUpdated",
  () => ({ user: UserSchema, bot: UserSchema }),
);

export const BotSubscriptionUpdatedSchema: z.ZodType<BotSubscriptionUpdated> =
  /* @__PURE__ */ catalog.object("BotSubscriptionUpdated", () => ({
    user: UserSchema,
    invoice_payload: z.string(),
    state: z.string(),
  }));

export const BotAccessSettingsSchema: z.ZodType<BotAccessSettings> = /* @__PURE__ */ catalog.object(
  "BotAccessSettings",
  () => ({ is_access_restricted: z.boolean(), added_users: z.array(UserSchema).optional() }),
);

export const BotCommandSchema: z.ZodType<BotCommand> = /* @__PURE__ */ catalog.object(
  "BotCommand",
  () => ({
    command: characters(1, 32),
    description: characters(1, 256),
    is_ephemeral: z.boolean().optional(),
  }),
);

export const BotCommandScopeSchema: z.ZodType<BotCommandScope> = /* @__PURE__ */ catalog.model(
  "BotCommandScope",
  () =>
    tagged("type", [
      BotCommandScopeDefaultSchema,
      BotCommandScopeAllPrivateChatsSchema,
      BotCommandScopeAllGroupChatsSchema,
      BotCommandScopeAllChatAdministratorsSchema,
      BotCommandScopeChatSchema,
      BotCommandScopeChatAdministratorsSchema,
      BotCommandScopeChatMemberSchema,
    ]),
);

export const BotCommandScopeDefaultSchema: z.ZodType<BotCommandScopeDefault> =
  /* @__PURE__ */ catalog.object("BotCommandScopeDefault", () => ({ type: z.literal("default") }));

export const BotCommandScopeAllPrivateChatsSchema: z.ZodType<BotCommandScopeAllPrivateChats> =
  /* @__PURE__ */ catalog.object("BotCommandScopeAllPrivateChats", () => ({
    type: z.literal("all_private_chats"),
  }));

export const BotCommandScopeAllGroupChatsSchema: z.ZodType<BotCommandScopeAllGroupChats> =
  /* @__PURE__ */ catalog.object("BotCommandScopeAllGroupChats", () => ({
    type: z.literal("all_group_chats"),
  }));

export const BotCommandScopeAllChatAdministratorsSchema: z.ZodType<BotCommandScopeAllChatAdministrators> =
  /* @__PURE__ */ catalog.object("BotCommandScopeAllChatAdministrators", () => ({
    type: z.literal("all_chat_administrators"),
  }));

export const BotCommandScopeChatSchema: z.ZodType<BotCommandScopeChat> =
  /* @__PURE__ */ catalog.object("BotCommandScopeChat", () => ({
    type: z.literal("chat"),
    chat_id: z.union([z.int(), z.string()]),
  }));

export const BotCommandScopeChatAdministratorsSchema: z.ZodType<BotCommandScopeChatAdministrators> =
  /* @__PURE__ */ catalog.object("BotCommandScopeChatAdministrators", () => ({
    type: z.literal("chat_administrators"),
    chat_id: z.union([z.int(), z.string()]),
  }));

export const BotCommandScopeChatMemberSchema: z.ZodType<BotCommandScopeChatMember> =
  /* @__PURE__ */ catalog.object("BotCommandScopeChatMember", () => ({
    type: z.literal("chat_member"),
    chat_id: z.union([z.int(), z.string()]),
    user_id: z.int(),
  }));

export const BotNameSchema: z.ZodType<BotName> = /* @__PURE__ */ catalog.object("BotName", () => ({
  name: z.string(),
}));

export const BotDescriptionSchema: z.ZodType<BotDescription> = /* @__PURE__ */ catalog.object(
  "BotDescription",
  () => ({ description: z.string() }),
);

export const BotShortDescriptionSchema: z.ZodType<BotShortDescription> =
  /* @__PURE__ */ catalog.object("BotShortDescription", () => ({ short_description: z.string() }));

export const MenuButtonSchema: z.ZodType<MenuButton> = /* @__PURE__ */ catalog.model(
  "MenuButton",
  () => tagged("type", [MenuButtonCommandsSchema, MenuButtonWebAppSchema, MenuButtonDefaultSchema]),
);

export const MenuButtonCommandsSchema: z.ZodType<MenuButtonCommands> =
  /* @__PURE__ */ catalog.object("MenuButtonCommands", () => ({ type: z.literal("commands") }));

export const MenuButtonWebAppSchema: z.ZodType<MenuButtonWebApp> = /* @__PURE__ */ catalog.object(
  "MenuButtonWebApp",
  () => ({ type: z.literal("web_app"), text: z.string(), web_app: WebAppInfoSchema }),
);

export const MenuButtonDefaultSchema: z.ZodType<MenuButtonDefault> = /* @__PURE__ */ catalog.object(
  "MenuButtonDefault",
  () => ({ type: z.literal("default") }),
);

export const ResponseParametersSchema: z.ZodType<ResponseParameters> =
  /* @__PURE__ */ catalog.object("ResponseParameters", () => ({
    migrate_to_chat_id: z.int().optional(),
    retry_after: z.int().optional(),
  }));
