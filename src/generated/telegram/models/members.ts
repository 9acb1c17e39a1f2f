// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { User } from "./users.js";

/**
 * An invitation URL with its conditions.
 * See https://core.telegram.org/bots/api#chatinvitelink
 */
export interface ChatInviteLink
  extends
    Extended<
      "ChatInviteLink",
      {
        /** Partly masked when another admin made it. */
        invite_link: string;
        creator: User;
        /** People who follow it wait for approval. */
        creates_join_request: boolean;
        /** The chat's main link, as opposed to an additional one. */
        is_primary: boolean;
        is_revoked: boolean;
        name?: string;
        /** Unix time, in seconds. */
        expire_date?: number;
        /** Cap on members present at once who came through it. 1 to 99999. */
        member_limit?: number;
        pending_join_request_count?: number;
        /** In seconds. */
        subscription_period?: number;
        /** Stars charged on joining and at every renewal. */
        subscription_price?: number;
      }
    >,
    ApiObject {}

/**
 * The set of powers that an admin holds.
 * See https://core.telegram.org/bots/api#chatadministratorrights
 */
export interface ChatAdministratorRights
  extends
    Extended<
      "ChatAdministratorRights",
      {
        /** Hidden from the member list, and writes as the group. */
        is_anonymous: boolean;
        /** Base admin right: event log, boosts, hidden members, exemption from slow mode and message fees. */
        can_manage_chat: boolean;
        can_delete_messages: boolean;
        can_manage_video_chats: boolean;
        /** May mute, ban and unban; also opens supergroup statistics. */
        can_restrict_members: boolean;
        /** May appoint admins with no more rights than their own, and demote those. */
        can_promote_members: boolean;
        /** Covers the chat's title, picture and settings. */
        can_change_info: boolean;
        can_invite_users: boolean;
        can_post_stories: boolean;
        can_edit_stories: boolean;
        can_delete_stories: boolean;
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
        can_send_welcome_messages: boolean;
      }
    >,
    ApiObject {}

/**
 * Someone's standing in a chat, before and after a change.
 * See https://core.telegram.org/bots/api#chatmemberupdated
 */
export interface ChatMemberUpdated
  extends
    Extended<
      "ChatMemberUpdated",
      {
        chat: Chat;
        /** Who made the change; the person affected is in `new_chat_member`. */
        from: User;
        /** Unix time, in seconds. */
        date: number;
        old_chat_member: ChatMember;
        new_chat_member: ChatMember;
        /** Set when they came in through one. */
        invite_link?: ChatInviteLink;
        /** An admin approved a request made without any link. */
        via_join_request?: boolean;
        /** They came in through a shared folder of chats. */
        via_chat_folder_invite_link?: boolean;
      }
    >,
    ApiObject {}

/**
 * Someone's standing in a chat; `status` tells which kind.
 * See https://core.telegram.org/bots/api#chatmember
 */
export type ChatMember =
  | ChatMemberOwner
  | ChatMemberAdministrator
  | ChatMemberMember
  | ChatMemberRestricted
  | ChatMemberLeft
  | ChatMemberBanned
  | Added<"ChatMember">;

/**
 * The chat's owner, who holds every right.
 * See https://core.telegram.org/bots/api#chatmemberowner
 */
export interface ChatMemberOwner
  extends
    Extended<
      "ChatMemberOwner",
      {
        status: "creator";
        user: User;
        /** Hidden from the member list, and writes as the group. */
        is_anonymous: boolean;
        custom_title?: string;
      }
    >,
    ApiObject {}

/**
 * An admin, with the rights granted.
 * See https://core.telegram.org/bots/api#chatmemberadministrator
 */
export interface ChatMemberAdministrator
  extends
    Extended<
      "ChatMemberAdministrator",
      {
        status: "administrator";
        user: User;
        /** The bot may change these rights. */
        can_be_edited: boolean;
        /** Hidden from the member list, and writes as the group. */
        is_anonymous: boolean;
        /** Base admin right: event log, boosts, hidden members, exemption from slow mode and message fees. */
        can_manage_chat: boolean;
        can_delete_messages: boolean;
        can_manage_video_chats: boolean;
        /** May mute, ban and unban; also opens supergroup statistics. */
        can_restrict_members: boolean;
        /** May appoint admins with no more rights than their own, and demote those. */
        can_promote_members: boolean;
        /** Covers the chat's title, picture and settings. */
        can_change_info: boolean;
        can_invite_users: boolean;
        can_post_stories: boolean;
        can_edit_stories: boolean;
        can_delete_stories: boolean;
        /** Channel right: publish, accept suggested posts, view statistics. */
        can_post_messages?: boolean;
        /** Channel right: change and pin anyone's posts. */
        can_edit_messages?: boolean;
        can_pin_messages?: boolean;
        can_manage_topics?: boolean;
        /** Channel right: handle its direct messages and turn down suggested posts. */
        can_manage_direct_messages?: boolean;
        /** Group right: change ordinary members' tags. */
        can_manage_tags?: boolean;
        custom_title?: string;
        /** May set up the chat's greetings; a bot may send them itself. */
        can_send_welcome_messages: boolean;
      }
    >,
    ApiObject {}

