// The world's people and messages in the form that VK Teams gives them.
import type * as Wire from "../../../generated/vkteams/models/index.js";
import type { ChatButton, ChatFile, ChatMessage, Person } from "../../../testing/model.js";
import { formatOfEntities, mentionsIn } from "./markup/index.js";
import type { Place, Service } from "./service.js";

const MEDIA_TYPES: Readonly<Record<string, "image" | "audio" | "video">> = {
  photo: "image",
  sticker: "image",
  animation: "image",
  video: "video",
  audio: "audio",
  voice: "audio",
};

export const seconds = (timeMs: number): number => Math.floor(timeMs / 1000);

export function mediaTypeOf({ kind }: ChatFile): "image" | "audio" | "video" | undefined {
  return Object.hasOwn(MEDIA_TYPES, kind) ? MEDIA_TYPES[kind] : undefined;
}

export function userOf({ id, name, lastName, username }: Person): Wire.User {
  return {
    userId: String(id),
    firstName: name,
    ...(lastName && { lastName }),
    ...(username && { nick: username }),
  };
}

export function chatOf({ chat, thread }: Place): Wire.Chat {
  if (thread) return { chatId: thread.id, type: "group" };
  const { id, type, title } = chat;
  return { chatId: String(id), type, ...(type !== "private" && { title }) };
}

export function messageOf(service: Service, place: Place, message: ChatMessage): Wire.Message {
  const { chat, thread } = place;
  const replied =
    message.replyToId === undefined ? undefined : service.world.message(chat, message.replyToId);
  const { parts = [], ...rest } = quotedOf(service, message);
  if (replied) parts.push({ type: "reply", payload: { message: quotedOf(service, replied) } });
  for (const forwarded of service.forwards.get(message) ?? []) {
    parts.push({ type: "forward", payload: { message: forwarded } });
  }
  if (message.buttons.length > 0) {
    const payload = message.buttons.map((row) => row.map(buttonOf));
    parts.push({ type: "inlineKeyboardMarkup", payload });
  }
  return {
    ...rest,
    chat: chatOf(place),
    ...(parts.length > 0 && { parts }),
    ...(message.editedAtMs !== undefined && { editedTimestamp: seconds(message.editedAtMs) }),
    ...(thread && {
      parent_topic: { chatId: String(chat.id), messageId: thread.rootId, type: "message" },
    }),
  };
}

export function quotedOf(service: Service, message: ChatMessage): Wire.QuotedMessage {
  const { files, text: written, entities } = message;
  const parts = files.map(filePartOf);
  const content: Pick<Wire.QuotedMessage, "text" | "format"> = {};
  const [first] = parts;
  if (first?.type === "file" && parts.length === 1 && written !== "") {
    const format = formatOfEntities(entities, 0);
    Object.assign(first.payload, { caption: written }, format && { format });
  } else {
    const addresses = files.map((file) => service.fileUrl(file.id));
    const text = [...addresses, written].filter((piece) => piece !== "").join(" ");
    const format = formatOfEntities(entities, text.length - written.length);
    Object.assign(content, text && { text }, format && { format });
  }
  for (const { userId } of mentionsIn(written)) {
    const person = service.world.person(userId);
    if (person) parts.push({ type: "mention", payload: userOf(person) });
  }
  return {
    msgId: String(message.id),
    from: userOf(message.from),
    timestamp: seconds(message.dateMs),
    ...content,
    ...(parts.length > 0 && { parts }),
  };
}

function filePartOf(file: ChatFile): Wire.Part {
  if (file.kind === "sticker") return { type: "sticker", payload: { fileId: file.id } };
  if (file.kind === "voice") return { type: "voice", payload: { fileId: file.id } };
  const type = mediaTypeOf(file);
  return { type: "file", payload: { fileId: file.id, ...(type && { type }) } };
}

function buttonOf({ text, data, url, style }: ChatButton): Wire.Button {
  return {
    text,
    ...(url === undefined ? { callbackData: data } : { url }),
    ...(style && { style: style as Wire.ButtonStyle }),
  };
}
