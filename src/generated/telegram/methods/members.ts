// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type {
  ChatInviteLink,
  ChatMember,
  ChatMemberAdministrator,
  ChatMemberOwner,
  ChatPermissions,
  JoinRequestDecision,
} from "../models/index.js";

/**
 * The parameters of `banChatMember`.
 * See https://core.telegram.org/bots/api#banchatmember
 */
export interface BanChatMemberParams
  extends
    Extended<
      "BanChatMemberParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
        /** Unix time at which it ends. Under 30 seconds or over 366 days away counts as permanent. */
        until_date?: number | undefined;
        /** Wipe the chat's history on their side; supergroups and channels always do. */
        revoke_messages?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Removes someone and, in supergroups and channels, keeps them out. Needs admin rights.
 * See https://core.telegram.org/bots/api#banchatmember
 */
export class BanChatMember extends Method<true, BanChatMemberParams, "telegram"> {
  declare readonly method: "banChatMember";

  constructor(params: BanChatMemberParams) {
    super("banChatMember", params);
  }
}

/**
 * The parameters of `unbanChatMember`.
 * See https://core.telegram.org/bots/api#unbanchatmember
 */
export interface UnbanChatMemberParams
  extends
    Extended<
      "UnbanChatMemberParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
        /** Leave current members alone. */
        only_if_banned?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Lets someone come back. Beware: it also removes a current member, unless `only_if_banned` is set.
 * See https://core.telegram.org/bots/api#unbanchatmember
 */
export class UnbanChatMember extends Method<true, UnbanChatMemberParams, "telegram"> {
  declare readonly method: "unbanChatMember";

  constructor(params: UnbanChatMemberParams) {
    super("unbanChatMember", params);
  }
}

/**
 * The parameters of `restrictChatMember`.
 * See https://core.telegram.org/bots/api#restrictchatmember
 */
export interface RestrictChatMemberParams
  extends
    Extended<
      "RestrictChatMemberParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
        permissions: ChatPermissions;
        /** Take each flag literally; without this, broad rights switch on the narrower ones. */
        use_independent_chat_permissions?: boolean | undefined;
        /** Unix time at which it ends. Under 30 seconds or over 366 days away counts as permanent. */
        until_date?: number | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets one person's permissions in a supergroup; granting all of them ends the restriction. Needs admin rights.
 * See https://core.telegram.org/bots/api#restrictchatmember
 */
export class RestrictChatMember extends Method<true, RestrictChatMemberParams, "telegram"> {
  declare readonly method: "restrictChatMember";

  constructor(params: RestrictChatMemberParams) {
    super("restrictChatMember", params);
  }
}

/**
 * The parameters of `promoteChatMember`.
 * See https://core.telegram.org/bots/api#promotechatmember
 */
export interface PromoteChatMemberParams
  extends
    Extended<
      "PromoteChatMemberParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
        /** Hidden from the member list, and writes as the group. */
        is_anonymous?: boolean | undefined;
        /** Base admin right: event log, boosts, hidden members, exemption from slow mode and message fees. */
        can_manage_chat?: boolean | undefined;
        can_delete_messages?: boolean | undefined;
        can_manage_video_chats?: boolean | undefined;
        /** May mute, ban and unban; also opens supergroup statistics. */
        can_restrict_members?: boolean | undefined;
        /** May appoint admins with no more rights than their own, and demote those. */
        can_promote_members?: boolean | undefined;
        /** Covers the chat's title, picture and settings. */
        can_change_info?: boolean | undefined;
        can_invite_users?: boolean | undefined;
        can_post_stories?: boolean | undefined;
        can_edit_stories?: boolean | undefined;
        can_delete_stories?: boolean | undefined;
        /** Channel right: publish, accept suggested posts, view statistics. */
        can_post_messages?: boolean | undefined;
        /** Channel right: change and pin anyone's posts. */
        can_edit_messages?: boolean | undefined;
        can_pin_messages?: boolean | undefined;
        can_manage_topics?: boolean | undefined;
        /** Channel right: handle its direct messages and turn down suggested posts. */
        can_manage_direct_messages?: boolean | undefined;
        /** Group right: change ordinary members' tags. */
        can_manage_tags?: boolean | undefined;
        /** May set up the chat's greetings; a bot may send them itself. */
        can_send_welcome_messages?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets someone's admin rights; granting none demotes them. Needs admin rights.
 * See https://core.telegram.org/bots/api#promotechatmember
 */
export class PromoteChatMember extends Method<true, PromoteChatMemberParams, "telegram"> {
  declare readonly method: "promoteChatMember";

  constructor(params: PromoteChatMemberParams) {
    super("promoteChatMember", params);
  }
}

/**
 * The parameters of `setChatAdministratorCustomTitle`.
 * See https://core.telegram.org/bots/api#setchatadministratorcustomtitle
 */
