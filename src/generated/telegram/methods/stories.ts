// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import type { ApiObject, Extended } from "../additions.js";
import type {
  InputStoryContent,
  MessageEntity,
  ParseMode,
  Story,
  StoryArea,
  StoryPeriod,
} from "../models/index.js";

/**
 * The parameters of `postStory`.
 * See https://core.telegram.org/bots/api#poststory
 */
export interface PostStoryParams
  extends
    Extended<
      "PostStoryParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        content: InputStoryContent;
        /** Seconds until it is archived: 6, 12, 24 or 48 hours' worth. */
        active_period: StoryPeriod;
        /** 0 to 2048 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        areas?: readonly StoryArea[] | undefined;
        /** Keep it on the profile afterwards. */
        post_to_chat_page?: boolean | undefined;
        /** Viewers cannot forward it or take screenshots. */
        protect_content?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Publishes a story as a business account. Needs `can_manage_stories`.
 * See https://core.telegram.org/bots/api#poststory
 */
export class PostStory extends Method<Story, PostStoryParams, "telegram"> {
  declare readonly method: "postStory";

  constructor(params: PostStoryParams) {
    super("postStory", params);
  }
}

/**
 * The parameters of `repostStory`.
 * See https://core.telegram.org/bots/api#repoststory
 */
export interface RepostStoryParams
  extends
    Extended<
      "RepostStoryParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** The account that has the story. */
        from_chat_id: number;
        /** The story's id within `from_chat_id`. */
        from_story_id: number;
        /** Seconds until it is archived: 6, 12, 24 or 48 hours' worth. */
        active_period: StoryPeriod;
        /** Keep it on the profile afterwards. */
        post_to_chat_page?: boolean | undefined;
        /** Viewers cannot forward it or take screenshots. */
        protect_content?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Shares a story that the bot published for one business account on another. Both have to grant `can_manage_stories`.
 * See https://core.telegram.org/bots/api#repoststory
 */
export class RepostStory extends Method<Story, RepostStoryParams, "telegram"> {
  declare readonly method: "repostStory";

  constructor(params: RepostStoryParams) {
    super("repostStory", params);
  }
}

/**
 * The parameters of `editStory`.
 * See https://core.telegram.org/bots/api#editstory
 */
export interface EditStoryParams
  extends
    Extended<
      "EditStoryParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        story_id: number;
        content: InputStoryContent;
        /** 0 to 2048 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        areas?: readonly StoryArea[] | undefined;
      }
    >,
    ApiObject {}

/**
 * Replaces a story that the bot published for a business account. Needs `can_manage_stories`.
 * See https://core.telegram.org/bots/api#editstory
 */
export class EditStory extends Method<Story, EditStoryParams, "telegram"> {
  declare readonly method: "editStory";

  constructor(params: EditStoryParams) {
    super("editStory", params);
  }
}

/**
 * The parameters of `deleteStory`.
 * See https://core.telegram.org/bots/api#deletestory
 */
export interface DeleteStoryParams
  extends
    Extended<
      "DeleteStoryParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        story_id: number;
      }
    >,
    ApiObject {}

/**
 * Takes down a story that the bot published for a business account. Needs `can_manage_stories`.
 * See https://core.telegram.org/bots/api#deletestory
 */
export class DeleteStory extends Method<true, DeleteStoryParams, "telegram"> {
  declare readonly method: "deleteStory";

  constructor(params: DeleteStoryParams) {
    super("deleteStory", params);
  }
}
