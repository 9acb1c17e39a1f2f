export { command, type Command, type CommandOptions } from "./command.js";
export { F, flags, fromUser, immediate } from "./common.js";
export type { CommandInfo, Filter } from "../../filter.js";
export { and, not, or } from "./logic.js";
