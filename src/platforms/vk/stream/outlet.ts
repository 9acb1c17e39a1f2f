import { textLayout } from "../../../features/stream/layout.js";
import type { Outlet, OutletRequest } from "../../../features/stream/outlet.js";
import { Buttons } from "../../../runtime/keyboard/buttons.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import { withChatAction } from "../content/chat-action.js";
import { send, type SentMessage } from "../dispatch/answers.js";

export function vkOutlet({ ctx, update, call }: OutletRequest): Outlet<Formatted, SentMessage> {
  const { bot, facts } = update;
  return {
    layout: textLayout,
    drafts: undefined,
    edits: {
      // VK publishes no figure for one chat. The bot's limiter keeps that for all requests.
      pace: { name: "edits", intervalMs: 1500 },
      async edit(sent, message, keyboard, options) {
        const { peer_id, conversation_message_id: cmid } = sent;
        await bot.request("messages.edit", { peer_id, cmid, message, keyboard }, options);
        return sent;
      },
      takes: (keyboard) =>
        keyboard === undefined || keyboard instanceof Buttons || Object(keyboard).inline === true,
      delete: ({ peer_id, conversation_message_id: cmid }) =>
        bot.request("messages.delete", { peer_id, cmids: [cmid], delete_for_all: true }),
    },
    knowsAsker: Number(facts.userId) > 0,
    send: (message, keyboard, options) =>
      send(ctx, "answer", { message, keyboard: keyboard as Buttons }, options, { call }),
    showTyping: (until) => withChatAction(ctx as never, "typing", () => until),
  };
}
