import type {
  MessagesEditParams,
  MessagesSendParams,
} from "../../../../generated/vk/methods/index.js";
import type {
  MessagesMessage,
  MessagesSendUserIdsResponseItem,
} from "../../../../generated/vk/models/index.js";
import type { Chat, ChatButton, ChatFile, ChatMessage } from "../../../../testing/model.js";
import { Refusal } from "../../../../testing/wire.js";
import type { MessageEdit } from "../../../../testing/world.js";
import { parseAttachment } from "../../content/attachments.js";
import { CHAT_PEER_OFFSET } from "../../content/peer.js";
import type { Community, Handlers } from "../community.js";
import { echo } from "../events.js";
import { readCarousel, readKeyboard } from "../keyboards.js";
import { refusal } from "../refusals.js";
import { idsOf, quotedOf } from "../render.js";
import { readText } from "../text.js";

const HOUR_MS = 3_600_000;
/** How long a message can be edited, or deleted for everyone. */
export const REVISABLE_MS = 24 * HOUR_MS;
const REMEMBERED_SENDS = 100;
const MAX_ATTACHMENTS = 10;

interface Content {
  readonly shown: MessageEdit;
  readonly wire: Partial<MessagesMessage>;
  /** The rows of a keyboard that is not inline. */
  readonly replyRows: ChatButton[][] | undefined;
}

function contentOf(
  community: Community,
  params: MessagesSendParams | MessagesEditParams,
  forwards: readonly ChatMessage[],
): Content {
  const { template, lat: latitude, long: longitude } = params;
  const keyboard = params.keyboard as MessagesMessage["keyboard"];
  const { sticker_id: sticker, payload } = params as MessagesSendParams;
  const source = String(params.message ?? "");
  if (template && keyboard) throw refusal(100, "keyboard and template cannot go together");
  const rows = keyboard && readKeyboard(community, keyboard);
  const cards = template && readCarousel(community, template);
  const { files, others } = attachmentsOf(community, params.attachment);
  const notes = [
    ...others.map((name) => `attachment ${name}`),
    ...forwards.map(({ text }) => `forwarded: ${text || "(a file)"}`),
    ...(sticker === undefined ? [] : [`sticker ${sticker}`]),
    ...(latitude === undefined ? [] : [`location ${latitude}, ${longitude}`]),
  ];
  if (source.trim() === "" && (template || files.length + notes.length === 0)) {
    throw refusal(100, "message is empty or invalid");
  }
  if (template)
    notes.push(
      `carousel: ${template.elements.map((card) => card.title ?? "(a photo)").join(" / ")}`,
    );
  const buttons = cards ?? (keyboard?.inline ? rows : undefined) ?? [];
  return {
    shown: {
      ...readText(source, params.format_data),
      files,
      buttons,
      note: notes.join("; ") || undefined,
    },
    wire: {
      ...(payload !== undefined && { payload }),
      ...(keyboard?.inline && { keyboard: { ...keyboard, author_id: -community.id } }),
      ...(forwards.length > 0 && {
        fwd_messages: forwards.map((each) => quotedOf(community, each)),
      }),
    },
    replyRows: keyboard?.inline ? undefined : rows,
  };
}

/** What the emulator has no file for, such as a wall post, is taken on trust. */
function attachmentsOf(
  community: Community,
  given: MessagesSendParams["attachment"],
): { files: ChatFile[]; others: string[] } {
  const names = String(given ?? "")
    .split(",")
    .filter(Boolean);
  if (names.length > MAX_ATTACHMENTS) throw refusal(100, `over ${MAX_ATTACHMENTS} attachments`);
  const files: ChatFile[] = [];
  const others: string[] = [];
  for (const name of names) {
    const ids = parseAttachment(name);
    if (ids === undefined) throw refusal(100, `attachment ${name} is invalid`);
    const file = community.world.files.get(String(ids.id));
    const isOfType = (ids.type === "photo") === (file?.kind === "photo");
    if (file && isOfType && idsOf(community, file).owner_id === ids.owner_id) files.push(file);
    else others.push(name);
  }
  return { files, others };
}

