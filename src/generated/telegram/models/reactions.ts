// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { ReactionEmoji } from "./enums.js";
import type { User } from "./users.js";

/**
 * Something to react with; `type` tells which kind.
 * See https://core.telegram.org/bots/api#reactiontype
 */
export type ReactionType =
  ReactionTypeEmoji | ReactionTypeCustomEmoji | ReactionTypePaid | Added<"ReactionType">;

/**
 * A reaction from Telegram's fixed emoji list.
 * See https://core.telegram.org/bots/api#reactiontypeemoji
 */
export interface ReactionTypeEmoji
  extends
    Extended<
      "ReactionTypeEmoji",
      {
        type: "emoji";
        emoji: ReactionEmoji | (string & {});
      }
    >,
    ApiObject {}

/**
 * A reaction drawn from a custom emoji pack.
 * See https://core.telegram.org/bots/api#reactiontypecustomemoji
 */
export interface ReactionTypeCustomEmoji
  extends
    Extended<
      "ReactionTypeCustomEmoji",
      {
        type: "custom_emoji";
        custom_emoji_id: string;
      }
    >,
    ApiObject {}

/**
 * The Star reaction, which costs money.
 * See https://core.telegram.org/bots/api#reactiontypepaid
 */
export interface ReactionTypePaid
  extends
    Extended<
      "ReactionTypePaid",
      {
        type: "paid";
      }
    >,
    ApiObject {}

/**
 * The tally of one reaction on a message.
 * See https://core.telegram.org/bots/api#reactioncount
 */
export interface ReactionCount
  extends
    Extended<
      "ReactionCount",
      {
        type: ReactionType;
        total_count: number;
      }
    >,
    ApiObject {}

/**
 * One person's reactions to a message, before and after.
 * See https://core.telegram.org/bots/api#messagereactionupdated
 */
export interface MessageReactionUpdated
  extends
    Extended<
      "MessageReactionUpdated",
      {
        chat: Chat;
        message_id: number;
        /** Absent when they act as a chat. */
        user?: User;
        /** Takes the place of `user` for anonymous reactions. */
        actor_chat?: Chat;
        /** Unix time, in seconds. */
        date: number;
        old_reaction: ReactionType[];
        new_reaction: ReactionType[];
      }
    >,
    ApiObject {}

/**
 * New tallies for a message whose reactions carry no names.
 * See https://core.telegram.org/bots/api#messagereactioncountupdated
 */
export interface MessageReactionCountUpdated
  extends
    Extended<
      "MessageReactionCountUpdated",
      {
        chat: Chat;
        message_id: number;
        /** Unix time, in seconds. */
        date: number;
        reactions: ReactionCount[];
      }
    >,
    ApiObject {}
