import type { AddMemberFailure } from "../../../../generated/vkteams/models/index.js";
import type { Chat, Member } from "../../../../testing/model.js";
import { Refusal, Upload } from "../../../../testing/wire.js";
import { seconds, userOf } from "../render.js";
import type { Handlers, Service } from "../service.js";
import { missing } from "./messages.js";

const MEMBERS_PER_PAGE = 50;

function membersOf(chat: Chat): Member[] {
  return chat.members.filter(({ role }) => role !== "left" && role !== "banned");
}

function pageOf<Item>(
  service: Service,
  all: readonly Item[],
  cursor: string | undefined,
  defaultSize: number,
): { items: Item[]; next: { cursor?: string } } {
  const found = /^(\d+)-([1-9]\d*)$/.exec(cursor ?? `0-${defaultSize}`);
  if (found === null) throw service.refusal("Bad request", `"${cursor}" is not a cursor`);
  const [start, size] = [Number(found[1]), Number(found[2])];
  const end = start + size;
  return {
    items: all.slice(start, end),
    next: end < all.length ? { cursor: `${end}-${size}` } : {},
  };
}

function pin(service: Service, chatId: string, msgId: string, pinned: boolean): object {
  service.world.setPinned(service.message({ chat: service.administered(chatId) }, msgId), pinned);
  return {};
}

function removable(service: Service, chat: Chat, userId: string): string {
  if (service.world.roleOf(chat, service.user(userId).id) !== "owner") return userId;
  throw service.refusal("Permission denied", `${userId} owns "${chat.title}"`);
}

