import type { Person } from "../../../../testing/model.js";
import { CHAT_PEER_OFFSET } from "../../content/peer.js";
import type { Community, Handlers } from "../community.js";
import { refusal } from "../refusals.js";
import { userOf } from "../render.js";

function findUser({ world }: Community, name: number | string): Person | undefined {
  const id = Number(String(name).replace(/^id(?=\d)/, ""));
  return world.users.get(id) ?? [...world.users.values()].find(({ username }) => username === name);
}

export const chatMethods: Handlers = {
  "groups.getById"({ id, world: { bot } }, { group_id, group_ids = [group_id ?? id] }) {
    const isNamed = group_ids.some((name) => name === id || name === bot.username);
    const group = { id, name: bot.name, screen_name: bot.username, is_closed: 0, type: "group" };
    return { groups: isNamed ? [group] : [], profiles: [] };
  },

  // Every user of the emulator is a member.
  "groups.getMembers"(community, { group_id, offset = 0, count = 1000, fields, filter }) {
    community.checkOwnId(group_id);
    const all = filter ? [] : [...community.world.users.values()];
    const page = all.slice(offset, offset + count);
    return fields
      ? { count: all.length, items: page.map(userOf) }
      : { count: all.length, items: page.map(({ id }) => Number(id)) };
  },

  "users.get": (community, { user_ids = [] }) =>
    user_ids.flatMap((name) => findUser(community, name) ?? []).map(userOf),

  "messages.isMessagesFromGroupAllowed"(community, { group_id, user_id }) {
    community.checkOwnId(group_id);
    const chat = community.world.chats.get(user_id);
    return { is_allowed: chat?.started && !chat.blocked ? 1 : 0 };
  },

  "messages.getConversationMembers"(community, { peer_id, offset = 0, count = Infinity }) {
    const { world } = community;
    const chat = community.administeredChat(peer_id, 917);
    const present = chat.members.filter(({ userId }) => world.isIn(chat, userId));
    const page = present.slice(offset, offset + count);
    return {
      count: present.length,
      items: page.map(({ userId, role }) => ({
        member_id: Number(userId),
        ...(world.isAdmin(chat, userId) && { is_admin: true }),
        ...(role === "owner" && { is_owner: true }),
      })),
      profiles: page.flatMap(({ userId }) => world.users.get(userId) ?? []).map(userOf),
    };
  },

  "messages.createChat"({ world }, { title = "Chat", user_ids = [] }) {
    const chat = world.addGroup(title);
    const invited = user_ids.filter((id) => world.users.has(id));
    world.setRole(chat, world.bot.id, "owner");
    for (const id of invited) world.setRole(chat, id, "member");
    return { chat_id: Number(chat.id) - CHAT_PEER_OFFSET, peer_ids: invited };
  },

  "messages.editChat"(community, { chat_id, title }) {
    const chat = community.administeredChat(CHAT_PEER_OFFSET + chat_id);
    if (title) community.world.updateChat(chat, { title });
    return 1;
  },

  "messages.removeChatUser"(community, { chat_id, user_id, member_id = user_id }) {
    const { world } = community;
    const peerId = CHAT_PEER_OFFSET + chat_id;
    const isLeaving = member_id === world.bot.id;
    const chat = isLeaving ? community.chat(peerId) : community.administeredChat(peerId);
    if (member_id === undefined || !world.isIn(chat, member_id)) throw refusal(935);
    if (!isLeaving && world.isAdmin(chat, member_id)) throw refusal(15, "can't remove this user");
    world.setRole(chat, member_id, "left");
    const note = isLeaving ? "left" : `removed ${world.person(member_id)?.name}`;
    const message = world.addMessage(chat, { from: world.bot, note });
    community.wireFields.set(message, { action: { type: "chat_kick_user", member_id } });
    return 1;
  },
};
