import type {
  SendFileParams,
  SendVoiceParams,
} from "../../../../generated/vkteams/methods/index.js";
import type { Button, SentFile } from "../../../../generated/vkteams/models/index.js";
import type { ChatButton, ChatFile, ChatMessage } from "../../../../testing/model.js";
import { Refusal, Upload } from "../../../../testing/wire.js";
import type { MessageEdit } from "../../../../testing/world.js";
import { readText, type Markup } from "../markup/index.js";
import { MarkupError } from "../markup/spans.js";
import { mediaTypeOf, quotedOf } from "../render.js";
import type { Handlers, Place, Service } from "../service.js";

const DELETABLE_MS = 48 * 60 * 60 * 1000;

type SendParams = Omit<SendVoiceParams, "file" | "fileId"> & Markup;

export function missing(name: string): Refusal {
  return new Refusal(undefined, `Missing required parameter '${name}'`);
}

function contentOf(
  service: Service,
  source: unknown,
  params: Markup & { inlineKeyboardMarkup?: unknown },
): MessageEdit {
  const rows = params.inlineKeyboardMarkup ?? [];
  if (!Array.isArray(rows)) throw service.refusal("Bad request", "a keyboard is a list of rows");
  const buttons = rows.map((row: Button[]) => row.map((button) => buttonOf(service, button)));
  try {
    return { ...readText(String(source ?? ""), params), buttons };
  } catch (error) {
    throw error instanceof MarkupError ? service.refusal("Format error", error.message) : error;
  }
}

function buttonOf(service: Service, { text, callbackData, url, style }: Button): ChatButton {
  if (url) return { text, kind: "url", url, ...(style && { style }) };
  if (callbackData) return { text, kind: "callback", data: callbackData, ...(style && { style }) };
  throw service.refusal("Bad request", `the button "${text}" has neither callbackData nor url`);
}

function writablePlace(service: Service, chatId: string): Place {
  const place = service.place(chatId);
  const { chat, thread } = place;
  const { world } = service;
  const deny = (reason: string): Refusal => service.refusal("Permission denied", reason);
  if (!chat.started) throw deny(`${chat.title} has never written to the bot`);
  if (chat.blocked) throw deny(`${chat.title} has blocked the bot`);
  if (chat.type === "channel" && !thread && !world.isAdmin(chat, world.bot.id)) {
    throw deny(`only administrators write in the channel "${chat.title}"`);
  }
  return place;
}

function forwardedBy(service: Service, params: SendParams): ChatMessage[] {
  const { forwardChatId, forwardMsgId, replyMsgId } = params;
  if (forwardChatId === undefined && forwardMsgId === undefined) return [];
  if (forwardChatId === undefined) throw missing("forwardChatId");
  if (!forwardMsgId?.length) throw missing("forwardMsgId");
  if (replyMsgId?.length) throw service.refusal("Bad request", "a forward cannot be a reply");
  const source = service.place(forwardChatId);
  if (source.thread) throw service.refusal("Bad request", "nothing is forwarded out of a thread");
  return forwardMsgId.map((id) => service.message(source, id));
}

/** `file` is asked for only once nothing can refuse the message. */
function send(
  service: Service,
  params: SendParams,
  text: unknown,
  file?: () => ChatFile,
): ChatMessage {
  const { world, core } = service;
  const place = writablePlace(service, params.chatId);
  const { chat, thread } = place;
  const forwarded = forwardedBy(service, params);
  if (!text && !file && forwarded.length === 0) throw missing("text");
  if (thread && params.replyMsgId?.length) {
    throw service.refusal("Bad request", "a message in a thread cannot be a reply");
  }
  const [replied] = params.replyMsgId?.map((id) => service.message(place, id)) ?? [];
  const content = contentOf(service, text, params);
  core.limit(
    { key: `chat ${thread?.id ?? chat.id}`, count: 1, windowMs: 1000 },
    ...(chat.type === "private" ? [{ key: "private", count: 30, windowMs: 1000 }] : []),
  );
  const message = world.addMessage(chat, {
    ...content,
    from: world.bot,
    ...(file && { files: [file()] }),
    ...(replied && { replyToId: replied.id }),
    ...(thread && { topicId: thread.rootId }),
    ...(forwarded[0] && {
      forwardedFrom: forwarded[0].from,
      note: `forwarded: ${forwarded.map((each) => each.text || "(a file)").join(" / ")}`,
    }),
  });
  service.forwards.set(
    message,
    forwarded.map((each) => quotedOf(service, each)),
  );
  return message;
}

