import { eventTables } from "../../../generated/telegram/events.js";
import type { Update, User } from "../../../generated/telegram/models/index.js";
import type { BaseBot } from "../../../runtime/client/bot.js";
import type { Platform } from "../../../runtime/routing/platform.js";
import { anchors, timerAnchors } from "../anchors.js";
import { INLINE_LIMITS } from "../content/keyboard/limits.js";
import { markupOf } from "../content/keyboard/neutral.js";
import { actionMembers } from "./action-topic.js";
import { withChatAction } from "../content/media/chat-action.js";
import { admins } from "./admins.js";
import { readUpdate } from "./facts.js";
import { commandEnd, withCaption } from "./message-text.js";
import { TelegramUpdates } from "./polling.js";
import { sentMessage } from "./sent-message.js";
import { webhookRules } from "./webhook.js";

export const telegram: Platform<BaseBot, Update> = {
  name: "telegram",
  tables: eventTables,
  anchors,
  timerAnchors,
  members: { message: actionMembers, editedMessage: actionMembers, callbackQuery: actionMembers },
  read: readUpdate,
  commandEnd,
  withCaption,
  admins,
  withChatAction,
  sentMessage,
  get buttonLimits() {
    return { buttons: INLINE_LIMITS.total, rows: INLINE_LIMITS.total };
  },
  webhook: webhookRules,
  poll: (bot, request) => new TelegramUpdates(bot, request),
  keyboardParams: (buttons) => ({ reply_markup: markupOf(buttons) }),

  async identify(bot, signal) {
    const me = await bot.request<User>("getMe", {}, { signal });
    return { id: bot.id ?? String(me.id), username: me.username };
  },
};
