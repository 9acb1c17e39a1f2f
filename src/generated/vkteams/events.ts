// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { unpackEvents } from "../../runtime/routing/packed-tables.js";
import type { EventTables } from "../../runtime/routing/tables.js";
import type {
  CallbackQuery,
  ChangedChatInfo,
  LeftChatMembers,
  Message,
  MessageNotice,
  NewChatMembers,
} from "./models/index.js";
import { eventKinds, shortcutGroups } from "./tables.js";

/** The event that each of a router's observers gets. */
export interface Events {
  /**
   * A new message in a private chat, group, channel or followed thread.
   *
   * On the wire: `newMessage`.
   */
  message: Message;
  /**
   * A message was changed.
   *
   * On the wire: `editedMessage`.
   */
  editedMessage: Message;
  /**
   * A message was deleted. Only private chats report this.
   *
   * On the wire: `deletedMessage`.
   */
  deletedMessage: MessageNotice;
  /**
   * A message was pinned.
   *
   * On the wire: `pinnedMessage`.
   */
  pinnedMessage: Message;
  /**
   * A message was unpinned.
   *
   * On the wire: `unpinnedMessage`.
   */
  unpinnedMessage: MessageNotice;
  /**
   * People, or the bot itself, joined a chat.
   *
   * On the wire: `newChatMembers`.
   */
  newChatMembers: NewChatMembers;
  /**
   * People left a chat or were removed.
   *
   * On the wire: `leftChatMembers`.
   */
  leftChatMembers: LeftChatMembers;
  /**
   * A chat's title, description or rules changed.
   *
   * On the wire: `changedChatInfo`.
   */
  changedChatInfo: ChangedChatInfo;
  /**
   * A callback button was pressed. Answer it with `ctx.answerCallbackQuery()`.
   *
   * On the wire: `callbackQuery`.
   */
  callbackQuery: CallbackQuery;
}

/** What shortcuts read from an event. */
export type Anchor = "chat" | "message" | "messages" | "query" | "replyTo";

export const eventTables: EventTables = /* @__PURE__ */ unpackEvents(eventKinds, shortcutGroups);
