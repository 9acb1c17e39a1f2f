// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Formatted } from "../../../runtime/text/formatted.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type { ChatBackground } from "./backgrounds.js";
import type { ChatBoostAdded } from "./boosts.js";
import type { ManagedBotCreated } from "./bot.js";
import type { Chat, DirectMessagesTopic } from "./chats.js";
import type { MessageEntityType, ParseMode } from "./enums.js";
import type {
  ForumTopicClosed,
  ForumTopicCreated,
  ForumTopicEdited,
  ForumTopicReopened,
  GeneralForumTopicHidden,
  GeneralForumTopicUnhidden,
} from "./forums.js";
import type { Game } from "./games.js";
import type { GiftInfo, UniqueGiftInfo } from "./gifts.js";
import type { Giveaway, GiveawayCompleted, GiveawayCreated, GiveawayWinners } from "./giveaways.js";
import type { InlineKeyboardMarkup } from "./keyboards.js";
import type {
  Animation,
  Audio,
  Contact,
  Dice,
  Document,
  LivePhoto,
  Location,
  PaidMediaInfo,
  PhotoSize,
  Venue,
  Video,
  VideoNote,
  Voice,
} from "./media.js";
import type { PassportData } from "./passport.js";
import type { Invoice, RefundedPayment, SuccessfulPayment } from "./payments.js";
import type {
  Checklist,
  ChecklistTasksAdded,
  ChecklistTasksDone,
  Poll,
  PollOptionAdded,
  PollOptionDeleted,
} from "./polls.js";
import type { RichMessage } from "./rich-messages.js";
import type {
  ChatOwnerChanged,
  ChatOwnerLeft,
  ChatShared,
  CommunityChatAdded,
  CommunityChatJoined,
  CommunityChatRemoved,
  DirectMessagePriceChanged,
  MessageAutoDeleteTimerChanged,
  PaidMessagePriceChanged,
  ProximityAlertTriggered,
  UsersShared,
  VideoChatEnded,
  VideoChatParticipantsInvited,
  VideoChatScheduled,
  VideoChatStarted,
  WebAppData,
  WriteAccessAllowed,
} from "./service-messages.js";
import type { Sticker } from "./stickers.js";
import type { Story } from "./stories.js";
import type {
  SuggestedPostApprovalFailed,
  SuggestedPostApproved,
  SuggestedPostDeclined,
  SuggestedPostInfo,
  SuggestedPostPaid,
  SuggestedPostRefunded,
} from "./suggested-posts.js";
import type { User } from "./users.js";

/**
 * Anything that appears in a chat: text, media or a service notice.
 * See https://core.telegram.org/bots/api#message
 */
