export * from "./features/broadcast/index.js";
export { withChatAction } from "./features/chat-action/neutral.js";
export * from "./features/middleware/index.js";
export * from "./features/scenes/index.js";
export * from "./features/sent-message/index.js";
export * from "./runtime/index.js";
