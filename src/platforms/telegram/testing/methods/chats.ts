import type { ChatFullInfo } from "../../../../generated/telegram/models/index.js";
import { methodSchemas } from "../../../../generated/telegram/schemas/index.js";
import type { Chat, Person, Role } from "../../../../testing/model.js";
import { sampleOf } from "../../../../testing/sample.js";
import { announceMember } from "../events.js";
import { compact, toChat, toMember, toMessage } from "../objects.js";
import { badRequest } from "../refusals.js";
import type { Handlers, Service } from "../service.js";

const DEFAULT_TOPIC_COLOR = 0x6fb9f0;

interface Target {
  readonly chat_id: number | string;
  readonly user_id: number;
}

function personOf({ world }: Service, id: number): Person {
  const person = world.person(id);
  if (!person) throw badRequest("user not found");
  return person;
}

/** A group or channel in which the bot is an administrator. */
function managed(service: Service, chatId: number | string, toDo: string): Chat {
  const chat = service.chat(chatId);
  if (chat.type === "private") throw badRequest(`can't ${toDo} in a private chat`);
  if (!service.isAdmin(chat)) throw badRequest(`not enough rights to ${toDo}`);
  return chat;
}

/** Gives a member the role that `decide` picks from the present one. */
function changeRole(
  service: Service,
  target: Target,
  decide: (role: Role) => Role,
  rights?: object,
): true {
  const { world } = service;
  const chat = managed(service, target.chat_id, "restrict/unrestrict chat member");
  const person = personOf(service, target.user_id);
  const role = world.roleOf(chat, person.id) ?? "left";
  if (person.isBot) throw badRequest("can't restrict self");
  if (role === "owner") throw badRequest("can't remove chat owner");
  const next = decide(role);
  const before = toMember(service, chat, person, role);
  if (rights) service.rights.set(`${chat.id}:${person.id}`, rights);
  world.setRole(chat, person.id, next);
  if (next !== role) {
    world.emit({ type: "notice", chatId: chat.id, text: `the bot makes ${person.name}: ${next}` });
  }
  announceMember(service, chat, world.bot, before, toMember(service, chat, person, next));
  return true;
}

function unlessAdmin(role: Role, next: Role): Role {
  if (role === "admin") throw badRequest("user is an administrator of the chat");
  return next;
}

export const chats: Handlers = {
  getChat(service, { chat_id }) {
    const chat = service.chat(chat_id);
    const pinned = chat.messages.findLast((message) => message.pinned);
    return compact({
      ...(sampleOf(methodSchemas.getChat.result) as ChatFullInfo),
      ...toChat(service, chat),
      description: chat.description,
      pinned_message: pinned && toMessage(service, pinned, true),
    });
  },

  getChatMember(service, { chat_id, user_id }) {
    const chat = service.chat(chat_id);
    return toMember(service, chat, personOf(service, user_id), service.world.roleOf(chat, user_id));
  },

  getChatAdministrators(service, { chat_id }) {
    const chat = service.chat(chat_id);
    if (chat.type === "private")
      throw badRequest("there are no administrators in the private chat");
    return chat.members
      .filter(({ userId }) => service.world.isAdmin(chat, userId))
      .map(({ userId, role }) => toMember(service, chat, personOf(service, Number(userId)), role));
  },

  getChatMemberCount(service, { chat_id }) {
    const chat = service.chat(chat_id);
    return chat.members.filter(({ userId }) => service.world.isIn(chat, userId)).length;
  },

  leaveChat(service, { chat_id }) {
    const { world } = service;
    const chat = service.chat(chat_id);
    if (chat.type === "private") throw badRequest("can't leave private chats");
    const before = toMember(service, chat, world.bot, world.roleOf(chat, world.bot.id));
    world.setRole(chat, world.bot.id, "left");
    world.emit({ type: "notice", chatId: chat.id, text: "the bot leaves" });
    announceMember(service, chat, world.bot, before, toMember(service, chat, world.bot, "left"));
    return true;
  },

  banChatMember: (service, params) =>
    changeRole(service, params, (role) => unlessAdmin(role, "banned")),

  // Without only_if_banned, this also removes someone who is in the chat.
  unbanChatMember: (service, params) =>
    changeRole(service, params, (role) =>
      params.only_if_banned && role !== "banned" ? role : unlessAdmin(role, "left"),
    ),

  restrictChatMember(service, params) {
    const { permissions, until_date = 0 } = params;
    const decide = (role: Role): Role => {
      if (role === "left" || role === "banned") return role;
      return unlessAdmin(role, permissions.can_send_messages ? "member" : "restricted");
    };
    return changeRole(service, params, decide, { ...permissions, until_date });
  },

  promoteChatMember(service, { chat_id, user_id, ...rights }) {
    const decide = (role: Role): Role => {
      if (role === "left" || role === "banned") throw badRequest("USER_NOT_PARTICIPANT");
      return Object.values(rights).includes(true) ? "admin" : "member";
    };
    return changeRole(service, { chat_id, user_id }, decide, rights);
  },

  createForumTopic(
    service,
    { chat_id, name, icon_color = DEFAULT_TOPIC_COLOR, icon_custom_emoji_id },
  ) {
    const { id } = service.chat(chat_id);
    // The General topic is number 1.
    const message_thread_id = 1 + service.world.serial(`topic ${id}`);
    return compact({ message_thread_id, name, icon_color, icon_custom_emoji_id });
  },

  setChatTitle(service, { chat_id, title }) {
    service.world.updateChat(managed(service, chat_id, "change chat title"), { title });
    return true;
  },

  setChatDescription(service, { chat_id, description }) {
    service.world.updateChat(managed(service, chat_id, "set chat description"), { description });
    return true;
  },
};