export interface SetChatAdministratorCustomTitleParams
  extends
    Extended<
      "SetChatAdministratorCustomTitleParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
        /** No emoji. 0 to 16 characters. */
        custom_title: string;
      }
    >,
    ApiObject {}

/**
 * Labels a supergroup admin whom the bot appointed.
 * See https://core.telegram.org/bots/api#setchatadministratorcustomtitle
 */
export class SetChatAdministratorCustomTitle extends Method<
  true,
  SetChatAdministratorCustomTitleParams,
  "telegram"
> {
  declare readonly method: "setChatAdministratorCustomTitle";

  constructor(params: SetChatAdministratorCustomTitleParams) {
    super("setChatAdministratorCustomTitle", params);
  }
}

/**
 * The parameters of `setChatMemberTag`.
 * See https://core.telegram.org/bots/api#setchatmembertag
 */
export interface SetChatMemberTagParams
  extends
    Extended<
      "SetChatMemberTagParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
        /** No emoji. 0 to 16 characters. */
        tag?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Labels an ordinary group member. Needs `can_manage_tags`.
 * See https://core.telegram.org/bots/api#setchatmembertag
 */
export class SetChatMemberTag extends Method<true, SetChatMemberTagParams, "telegram"> {
  declare readonly method: "setChatMemberTag";

  constructor(params: SetChatMemberTagParams) {
    super("setChatMemberTag", params);
  }
}

/**
 * The parameters of `banChatSenderChat`.
 * See https://core.telegram.org/bots/api#banchatsenderchat
 */
export interface BanChatSenderChatParams
  extends
    Extended<
      "BanChatSenderChatParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        sender_chat_id: number;
      }
    >,
    ApiObject {}

/**
 * Stops a channel's owner from posting here as any channel. Needs admin rights.
 * See https://core.telegram.org/bots/api#banchatsenderchat
 */
export class BanChatSenderChat extends Method<true, BanChatSenderChatParams, "telegram"> {
  declare readonly method: "banChatSenderChat";

  constructor(params: BanChatSenderChatParams) {
    super("banChatSenderChat", params);
  }
}

/**
 * The parameters of `unbanChatSenderChat`.
 * See https://core.telegram.org/bots/api#unbanchatsenderchat
 */
export interface UnbanChatSenderChatParams
  extends
    Extended<
      "UnbanChatSenderChatParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        sender_chat_id: number;
      }
    >,
    ApiObject {}

/**
 * Lets a blocked channel post here again. Needs admin rights.
 * See https://core.telegram.org/bots/api#unbanchatsenderchat
 */
export class UnbanChatSenderChat extends Method<true, UnbanChatSenderChatParams, "telegram"> {
  declare readonly method: "unbanChatSenderChat";

  constructor(params: UnbanChatSenderChatParams) {
    super("unbanChatSenderChat", params);
  }
}

/**
 * The parameters of `setChatPermissions`.
 * See https://core.telegram.org/bots/api#setchatpermissions
 */
export interface SetChatPermissionsParams
  extends
    Extended<
      "SetChatPermissionsParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        permissions: ChatPermissions;
        /** Take each flag literally; without this, broad rights switch on the narrower ones. */
        use_independent_chat_permissions?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Sets what ordinary members of a group may do. Needs `can_restrict_members`.
 * See https://core.telegram.org/bots/api#setchatpermissions
 */
export class SetChatPermissions extends Method<true, SetChatPermissionsParams, "telegram"> {
  declare readonly method: "setChatPermissions";

  constructor(params: SetChatPermissionsParams) {
    super("setChatPermissions", params);
  }
}

/**
 * The parameters of `exportChatInviteLink`.
 * See https://core.telegram.org/bots/api#exportchatinvitelink
 */
export interface ExportChatInviteLinkParams
  extends
    Extended<
      "ExportChatInviteLinkParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Rotates the bot's main invitation URL for a chat, killing the previous one. Needs admin rights.
 * See https://core.telegram.org/bots/api#exportchatinvitelink
 */
export class ExportChatInviteLink extends Method<string, ExportChatInviteLinkParams, "telegram"> {
  declare readonly method: "exportChatInviteLink";

  constructor(params: ExportChatInviteLinkParams) {
    super("exportChatInviteLink", params);
  }
}

/**
 * The parameters of `createChatInviteLink`.
 * See https://core.telegram.org/bots/api#createchatinvitelink
 */
export interface CreateChatInviteLinkParams
  extends
    Extended<
      "CreateChatInviteLinkParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 0 to 32 characters. */
        name?: string | undefined;
        /** Unix time, in seconds. */
        expire_date?: number | undefined;
        /** Cap on members present at once who came through it. 1 to 99999. */
        member_limit?: number | undefined;
        /** People who follow it wait for approval. Excludes `member_limit`. */
        creates_join_request?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Makes an extra invitation URL with conditions of its own. Needs admin rights.
 * See https://core.telegram.org/bots/api#createchatinvitelink
 */
