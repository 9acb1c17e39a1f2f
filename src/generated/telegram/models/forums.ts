// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { ApiObject, Extended } from "../additions.js";

/**
 * Notice that a topic was opened.
 * See https://core.telegram.org/bots/api#forumtopiccreated
 */
export interface ForumTopicCreated
  extends
    Extended<
      "ForumTopicCreated",
      {
        name: string;
        /** An integer, 0xRRGGBB. */
        icon_color: number;
        icon_custom_emoji_id?: string;
        /** The creator gave no name, so the bot may want to supply one. */
        is_name_implicit?: true;
      }
    >,
    ApiObject {}

/**
 * Notice that a topic was locked.
 * See https://core.telegram.org/bots/api#forumtopicclosed
 */
export interface ForumTopicClosed extends Extended<"ForumTopicClosed", {}>, ApiObject {}

/**
 * Notice that a topic got another name or icon; what is unchanged is absent.
 * See https://core.telegram.org/bots/api#forumtopicedited
 */
export interface ForumTopicEdited
  extends
    Extended<
      "ForumTopicEdited",
      {
        name?: string;
        /** Empty when the icon was taken off. */
        icon_custom_emoji_id?: string;
      }
    >,
    ApiObject {}

/**
 * Notice that a topic was unlocked.
 * See https://core.telegram.org/bots/api#forumtopicreopened
 */
export interface ForumTopicReopened extends Extended<"ForumTopicReopened", {}>, ApiObject {}

/**
 * Notice that General was put out of sight.
 * See https://core.telegram.org/bots/api#generalforumtopichidden
 */
export interface GeneralForumTopicHidden
  extends Extended<"GeneralForumTopicHidden", {}>, ApiObject {}

/**
 * Notice that General is back in sight.
 * See https://core.telegram.org/bots/api#generalforumtopicunhidden
 */
export interface GeneralForumTopicUnhidden
  extends Extended<"GeneralForumTopicUnhidden", {}>, ApiObject {}

/**
 * One thread of a forum, with its name and icon.
 * See https://core.telegram.org/bots/api#forumtopic
 */
export interface ForumTopic
  extends
    Extended<
      "ForumTopic",
      {
        /** The forum topic or thread. */
        message_thread_id: number;
        name: string;
        /** An integer, 0xRRGGBB. */
        icon_color: number;
        icon_custom_emoji_id?: string;
        /** The creator gave no name, so the bot may want to supply one. */
        is_name_implicit?: true;
      }
    >,
    ApiObject {}
