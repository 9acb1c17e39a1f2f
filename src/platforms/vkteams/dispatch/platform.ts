import { eventTables } from "../../../generated/vkteams/events.js";
import type { BotInfo, SentMessage, Update } from "../../../generated/vkteams/models/index.js";
import type { BaseBot } from "../../../runtime/client/bot.js";
import type { Platform } from "../../../runtime/routing/platform.js";
import { anchors } from "../anchors.js";
import { withChatAction } from "../content/chat-action.js";
import { admins } from "./admins.js";
import { commandText, readUpdate } from "./facts.js";
import { members } from "./members.js";
import { VkTeamsEvents } from "./polling.js";

export const vkteams: Platform<BaseBot, Update> = {
  name: "vkteams",
  tables: eventTables,
  anchors,
  hasTextIds: true,
  members,
  read: readUpdate,
  commandText: (facts, _update, me) => commandText(facts, me),
  admins,
  withChatAction,
  poll: (bot, request) => new VkTeamsEvents(bot, request),
  keyboardParams: (buttons) => ({ inlineKeyboardMarkup: buttons }),

  // A send gives no chat, so the message is taken to be in the event's.
  sentMessage({ msgId }: Partial<SentMessage>, { chatId }) {
    if (msgId === undefined) return undefined;
    return {
      edit: (text) => ["editText", { chatId, msgId, text }],
      delete: ["deleteMessages", { chatId, msgId: [msgId] }],
    };
  },

  async identify(bot, signal) {
    const me = await bot.request<BotInfo>("getMe", {}, { signal });
    return { id: bot.id ?? String(me.userId), username: me.nick };
  },
};