export class CreateChatInviteLink extends Method<
  ChatInviteLink,
  CreateChatInviteLinkParams,
  "telegram"
> {
  declare readonly method: "createChatInviteLink";

  constructor(params: CreateChatInviteLinkParams) {
    super("createChatInviteLink", params);
  }
}

/**
 * The parameters of `editChatInviteLink`.
 * See https://core.telegram.org/bots/api#editchatinvitelink
 */
export interface EditChatInviteLinkParams
  extends
    Extended<
      "EditChatInviteLinkParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        invite_link: string;
        /** 0 to 32 characters. */
        name?: string | undefined;
        /** Unix time, in seconds. */
        expire_date?: number | undefined;
        /** Cap on members present at once who came through it. 1 to 99999. */
        member_limit?: number | undefined;
        /** People who follow it wait for approval. Excludes `member_limit`. */
        creates_join_request?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Changes the conditions on one of the bot's extra invitation URLs.
 * See https://core.telegram.org/bots/api#editchatinvitelink
 */
export class EditChatInviteLink extends Method<
  ChatInviteLink,
  EditChatInviteLinkParams,
  "telegram"
> {
  declare readonly method: "editChatInviteLink";

  constructor(params: EditChatInviteLinkParams) {
    super("editChatInviteLink", params);
  }
}

/**
 * The parameters of `createChatSubscriptionInviteLink`.
 * See https://core.telegram.org/bots/api#createchatsubscriptioninvitelink
 */
export interface CreateChatSubscriptionInviteLinkParams
  extends
    Extended<
      "CreateChatSubscriptionInviteLinkParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 0 to 32 characters. */
        name?: string | undefined;
        /** In seconds. */
        subscription_period: number;
        /** Stars charged on joining and at every renewal. 1 to 10000. */
        subscription_price: number;
      }
    >,
    ApiObject {}

/**
 * Makes a channel invitation that charges Stars periodically. Needs `can_invite_users`.
 * See https://core.telegram.org/bots/api#createchatsubscriptioninvitelink
 */
export class CreateChatSubscriptionInviteLink extends Method<
  ChatInviteLink,
  CreateChatSubscriptionInviteLinkParams,
  "telegram"
> {
  declare readonly method: "createChatSubscriptionInviteLink";

  constructor(params: CreateChatSubscriptionInviteLinkParams) {
    super("createChatSubscriptionInviteLink", params);
  }
}

/**
 * The parameters of `editChatSubscriptionInviteLink`.
 * See https://core.telegram.org/bots/api#editchatsubscriptioninvitelink
 */
export interface EditChatSubscriptionInviteLinkParams
  extends
    Extended<
      "EditChatSubscriptionInviteLinkParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        invite_link: string;
        /** 0 to 32 characters. */
        name?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Renames one of the bot's paid invitations. Needs `can_invite_users`.
 * See https://core.telegram.org/bots/api#editchatsubscriptioninvitelink
 */
export class EditChatSubscriptionInviteLink extends Method<
  ChatInviteLink,
  EditChatSubscriptionInviteLinkParams,
  "telegram"
> {
  declare readonly method: "editChatSubscriptionInviteLink";

  constructor(params: EditChatSubscriptionInviteLinkParams) {
    super("editChatSubscriptionInviteLink", params);
  }
}

/**
 * The parameters of `revokeChatInviteLink`.
 * See https://core.telegram.org/bots/api#revokechatinvitelink
 */
export interface RevokeChatInviteLinkParams
  extends
    Extended<
      "RevokeChatInviteLinkParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        invite_link: string;
      }
    >,
    ApiObject {}

/**
 * Kills one of the bot's invitation URLs; a main one gets a successor.
 * See https://core.telegram.org/bots/api#revokechatinvitelink
 */
export class RevokeChatInviteLink extends Method<
  ChatInviteLink,
  RevokeChatInviteLinkParams,
  "telegram"
> {
  declare readonly method: "revokeChatInviteLink";

  constructor(params: RevokeChatInviteLinkParams) {
    super("revokeChatInviteLink", params);
  }
}

/**
 * The parameters of `approveChatJoinRequest`.
 * See https://core.telegram.org/bots/api#approvechatjoinrequest
 */
export interface ApproveChatJoinRequestParams
  extends
    Extended<
      "ApproveChatJoinRequestParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Lets an applicant in. Needs `can_invite_users`.
 * See https://core.telegram.org/bots/api#approvechatjoinrequest
 */
