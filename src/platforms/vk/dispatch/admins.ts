import type { AdminRules } from "../../../runtime/routing/platform.js";
import type { Bot } from "../client/bot.js";
import { isGroupChat } from "../content/peer.js";

const PAGE_SIZE = 1000;

export const admins: AdminRules<Bot> = {
  groupOf: ({ chatId }) => (typeof chatId === "number" && isGroupChat(chatId) ? chatId : undefined),

  async list(bot, chatId) {
    const ids: number[] = [];
    for (let offset = 0; ;) {
      const page = { peer_id: Number(chatId), offset, count: PAGE_SIZE };
      const { count, items } = await bot.messages.getConversationMembers(page);
      for (const member of items)
        if (member.is_admin || member.is_owner) ids.push(member.member_id);
      offset += items.length;
      if (items.length === 0 || offset >= count) return ids;
    }
  },

  // VK has no event for a promotion.
  mayChange: ({ service, event }) =>
    service !== undefined &&
    (event as { action: { type?: string } }).action.type === "chat_kick_user",
};
