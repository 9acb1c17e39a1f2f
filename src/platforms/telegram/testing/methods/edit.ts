import { isDeepStrictEqual } from "node:util";
import type { Message } from "../../../../generated/telegram/models/index.js";
import type { Chat, ChatMessage } from "../../../../testing/model.js";
import { readMarkup } from "../keyboards.js";
import { toMessage } from "../objects.js";
import { type Content, groupRules } from "../post.js";
import { badRequest } from "../refusals.js";
import { readRich, RICH } from "../rich/read.js";
import type { Handlers, ParamsOf, Service } from "../service.js";
import { readCaption, readText, toSpans } from "../text.js";
import { mediaContent } from "./send.js";

const DELETABLE_FOR_MS = 48 * 3_600_000;

/** An edit without `reply_markup` takes the keyboard away. Messages sent inline are not kept. */
function edit(
  service: Service,
  params: ParamsOf<"editMessageReplyMarkup">,
  content: Content,
  check?: (message: ChatMessage) => void,
): Message | true {
  const chat = params.inline_message_id === undefined ? service.chat(params.chat_id) : undefined;
  const { markup, buttons, isReplyMarkup } = readMarkup(service, chat, params.reply_markup);
  if (isReplyMarkup) throw badRequest("inline keyboard expected");
  if (!chat) return true;
  const message = service.message(chat, params.message_id, "edit");
  const mayEdit = message.from.isBot || (chat.type === "channel" && service.isAdmin(chat));
  const details = service.detailsOf(message);
  if (!mayEdit || message.forwardedFrom || details.hasReplyMarkup) {
    throw badRequest("message can't be edited");
  }
  check?.(message);

  const before = { text: message.text, entities: details.entities ?? [] };
  const body = content.body ?? before;
  const files = content.file ? [content.file] : message.files;
  const rich = (content.body ? content : details).fields?.rich_message;
  const isSame =
    files[0] === message.files[0] && isDeepStrictEqual(rich, details.fields?.rich_message);
  if (isSame && isDeepStrictEqual([body, markup], [before, details.markup])) {
    throw badRequest(
      "message is not modified: specified new message content and reply markup are exactly " +
        "the same as a current content and reply markup of the message",
    );
  }
  service.core.limit(...groupRules(chat));
  Object.assign(details, { entities: body.entities, markup });
  details.fields = { ...details.fields, rich_message: rich };
  const note = content.body ? content.note : message.note;
  service.world.editMessage(message, {
    text: body.text,
    entities: toSpans(body),
    files,
    buttons,
    note,
  });
  return toMessage(service, message);
}

function mayDelete(service: Service, message: ChatMessage): boolean {
  const chat = service.chat(message.chatId);
  if (service.world.nowMs() - message.dateMs > DELETABLE_FOR_MS) return false;
  return message.from.isBot || chat.type === "private" || service.isAdmin(chat);
}

function pinnable(service: Service, chatId: number | string): Chat {
  const chat = service.chat(chatId);
  if (chat.type === "private" || service.isAdmin(chat)) return chat;
  throw badRequest("not enough rights to manage pinned messages in the chat");
}

export const editing: Handlers = {
  async editMessageText(service, params) {
    const content = params.rich_message
      ? await readRich(params.rich_message, "message")
      : { body: readText(service, params) };
    return edit(service, params, content, ({ files, note }) => {
      if (files.length > 0 || (note !== undefined && note !== RICH)) {
        throw badRequest("there is no text in the message to edit");
      }
    });
  },

  editMessageCaption: (service, params) =>
    edit(service, params, { body: readCaption(service, params) }, ({ files }) => {
      if (files.length === 0) throw badRequest("there is no caption in the message to edit");
    }),

  editMessageMedia(service, params) {
    const { media } = params;
    return edit(service, params, mediaContent(service, media, media.media, media.type));
  },

  editMessageReplyMarkup: (service, params) => edit(service, params, {}),

  deleteMessage(service, { chat_id, message_id }) {
    const message = service.message(service.chat(chat_id), message_id, "delete");
    if (!mayDelete(service, message)) throw badRequest("message can't be deleted");
    service.world.deleteMessage(message);
    return true;
  },

  deleteMessages(service, { chat_id, message_ids }) {
    const messages = service
      .chat(chat_id)
      .messages.filter(({ id }) => message_ids.includes(Number(id)));
    if (!messages.every((message) => mayDelete(service, message))) {
      throw badRequest("message can't be deleted");
    }
    for (const message of messages) service.world.deleteMessage(message);
    return true;
  },

  pinChatMessage(service, { chat_id, message_id }) {
    service.world.setPinned(service.message(pinnable(service, chat_id), message_id, "pin"), true);
    return true;
  },

  unpinChatMessage(service, { chat_id, message_id }) {
    const chat = pinnable(service, chat_id);
    const id = message_id ?? Number(chat.messages.findLast(({ pinned }) => pinned)?.id);
    service.world.setPinned(service.message(chat, id, "unpin"), false);
    return true;
  },

  unpinAllChatMessages(service, { chat_id }) {
    for (const message of pinnable(service, chat_id).messages) {
      if (message.pinned) service.world.setPinned(message, false);
    }
    return true;
  },
};
