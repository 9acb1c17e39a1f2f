// What users do, as the updates that Telegram would send.
import { isDeepStrictEqual } from "node:util";
import type * as Api from "../../../generated/telegram/models/index.js";
import type { UserEvent } from "../../../testing/dialect.js";
import type { Chat, ChatMessage, Person } from "../../../testing/model.js";
import { seconds, toChat, toMember, toMessage, toUser } from "./objects.js";
import type { Service } from "./service.js";
import { fromSpans, withDetected } from "./text.js";

type Of<Type> = UserEvent & { readonly type: Type };

/** Who stands in `from` when a chat writes in a group. */
const CHANNEL_BOT = { id: 136817688, is_bot: true, first_name: "Channel", username: "Channel_Bot" };
const GROUP_BOT = {
  id: 1087968824,
  is_bot: true,
  first_name: "Group",
  username: "GroupAnonymousBot",
};

export function notify(service: Service, event: UserEvent): void {
  const { world } = service;
  const { chat, user } = event;
  switch (event.type) {
    case "message":
      service.detailsOf(event.message).fields = {
        ...sharedBy(event),
        ...senderOf(service, event),
        ...event.fields,
      };
      return deliver(service, chat, event.message, "", event.button !== undefined);
    case "edit":
      return deliver(service, chat, event.message, "edited_");
    case "delete":
      // Telegram does not tell a bot about deletions.
      return;
    case "press":
      return press(service, event);
    case "stop": {
      const { id, topicId } = event.draft;
      const stopped = {
        chat: toChat(service, chat),
        ...(topicId !== undefined && { message_thread_id: Number(topicId) }),
        draft_id: Number(id),
      };
      return service.push({ stopped_message_generation: stopped }, `chat:${chat.id}`);
    }
    case "join":
    case "leave":
      return move(service, event);
    case "block":
    case "unblock": {
      const present = toMember(service, chat, world.bot, "member");
      const absent = toMember(service, chat, world.bot, "banned");
      if (event.type === "block") return announceMember(service, chat, user, present, absent);
      return announceMember(service, chat, user, absent, present);
    }
  }
}

function sharedBy({ button, user }: Of<"message">): Partial<Api.Message> {
  if (button?.kind === "location") return { location: { latitude: 51.4779, longitude: -0.0015 } };
  if (button?.kind !== "contact") return {};
  const contact = { phone_number: "+15555550100", first_name: user.name, user_id: Number(user.id) };
  return { contact };
}

/** A user writes as the `sender_chat` that a test gives, and an anonymous admin as the group. */
function senderOf(service: Service, { chat, user, fields }: Of<"message">): Partial<Api.Message> {
  if (chat.type !== "group") return {};
  const rights: { is_anonymous?: boolean } = service.rights.get(`${chat.id}:${user.id}`) ?? {};
  const isAnonymous = rights.is_anonymous && service.world.isAdmin(chat, user.id);
  const given = fields?.sender_chat as Api.Chat | undefined;
  const sender_chat = given ?? (isAnonymous ? toChat(service, chat) : undefined);
  if (!sender_chat) return {};
  return { sender_chat, from: sender_chat.id === chat.id ? GROUP_BOT : CHANNEL_BOT };
}

function deliver(
  service: Service,
  chat: Chat,
  message: ChatMessage,
  prefix: "" | "edited_",
  isPress = false,
): void {
  const entities = fromSpans(service, message.entities);
  service.detailsOf(message).entities = withDetected({ text: message.text, entities }).entities;
  if (!isShownToBot(service, chat, message, isPress)) return;
  const kind = prefix + (chat.type === "channel" ? "channel_post" : "message");
  service.push({ [kind]: toMessage(service, message) }, `chat:${chat.id}`);
}

