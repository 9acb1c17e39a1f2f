// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import type { EventTables } from "../../runtime/routing/tables.js";
import type {
  CallbackQuery,
  ChangedChatInfo,
  LeftChatMembers,
  Message,
  MessageNotice,
  NewChatMembers,
} from "./models/index.js";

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

/** Each kind of event, the shortcuts of its ctx, and what they take from the event. */
export const eventTables: EventTables = {
  kinds: {
    message: { wire: "newMessage", shortcuts: ["chat", "message"] },
    editedMessage: { wire: "editedMessage", shortcuts: ["chat", "message"] },
    deletedMessage: { wire: "deletedMessage", shortcuts: ["chat"] },
    pinnedMessage: { wire: "pinnedMessage", shortcuts: ["chat", "message"] },
    unpinnedMessage: { wire: "unpinnedMessage", shortcuts: ["chat", "message"] },
    newChatMembers: { wire: "newChatMembers", shortcuts: ["chat"] },
    leftChatMembers: { wire: "leftChatMembers", shortcuts: ["chat"] },
    changedChatInfo: { wire: "changedChatInfo", shortcuts: ["chat"] },
    callbackQuery: { wire: "callbackQuery", shortcuts: ["chat", "message", "callback"] },
  },
  shortcuts: {
    chat: {
      answer: { method: "sendText", args: ["text"], fill: "chat.answer" },
      answerWithDeeplink: {
        method: "sendTextWithDeeplink",
        args: ["text", "deeplink"],
        fill: "chat.answer",
      },
      answerVoice: { method: "sendVoice", args: ["file"], fill: "chat.answer" },
      answerDocument: { method: "sendFile", args: ["file"], fill: "chat.answer" },
      answerPhoto: { method: "sendFile", args: ["file"], fill: "chat.answer" },
      addChatMembers: { method: "addChatMembers", args: ["members"], fill: "chat.answer" },
      deleteChatMembers: { method: "deleteChatMembers", args: ["members"], fill: "chat.answer" },
      setChatAvatar: { method: "setChatAvatar", args: ["image"], fill: "chat.answer" },
      sendActions: { method: "sendActions", args: ["actions"], fill: "chat.answer" },
      getChatInfo: { method: "getChatInfo", args: [], fill: "chat.answer" },
      getChatAdmins: { method: "getChatAdmins", args: [], fill: "chat.answer" },
      getChatMembers: { method: "getChatMembers", args: [], fill: "chat.answer" },
      getChatBlockedUsers: { method: "getChatBlockedUsers", args: [], fill: "chat.answer" },
      getChatPendingUsers: { method: "getChatPendingUsers", args: [], fill: "chat.answer" },
      blockChatUser: { method: "blockChatUser", args: ["userId"], fill: "chat.answer" },
      unblockChatUser: { method: "unblockChatUser", args: ["userId"], fill: "chat.answer" },
      resolveChatPending: { method: "resolveChatPending", args: ["approve"], fill: "chat.answer" },
      setChatTitle: { method: "setChatTitle", args: ["title"], fill: "chat.answer" },
      setChatAbout: { method: "setChatAbout", args: ["about"], fill: "chat.answer" },
      setChatRules: { method: "setChatRules", args: ["rules"], fill: "chat.answer" },
      autosubscribeThreads: {
        method: "autosubscribeThreads",
        args: ["enable"],
        fill: "chat.answer",
      },
    },
    message: {
      reply: { method: "sendText", args: ["text"], fill: "message.reply" },
      replyVoice: { method: "sendVoice", args: ["file"], fill: "message.reply" },
      replyDocument: { method: "sendFile", args: ["file"], fill: "message.reply" },
      replyPhoto: { method: "sendFile", args: ["file"], fill: "message.reply" },
      editText: { method: "editText", args: ["text"], fill: "message.editText" },
      pin: { method: "pinMessage", args: [], fill: "message.editText" },
      unpin: { method: "unpinMessage", args: [], fill: "message.editText" },
      addThread: { method: "addThread", args: [], fill: "message.editText" },
      delete: { method: "deleteMessages", args: [], fill: "message.delete" },
      forward: { method: "sendText", args: ["chatId", "text"], fill: "message.forward" },
    },
    callback: {
      answerCallbackQuery: {
        method: "answerCallbackQuery",
        args: [],
        fill: "callback.answerCallbackQuery",
      },
    },
  },
  fills: {
    "chat.answer": { required: { chatId: "chat" } },
    "message.reply": {
      required: { chatId: "chat" },
      optional: { replyMsgId: "replyTo" },
      target: "chatId",
    },
    "message.editText": { required: { chatId: "chat", msgId: "message" } },
    "message.delete": { required: { chatId: "chat", msgId: "messages" } },
    "message.forward": { required: { forwardChatId: "chat", forwardMsgId: "messages" } },
    "callback.answerCallbackQuery": { required: { queryId: "query" } },
  },
};