export interface Message
  extends
    Extended<
      "Message",
      {
        /** Unique within its chat. 0 when ephemeral, or while the server holds it back for later sending. */
        message_id: number;
        /** The forum topic or thread. */
        message_thread_id?: number;
        direct_messages_topic?: DirectMessagesTopic;
        /** Absent in channels. When `sender_chat` is set, this is a stand-in account. */
        from?: User;
        /** Set when written as a channel or as the group itself. */
        sender_chat?: Chat;
        /** How many boosts the author has given this chat. */
        sender_boost_count?: number;
        /** The bot that wrote this for a business account. */
        sender_business_bot?: User;
        /** The author's label in a supergroup. */
        sender_tag?: string;
        /** The one member who sees this ephemeral message. */
        receiver_user?: User;
        /** Takes the place of `message_id` when ephemeral; may be reused once the message is gone. */
        ephemeral_message_id?: number;
        /** Unix time, in seconds. */
        date: number;
        /** Pass to `answerGuestQuery`. When set, `chat` may differ from a chat with that id which the bot knows. */
        guest_query_id?: string;
        /** When set, `chat` is the business account's, distinct from the bot's own chat with that id. */
        business_connection_id?: string;
        chat: Chat;
        /** Set on forwards: who wrote it first. */
        forward_origin?: MessageOrigin;
        /** `message_thread_id` names a topic, not merely a reply thread. */
        is_topic_message?: true;
        /** A channel's post, mirrored into its discussion group. */
        is_automatic_forward?: true;
        /** What this answers, within one chat and thread. Goes one level deep. */
        reply_to_message?: Message;
        /** What this answers, when that lies in another chat or topic. */
        external_reply?: ExternalReplyInfo;
        /** The excerpt that this reply cites. */
        quote?: TextQuote;
        reply_to_story?: Story;
        reply_to_checklist_task_id?: number;
        reply_to_poll_option_id?: string;
        /** The inline bot that supplied the content. */
        via_bot?: User;
        /** Who summoned the guest bot that wrote this. */
        guest_bot_caller_user?: User;
        /** Who summoned the guest bot that wrote this. */
        guest_bot_caller_chat?: Chat;
        /** Unix time, in seconds. */
        edit_date?: number;
        /** Forwarding is blocked. */
        has_protected_content?: true;
        /** Sent automatically: scheduled, or a business greeting or away note. */
        is_from_offline?: true;
        /** Cannot be edited, and pays out after staying up for a day. */
        is_paid_post?: true;
        /** Shared by the items of an album, each of which arrives as its own message. */
        media_group_id?: string;
        /** Byline of a channel post, or an anonymous admin's title. */
        author_signature?: string;
        /** Stars that the author paid to write here. */
        paid_star_count?: number;
        /** Absent on media, whose words are in `caption`. */
        text?: string;
        /** Formatting ranges within the text. */
        entities?: MessageEntity[];
        link_preview_options?: LinkPreviewOptions;
        suggested_post_info?: SuggestedPostInfo;
        /** The animation that played with it. */
        effect_id?: string;
        rich_message?: RichMessage;
        /** `document` is filled in as well. */
        animation?: Animation;
        audio?: Audio;
        document?: Document;
        /** `photo` is filled in as well. */
        live_photo?: LivePhoto;
        paid_media?: PaidMediaInfo;
        /** One picture in several sizes. */
        photo?: PhotoSize[];
        sticker?: Sticker;
        story?: Story;
        video?: Video;
        video_note?: VideoNote;
        voice?: Voice;
        caption?: string;
        /** Formatting ranges within `caption`. */
        caption_entities?: MessageEntity[];
        show_caption_above_media?: true;
        /** The media stays blurred until tapped. */
        has_media_spoiler?: true;
        checklist?: Checklist;
        contact?: Contact;
        dice?: Dice;
        game?: Game;
        poll?: Poll;
        /** `location` is filled in as well. */
        venue?: Venue;
        location?: Location;
        /** May be this very bot. */
        new_chat_members?: User[];
        /** May be this very bot. */
        left_chat_member?: User;
        chat_owner_left?: ChatOwnerLeft;
        chat_owner_changed?: ChatOwnerChanged;
        new_chat_title?: string;
        new_chat_photo?: PhotoSize[];
        delete_chat_photo?: true;
        group_chat_created?: true;
        /** Never arrives by itself; seen just inside `reply_to_message`. */
        supergroup_chat_created?: true;
        /** Never arrives by itself; seen just inside `reply_to_message`. */
        channel_chat_created?: true;
        message_auto_delete_timer_changed?: MessageAutoDeleteTimerChanged;
        /** This group became a supergroup; use that id from now on. */
        migrate_to_chat_id?: number;
        /** The id that this supergroup had as a plain group. */
        migrate_from_chat_id?: number;
        /** Notice of a pin, holding what was pinned. */
        pinned_message?: MaybeInaccessibleMessage;
        invoice?: Invoice;
        successful_payment?: SuccessfulPayment;
        refunded_payment?: RefundedPayment;
        users_shared?: UsersShared;
        chat_shared?: ChatShared;
        gift?: GiftInfo;
        unique_gift?: UniqueGiftInfo;
        /** Notice that someone paid to upgrade a gift given earlier. */
        gift_upgrade_sent?: GiftInfo;
        /** Domain where the user signed in with Telegram. */
        connected_website?: string;
        write_access_allowed?: WriteAccessAllowed;
        passport_data?: PassportData;
        proximity_alert_triggered?: ProximityAlertTriggered;
        boost_added?: ChatBoostAdded;
        chat_background_set?: ChatBackground;
        checklist_tasks_done?: ChecklistTasksDone;
        checklist_tasks_added?: ChecklistTasksAdded;
        community_chat_added?: CommunityChatAdded;
        community_chat_removed?: CommunityChatRemoved;
        direct_message_price_changed?: DirectMessagePriceChanged;
        forum_topic_created?: ForumTopicCreated;
        forum_topic_edited?: ForumTopicEdited;
        forum_topic_closed?: ForumTopicClosed;
        forum_topic_reopened?: ForumTopicReopened;
        general_forum_topic_hidden?: GeneralForumTopicHidden;
        general_forum_topic_unhidden?: GeneralForumTopicUnhidden;
        giveaway_created?: GiveawayCreated;
        giveaway?: Giveaway;
        /** Ends a giveaway whose winners are public. */
        giveaway_winners?: GiveawayWinners;
        /** Ends a giveaway whose winners are private. */
        giveaway_completed?: GiveawayCompleted;
        managed_bot_created?: ManagedBotCreated;
        paid_message_price_changed?: PaidMessagePriceChanged;
        poll_option_added?: PollOptionAdded;
        poll_option_deleted?: PollOptionDeleted;
        suggested_post_approved?: SuggestedPostApproved;
        suggested_post_approval_failed?: SuggestedPostApprovalFailed;
        suggested_post_declined?: SuggestedPostDeclined;
        suggested_post_paid?: SuggestedPostPaid;
        suggested_post_refunded?: SuggestedPostRefunded;
        video_chat_scheduled?: VideoChatScheduled;
        video_chat_started?: VideoChatStarted;
        video_chat_ended?: VideoChatEnded;
        video_chat_participants_invited?: VideoChatParticipantsInvited;
        web_app_data?: WebAppData;
        /** Its inline buttons; login buttons show up as plain links. */
        reply_markup?: InlineKeyboardMarkup;
        community_chat_joined?: CommunityChatJoined;
      }
    >,
    ApiObject {}

