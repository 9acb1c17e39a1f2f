export { broadcast } from "./broadcast.js";
export type { BroadcastOptions, BroadcastResult, BroadcastTally } from "./types.js";
