import { eventTables } from "../../../generated/vk/events.js";
import type { Update } from "../../../generated/vk/models/index.js";
import type { Platform } from "../../../runtime/routing/platform.js";
import { anchors } from "../anchors.js";
import type { Bot } from "../client/bot.js";
import { INLINE_LAYOUT } from "../content/keyboard/limits.js";
import { withChatAction } from "../content/chat-action.js";
import { admins } from "./admins.js";
import { sentMessage } from "./answers.js";
import { commandText, readUpdate } from "./facts.js";
import { identify } from "./identity.js";
import { contextMembers } from "./members.js";
import { openLongPoll } from "./polling.js";
import { webhookRules } from "./webhook.js";

export const vk: Platform<Bot, Update> = {
  name: "vk",
  tables: eventTables,
  anchors,
  members: /* @__PURE__ */ contextMembers(),
  read: readUpdate,
  identify,
  commandText,
  admins,
  withChatAction,
  sentMessage,
  buttonLimits: INLINE_LAYOUT,
  poll: openLongPoll,
  webhook: webhookRules,
  // The protocol converts them, so that `bot.messages.send` takes them too.
  keyboardParams: (keyboard) => ({ keyboard }),
};