/** In privacy mode, a bot that is no administrator gets only its commands and replies to it. */
function isShownToBot(
  service: Service,
  chat: Chat,
  { text, replyToId }: ChatMessage,
  isPress: boolean,
): boolean {
  const { world } = service;
  if (!world.isIn(chat, world.bot.id)) return false;
  if (chat.type !== "group" || service.isAdmin(chat)) return true;
  // In a group, apps send a press on the reply keyboard as a reply to the bot.
  if (isPress) return true;
  if (replyToId !== undefined && world.message(chat, replyToId)?.from.isBot) return true;
  const command = /^\/\w+(?:@(\w+))?/.exec(text.toLowerCase());
  return !!command && [undefined, world.bot.username?.toLowerCase()].includes(command[1]);
}

function press(service: Service, { chat, user, button, message }: Of<"press">): void {
  const { world } = service;
  const id = String(4_000_000_000 + world.serial("query"));
  service.queries.set(id, { chatId: chat.id, userId: user.id, atMs: world.nowMs() });
  const callback_query = {
    id,
    from: toUser(user),
    ...(message && { message: toMessage(service, message) }),
    chat_instance: String(chat.id),
    data: button.data ?? "",
  };
  service.push({ callback_query }, `callback:${user.id}`);
}

function move(service: Service, event: Of<"join" | "leave">): void {
  const { chat, user, member, oldRole, message } = event;
  const { world } = service;
  const joins = event.type === "join";
  const wasKicked = member.isBot && service.kickedFrom.delete(chat);
  if (member.isBot && !joins) service.kickedFrom.add(chat);
  const before = toMember(service, chat, member, wasKicked ? "banned" : oldRole);
  const role = joins ? "member" : member.isBot ? "banned" : "left";
  announceMember(service, chat, user, before, toMember(service, chat, member, role));

  service.detailsOf(message).fields = joins
    ? { new_chat_members: [toUser(member)] }
    : { left_chat_member: toUser(member) };
  if (chat.type === "group" && (member.isBot || world.isIn(chat, world.bot.id))) {
    service.push({ message: toMessage(service, message) }, `chat:${chat.id}`);
  }
}

/** A bot hears of changes to itself, and as an administrator of those to others. */
export function announceMember(
  service: Service,
  chat: Chat,
  by: Person,
  before: Api.ChatMember,
  after: Api.ChatMember,
): void {
  if (isDeepStrictEqual(before, after)) return;
  const change = {
    chat: toChat(service, chat),
    from: toUser(by),
    date: seconds(service.world.nowMs()),
    old_chat_member: before,
    new_chat_member: after,
  };
  if (after.user.is_bot) service.push({ my_chat_member: change }, `my:${chat.id}`);
  else if (service.isAdmin(chat)) service.push({ chat_member: change }, `member:${after.user.id}`);
}

interface RawEvent {
  readonly id?: string;
  readonly from?: Api.User;
  readonly chat?: Api.Chat;
  readonly message?: { readonly chat?: Api.Chat };
}

/** Queues a test's own update. Its user and chat join the world, so that the bot can answer. */
export function pushRaw(service: Service, raw: object): void {
  const { world } = service;
  const { update_id: _, ...update } = raw as Api.Update;
  const [kind, event] = (Object.entries(update)[0] ?? []) as [string?, RawEvent?];
  const { from, id } = event ?? {};
  const chat = event?.chat ?? event?.message?.chat;
  if (from && !world.person(from.id)) {
    const { first_name: name, last_name: lastName, username, language_code: languageCode } = from;
    world.addUser({ id: from.id, name, lastName, username, languageCode });
  }
  const known = chat && world.chats.get(chat.id);
  if (known?.type === "private" && !known.started) world.updateChat(known, { started: true });
  else if (chat && !known && chat.type === "private") {
    world.addUser({ id: chat.id, name: chat.first_name ?? "User" }, true);
  } else if (chat && !known) {
    const type = chat.type === "channel" ? "channel" : "group";
    world.setRole(world.addGroup(chat.title ?? "Group", type, chat.id), world.bot.id, "admin");
  }
  if (kind === "callback_query" && id !== undefined && from) {
    service.queries.set(id, { chatId: chat?.id ?? from.id, userId: from.id, atMs: world.nowMs() });
  }
  world.emit({ type: "notice", chatId: chat?.id, text: `update: ${kind}` });
  service.push(update, `chat:${chat?.id ?? from?.id}`);
}
