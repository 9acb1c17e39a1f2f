// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";
import type { Community } from "./chats.js";
import type { PhotoSize } from "./media.js";
import type { User } from "./users.js";

/**
 * What a Mini App sent back; the client controls both fields, so trust neither.
 * See https://core.telegram.org/bots/api#webappdata
 */
export interface WebAppData
  extends
    Extended<
      "WebAppData",
      {
        data: string;
        button_text: string;
      }
    >,
    ApiObject {}

/**
 * Notice that one person sharing a live location came near another.
 * See https://core.telegram.org/bots/api#proximityalerttriggered
 */
export interface ProximityAlertTriggered
  extends
    Extended<
      "ProximityAlertTriggered",
      {
        /** Who came near. */
        traveler: User;
        /** Who asked to be told. */
        watcher: User;
        /** In metres. */
        distance: number;
      }
    >,
    ApiObject {}

/**
 * Notice that messages here now self-destruct after a different time.
 * See https://core.telegram.org/bots/api#messageautodeletetimerchanged
 */
export interface MessageAutoDeleteTimerChanged
  extends
    Extended<
      "MessageAutoDeleteTimerChanged",
      {
        /** In seconds. */
        message_auto_delete_time: number;
      }
    >,
    ApiObject {}

/**
 * Notice that this chat became part of a community.
 * See https://core.telegram.org/bots/api#communitychatadded
 */
export interface CommunityChatAdded
  extends
    Extended<
      "CommunityChatAdded",
      {
        community: Community;
      }
    >,
    ApiObject {}

/**
 * Notice that this chat left its community.
 * See https://core.telegram.org/bots/api#communitychatremoved
 */
export interface CommunityChatRemoved extends Extended<"CommunityChatRemoved", {}>, ApiObject {}

/**
 * One person chosen in a picker; name and photo come just when asked for.
 * See https://core.telegram.org/bots/api#shareduser
 */
export interface SharedUser
  extends
    Extended<
      "SharedUser",
      {
        /** May be of no use if the bot has never met them. */
        user_id: number;
        first_name?: string;
        last_name?: string;
        username?: string;
        photo?: PhotoSize[];
      }
    >,
    ApiObject {}

/**
 * The people whom a user chose in a picker.
 * See https://core.telegram.org/bots/api#usersshared
 */
export interface UsersShared
  extends
    Extended<
      "UsersShared",
      {
        /** As set on the button. */
        request_id: number;
        users: SharedUser[];
      }
    >,
    ApiObject {}

/**
 * The chat that a user chose in a picker; title and photo come just when asked for.
 * See https://core.telegram.org/bots/api#chatshared
 */
export interface ChatShared
  extends
    Extended<
      "ChatShared",
      {
        /** As set on the button. */
        request_id: number;
        /** May be of no use if the bot has no access there. */
        chat_id: number;
        title?: string;
        username?: string;
        photo?: PhotoSize[];
      }
    >,
    ApiObject {}

/**
 * Notice that the user now lets the bot message them.
 * See https://core.telegram.org/bots/api#writeaccessallowed
 */
export interface WriteAccessAllowed
  extends
    Extended<
      "WriteAccessAllowed",
      {
        /** Granted at a Mini App's `requestWriteAccess` prompt. */
        from_request?: boolean;
        /** Granted on opening this Mini App by link. */
        web_app_name?: string;
        /** Granted on putting the bot in an app menu. */
        from_attachment_menu?: boolean;
      }
    >,
    ApiObject {}

/**
 * Notice that a group call is planned.
 * See https://core.telegram.org/bots/api#videochatscheduled
 */
export interface VideoChatScheduled
  extends
    Extended<
      "VideoChatScheduled",
      {
        /** Unix time, in seconds. */
        start_date: number;
      }
    >,
    ApiObject {}

/**
 * Notice that a group call began.
 * See https://core.telegram.org/bots/api#videochatstarted
 */
export interface VideoChatStarted extends Extended<"VideoChatStarted", {}>, ApiObject {}

/**
 * Notice that a group call is over.
 * See https://core.telegram.org/bots/api#videochatended
 */
export interface VideoChatEnded
  extends
    Extended<
      "VideoChatEnded",
      {
        /** In seconds. */
        duration: number;
      }
    >,
    ApiObject {}

/**
 * Notice that people were asked into a group call.
 * See https://core.telegram.org/bots/api#videochatparticipantsinvited
 */
export interface VideoChatParticipantsInvited
  extends
    Extended<
      "VideoChatParticipantsInvited",
      {
        users: User[];
      }
    >,
    ApiObject {}

/**
 * Notice of a new fee for writing in this supergroup.
 * See https://core.telegram.org/bots/api#paidmessagepricechanged
 */
export interface PaidMessagePriceChanged
  extends
    Extended<
      "PaidMessagePriceChanged",
      {
        paid_message_star_count: number;
      }
    >,
    ApiObject {}

/**
 * Notice that a channel's direct messages were repriced, opened or closed.
 * See https://core.telegram.org/bots/api#directmessagepricechanged
 */
export interface DirectMessagePriceChanged
  extends
    Extended<
      "DirectMessagePriceChanged",
      {
        are_direct_messages_enabled: boolean;
        /** Default: `0`. */
        direct_message_star_count?: number;
      }
    >,
    ApiObject {}

/**
 * Notice that the owner walked out.
 * See https://core.telegram.org/bots/api#chatownerleft
 */
export interface ChatOwnerLeft
  extends
    Extended<
      "ChatOwnerLeft",
      {
        /** Who takes over unless the owner comes back. */
        new_owner?: User;
      }
    >,
    ApiObject {}

/**
 * Notice that the chat passed to another owner.
 * See https://core.telegram.org/bots/api#chatownerchanged
 */
export interface ChatOwnerChanged
  extends
    Extended<
      "ChatOwnerChanged",
      {
        new_owner: User;
      }
    >,
    ApiObject {}

/**
 * Notice that someone came into this chat by way of a community.
 * See https://core.telegram.org/bots/api#communitychatjoined
 */
export interface CommunityChatJoined
  extends
    Extended<
      "CommunityChatJoined",
      {
        community: Community;
      }
    >,
    ApiObject {}
