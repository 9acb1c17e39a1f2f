// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { ForumTopic, TopicIconColor } from "../models/index.js";

/**
 * The parameters of `createForumTopic`.
 * See https://core.telegram.org/bots/api#createforumtopic
 */
export interface CreateForumTopicParams
  extends
    Extended<
      "CreateForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 1 to 128 characters. */
        name: string;
        /** An integer, 0xRRGGBB. */
        icon_color?: TopicIconColor | undefined;
        /** Pick from `getForumTopicIconStickers`. */
        icon_custom_emoji_id?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Opens a topic in a forum or private chat. Supergroups need `can_manage_topics`.
 * See https://core.telegram.org/bots/api#createforumtopic
 */
export class CreateForumTopic extends Method<ForumTopic, CreateForumTopicParams, "telegram"> {
  declare readonly method: "createForumTopic";

  constructor(params: CreateForumTopicParams) {
    super("createForumTopic", params);
  }
}

/**
 * The parameters of `editForumTopic`.
 * See https://core.telegram.org/bots/api#editforumtopic
 */
export interface EditForumTopicParams
  extends
    Extended<
      "EditForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id: number;
        /** Leave out to keep it. 0 to 128 characters. */
        name?: string | undefined;
        /** Empty takes the icon off; leave out to keep it. */
        icon_custom_emoji_id?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Changes a topic's name or icon. Others' topics need `can_manage_topics`.
 * See https://core.telegram.org/bots/api#editforumtopic
 */
export class EditForumTopic extends Method<true, EditForumTopicParams, "telegram"> {
  declare readonly method: "editForumTopic";

  constructor(params: EditForumTopicParams) {
    super("editForumTopic", params);
  }
}

/**
 * The parameters of `closeForumTopic`.
 * See https://core.telegram.org/bots/api#closeforumtopic
 */
export interface CloseForumTopicParams
  extends
    Extended<
      "CloseForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id: number;
      }
    >,
    ApiObject {}

/**
 * Locks a topic against new messages. Others' topics need `can_manage_topics`.
 * See https://core.telegram.org/bots/api#closeforumtopic
 */
export class CloseForumTopic extends Method<true, CloseForumTopicParams, "telegram"> {
  declare readonly method: "closeForumTopic";

  constructor(params: CloseForumTopicParams) {
    super("closeForumTopic", params);
  }
}

/**
 * The parameters of `reopenForumTopic`.
 * See https://core.telegram.org/bots/api#reopenforumtopic
 */
export interface ReopenForumTopicParams
  extends
    Extended<
      "ReopenForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id: number;
      }
    >,
    ApiObject {}

/**
 * Unlocks a topic. Others' topics need `can_manage_topics`.
 * See https://core.telegram.org/bots/api#reopenforumtopic
 */
export class ReopenForumTopic extends Method<true, ReopenForumTopicParams, "telegram"> {
  declare readonly method: "reopenForumTopic";

  constructor(params: ReopenForumTopicParams) {
    super("reopenForumTopic", params);
  }
}

/**
 * The parameters of `deleteForumTopic`.
 * See https://core.telegram.org/bots/api#deleteforumtopic
 */
export interface DeleteForumTopicParams
  extends
    Extended<
      "DeleteForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id: number;
      }
    >,
    ApiObject {}

/**
 * Erases a topic and everything in it. Supergroups need `can_delete_messages`.
 * See https://core.telegram.org/bots/api#deleteforumtopic
 */
export class DeleteForumTopic extends Method<true, DeleteForumTopicParams, "telegram"> {
  declare readonly method: "deleteForumTopic";

  constructor(params: DeleteForumTopicParams) {
    super("deleteForumTopic", params);
  }
}

/**
 * The parameters of `unpinAllForumTopicMessages`.
 * See https://core.telegram.org/bots/api#unpinallforumtopicmessages
 */
export interface UnpinAllForumTopicMessagesParams
  extends
    Extended<
      "UnpinAllForumTopicMessagesParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id: number;
      }
    >,
    ApiObject {}

/**
 * Unpins everything in one topic. Supergroups need `can_pin_messages`.
 * See https://core.telegram.org/bots/api#unpinallforumtopicmessages
 */
export class UnpinAllForumTopicMessages extends Method<
  true,
  UnpinAllForumTopicMessagesParams,
  "telegram"
> {
  declare readonly method: "unpinAllForumTopicMessages";

  constructor(params: UnpinAllForumTopicMessagesParams) {
    super("unpinAllForumTopicMessages", params);
  }
}

