export { HandlerTimeoutError, PollingError } from "./errors.js";
export type {
  Delivery,
  Inbox,
  InboxChannel,
  InboxEntry,
  InboxReader,
  PutOptions,
} from "./inbox.js";
export type { DispatcherOptions, PollingOptions } from "./options.js";
export type { DispatcherStatus } from "./status.js";
export type { BotTimers } from "./timers/types.js";
export type { WebhookHandler, WebhookOptions } from "./webhook/types.js";

// With `declaration` on, the compiler must be able to name the type of `export const dp = …`.
export type { DispatcherMethods, DispatcherOf } from "./dispatcher-types.js";
