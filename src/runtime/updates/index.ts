export type { DispatcherOptions, DispatcherStatus, PollingOptions } from "./dispatcher-types.js";
export { HandlerTimeoutError, PollingError } from "./errors.js";
export type { Inbox } from "./inbox.js";
export type { WebhookHandler, WebhookOptions } from "./webhook/types.js";

// With `declaration` on, the compiler must be able to name the type of `export const dp = …`.
export type { DispatcherMethods, DispatcherOf } from "./dispatcher-types.js";
