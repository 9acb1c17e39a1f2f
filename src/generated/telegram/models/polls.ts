// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Formatted } from "../../../runtime/text/formatted.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { ParseMode, PollType } from "./enums.js";
import type {
  InputMediaAnimation,
  InputMediaAudio,
  InputMediaDocument,
  InputMediaLink,
  InputMediaLivePhoto,
  InputMediaLocation,
  InputMediaPhoto,
  InputMediaSticker,
  InputMediaVenue,
  InputMediaVideo,
} from "./input-media.js";
import type {
  Animation,
  Audio,
  Document,
  Link,
  LivePhoto,
  Location,
  PhotoSize,
  Venue,
  Video,
} from "./media.js";
import type { MaybeInaccessibleMessage, Message, MessageEntity } from "./messages.js";
import type { Sticker } from "./stickers.js";
import type { User } from "./users.js";

/**
 * The attachment on a poll, choice or explanation; one field at most is set.
 * See https://core.telegram.org/bots/api#pollmedia
 */
export interface PollMedia
  extends
    Extended<
      "PollMedia",
      {
        animation?: Animation;
        audio?: Audio;
        document?: Document;
        link?: Link;
        live_photo?: LivePhoto;
        location?: Location;
        photo?: PhotoSize[];
        sticker?: Sticker;
        venue?: Venue;
        video?: Video;
      }
    >,
    ApiObject {}

/**
 * An attachment for a poll's description or a quiz's explanation.
 * See https://core.telegram.org/bots/api#inputpollmedia
 */
export type InputPollMedia =
  | InputMediaAnimation
  | InputMediaAudio
  | InputMediaDocument
  | InputMediaLivePhoto
  | InputMediaLocation
  | InputMediaPhoto
  | InputMediaVenue
  | InputMediaVideo
  | Added<"InputPollMedia">;

/**
 * An attachment for one choice in a poll.
 * See https://core.telegram.org/bots/api#inputpolloptionmedia
 */
export type InputPollOptionMedia =
  | InputMediaAnimation
  | InputMediaLink
  | InputMediaLivePhoto
  | InputMediaLocation
  | InputMediaPhoto
  | InputMediaSticker
  | InputMediaVenue
  | InputMediaVideo
  | Added<"InputPollOptionMedia">;

/**
 * One choice in a poll, with its tally.
 * See https://core.telegram.org/bots/api#polloption
 */
export interface PollOption
  extends
    Extended<
      "PollOption",
      {
        /** Survives other choices being added or removed, unlike the index. */
        persistent_id: string;
        /** 1 to 100 characters. */
        text: string;
        /** Formatting ranges within `text`. */
        text_entities?: MessageEntity[];
        media?: PollMedia;
        /** Also 0 when the tally is hidden. */
        voter_count: number;
        /** Set on choices that were added later. */
        added_by_user?: User;
        /** Set on choices that were added later. */
        added_by_chat?: Chat;
        /** Unix time; set on choices that were added later. */
        addition_date?: number;
      }
    >,
    ApiObject {}

/**
 * One choice for a new poll; custom emoji are its sole formatting.
 * See https://core.telegram.org/bots/api#inputpolloption
 */
export interface InputPollOption
  extends
    Extended<
      "InputPollOption",
      {
        /** 1 to 100 characters, not counting markup. */
        text: string | Formatted;
        /** Markup language of `text`; leave out when giving `text_entities`. */
        text_parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `text`. */
        text_entities?: readonly MessageEntity[] | undefined;
        media?: InputPollOptionMedia | undefined;
      }
    >,
    ApiObject {}

/**
 * A named vote, or its withdrawal.
 * See https://core.telegram.org/bots/api#pollanswer
 */
export interface PollAnswer
  extends
    Extended<
      "PollAnswer",
      {
        poll_id: string;
        /** Takes the place of `user` when someone votes as a chat. */
        voter_chat?: Chat;
        user?: User;
        /** Indexes from 0; empty on withdrawal. */
        option_ids: number[];
        /** Empty on withdrawal. */
        option_persistent_ids: string[];
      }
    >,
    ApiObject {}

/**
 * A poll or quiz with its current tallies.
 * See https://core.telegram.org/bots/api#poll
 */
