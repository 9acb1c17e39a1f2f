import type { ChatMember, ChatMemberUpdated } from "../../../generated/telegram/models/index.js";
import { defineFilter, type Filter } from "../../../runtime/filter.js";
import { isAdminMember as isAdmin } from "./admins.js";

type Status = ChatMember["status"];
type Test = (member: ChatMember | undefined) => boolean;

/** A restricted user may or may not be in the chat. */
const isIn: Test = (member) =>
  member?.status === "restricted"
    ? member.is_member
    : member?.status === "member" || isAdmin(member);

const named = {
  join: (before, after) => !isIn(before) && isIn(after),
  leave: (before, after) => isIn(before) && !isIn(after),
  promote: (before, after) => !isAdmin(before) && isAdmin(after),
  demote: (before, after) => isAdmin(before) && !isAdmin(after),
} satisfies Record<string, (before: ChatMember, after: ChatMember) => boolean>;

interface Transition {
  readonly from?: Status | readonly Status[];
  readonly to?: Status | readonly Status[];
}

/**
 * Passes when a member's status changes in this way. In a private chat, `myChatMember` with
 * `"leave"` means that the user has blocked the bot.
 *
 * @example
 * router.chatMember(memberChange("join"), (ctx) => ctx.answer("Welcome!"));
 * router.myChatMember(memberChange({ to: "kicked" }), forgetChat);
 */
export function memberChange(
  change: keyof typeof named | Transition,
): Filter<{ readonly event: ChatMemberUpdated }> {
  const holds = typeof change === "string" ? named[change] : between(change);
  if (holds === undefined) {
    throw new TypeError(`"${String(change)}" is no change. Use ${Object.keys(named).join(", ")}.`);
  }
  return defineFilter(({ event }) => holds(event.old_chat_member, event.new_chat_member));
}

function between({ from, to }: Transition): (before: ChatMember, after: ChatMember) => boolean {
  const has = (wanted: Transition["to"], member: ChatMember | undefined): boolean =>
    wanted === undefined || [wanted].flat().includes(member?.status as Status);
  return (before, after) => has(from, before) && has(to, after);
}