/**
 * Just the id of a message that was created.
 * See https://core.telegram.org/bots/api#messageid
 */
export interface MessageId
  extends
    Extended<
      "MessageId",
      {
        /** 0 while the server holds the message back for later sending. */
        message_id: number;
      }
    >,
    ApiObject {}

/**
 * A stub for a message that the bot can no longer read: chat and id, nothing else.
 * See https://core.telegram.org/bots/api#inaccessiblemessage
 */
export interface InaccessibleMessage
  extends
    Extended<
      "InaccessibleMessage",
      {
        chat: Chat;
        message_id: number;
        /** Zero, which is how to tell this from a `Message`. */
        date: 0;
      }
    >,
    ApiObject {}

/**
 * A full message, or a stub of one when `date` is 0. A test such as `'from' in message` narrows it.
 * See https://core.telegram.org/bots/api#maybeinaccessiblemessage
 */
export type MaybeInaccessibleMessage =
  Message | InaccessibleMessage | Added<"MaybeInaccessibleMessage">;

/**
 * A stretch of text with a style or meaning, such as bold, a link or a command.
 * See https://core.telegram.org/bots/api#messageentity
 */
export interface MessageEntity
  extends
    Extended<
      "MessageEntity",
      {
        type: MessageEntityType | (string & {});
        /** Counted in UTF-16 units, as JavaScript strings are. */
        offset: number;
        /** Counted in UTF-16 units, as JavaScript strings are. */
        length: number;
        /** Target of a `text_link`. */
        url?: string | undefined;
        /** Target of a `text_mention`. */
        user?: User | undefined;
        /** Syntax of a `pre` block. */
        language?: string | undefined;
        /** Sticker behind a `custom_emoji`; see `getCustomEmojiStickers`. */
        custom_emoji_id?: string | undefined;
        /** Moment behind a `date_time`, in seconds. */
        unix_time?: number | undefined;
        /** Format code that tells apps how to show the moment. */
        date_time_format?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * The excerpt that a reply cites.
 * See https://core.telegram.org/bots/api#textquote
 */
export interface TextQuote
  extends
    Extended<
      "TextQuote",
      {
        text: string;
        /** Formatting ranges within the text. */
        entities?: MessageEntity[];
        /** Rough start within the source, in UTF-16 units. */
        position: number;
        /** The author selected it, rather than the server. */
        is_manual?: true;
      }
    >,
    ApiObject {}

/**
 * A digest of a replied-to message that may live in another chat or topic.
 * See https://core.telegram.org/bots/api#externalreplyinfo
 */
export interface ExternalReplyInfo
  extends
    Extended<
      "ExternalReplyInfo",
      {
        origin: MessageOrigin;
        /** Known when the source is a supergroup or channel. */
        chat?: Chat;
        /** Known when the source is a supergroup or channel. */
        message_id?: number;
        link_preview_options?: LinkPreviewOptions;
        animation?: Animation;
        audio?: Audio;
        document?: Document;
        live_photo?: LivePhoto;
        paid_media?: PaidMediaInfo;
        photo?: PhotoSize[];
        sticker?: Sticker;
        story?: Story;
        video?: Video;
        video_note?: VideoNote;
        voice?: Voice;
        /** The media stays blurred until tapped. */
        has_media_spoiler?: true;
        checklist?: Checklist;
        contact?: Contact;
        dice?: Dice;
        game?: Game;
        giveaway?: Giveaway;
        giveaway_winners?: GiveawayWinners;
        invoice?: Invoice;
        location?: Location;
        poll?: Poll;
        venue?: Venue;
      }
    >,
    ApiObject {}

/**
 * Says which message to answer, and which part of it to cite.
 *
 * Needs `message_id`, or `ephemeral_message_id`.
 * See https://core.telegram.org/bots/api#replyparameters
 */
export type ReplyParameters = Extended<
  "ReplyParameters",
  {
    /** Give this or `ephemeral_message_id`. */
    message_id?: number | undefined;
    /** Needed when that message lies in another chat. */
    chat_id?: number | string | undefined;
    /** Give this or `message_id`. The answer has to be ephemeral too. */
    ephemeral_message_id?: number | undefined;
    /** If that message is gone, send anyway rather than fail. */
    allow_sending_without_reply?: boolean | undefined;
    /** Has to match the source exactly, formatting included, or the send fails. 0 to 1024 characters, not counting markup. */
    quote?: string | Formatted | undefined;
    /** Markup language of `quote`; leave out when giving `quote_entities`. */
    quote_parse_mode?: ParseMode | undefined;
    /** Formatting ranges within `quote`. */
    quote_entities?: readonly MessageEntity[] | undefined;
    /** Start within the source, in UTF-16 units. */
    quote_position?: number | undefined;
    checklist_task_id?: number | undefined;
    /** The option's `persistent_id`. */
    poll_option_id?: string | undefined;
  }
> &
  (
    ({ message_id: unknown } | { ephemeral_message_id: unknown }) | Added<"ReplyParameters.choices">
  );

/**
 * Who first wrote a forwarded message; `type` tells which kind.
 * See https://core.telegram.org/bots/api#messageorigin
 */
export type MessageOrigin =
  | MessageOriginUser
  | MessageOriginHiddenUser
  | MessageOriginChat
  | MessageOriginChannel
  | Added<"MessageOrigin">;

/**
 * First written by an identifiable person.
 * See https://core.telegram.org/bots/api#messageoriginuser
 */
export interface MessageOriginUser
  extends
    Extended<
      "MessageOriginUser",
      {
        type: "user";
        /** Unix time, in seconds. */
        date: number;
        sender_user: User;
      }
    >,
    ApiObject {}

/**
 * First written by someone whose account is concealed.
 * See https://core.telegram.org/bots/api#messageoriginhiddenuser
 */
export interface MessageOriginHiddenUser
  extends
    Extended<
      "MessageOriginHiddenUser",
      {
        type: "hidden_user";
        /** Unix time, in seconds. */
        date: number;
        sender_user_name: string;
      }
    >,
    ApiObject {}

/**
 * First written in a group, under a chat's name.
 * See https://core.telegram.org/bots/api#messageoriginchat
 */
export interface MessageOriginChat
  extends
    Extended<
      "MessageOriginChat",
      {
        type: "chat";
        /** Unix time, in seconds. */
        date: number;
        sender_chat: Chat;
        /** The anonymous admin's title. */
        author_signature?: string;
      }
    >,
    ApiObject {}

/**
 * First published as a channel post.
 * See https://core.telegram.org/bots/api#messageoriginchannel
 */
export interface MessageOriginChannel
  extends
    Extended<
      "MessageOriginChannel",
      {
        type: "channel";
        /** Unix time, in seconds. */
        date: number;
        chat: Chat;
        message_id: number;
        author_signature?: string;
      }
    >,
    ApiObject {}

/**
 * Controls the card that is shown for a link.
 * See https://core.telegram.org/bots/api#linkpreviewoptions
 */
export interface LinkPreviewOptions
  extends
    Extended<
      "LinkPreviewOptions",
      {
        is_disabled?: boolean | undefined;
        /** Which link to show; otherwise the earliest in the text. */
        url?: string | undefined;
        /** Takes effect just when `url` is given. */
        prefer_small_media?: boolean | undefined;
        /** Takes effect just when `url` is given. */
        prefer_large_media?: boolean | undefined;
        show_above_text?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Addresses a group message to one member, who may miss it when offline.
 * See https://core.telegram.org/bots/api#ephemeralmessageparameters
 */
export interface EphemeralMessageParameters
  extends
    Extended<
      "EphemeralMessageParameters",
      {
        /** The one member who sees the ephemeral message. */
        receiver_user_id: number;
        /** The button press that this responds to. */
        callback_query_id?: string | undefined;
        /** Show it where the pressed message was. Not for presses on ephemeral messages: edit those. */
        replace_callback_query_message?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * The stop button was pressed on a streamed draft.
 * See https://core.telegram.org/bots/api#messagegenerationstopped
 */
export interface MessageGenerationStopped
  extends
    Extended<
      "MessageGenerationStopped",
      {
        chat: Chat;
        /** The forum topic or thread. */
        message_thread_id?: number;
        /** Tells one streamed draft from another. */
        draft_id: number;
      }
    >,
    ApiObject {}
