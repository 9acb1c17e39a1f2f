// The world's things as VK's objects.
import type {
  DocsDoc,
  MessagesAudioMessage,
  MessagesForeignMessage,
  MessagesMessage,
  MessagesMessageAttachment,
  PhotosPhoto,
  UsersUserFull,
} from "../../../generated/vk/models/index.js";
import { imageSize } from "../../../testing/files.js";
import type { ChatFile, ChatMessage, Person } from "../../../testing/model.js";
import type { Community } from "./community.js";
import { wireTextOf } from "./text.js";

export function seconds(timeMs: number): number {
  return Math.floor(timeMs / 1000);
}

export function userOf({ id, name, lastName = "", username }: Person): UsersUserFull {
  const names = { first_name: name, last_name: lastName, screen_name: username ?? `id${id}` };
  return { id: Number(id), ...names, can_access_closed: true, is_closed: false };
}

export function messageOf(community: Community, message: ChatMessage): MessagesMessage {
  const { world } = community;
  const { replyToId, editedAtMs, from } = message;
  const chat = world.chats.get(message.chatId)!;
  const quoted = replyToId === undefined ? undefined : world.message(chat, replyToId);
  return {
    ...quotedOf(community, message),
    version: 10_000_000 + Number(message.id),
    out: from.isBot ? 1 : 0,
    important: false,
    is_hidden: false,
    random_id: 0,
    fwd_messages: [],
    ...(quoted && { reply_message: quotedOf(community, quoted) }),
    ...(editedAtMs !== undefined && { update_time: seconds(editedAtMs) }),
    ...community.wireFields.get(message),
  };
}

/** A message as it stands inside a reply or a forward. */
export function quotedOf(
  community: Community,
  message: ChatMessage,
): MessagesForeignMessage & { id: number; peer_id: number } {
  return {
    id: community.idOf(message),
    conversation_message_id: Number(message.id),
    peer_id: Number(message.chatId),
    from_id: Number(message.from.id),
    date: seconds(message.dateMs),
    ...wireTextOf(message, community.world.bot),
    attachments: message.files.map((file) => attachmentOf(community, file)),
  };
}

function attachmentOf(community: Community, file: ChatFile): MessagesMessageAttachment {
  if (file.kind === "photo") return { type: "photo", photo: photoOf(community, file) };
  if (file.kind !== "voice") return { type: "doc", doc: documentOf(community, file) };
  return { type: "audio_message", audio_message: voiceOf(community, file) };
}

export function idsOf(
  community: Community,
  file: ChatFile,
): { id: number; owner_id: number; access_key: string } {
  const id = Number(file.id);
  return {
    id,
    owner_id: community.fileOwners.get(file) ?? -community.id,
    access_key: id.toString(16),
  };
}

function urlOf({ core }: Community, file: ChatFile): string {
  return `${core.origin}/file/${file.id}`;
}

export function photoOf(community: Community, file: ChatFile): PhotosPhoto {
  const size = imageSize(file.bytes) ?? { width: 604, height: 604 };
  return {
    ...idsOf(community, file),
    album_id: -3,
    date: seconds(community.world.nowMs()),
    has_tags: false,
    text: "",
    sizes: [{ type: "x", url: urlOf(community, file), ...size }],
  };
}

export function documentOf(community: Community, file: ChatFile): DocsDoc {
  return {
    ...idsOf(community, file),
    title: file.name,
    ext: /\.([^.]+)$/.exec(file.name)?.[1] ?? "",
    size: file.size,
    type: 8,
    date: seconds(community.world.nowMs()),
    url: urlOf(community, file),
  };
}

export function voiceOf(community: Community, file: ChatFile): MessagesAudioMessage {
  const url = urlOf(community, file);
  return { ...idsOf(community, file), duration: 1, waveform: [0], link_ogg: url, link_mp3: url };
}
