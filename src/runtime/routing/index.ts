export { compose } from "./compose.js";
export type { BaseContext, Flags } from "./context.js";
export { perUpdate, type PerUpdate } from "./deps.js";
export type { Id } from "./facts.js";
export * from "./filters/index.js";
export { Router, type Context, type NeutralTypes } from "./neutral.js";
export type { Handler, Middleware, Next } from "./router-types.js";

// With `declaration` on, the compiler must be able to name the type of `export const router = …`.
export type { ResolvedDeps } from "./deps.js";
export type { PathFilter } from "./filters/path-types.js";
export type { NextResult, RouterOf } from "./router-types.js";
