import type {
  Chat,
  ChatMember,
  ChatMemberUpdated,
  Message,
} from "../../../generated/telegram/models/index.js";
import type { AdminRules } from "../../../runtime/routing/platform.js";

export function isAdminMember(member: ChatMember | undefined): boolean {
  return member?.status === "creator" || member?.status === "administrator";
}

export const admins: AdminRules = {
  groupOf({ event, chatId, scope }) {
    const { chat, message } = event as { chat?: Chat; message?: { chat?: Chat } };
    // As a guest, the bot is not in the chat and cannot ask.
    return (chat ?? message?.chat)?.type === "private" || scope !== undefined ? undefined : chatId;
  },

  async list(bot, chat_id) {
    const members = await bot.request<ChatMember[]>("getChatAdministrators", { chat_id });
    return members.map(({ user }) => user.id);
  },

  mayChange({ kind, event, service }) {
    if (service !== undefined) {
      const { left_chat_member, chat_owner_changed, chat_owner_left } = event as Message;
      return (left_chat_member ?? chat_owner_changed ?? chat_owner_left) !== undefined;
    }
    if (kind !== "chatMember") return kind === "myChatMember";
    const { old_chat_member, new_chat_member } = event as ChatMemberUpdated;
    return isAdminMember(old_chat_member) || isAdminMember(new_chat_member);
  },
};
