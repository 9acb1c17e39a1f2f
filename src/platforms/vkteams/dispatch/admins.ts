import type { AdminRules } from "../../../runtime/routing/platform.js";
import { chatOf, messageOf, type AnyEvent } from "./facts.js";

export const admins: AdminRules = {
  groupOf({ event, chatId }) {
    if (chatOf(event as AnyEvent)?.type === "private") return undefined;
    // A thread has its group's administrators.
    return messageOf(event as AnyEvent).parent_topic?.chatId ?? chatId;
  },

  async list(bot, chatId) {
    const reply = await bot.request<{ admins?: { userId: string }[] }>("getChatAdmins", { chatId });
    return (reply.admins ?? []).map(({ userId }) => userId);
  },

  // VK Teams has no event for a promotion.
  mayChange: ({ kind }) => kind === "leftChatMembers",
};