function storedFile(service: Service, fileId: string): ChatFile {
  const file = service.world.files.get(fileId);
  if (file === undefined) throw service.refusal("Bad request", `there is no file ${fileId}`);
  return file;
}

function sendFile(service: Service, params: SendFileParams, isVoice: boolean): SentFile {
  const upload: unknown = params.file;
  let file: () => ChatFile;
  if (upload instanceof Upload) {
    const { name, bytes } = upload;
    const isOgg = /\.ogg$/i.test(name);
    if (isVoice && !isOgg && !/\.(aac|m4a)$/i.test(name)) {
      throw service.refusal("Bad request", `a voice message is AAC, OGG or M4A, unlike ${name}`);
    }
    const kind = isVoice ? "voice" : isOgg ? "audio" : undefined;
    file = () => service.world.addFile({ name, content: bytes, kind });
  } else {
    if (!params.fileId) throw missing("fileId");
    const stored = storedFile(service, params.fileId);
    file = () => stored;
  }
  const message = send(service, params, isVoice ? "" : params.caption, file);
  return { msgId: String(message.id), fileId: message.files[0]?.id };
}

export const messageMethods: Handlers = {
  sendText: (service, params) => ({ msgId: String(send(service, params, params.text).id) }),
  sendTextWithDeeplink: (service, params) => ({
    msgId: String(send(service, params, params.text).id),
  }),
  sendFile: (service, params) => sendFile(service, params, false),
  sendVoice: (service, params) => sendFile(service, params, true),

  editText(service, params) {
    const message = service.message(writablePlace(service, params.chatId), params.msgId);
    if (!params.text) throw missing("text");
    if (message.from.id !== service.world.bot.id) {
      throw service.refusal("Permission denied", "a bot edits only its own messages");
    }
    service.world.editMessage(message, contentOf(service, params.text, params));
    return {};
  },

  deleteMessages(service, { chatId, msgId }) {
    const { world } = service;
    const place = service.place(chatId);
    const messages = msgId.map((id) => service.message(place, id));
    for (const { from, dateMs } of messages) {
      if (from.id !== world.bot.id && !world.isAdmin(place.chat, world.bot.id)) {
        throw service.refusal(
          "Permission denied",
          "only an administrator deletes others' messages",
        );
      }
      if (world.nowMs() - dateMs >= DELETABLE_MS) {
        throw service.refusal("Permission denied", "the message is over 48 hours old");
      }
    }
    for (const message of messages) world.deleteMessage(message);
    return {};
  },

  answerCallbackQuery(service, { queryId, text = "", showAlert = false, url }) {
    const press = service.presses.get(queryId);
    if (!press) throw service.refusal("Bad request", "no press waits for this queryId");
    service.presses.delete(queryId);
    const where = { chatId: press.chat.id, userId: press.user.id };
    const toast = { ...where, text: String(text), alert: showAlert, ...(url && { url }) };
    service.world.emit({ type: "toast", toast });
    return {};
  },

  sendActions(service, { chatId, actions }) {
    const { chat } = writablePlace(service, chatId);
    for (const action of actions) service.world.emit({ type: "action", chatId: chat.id, action });
    return {};
  },

  getFileInfo(service, { fileId }) {
    const file = storedFile(service, fileId);
    const type = mediaTypeOf(file) ?? file.mimeType.replace(/\/.*/, "");
    return { type, size: file.size, filename: file.name, url: service.fileUrl(fileId) };
  },
};
