export * from "../../generated/telegram/methods/index.js";
export type * from "../../generated/telegram/models/index.js";
export * from "../../index.js";
export * from "./client/index.js";
export * from "./content/index.js";
export * from "./dispatch/index.js";
// By name, so that they stand in for the neutral ones.
export { F, Router, Scene, type Context } from "./dispatch/index.js";
export { withChatAction } from "./content/index.js";
