// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Chat } from "./chats.js";
import type { ReactionType } from "./reactions.js";

/**
 * A pointer to a story: who posted it, and its id.
 * See https://core.telegram.org/bots/api#story
 */
export interface Story
  extends
    Extended<
      "Story",
      {
        chat: Chat;
        id: number;
      }
    >,
    ApiObject {}

/**
 * Where a region sits on a story, relative to the media's size.
 * See https://core.telegram.org/bots/api#storyareaposition
 */
export interface StoryAreaPosition
  extends
    Extended<
      "StoryAreaPosition",
      {
        /** Locates the centre, not a corner. */
        x_percentage: number;
        /** Locates the centre, not a corner. */
        y_percentage: number;
        width_percentage: number;
        height_percentage: number;
        /** Degrees, clockwise. 0 to 360. */
        rotation_angle: number;
        /** Relative to the media's width. */
        corner_radius_percentage: number;
      }
    >,
    ApiObject {}

/**
 * The postal address of a place tagged in a story.
 * See https://core.telegram.org/bots/api#locationaddress
 */
export interface LocationAddress
  extends
    Extended<
      "LocationAddress",
      {
        /** ISO 3166-1 code of two letters. */
        country_code: string;
        state?: string | undefined;
        city?: string | undefined;
        street?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * What a story's region does; `type` tells which kind.
 * See https://core.telegram.org/bots/api#storyareatype
 */
export type StoryAreaType =
  | StoryAreaTypeLocation
  | StoryAreaTypeSuggestedReaction
  | StoryAreaTypeLink
  | StoryAreaTypeWeather
  | StoryAreaTypeUniqueGift
  | Added<"StoryAreaType">;

/**
 * A region that opens a place; ten per story at most.
 * See https://core.telegram.org/bots/api#storyareatypelocation
 */
export interface StoryAreaTypeLocation
  extends
    Extended<
      "StoryAreaTypeLocation",
      {
        type: "location";
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        address?: LocationAddress | undefined;
      }
    >,
    ApiObject {}

/**
 * A region that reacts when tapped; five per story at most.
 * See https://core.telegram.org/bots/api#storyareatypesuggestedreaction
 */
export interface StoryAreaTypeSuggestedReaction
  extends
    Extended<
      "StoryAreaTypeSuggestedReaction",
      {
        type: "suggested_reaction";
        reaction_type: ReactionType;
        is_dark?: boolean | undefined;
        /** Mirror the bubble's tail. */
        is_flipped?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * A region that opens a URL; three per story at most.
 * See https://core.telegram.org/bots/api#storyareatypelink
 */
export interface StoryAreaTypeLink
  extends
    Extended<
      "StoryAreaTypeLink",
      {
        type: "link";
        url: string;
      }
    >,
    ApiObject {}

/**
 * A region that shows the weather; three per story at most.
 * See https://core.telegram.org/bots/api#storyareatypeweather
 */
export interface StoryAreaTypeWeather
  extends
    Extended<
      "StoryAreaTypeWeather",
      {
        type: "weather";
        /** In °C. */
        temperature: number;
        emoji: string;
        /** An integer, 0xAARRGGBB. */
        background_color: number;
      }
    >,
    ApiObject {}

/**
 * A region that opens a collectible gift; one per story at most.
 * See https://core.telegram.org/bots/api#storyareatypeuniquegift
 */
export interface StoryAreaTypeUniqueGift
  extends
    Extended<
      "StoryAreaTypeUniqueGift",
      {
        type: "unique_gift";
        name: string;
      }
    >,
    ApiObject {}

/**
 * A tappable region laid over a story.
 * See https://core.telegram.org/bots/api#storyarea
 */
export interface StoryArea
  extends
    Extended<
      "StoryArea",
      {
        position: StoryAreaPosition;
        type: StoryAreaType;
      }
    >,
    ApiObject {}