/** The messages that a send quotes or forwards. */
function citedBy(
  community: Community,
  params: MessagesSendParams,
): { reply?: ChatMessage; forwards: ChatMessage[] } {
  const { reply_to: replyTo, forward, forward_messages: forwardedIds } = params;
  if (replyTo) {
    const reply = community.messageById(replyTo);
    // As when `reply_to` is given a conversation_message_id.
    if (reply === undefined) throw refusal(10);
    return { reply, forwards: [] };
  }
  const numbers = forward?.conversation_message_ids ?? forward?.cmids ?? [];
  const cited = [
    ...numbers.map((number) => community.world.message(community.chat(forward?.peer_id), number)),
    ...(forward?.message_ids ?? forwardedIds ?? []).map((id) => community.messageById(id)),
  ];
  if (!cited.every((message) => message !== undefined))
    throw refusal(100, "forwarded message not found");
  if (!forward?.is_reply) return { forwards: cited };
  if (cited.length !== 1) throw refusal(100, "a reply must name exactly one message");
  return { reply: cited[0], forwards: [] };
}

function showKeyboard(
  { world }: Community,
  chat: Chat,
  { replyRows: rows }: Content,
  given: unknown,
): void {
  if (rows === undefined) return;
  const oneTime = Boolean((given as { one_time?: boolean }).one_time);
  world.setKeyboard(chat, rows.length > 0 ? { rows, oneTime } : undefined);
}

/** Checks the message once, and gives the function that sends it to a peer. */
function sender(
  community: Community,
  params: MessagesSendParams,
): (peerId: number | undefined) => ChatMessage {
  const { world } = community;
  const { random_id } = params;
  if (random_id === undefined) throw refusal(100, "random_id is a required parameter");
  const { reply, forwards } = citedBy(community, params);
  const content = contentOf(community, params, forwards);
  return (peerId) => {
    const chat = community.writableChat(peerId);
    if (reply && reply.chatId !== chat.id)
      throw refusal(100, "cannot reply to a message of another conversation");
    const sends = community.sends.get(chat) ?? new Map<number, ChatMessage>();
    const twin = sends.get(random_id);
    if (twin && world.nowMs() - twin.dateMs < HOUR_MS) return twin;

    const message = world.addMessage(chat, {
      ...content.shown,
      from: world.bot,
      ...(reply && { replyToId: reply.id }),
      ...(forwards[0] && { forwardedFrom: forwards[0].from }),
    });
    if (random_id !== 0) community.sends.set(chat, sends.set(random_id, message));
    if (sends.size > REMEMBERED_SENDS) sends.delete(sends.keys().next().value!);
    community.wireFields.set(message, { ...content.wire, random_id });
    showKeyboard(community, chat, content, params.keyboard);
    echo(community, "message_reply", message);
    return message;
  };
}

function peerOf(
  { world }: Community,
  { peer_id, user_id, chat_id, domain }: MessagesSendParams,
): number | undefined {
  if (chat_id !== undefined) return peer_id ?? CHAT_PEER_OFFSET + chat_id;
  const named = domain && [...world.users.values()].find(({ username }) => username === domain);
  return peer_id ?? user_id ?? (named ? Number(named.id) : undefined);
}

export const sendMethods: Handlers = {
  "messages.send"(community, params) {
    const sendTo = sender(community, params);
    if (params.peer_ids === undefined) return community.idOf(sendTo(peerOf(community, params)));
    return params.peer_ids.map((peer_id): MessagesSendUserIdsResponseItem => {
      try {
        const message = sendTo(peer_id);
        return {
          peer_id,
          message_id: community.idOf(message),
          conversation_message_id: Number(message.id),
        };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        community.note(`messages.send to ${peer_id} failed with ${error.code}: ${error.message}`);
        return { peer_id, error: { code: error.code, description: error.message } };
      }
    });
  },

  // An edit replaces the whole message: what it leaves out, such as the keyboard, is gone.
  "messages.edit"(community, params) {
    const { world, wireFields } = community;
    const chat = community.chat(params.peer_id);
    const message = community.message(chat, params);
    if (!message.from.isBot) throw refusal(15, "a community edits only its own messages");
    if (message.files.some(({ kind }) => kind === "voice")) throw refusal(920);
    if (world.nowMs() - message.dateMs >= REVISABLE_MS) throw refusal(909);
    const content = contentOf(community, params, []);
    wireFields.set(message, { ...content.wire, random_id: wireFields.get(message)?.random_id });
    world.editMessage(message, content.shown);
    showKeyboard(community, chat, content, params.keyboard);
    echo(community, "message_edit", message);
    return 1;
  },
};
