export type { ChatActionOptions } from "../../../features/chat-action/keep-action.js";
export { SignatureError } from "../../../runtime/signatures/errors.js";
export { attachmentString, largestPhoto, parseAttachment } from "./attachments.js";
export { chatActions, withChatAction } from "./chat-action.js";
export { Carousel, type CarouselCard } from "./keyboard/carousel.js";
export { type ButtonLook, InlineKeyboard, ReplyKeyboard } from "./keyboard/keyboard.js";
export { type LaunchParams, verifyLaunchParams } from "./launch-params.js";
export { PartialSendError, splitLongMessages } from "./split-long-messages.js";
export { formattedOf, unescapeText } from "./text.js";
