// The runtime's public API.
export * from "./client/index.js";
export * from "./keyboard/index.js";
export type { Logger } from "./logger.js";
export * from "./routing/index.js";
export * from "./state/index.js";
export * from "./text/index.js";
export * from "./updates/index.js";