export interface Poll
  extends
    Extended<
      "Poll",
      {
        id: string;
        /** 1 to 300 characters. */
        question: string;
        /** Custom emoji ranges within `question`. */
        question_entities?: MessageEntity[];
        options: PollOption[];
        total_voter_count: number;
        is_closed: boolean;
        is_anonymous: boolean;
        type: PollType | (string & {});
        allows_multiple_answers: boolean;
        allows_revoting: boolean;
        /** Voters need over a day's membership of the chat. */
        members_only: boolean;
        /** Where voters may come from; `FT` stands for anonymous numbers. Absent means anywhere. */
        country_codes?: string[];
        /** Indexes from 0. Known once the quiz closes, or when the bot wrote it or got it in private. */
        correct_option_ids?: number[];
        /** A quiz reveals it after a wrong answer, or on request. 0 to 200 characters. */
        explanation?: string;
        /** Formatting ranges within `explanation`. */
        explanation_entities?: MessageEntity[];
        explanation_media?: PollMedia;
        /** Seconds from creation until voting ends. */
        open_period?: number;
        /** Unix time, in seconds. */
        close_date?: number;
        /** Present just when the poll comes inside a message. */
        description?: string;
        /** Formatting ranges within `description`. */
        description_entities?: MessageEntity[];
        /** Present just when the poll comes inside a message. */
        media?: PollMedia;
      }
    >,
    ApiObject {}

/**
 * One line of a to-do list.
 * See https://core.telegram.org/bots/api#checklisttask
 */
export interface ChecklistTask
  extends
    Extended<
      "ChecklistTask",
      {
        id: number;
        text: string;
        /** Formatting ranges within `text`. */
        text_entities?: MessageEntity[];
        completed_by_user?: User;
        completed_by_chat?: Chat;
        /** Unix time; 0 while not done. */
        completion_date?: number;
      }
    >,
    ApiObject {}

/**
 * A shared to-do list.
 * See https://core.telegram.org/bots/api#checklist
 */
export interface Checklist
  extends
    Extended<
      "Checklist",
      {
        title: string;
        /** Formatting ranges within `title`. */
        title_entities?: MessageEntity[];
        tasks: ChecklistTask[];
        others_can_add_tasks?: true;
        others_can_mark_tasks_as_done?: true;
      }
    >,
    ApiObject {}

/**
 * One line for a new to-do list.
 * See https://core.telegram.org/bots/api#inputchecklisttask
 */
export interface InputChecklistTask
  extends
    Extended<
      "InputChecklistTask",
      {
        /** Your choice: above 0, and distinct within the list. */
        id: number;
        /** 1 to 100 characters, not counting markup. */
        text: string | Formatted;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `text`. */
        text_entities?: readonly MessageEntity[] | undefined;
      }
    >,
    ApiObject {}

/**
 * A to-do list to post.
 * See https://core.telegram.org/bots/api#inputchecklist
 */
export interface InputChecklist
  extends
    Extended<
      "InputChecklist",
      {
        /** 1 to 255 characters, not counting markup. */
        title: string | Formatted;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `title`. */
        title_entities?: readonly MessageEntity[] | undefined;
        /** 1 to 30 items. */
        tasks: readonly InputChecklistTask[];
        others_can_add_tasks?: boolean | undefined;
        others_can_mark_tasks_as_done?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Notice that a poll gained a choice.
 * See https://core.telegram.org/bots/api#polloptionadded
 */
export interface PollOptionAdded
  extends
    Extended<
      "PollOptionAdded",
      {
        poll_message?: MaybeInaccessibleMessage;
        option_persistent_id: string;
        option_text: string;
        option_text_entities?: MessageEntity[];
      }
    >,
    ApiObject {}

/**
 * Notice that a poll lost a choice.
 * See https://core.telegram.org/bots/api#polloptiondeleted
 */
export interface PollOptionDeleted
  extends
    Extended<
      "PollOptionDeleted",
      {
        poll_message?: MaybeInaccessibleMessage;
        option_persistent_id: string;
        option_text: string;
        option_text_entities?: MessageEntity[];
      }
    >,
    ApiObject {}

/**
 * Notice that to-do lines were ticked or unticked.
 * See https://core.telegram.org/bots/api#checklisttasksdone
 */
export interface ChecklistTasksDone
  extends
    Extended<
      "ChecklistTasksDone",
      {
        checklist_message?: Message;
        marked_as_done_task_ids?: number[];
        marked_as_not_done_task_ids?: number[];
      }
    >,
    ApiObject {}

/**
 * Notice that a to-do list grew.
 * See https://core.telegram.org/bots/api#checklisttasksadded
 */
export interface ChecklistTasksAdded
  extends
    Extended<
      "ChecklistTasksAdded",
      {
        checklist_message?: Message;
        tasks: ChecklistTask[];
      }
    >,
    ApiObject {}
