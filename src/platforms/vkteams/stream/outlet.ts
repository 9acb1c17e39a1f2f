import { textLayout } from "../../../features/stream/layout.js";
import type { Outlet, OutletRequest } from "../../../features/stream/outlet.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import { withChatAction } from "../content/chat-action.js";

interface Sent {
  readonly msgId: string;
}

export function vkTeamsOutlet({ ctx, update, call }: OutletRequest): Outlet<Formatted, Sent> {
  const { bot, facts } = update;
  const { chatId } = facts;
  return {
    layout: textLayout,
    drafts: undefined,
    edits: {
      // No limits are published for edits, so they are taken to count as messages.
      pace: { name: "edits", intervalMs: 1100, overall: { count: 20, perMs: 1000 } },
      async edit(sent, text, keyboard, options) {
        const params = { chatId, msgId: sent.msgId, text, inlineKeyboardMarkup: keyboard ?? [] };
        await bot.request("editText", params, options);
        return sent;
      },
      takes: () => true,
      delete: ({ msgId }) => bot.request("deleteMessages", { chatId, msgId: [msgId] }),
    },
    knowsAsker: facts.userId !== undefined,
    send: (text, inlineKeyboardMarkup, options) =>
      call("sendText", { chatId, text, inlineKeyboardMarkup }, options) as Promise<Sent>,
    showTyping: (until) => withChatAction(ctx as never, "typing", () => until),
  };
}
