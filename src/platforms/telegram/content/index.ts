export type { ChatActionOptions } from "../../../features/chat-action/keep-action.js";
export { SignatureError } from "../../../runtime/signatures/errors.js";
export {
  decodeStartPayload,
  deepLink,
  encodeStartPayload,
  type DeepLinkTarget,
} from "./deep-link.js";
export { InlineKeyboard, type ButtonLook } from "./keyboard/inline.js";
export { ReplyKeyboard } from "./keyboard/reply.js";
export { AlbumBuilder } from "./media/album-builder.js";
export { chatActions, withChatAction } from "./media/chat-action.js";
export { largestPhoto } from "./media/largest-photo.js";
export { verifyInitData, type InitData, type InitDataOptions } from "./signatures/init-data.js";
export { verifyLoginWidget, type LoginData } from "./signatures/login-widget.js";
export { safeHtml, toHtml } from "./text/html.js";
export { formattedOf } from "./text/incoming.js";
export { PartialSendError, splitLongMessages } from "./text/long-messages.js";
export { safeMarkdown, toMarkdown } from "./text/markdown.js";
