// The runtime's public API.
export * from "./client/index.js";
export type { Permit, Quota, Refusal } from "./client/limits/rate-limiter.js";
export type { Id } from "./id.js";
export * from "./keyboard/index.js";
export type { Logger } from "./logger.js";
export * from "./routing/index.js";
export * from "./state/index.js";
export * from "./text/index.js";
export * from "./updates/index.js";
