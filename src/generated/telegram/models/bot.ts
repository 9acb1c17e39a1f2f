// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { SubscriptionState } from "./enums.js";
import type { WebAppInfo } from "./keyboards.js";
import type { User } from "./users.js";

/**
 * Notice that a user made a bot for this one to run.
 * See https://core.telegram.org/bots/api#managedbotcreated
 */
export interface ManagedBotCreated
  extends
    Extended<
      "ManagedBotCreated",
      {
        /** Pass its id to `getManagedBotToken`. */
        bot: User;
      }
    >,
    ApiObject {}

/**
 * A bot run by this one is new, or has a different token or owner.
 * See https://core.telegram.org/bots/api#managedbotupdated
 */
export interface ManagedBotUpdated
  extends
    Extended<
      "ManagedBotUpdated",
      {
        /** Its creator. */
        user: User;
        /** Pass its id to `getManagedBotToken`. */
        bot: User;
      }
    >,
    ApiObject {}

/**
 * A subscriber cancelled, resumed or failed to pay.
 * See https://core.telegram.org/bots/api#botsubscriptionupdated
 */
export interface BotSubscriptionUpdated
  extends
    Extended<
      "BotSubscriptionUpdated",
      {
        user: User;
        /** The `payload` that the bot put on the invoice. */
        invoice_payload: string;
        state: SubscriptionState | (string & {});
      }
    >,
    ApiObject {}

/**
 * Who may use a managed bot.
 * See https://core.telegram.org/bots/api#botaccesssettings
 */
export interface BotAccessSettings
  extends
    Extended<
      "BotAccessSettings",
      {
        /** Closed to all but the owner and `added_users`. */
        is_access_restricted: boolean;
        added_users?: User[];
      }
    >,
    ApiObject {}

/**
 * One entry of the command menu.
 * See https://core.telegram.org/bots/api#botcommand
 */
export interface BotCommand
  extends
    Extended<
      "BotCommand",
      {
        /** Without the slash: lower-case Latin letters, digits and `_`. 1 to 32 characters. */
        command: string;
        /** 1 to 256 characters. */
        description: string;
        /** Other members do not see the command being sent. */
        is_ephemeral?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Selects the audience of a command menu; the narrowest match wins.
 * See https://core.telegram.org/bots/api#botcommandscope
 */
export type BotCommandScope =
  | BotCommandScopeDefault
  | BotCommandScopeAllPrivateChats
  | BotCommandScopeAllGroupChats
  | BotCommandScopeAllChatAdministrators
  | BotCommandScopeChat
  | BotCommandScopeChatAdministrators
  | BotCommandScopeChatMember
  | Added<"BotCommandScope">;

/**
 * The fallback audience, for anyone whom no other scope matches.
 * See https://core.telegram.org/bots/api#botcommandscopedefault
 */
export interface BotCommandScopeDefault
  extends
    Extended<
      "BotCommandScopeDefault",
      {
        type: "default";
      }
    >,
    ApiObject {}

/**
 * Everyone who talks to the bot one to one.
 * See https://core.telegram.org/bots/api#botcommandscopeallprivatechats
 */
export interface BotCommandScopeAllPrivateChats
  extends
    Extended<
      "BotCommandScopeAllPrivateChats",
      {
        type: "all_private_chats";
      }
    >,
    ApiObject {}

/**
 * Everyone in any group or supergroup.
 * See https://core.telegram.org/bots/api#botcommandscopeallgroupchats
 */
export interface BotCommandScopeAllGroupChats
  extends
    Extended<
      "BotCommandScopeAllGroupChats",
      {
        type: "all_group_chats";
      }
    >,
    ApiObject {}

/**
 * The admins of every group and supergroup.
 * See https://core.telegram.org/bots/api#botcommandscopeallchatadministrators
 */
export interface BotCommandScopeAllChatAdministrators
  extends
    Extended<
      "BotCommandScopeAllChatAdministrators",
      {
        type: "all_chat_administrators";
      }
    >,
    ApiObject {}

/**
 * Everyone in one chat, which cannot be a channel.
 * See https://core.telegram.org/bots/api#botcommandscopechat
 */
export interface BotCommandScopeChat
  extends
    Extended<
      "BotCommandScopeChat",
      {
        type: "chat";
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * The admins of one group.
 * See https://core.telegram.org/bots/api#botcommandscopechatadministrators
 */
export interface BotCommandScopeChatAdministrators
  extends
    Extended<
      "BotCommandScopeChatAdministrators",
      {
        type: "chat_administrators";
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * One person within one group.
 * See https://core.telegram.org/bots/api#botcommandscopechatmember
 */
export interface BotCommandScopeChatMember
  extends
    Extended<
      "BotCommandScopeChatMember",
      {
        type: "chat_member";
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * The bot's display name in one language.
 * See https://core.telegram.org/bots/api#botname
 */
export interface BotName
  extends
    Extended<
      "BotName",
      {
        name: string;
      }
    >,
    ApiObject {}

/**
 * The text that greets people in an empty chat with the bot.
 * See https://core.telegram.org/bots/api#botdescription
 */
export interface BotDescription
  extends
    Extended<
      "BotDescription",
      {
        description: string;
      }
    >,
    ApiObject {}

/**
 * The blurb on the bot's profile.
 * See https://core.telegram.org/bots/api#botshortdescription
 */
export interface BotShortDescription
  extends
    Extended<
      "BotShortDescription",
      {
        short_description: string;
      }
    >,
    ApiObject {}

/**
 * What the button beside the text box does in private chats.
 * See https://core.telegram.org/bots/api#menubutton
 */
export type MenuButton =
  MenuButtonCommands | MenuButtonWebApp | MenuButtonDefault | Added<"MenuButton">;

/**
 * The menu button lists commands.
 * See https://core.telegram.org/bots/api#menubuttoncommands
 */
export interface MenuButtonCommands
  extends
    Extended<
      "MenuButtonCommands",
      {
        type: "commands";
      }
    >,
    ApiObject {}

/**
 * The menu button starts a Mini App.
 * See https://core.telegram.org/bots/api#menubuttonwebapp
 */
export interface MenuButtonWebApp
  extends
    Extended<
      "MenuButtonWebApp",
      {
        type: "web_app";
        text: string;
        web_app: WebAppInfo;
      }
    >,
    ApiObject {}

/**
 * The menu button has no setting of its own here.
 * See https://core.telegram.org/bots/api#menubuttondefault
 */
export interface MenuButtonDefault
  extends
    Extended<
      "MenuButtonDefault",
      {
        type: "default";
      }
    >,
    ApiObject {}

/**
 * Hints attached to a failed call that say how to recover.
 * See https://core.telegram.org/bots/api#responseparameters
 */
export interface ResponseParameters
  extends
    Extended<
      "ResponseParameters",
      {
        /** The group became a supergroup; repeat the call with this id. */
        migrate_to_chat_id?: number;
        /** Seconds until the flood limit lifts. */
        retry_after?: number;
      }
    >,
    ApiObject {}
