export type { ChatActionOptions } from "../../../features/chat-action/keep-action.js";
export { chatActions, withChatAction } from "./chat-action.js";
export { InlineKeyboard, type ButtonLook } from "./keyboard/inline.js";
export { safeHtml, toHtml } from "./text/html.js";
export { formattedOf } from "./text/incoming.js";
export { safeMarkdown, toMarkdown } from "./text/markdown.js";
