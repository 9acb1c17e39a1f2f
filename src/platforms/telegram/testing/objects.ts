// The world's users, chats and messages as the Bot API's objects.
import type * as Api from "../../../generated/telegram/models/index.js";
import {
  ChatMemberAdministratorSchema,
  ChatMemberRestrictedSchema,
} from "../../../generated/telegram/schemas/index.js";
import { imageSize } from "../../../testing/files.js";
import type { Chat, ChatFile, ChatMessage, Person, Role } from "../../../testing/model.js";
import { sampleOf } from "../../../testing/sample.js";
import type { Service } from "./service.js";

export function seconds(timeMs: number): number {
  return Math.floor(timeMs / 1000);
}

/** Drops what is `undefined`, as JSON would: in process, updates never pass through JSON. */
export function compact<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter((entry) => entry[1] !== undefined)) as T;
}

export function toUser(person: Person): Api.User {
  return compact({
    id: Number(person.id),
    is_bot: person.isBot,
    first_name: person.name,
    last_name: person.lastName,
    username: person.username,
    language_code: person.languageCode,
  });
}

export function toChat({ world }: Service, chat: Chat): Api.Chat {
  const id = Number(chat.id);
  const user = world.users.get(chat.id);
  if (!user) {
    const type = chat.type === "group" ? "supergroup" : "channel";
    return compact({ id, type, title: chat.title, username: chat.username });
  }
  const { name: first_name, lastName: last_name, username } = user;
  return compact({ id, type: "private", first_name, last_name, username });
}

export function toMember(
  service: Service,
  chat: Chat,
  person: Person,
  role: Role | undefined,
): Api.ChatMember {
  const user = toUser(person);
  const rights = service.rights.get(`${chat.id}:${person.id}`);
  // Every right is on in a sample. Once some have been set, those left out are off.
  const withRights = (sample: unknown): object =>
    Object.fromEntries(
      Object.entries(sample as object).map(([name, value]) => [
        name,
        name.startsWith("can_") ? rights === undefined : value,
      ]),
    );
  switch (role) {
    case "owner":
      return { status: "creator", user, is_anonymous: false };
    case "admin": {
      const own = { is_anonymous: false, can_manage_chat: true, can_be_edited: !!rights };
      const member = {
        ...withRights(sampleOf(ChatMemberAdministratorSchema)),
        ...own,
        ...rights,
        user,
      };
      return member as Api.ChatMemberAdministrator;
    }
    case "restricted": {
      const member = {
        ...withRights(sampleOf(ChatMemberRestrictedSchema)),
        until_date: 0,
        ...rights,
        user,
      };
      return member as Api.ChatMemberRestricted;
    }
    case "member":
      return { status: "member", user };
    case "banned":
      return { status: "kicked", user, until_date: 0 };
    default:
      return { status: "left", user };
  }
}

export function toMessage(service: Service, message: ChatMessage, isNested = false): Api.Message {
  const chat = service.world.chats.get(message.chatId) as Chat;
  const { entities = [], markup, fields } = service.detailsOf(message);
  const [file] = message.files;
  const { replyToId, topicId, editedAtMs } = message;
  const text = fields?.rich_message ? "" : message.text;
  const replied =
    replyToId === undefined || isNested ? undefined : service.world.message(chat, replyToId);
  const styles = entities.length > 0 ? entities : undefined;
  return compact({
    message_id: Number(message.id),
    ...(chat.type === "channel"
      ? { sender_chat: toChat(service, chat) }
      : { from: toUser(message.from) }),
    chat: toChat(service, chat),
    date: seconds(message.dateMs),
    edit_date: editedAtMs && seconds(editedAtMs),
    ...(topicId !== undefined && { message_thread_id: Number(topicId), is_topic_message: true }),
    media_group_id: message.albumId,
    reply_to_message: replied && toMessage(service, replied, true),
    ...(file && toMedia(file)),
    ...(text && (file ? { caption: text, caption_entities: styles } : { text, entities: styles })),
    reply_markup: markup,
    ...fields,
  }) as Api.Message;
}

export function toFile({ id, size }: ChatFile): Api.File {
  return { file_id: id, file_unique_id: `unique-${id}`, ...(size > 0 && { file_size: size }) };
}

function toMedia(file: ChatFile): Partial<Api.Message> {
  const base = toFile(file);
  const named = { ...base, file_name: file.name, mime_type: file.mimeType };
  const size = imageSize(file.bytes) ?? { width: 320, height: 240 };
  const duration = 1;
  switch (file.kind) {
    case "photo":
      return { photo: [{ ...base, ...size }] };
    case "video":
      return { video: { ...named, ...size, duration } };
    case "animation":
      return { animation: { ...named, ...size, duration }, document: named };
    case "audio":
      return { audio: { ...named, duration } };
    case "voice":
      return { voice: { ...base, mime_type: file.mimeType, duration } };
    case "video_note":
      return { video_note: { ...base, length: 240, duration } };
    case "sticker":
      return {
        sticker: { ...base, ...size, type: "regular", is_animated: false, is_video: false },
      };
    default:
      return { document: named };
  }
}