/**
 * The parameters of `editGeneralForumTopic`.
 * See https://core.telegram.org/bots/api#editgeneralforumtopic
 */
export interface EditGeneralForumTopicParams
  extends
    Extended<
      "EditGeneralForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 1 to 128 characters. */
        name: string;
      }
    >,
    ApiObject {}

/**
 * Renames a forum's General topic. Needs `can_manage_topics`.
 * See https://core.telegram.org/bots/api#editgeneralforumtopic
 */
export class EditGeneralForumTopic extends Method<true, EditGeneralForumTopicParams, "telegram"> {
  declare readonly method: "editGeneralForumTopic";

  constructor(params: EditGeneralForumTopicParams) {
    super("editGeneralForumTopic", params);
  }
}

/**
 * The parameters of `closeGeneralForumTopic`.
 * See https://core.telegram.org/bots/api#closegeneralforumtopic
 */
export interface CloseGeneralForumTopicParams
  extends
    Extended<
      "CloseGeneralForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Locks a forum's General topic. Needs `can_manage_topics`.
 * See https://core.telegram.org/bots/api#closegeneralforumtopic
 */
export class CloseGeneralForumTopic extends Method<true, CloseGeneralForumTopicParams, "telegram"> {
  declare readonly method: "closeGeneralForumTopic";

  constructor(params: CloseGeneralForumTopicParams) {
    super("closeGeneralForumTopic", params);
  }
}

/**
 * The parameters of `reopenGeneralForumTopic`.
 * See https://core.telegram.org/bots/api#reopengeneralforumtopic
 */
export interface ReopenGeneralForumTopicParams
  extends
    Extended<
      "ReopenGeneralForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Unlocks a forum's General topic, and reveals it too. Needs `can_manage_topics`.
 * See https://core.telegram.org/bots/api#reopengeneralforumtopic
 */
export class ReopenGeneralForumTopic extends Method<
  true,
  ReopenGeneralForumTopicParams,
  "telegram"
> {
  declare readonly method: "reopenGeneralForumTopic";

  constructor(params: ReopenGeneralForumTopicParams) {
    super("reopenGeneralForumTopic", params);
  }
}

/**
 * The parameters of `hideGeneralForumTopic`.
 * See https://core.telegram.org/bots/api#hidegeneralforumtopic
 */
export interface HideGeneralForumTopicParams
  extends
    Extended<
      "HideGeneralForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Puts a forum's General topic out of sight, and locks it too. Needs `can_manage_topics`.
 * See https://core.telegram.org/bots/api#hidegeneralforumtopic
 */
export class HideGeneralForumTopic extends Method<true, HideGeneralForumTopicParams, "telegram"> {
  declare readonly method: "hideGeneralForumTopic";

  constructor(params: HideGeneralForumTopicParams) {
    super("hideGeneralForumTopic", params);
  }
}

/**
 * The parameters of `unhideGeneralForumTopic`.
 * See https://core.telegram.org/bots/api#unhidegeneralforumtopic
 */
export interface UnhideGeneralForumTopicParams
  extends
    Extended<
      "UnhideGeneralForumTopicParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Brings a forum's General topic back into sight. Needs `can_manage_topics`.
 * See https://core.telegram.org/bots/api#unhidegeneralforumtopic
 */
export class UnhideGeneralForumTopic extends Method<
  true,
  UnhideGeneralForumTopicParams,
  "telegram"
> {
  declare readonly method: "unhideGeneralForumTopic";

  constructor(params: UnhideGeneralForumTopicParams) {
    super("unhideGeneralForumTopic", params);
  }
}

/**
 * The parameters of `unpinAllGeneralForumTopicMessages`.
 * See https://core.telegram.org/bots/api#unpinallgeneralforumtopicmessages
 */
export interface UnpinAllGeneralForumTopicMessagesParams
  extends
    Extended<
      "UnpinAllGeneralForumTopicMessagesParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Unpins everything in General. Needs `can_pin_messages`.
 * See https://core.telegram.org/bots/api#unpinallgeneralforumtopicmessages
 */
export class UnpinAllGeneralForumTopicMessages extends Method<
  true,
  UnpinAllGeneralForumTopicMessagesParams,
  "telegram"
> {
  declare readonly method: "unpinAllGeneralForumTopicMessages";

  constructor(params: UnpinAllGeneralForumTopicMessagesParams) {
    super("unpinAllGeneralForumTopicMessages", params);
  }
}
