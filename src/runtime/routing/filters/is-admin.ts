import { defineFilter, type Filter } from "../../filter.js";
import { adminsOf } from "../admin-lists.js";
import { currentUpdate } from "../current-update.js";

/**
 * Passes in a group when the sender is its owner or an administrator, anonymous ones included.
 * The list is kept for `cacheMs` (default 60,000), or until an update says that it has changed.
 * If the platform will not give it, the filter throws: nobody is taken for what they are not.
 *
 * @example
 * router.message(command("ban"), isAdmin(), banReplied);
 */
export function isAdmin(options: { readonly cacheMs?: number } = {}): Filter {
  const { cacheMs = 60_000 } = options;
  if (!(typeof cacheMs === "number" && cacheMs >= 0)) {
    throw new RangeError(`isAdmin's cacheMs is ${cacheMs}. Give a number of 0 or more.`);
  }
  const test = async (ctx: unknown): Promise<boolean> => {
    const { bot, botInfo, facts } = currentUpdate(ctx);
    const { admins } = botInfo.platform;
    const groupId = admins.groupOf(facts);
    if (groupId === undefined) return false;
    // Only administrators can speak as the group itself.
    if (facts.senderChatId !== undefined) return facts.senderChatId === groupId;
    if (facts.userId === undefined) return false;
    const ids = await adminsOf(botInfo, groupId, cacheMs, () => admins.list(bot, groupId));
    return ids.has(String(facts.userId));
  };
  return defineFilter(test, { watchedKinds: ["chatMember", "myChatMember", "leftChatMembers"] });
}
