// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import type { MethodTable, NameRules, ShapeTable } from "../../runtime/client/tables.js";

/** The version of the API that this code was generated for. */
export const apiVersion = "1";

/** Every method, with what the client must know about it. */
export const methods: MethodTable = {
  getMe: { safe: true, path: "self/get" },
  sendText: { send: true, path: "messages/sendText", shape: "sendText" },
  sendTextWithDeeplink: { send: true, path: "messages/sendTextWithDeeplink", shape: "sendText" },
  sendFile: { send: true, path: "messages/sendFile", shape: "sendFile" },
  sendVoice: { send: true, path: "messages/sendVoice", shape: "sendVoice" },
  editText: { safe: true, path: "messages/editText", shape: "sendText" },
  deleteMessages: { partial: true, path: "messages/deleteMessages" },
  answerCallbackQuery: { path: "messages/answerCallbackQuery" },
  createChat: { path: "chats/createChat", shape: "createChat" },
  addChatMembers: { partial: true, path: "chats/members/add", shape: "createChat" },
  deleteChatMembers: { partial: true, path: "chats/members/delete", shape: "createChat" },
  setChatAvatar: { safe: true, path: "chats/avatar/set", shape: "setChatAvatar" },
  sendActions: { safe: true, path: "chats/sendActions" },
  getChatInfo: { safe: true, path: "chats/getInfo" },
  getChatAdmins: { safe: true, path: "chats/getAdmins" },
  getChatMembers: { safe: true, path: "chats/getMembers" },
  getChatBlockedUsers: { safe: true, path: "chats/getBlockedUsers" },
  getChatPendingUsers: { safe: true, path: "chats/getPendingUsers" },
  blockChatUser: { path: "chats/blockUser" },
  unblockChatUser: { path: "chats/unblockUser" },
  resolveChatPending: { path: "chats/resolvePending" },
  setChatTitle: { safe: true, path: "chats/setTitle" },
  setChatAbout: { safe: true, path: "chats/setAbout" },
  setChatRules: { safe: true, path: "chats/setRules" },
  pinMessage: { path: "chats/pinMessage" },
  unpinMessage: { path: "chats/unpinMessage" },
  getFileInfo: { safe: true, path: "files/getInfo" },
  getEvents: { safe: true, path: "events/get" },
  addThread: { safe: true, path: "threads/add" },
  autosubscribeThreads: { safe: true, path: "threads/autosubscribe" },
  getThreadSubscribers: { safe: true, path: "threads/subscribers/get" },
};

const shapeTable: ShapeTable = {
  sendText: { texts: [["text", "format", "parseMode"]], json: ["inlineKeyboardMarkup", "format"] },
  sendFile: {
    texts: [["caption", "format", "parseMode"]],
    uploads: ["file"],
    json: ["inlineKeyboardMarkup", "format"],
  },
  sendVoice: { uploads: ["file"], json: ["inlineKeyboardMarkup"] },
  createChat: { json: ["members"] },
  setChatAvatar: { uploads: ["image"] },
};

/** What needs work before sending. Equal shapes share the entry of the first that had it. */
export const shapes = (): ShapeTable => shapeTable;

/** How to treat a method that is not in the table. */
export const nameRules: NameRules = {
  facts: { safe: /^(get(.*)|setChat(.*))$/, send: /^(?!(sendActions)$)(send(.*))$/ },
  sendDefaults: [],
  texts: [
    { field: ["text", "format", "parseMode"] },
    { field: ["caption", "format", "parseMode"] },
  ],
  nestedTexts: [],
  objects: { inlineKeyboardMarkup: null, format: null },
};
