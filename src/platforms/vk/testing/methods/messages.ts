import type { MessagesMessage } from "../../../../generated/vk/models/index.js";
import type { ChatMessage } from "../../../../testing/model.js";
import type { Community, Handlers } from "../community.js";
import { refusal } from "../refusals.js";
import { messageOf } from "../render.js";
import { REVISABLE_MS } from "./send.js";

const ANSWERABLE_MS = 60_000;

interface Selection {
  readonly peer_id?: number | undefined;
  readonly cmids?: readonly number[] | undefined;
  readonly message_ids?: readonly number[] | undefined;
}

/** Those that are not found are left out. */
function select(community: Community, { peer_id, cmids, message_ids }: Selection): ChatMessage[] {
  const found =
    cmids?.map((number) => community.world.message(community.chat(peer_id), number)) ??
    message_ids?.map((id) => community.messageById(id));
  if (found === undefined) throw refusal(100, "message_ids or cmids is undefined");
  return found.filter((message) => message !== undefined);
}

function listOf(
  community: Community,
  messages: readonly ChatMessage[],
): { count: number; items: MessagesMessage[] } {
  return {
    count: messages.length,
    items: messages.map((message) => messageOf(community, message)),
  };
}

export const messageMethods: Handlers = {
  "messages.getById": (community, params) => listOf(community, select(community, params)),

  "messages.getByConversationMessageId": (
    community,
    { peer_id, conversation_message_ids: cmids },
  ) => listOf(community, select(community, { peer_id, cmids })),

  "messages.getHistory"(community, { peer_id, user_id, offset = 0, count = 20, rev }) {
    const chat = community.chat(peer_id ?? user_id);
    if (chat.type !== "private" && !community.owns(chat)) throw refusal(15);
    const ordered = rev ? chat.messages : chat.messages.toReversed();
    return { ...listOf(community, ordered.slice(offset, offset + count)), count: ordered.length };
  },

  "messages.delete"(community, params) {
    const { world } = community;
    const messages = select(community, params);
    if (messages.length === 0) throw refusal(15, "message can not be found");
    for (const { from, chatId, dateMs } of params.delete_for_all ? messages : []) {
      const isAllowed = from.isBot || world.isAdmin(world.chats.get(chatId)!, -community.id);
      if (!isAllowed || world.nowMs() - dateMs >= REVISABLE_MS) throw refusal(924);
    }
    return messages.map((message) => {
      // Otherwise it goes only from the community's own side, which no user sees.
      if (params.delete_for_all) world.deleteMessage(message);
      const ids = {
        message_id: community.idOf(message),
        conversation_message_id: Number(message.id),
      };
      return { peer_id: Number(message.chatId), ...ids, response: 1 };
    });
  },

  "messages.pin"(community, params) {
    const chat = community.administeredChat(params.peer_id);
    const message = community.message(chat, params);
    for (const other of chat.messages) if (other.pinned) community.world.setPinned(other, false);
    community.world.setPinned(message, true);
    return { ...messageOf(community, message), out: message.from.isBot };
  },

  "messages.unpin"(community, { peer_id }) {
    const { messages } = community.administeredChat(peer_id);
    for (const message of messages) if (message.pinned) community.world.setPinned(message, false);
    return 1;
  },

  "messages.setActivity"(community, { peer_id, user_id, type = "typing" }) {
    const { id: chatId } = community.writableChat(peer_id ?? user_id);
    community.world.emit({ type: "action", chatId, action: type });
    return 1;
  },

  "messages.sendMessageEventAnswer"(
    { presses, world },
    { event_id, user_id, peer_id, event_data: data },
  ) {
    const press = presses.get(event_id);
    const isTheirs = press?.userId === user_id && press.chat.id === peer_id;
    if (!isTheirs || world.nowMs() - press.atMs > ANSWERABLE_MS)
      throw refusal(100, "invalid event_id");
    presses.delete(event_id);
    const text = data?.type === "show_snackbar" ? data.text : "";
    const app = data?.type === "open_app" ? `https://vk.ru/app${data.app_id}` : undefined;
    const url = data?.type === "open_link" ? data.link : app;
    const toast = { chatId: peer_id, userId: user_id, text, alert: false, ...(url && { url }) };
    world.emit({ type: "toast", toast });
    return 1;
  },
};
