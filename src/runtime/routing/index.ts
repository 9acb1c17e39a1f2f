export { compose } from "./compose.js";
export { onUpdateEnd, updateInfo, type UpdateInfo, type UpdateOutcome } from "./update-info.js";
export type { BaseContext } from "./context.js";
export type { Flags } from "./flags.js";
export { perUpdate, type PerUpdate } from "./deps.js";
export * from "./filters/index.js";
export type { Job, Timer } from "./job-types.js";
export { Router, type Context, type NeutralTypes } from "./neutral.js";
export type { Handler, Middleware, Next } from "./router-types.js";
export { stateHooks } from "./state-hooks.js";

// With `declaration` on, the compiler must be able to name the type of `export const router = …`.
export type { ResolvedDeps } from "./deps.js";
export type { FieldFilter, FieldFilters, PathFilter, ValueFilter } from "./filters/path-types.js";
export type { NextResult, ObserverOf, RouterOf } from "./router-types.js";
