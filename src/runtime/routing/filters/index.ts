export { command, type Command, type CommandOptions } from "./command.js";
export { F, flags, fromUser, immediate } from "./common.js";
export type { CommandInfo, CommandScope, Filter } from "../../filter.js";
export { isAdmin } from "./is-admin.js";
export { and, not, or } from "./logic.js";