export class ApproveChatJoinRequest extends Method<true, ApproveChatJoinRequestParams, "telegram"> {
  declare readonly method: "approveChatJoinRequest";

  constructor(params: ApproveChatJoinRequestParams) {
    super("approveChatJoinRequest", params);
  }
}

/**
 * The parameters of `declineChatJoinRequest`.
 * See https://core.telegram.org/bots/api#declinechatjoinrequest
 */
export interface DeclineChatJoinRequestParams
  extends
    Extended<
      "DeclineChatJoinRequestParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Turns an applicant away. Needs `can_invite_users`.
 * See https://core.telegram.org/bots/api#declinechatjoinrequest
 */
export class DeclineChatJoinRequest extends Method<true, DeclineChatJoinRequestParams, "telegram"> {
  declare readonly method: "declineChatJoinRequest";

  constructor(params: DeclineChatJoinRequestParams) {
    super("declineChatJoinRequest", params);
  }
}

/**
 * The parameters of `answerChatJoinRequestQuery`.
 * See https://core.telegram.org/bots/api#answerchatjoinrequestquery
 */
export interface AnswerChatJoinRequestQueryParams
  extends
    Extended<
      "AnswerChatJoinRequestQueryParams",
      {
        /** The `query_id` that came with the join request. */
        chat_join_request_query_id: string;
        /** `queue` hands the decision to the human admins. */
        result: JoinRequestDecision;
      }
    >,
    ApiObject {}

/**
 * Gives the bot's verdict on an applicant whom it was asked to screen.
 * See https://core.telegram.org/bots/api#answerchatjoinrequestquery
 */
export class AnswerChatJoinRequestQuery extends Method<
  true,
  AnswerChatJoinRequestQueryParams,
  "telegram"
> {
  declare readonly method: "answerChatJoinRequestQuery";

  constructor(params: AnswerChatJoinRequestQueryParams) {
    super("answerChatJoinRequestQuery", params);
  }
}

/**
 * The parameters of `sendChatJoinRequestWebApp`.
 * See https://core.telegram.org/bots/api#sendchatjoinrequestwebapp
 */
export interface SendChatJoinRequestWebAppParams
  extends
    Extended<
      "SendChatJoinRequestWebAppParams",
      {
        /** The `query_id` that came with the join request. */
        chat_join_request_query_id: string;
        web_app_url: string;
      }
    >,
    ApiObject {}

/**
 * Shows an applicant a Mini App first; give the verdict later with `answerChatJoinRequestQuery`.
 * See https://core.telegram.org/bots/api#sendchatjoinrequestwebapp
 */
export class SendChatJoinRequestWebApp extends Method<
  true,
  SendChatJoinRequestWebAppParams,
  "telegram"
> {
  declare readonly method: "sendChatJoinRequestWebApp";

  constructor(params: SendChatJoinRequestWebAppParams) {
    super("sendChatJoinRequestWebApp", params);
  }
}

/**
 * The parameters of `getChatAdministrators`.
 * See https://core.telegram.org/bots/api#getchatadministrators
 */
export interface GetChatAdministratorsParams
  extends
    Extended<
      "GetChatAdministratorsParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** Include other bots, which are normally left out. */
        return_bots?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Lists a chat's admins, its owner included.
 * See https://core.telegram.org/bots/api#getchatadministrators
 */
export class GetChatAdministrators extends Method<
  (ChatMemberOwner | ChatMemberAdministrator)[],
  GetChatAdministratorsParams,
  "telegram"
> {
  declare readonly method: "getChatAdministrators";

  constructor(params: GetChatAdministratorsParams) {
    super("getChatAdministrators", params);
  }
}

/**
 * The parameters of `getChatMemberCount`.
 * See https://core.telegram.org/bots/api#getchatmembercount
 */
export interface GetChatMemberCountParams
  extends
    Extended<
      "GetChatMemberCountParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Counts a chat's members.
 * See https://core.telegram.org/bots/api#getchatmembercount
 */
export class GetChatMemberCount extends Method<number, GetChatMemberCountParams, "telegram"> {
  declare readonly method: "getChatMemberCount";

  constructor(params: GetChatMemberCountParams) {
    super("getChatMemberCount", params);
  }
}

/**
 * The parameters of `getChatMember`.
 * See https://core.telegram.org/bots/api#getchatmember
 */
export interface GetChatMemberParams
  extends
    Extended<
      "GetChatMemberParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        user_id: number;
      }
    >,
    ApiObject {}

/**
 * Looks up someone's standing in a chat; dependable when the bot is an admin there.
 * See https://core.telegram.org/bots/api#getchatmember
 */
export class GetChatMember extends Method<ChatMember, GetChatMemberParams, "telegram"> {
  declare readonly method: "getChatMember";

  constructor(params: GetChatMemberParams) {
    super("getChatMember", params);
  }
}