export const chatMethods: Handlers = {
  getMe({ world: { bot } }) {
    return { userId: String(bot.id), nick: bot.username ?? "", firstName: bot.name };
  },

  getChatInfo(service, { chatId }) {
    const { chat, thread } = service.place(chatId);
    if (thread) throw service.refusal("Bad request", `${chatId} is a thread`);
    if (chat.type === "private") {
      const person = service.user(String(chat.id));
      const { userId: _userId, ...names } = userOf(person);
      return { type: "private", ...names, language: person.languageCode };
    }
    const settings = service.settingsOf(chat);
    return {
      type: chat.type,
      title: chat.title,
      about: chat.description,
      rules: settings.rules,
      public: settings.public ?? false,
      joinModeration: settings.joinModeration ?? false,
      ...(settings.avatarId && { photo: [{ url: service.fileUrl(settings.avatarId) }] }),
    };
  },

  getChatAdmins: (service, { chatId }) => ({
    admins: membersOf(service.group(chatId))
      .filter(({ role }) => role === "owner" || role === "admin")
      .map(({ userId, role }) => ({
        userId: String(userId),
        ...(role === "owner" && { creator: true }),
      })),
  }),

  getChatMembers(service, { chatId, cursor }) {
    const all = membersOf(service.group(chatId));
    const { items, next } = pageOf(service, all, cursor, MEMBERS_PER_PAGE);
    const members = items.map(({ userId, role }) => ({
      userId: String(userId),
      ...(role === "owner" && { creator: true }),
      ...(role === "admin" && { admin: true }),
    }));
    return { members, ...next };
  },

  getChatBlockedUsers: (service, { chatId }) => ({
    users: service
      .administered(chatId)
      .members.filter(({ role }) => role === "banned")
      .map(({ userId }) => ({ userId: String(userId) })),
  }),

  createChat(service, params) {
    const { world } = service;
    const members = (params.members ?? []).map(({ sn }) => service.user(sn));
    const chat = world.addGroup(
      params.name,
      params.defaultRole === "readonly" ? "channel" : "group",
    );
    for (const { id } of members) world.setRole(chat, id, "member");
    world.setRole(chat, world.bot.id, "owner");
    world.updateChat(chat, { description: params.about });
    const { rules, joinModeration } = params;
    Object.assign(service.settingsOf(chat), { rules, joinModeration, public: params.public });
    return { sn: String(chat.id) };
  },

  addChatMembers(service, { chatId, members }) {
    const { world } = service;
    const chat = service.group(chatId);
    const failures: AddMemberFailure[] = [];
    for (const { id } of members.map(({ sn }) => service.user(sn))) {
      if (world.isIn(chat, id)) {
        failures.push({ id: String(id), error: "user_already_added" });
      } else if (world.roleOf(chat, id) === "banned") {
        failures.push({ id: String(id), error: "user_blocked_confirmation_required" });
      } else {
        world.setRole(chat, id, "member");
      }
    }
    return failures.length > 0 ? { failures } : {};
  },

  deleteChatMembers(service, { chatId, members }) {
    const chat = service.administered(chatId);
    for (const id of members.map(({ sn }) => removable(service, chat, sn))) {
      if (service.world.isIn(chat, id)) service.world.setRole(chat, id, "left");
    }
    return {};
  },

  blockChatUser(service, { chatId, userId, delLastMessages }) {
    const chat = service.administered(chatId);
    service.world.setRole(chat, removable(service, chat, userId), "banned");
    const written = delLastMessages ? chat.messages.filter(({ from }) => from.id === userId) : [];
    for (const message of written) service.world.deleteMessage(message);
    return {};
  },

  unblockChatUser(service, { chatId, userId }) {
    const chat = service.administered(chatId);
    const { id } = service.user(userId);
    if (service.world.roleOf(chat, id) === "banned") service.world.setRole(chat, id, "left");
    return {};
  },

  setChatTitle(service, { chatId, title }) {
    service.world.updateChat(service.administered(chatId), { title });
    return {};
  },

  setChatAbout(service, { chatId, about }) {
    service.world.updateChat(service.administered(chatId), { description: about });
    return {};
  },

  setChatRules(service, { chatId, rules }) {
    service.settingsOf(service.administered(chatId)).rules = rules;
    return {};
  },

  setChatAvatar(service, params) {
    const settings = service.settingsOf(service.administered(params.chatId));
    const image: unknown = params.image;
    if (!(image instanceof Upload)) throw missing("image");
    settings.avatarId = service.world.addFile({ name: image.name, content: image.bytes }).id;
    return {};
  },

  pinMessage: (service, { chatId, msgId }) => pin(service, chatId, msgId, true),
  unpinMessage: (service, { chatId, msgId }) => pin(service, chatId, msgId, false),

  addThread(service, { chatId, msgId }) {
    if (service.threads.has(chatId)) throw service.refusal("Bad request", `${chatId} is a thread`);
    const chat = service.group(chatId);
    service.message({ chat }, msgId);
    return { threadId: service.threadUnder(chat, msgId).id };
  },

  autosubscribeThreads(service, { chatId, enable, withExisting }) {
    const chat = service.group(chatId);
    service.settingsOf(chat).followsThreads = enable;
    for (const thread of withExisting ? service.threads.values() : []) {
      if (thread.chat === chat) thread.followed = enable || chat.type === "channel";
    }
    return {};
  },

  getThreadSubscribers(service, { threadId, pageSize, cursor }) {
    const { world } = service;
    const thread = service.threads.get(threadId);
    if (thread === undefined) throw new Refusal(undefined, "Incorrect threadId");
    if (pageSize === undefined && cursor === undefined) throw missing("pageSize");
    const writers = thread.chat.messages
      .filter(({ topicId, from }) => topicId === thread.rootId && !from.isBot)
      .map(({ from }) => from.id);
    const all = [...new Set(thread.followed ? [world.bot.id, ...writers] : writers)];
    const { items, next } = pageOf(service, all, cursor, pageSize ?? 1);
    const userState = { lastseen: seconds(world.nowMs()) };
    return { subscribers: items.map((id) => ({ sn: String(id), userState })), ...next };
  },
};
