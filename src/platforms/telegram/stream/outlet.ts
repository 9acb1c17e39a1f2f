import { textLayout } from "../../../features/stream/layout.js";
import type {
  Drafts,
  Edits,
  Outlet,
  OutletRequest,
  Pace,
} from "../../../features/stream/outlet.js";
import { stopDraft } from "../../../features/stream/stop-button.js";
import type {
  Message,
  MessageGenerationStopped,
} from "../../../generated/telegram/models/index.js";
import { BadRequestError } from "../../../runtime/client/errors.js";
import { Buttons } from "../../../runtime/keyboard/buttons.js";
import type { BuiltInHandler } from "../../../runtime/routing/built-in.js";
import { currentUpdate } from "../../../runtime/routing/current-update.js";
import { Formatted } from "../../../runtime/text/formatted.js";
import { anchors } from "../anchors.js";
import { markupOf } from "../content/keyboard/neutral.js";
import { withChatAction } from "../content/media/chat-action.js";
import { richLayout, type RichPage } from "./rich-layout.js";

type Page = Formatted | RichPage;

const DRAFTS: Pace = {
  name: "drafts",
  intervalMs: 1000,
  rates: [
    { count: 20, perMs: 5000 },
    { count: 40, perMs: 30_000 },
  ],
};
/** A draft lasts 30 seconds. */
const RENEW_MS = 20_000;
// Telegram publishes no limits for edits, so they are taken to count as messages.
const EDITS: Pace = { name: "edits", intervalMs: 1100, overall: { count: 20, perMs: 1000 } };
const GROUP_EDITS: Pace = { ...EDITS, intervalMs: 4000, rates: [{ count: 20, perMs: 60_000 }] };

export function telegramOutlet({ ctx, update, rich, call }: OutletRequest): Outlet<Page, Message> {
  const { bot, facts } = update;
  const anchor = (name: keyof typeof anchors): unknown => anchors[name](facts.event, facts);
  const chat = { chat_id: facts.chatId, business_connection_id: anchor("business") };
  const place = {
    ...chat,
    message_thread_id: anchor("topic"),
    direct_messages_topic_id: anchor("directTopic"),
    ephemeral_message_parameters: anchor("ephemeral"),
  };
  const isPrivate = Number(facts.chatId) > 0;

  const drafts: Drafts<Page> = {
    pace: DRAFTS,
    renewMs: RENEW_MS,
    show(draft_id, page = new Formatted(""), options) {
      const { chat_id, message_thread_id } = place;
      const draft = { chat_id, message_thread_id, draft_id, can_stop: true, keep_on_stop: true };
      const method = page instanceof Formatted ? "sendMessageDraft" : "sendRichMessageDraft";
      return bot.request(method, { ...draft, ...contentOf(page) }, options);
    },
  };

  const edits: Edits<Page, Message> = {
    pace: isPrivate ? EDITS : GROUP_EDITS,
    async edit(message, page, keyboard, options) {
      const { message_id } = message;
      const params = { ...chat, message_id, ...contentOf(page), reply_markup: markup(keyboard) };
      return bot.request<Message>("editMessageText", params, options).catch((error: unknown) => {
        if (isRefusal(error, /not modified/)) return message;
        throw error;
      });
    },
    takes: (keyboard) => keyboard === undefined || "inline_keyboard" in jsonOf(markup(keyboard)),
    delete: ({ message_id }) =>
      chat.business_connection_id === undefined
        ? bot.request("deleteMessage", { chat_id: chat.chat_id, message_id })
        : bot.request("deleteBusinessMessages", {
            business_connection_id: chat.business_connection_id,
            message_ids: [message_id],
          }),
  };

  const send: Outlet<Page, Message>["send"] = async (page, keyboard, options) => {
    const isText = page instanceof Formatted;
    const params = { ...place, ...contentOf(page), reply_markup: markup(keyboard) };
    try {
      return (await call(isText ? "sendMessage" : "sendRichMessage", params, options)) as Message;
    } catch (error) {
      // Which links Telegram refuses is not published. The words matter more.
      if (!isText || page.entities.length === 0 || !isRefusal(error, /entit/i)) throw error;
      return send(new Formatted(page.text), keyboard, options);
    }
  };

  return {
    layout: rich ? richLayout : textLayout,
    drafts: isPrivate && chat.business_connection_id === undefined ? drafts : undefined,
    edits: place.ephemeral_message_parameters ? undefined : edits,
    // Whoever writes as a channel or a group presses buttons under their own name.
    knowsAsker: facts.userId !== undefined && !(facts.event as Partial<Message>).sender_chat,
    send,
    showTyping: (until) => withChatAction(ctx as never, "typing", () => until),
  };
}

/** A draft's own Stop button. The update goes on to the routers. */
export const draftStops: BuiltInHandler = {
  kind: "stoppedMessageGeneration",
  matches: () => true,
  handle(ctx) {
    const update = currentUpdate(ctx);
    stopDraft(update, (update.facts.event as MessageGenerationStopped).draft_id);
    return false;
  },
};

function contentOf(page: Page): object {
  return page instanceof Formatted ? { text: page } : { rich_message: page };
}

function markup(keyboard: unknown): unknown {
  return keyboard instanceof Buttons ? markupOf(keyboard) : keyboard;
}

function jsonOf(value: unknown): object {
  return Object(JSON.parse(JSON.stringify(value))) as object;
}

function isRefusal(error: unknown, reason: RegExp): boolean {
  return error instanceof BadRequestError && reason.test(error.description);
}