/**
 * An ordinary participant.
 * See https://core.telegram.org/bots/api#chatmembermember
 */
export interface ChatMemberMember
  extends
    Extended<
      "ChatMemberMember",
      {
        status: "member";
        tag?: string;
        user: User;
        /** Unix time at which their paid subscription ends. */
        until_date?: number;
      }
    >,
    ApiObject {}

/**
 * Someone under personal limits in a supergroup.
 * See https://core.telegram.org/bots/api#chatmemberrestricted
 */
export interface ChatMemberRestricted
  extends
    Extended<
      "ChatMemberRestricted",
      {
        status: "restricted";
        tag?: string;
        user: User;
        /** False when they have left but the limits still stand. */
        is_member: boolean;
        /** Covers text, rich messages, contacts, places, invoices and giveaways. */
        can_send_messages: boolean;
        can_send_audios: boolean;
        can_send_documents: boolean;
        can_send_photos: boolean;
        can_send_videos: boolean;
        can_send_video_notes: boolean;
        can_send_voice_notes: boolean;
        /** Covers checklists too. */
        can_send_polls: boolean;
        /** Covers stickers, GIFs, games and inline bots. */
        can_send_other_messages: boolean;
        can_add_web_page_previews: boolean;
        can_react_to_messages: boolean;
        can_edit_tag: boolean;
        /** Covers the chat's title, picture and settings. */
        can_change_info: boolean;
        can_invite_users: boolean;
        can_pin_messages: boolean;
        can_manage_topics: boolean;
        /** Unix time at which the limits end; 0 for never. */
        until_date: number;
      }
    >,
    ApiObject {}

/**
 * Someone outside the chat who is free to enter.
 * See https://core.telegram.org/bots/api#chatmemberleft
 */
export interface ChatMemberLeft
  extends
    Extended<
      "ChatMemberLeft",
      {
        status: "left";
        user: User;
      }
    >,
    ApiObject {}

/**
 * Someone shut out of the chat.
 * See https://core.telegram.org/bots/api#chatmemberbanned
 */
export interface ChatMemberBanned
  extends
    Extended<
      "ChatMemberBanned",
      {
        status: "kicked";
        user: User;
        /** Unix time at which the ban ends; 0 for never. */
        until_date: number;
      }
    >,
    ApiObject {}

/**
 * Someone's application to enter a chat.
 * See https://core.telegram.org/bots/api#chatjoinrequest
 */
export interface ChatJoinRequest
  extends
    Extended<
      "ChatJoinRequest",
      {
        chat: Chat;
        from: User;
        /** Lets the bot write to the applicant for five minutes, while the request is open. */
        user_chat_id: number;
        /** Unix time, in seconds. */
        date: number;
        bio?: string;
        invite_link?: ChatInviteLink;
        /** When set, respond within ten seconds by `answerChatJoinRequestQuery` or `sendChatJoinRequestWebApp`. */
        query_id?: string;
      }
    >,
    ApiObject {}

/**
 * What ordinary members may do in a group.
 * See https://core.telegram.org/bots/api#chatpermissions
 */
export interface ChatPermissions
  extends
    Extended<
      "ChatPermissions",
      {
        /** Covers text, rich messages, contacts, places, invoices and giveaways. */
        can_send_messages?: boolean | undefined;
        can_send_audios?: boolean | undefined;
        can_send_documents?: boolean | undefined;
        can_send_photos?: boolean | undefined;
        can_send_videos?: boolean | undefined;
        can_send_video_notes?: boolean | undefined;
        can_send_voice_notes?: boolean | undefined;
        /** Covers checklists too. */
        can_send_polls?: boolean | undefined;
        /** Covers stickers, GIFs, games and inline bots. */
        can_send_other_messages?: boolean | undefined;
        can_add_web_page_previews?: boolean | undefined;
        /** Follows `can_send_messages` when left out. */
        can_react_to_messages?: boolean | undefined;
        /** Follows `can_pin_messages` when left out. */
        can_edit_tag?: boolean | undefined;
        /** Covers the chat's title, picture and settings. */
        can_change_info?: boolean | undefined;
        can_invite_users?: boolean | undefined;
        /** Has no effect in a public supergroup. */
        can_pin_messages?: boolean | undefined;
        /** Follows `can_pin_messages` when left out. */
        can_manage_topics?: boolean | undefined;
      }
    >,
    ApiObject {}
