import { createHash } from "node:crypto";
import type { MessagesMessage, Update } from "../../../generated/vk/models/index.js";
import { apiVersion } from "../../../generated/vk/tables.js";
import type { UserEvent } from "../../../testing/dialect.js";
import type { Chat, ChatButton, ChatMessage, Person } from "../../../testing/model.js";
import { readPayload } from "../content/payload.js";
import { langIdOf } from "../dispatch/languages.js";
import type { Community } from "./community.js";
import { messageOf } from "./render.js";

/** An event as a test writes it. The emulator fills in the rest of the envelope. */
export type RawUpdate = Pick<Update, "type" | "object"> & Partial<Update>;

type Of<Type> = UserEvent & { readonly type: Type };

/** The fewest attachments with which VK has been seen to crop a message. */
const CROPPED_FROM = 4;
const BUTTON_ACTIONS = ["text", "vkpay", "open_app", "location", "open_link", "callback"];
const SOMEWHERE = { type: "point", coordinates: { latitude: 59.9357, longitude: 30.3259 } };

export function push(community: Community, update: RawUpdate, chat?: Chat): void {
  const build = (id: number): Update => ({
    group_id: community.id,
    event_id: createHash("sha1").update(`${community.id}:${id}`).digest("hex"),
    v: apiVersion,
    ...update,
  });
  community.core.updates.push(build, { orderKey: String(chat?.id ?? "") });
}

/** Tells of the community's own message or edit, where that is turned on. Group chats never do. */
export function echo(
  community: Community,
  type: "message_reply" | "message_edit",
  message: ChatMessage,
): void {
  const chat = community.world.chats.get(message.chatId);
  if (chat?.type !== "private" || !community.subscriptions.wants(type)) return;
  push(community, { type, object: messageOf(community, message) }, chat);
}

/** Tells the bot of a user's act, if VK would. */
export function notify(community: Community, event: UserEvent): void {
  const update = updateFor(community, event);
  const isHeard = community.world.isIn(event.chat, -community.id);
  if (update === undefined || !isHeard) return;
  if (community.core.isInProcess || community.subscriptions.wants(update.type)) {
    push(community, update, event.chat);
  }
}

function updateFor(community: Community, event: UserEvent): RawUpdate | undefined {
  const { chat, user } = event;
  switch (event.type) {
    case "message":
      return written(community, event);
    case "press":
      return pressed(community, event);
    case "join":
    case "leave": {
      const byLink = event.member.id === user.id && event.type === "join";
      const type = event.type === "join" ? "chat_invite_user" : "chat_kick_user";
      const action = byLink
        ? { type: `${type}_by_link` }
        : { type, member_id: Number(event.member.id) };
      community.wireFields.set(event.message, { action });
      return newMessage(user, messageOf(community, event.message));
    }
    case "edit":
      if (chat.type !== "private") return undefined;
      return { type: "message_edit", object: messageOf(community, event.message) };
    case "block":
      return { type: "message_deny", object: { user_id: user.id } };
    case "unblock":
      return { type: "message_allow", object: { user_id: user.id, key: "" } };
    default:
      return undefined;
  }
}

function written(
  community: Community,
  { chat, user, message, button, fields }: Of<"message">,
): RawUpdate | undefined {
  const { world, id } = community;
  for (const file of message.files) community.fileOwners.set(file, Number(user.id));
  const payload = button && payloadOf(community, button);
  const isLabel = button?.kind === "text" && chat.type !== "private";
  community.wireFields.set(message, {
    ...(payload !== undefined && { payload }),
    ...(isLabel && { text: `[club${id}|@${world.bot.username}] ${message.text}` }),
    ...(button?.kind === "location" && { geo: SOMEWHERE }),
    ...fields,
  });
  const wire = messageOf(community, message);
  const isAddressed =
    button !== undefined ||
    wire.reply_message?.from_id === -id ||
    new RegExp(`\\[(club|public)${id}\\|`).test(wire.text);
  if (chat.type !== "private" && !isAddressed && !world.isAdmin(chat, -id)) return undefined;
  const { attachments = [] } = wire;
  if (attachments.length < CROPPED_FROM) return newMessage(user, wire);
  return newMessage(user, { ...wire, attachments: attachments.slice(0, 1), is_cropped: true });
}

function newMessage(user: Person, message: MessagesMessage): RawUpdate {
  const abilities = { keyboard: true, inline_keyboard: true, carousel: true };
  const client_info = {
    button_actions: BUTTON_ACTIONS,
    ...abilities,
    lang_id: langIdOf(user.languageCode),
  };
  return { type: "message_new", object: { message, client_info } };
}

function pressed(community: Community, { chat, user, button, message }: Of<"press">): RawUpdate {
  const { world } = community;
  const event_id = (0xe000_0000_0000 + world.serial("press")).toString(16);
  community.presses.set(event_id, { chat, userId: Number(user.id), atMs: world.nowMs() });
  const payload = payloadOf(community, button);
  const object = {
    user_id: user.id,
    peer_id: chat.id,
    event_id,
    ...(payload !== undefined && { payload: readPayload(payload).value }),
    ...(message && { conversation_message_id: message.id }),
  };
  return { type: "message_event", object };
}

function payloadOf({ actions }: Community, button: ChatButton): string | undefined {
  return (actions.get(button) as { payload?: string } | undefined)?.payload;
}
