import type { Update } from "../../../generated/vkteams/models/index.js";
import type { UserEvent } from "../../../testing/dialect.js";
import type { ChatMessage } from "../../../testing/model.js";
import { chatOf, messageOf, seconds, userOf } from "./render.js";
import type { Place, Service } from "./service.js";

/** An event as a test writes it: the emulator adds the `eventId`. */
export type RawUpdate =
  | (Update extends infer Each ? (Each extends unknown ? Omit<Each, "eventId"> : never) : never)
  | { readonly type: string & {}; readonly payload: object };

export function push(service: Service, update: object): void {
  service.core.updates.push((eventId) => ({ ...update, eventId }));
}

/** Tells the bot of a user's act, if the service would. */
export function notify(service: Service, event: UserEvent): void {
  const { world } = service;
  const { chat, user } = event;
  if (event.type === "block" || event.type === "unblock") return;
  const isAboutBot = "member" in event && event.member.id === world.bot.id;
  if (!isAboutBot && !world.isIn(chat, world.bot.id)) return;

  if ("member" in event) {
    const members = [userOf(event.member)];
    const actor = event.member.id === user.id ? undefined : userOf(user);
    const joins = event.type === "join";
    const change = joins
      ? { newMembers: members, ...(actor && { addedBy: actor }) }
      : { leftMembers: members, ...(actor && { removedBy: actor }) };
    const type = joins ? "newChatMembers" : "leftChatMembers";
    return push(service, { type, payload: { chat: chatOf({ chat }), ...change } });
  }

  const message = (event as { message?: ChatMessage }).message;
  if (message === undefined) return;
  if (event.type === "message") checkTopic(service, { chat }, message);
  const place = service.placeOf(chat, message);
  const payload = messageOf(service, place, message);
  if (event.type === "press") {
    const queryId = `SVR:${user.id}:${world.bot.id}:${world.nowMs() * 1000}:${world.serial("press")}`;
    service.presses.set(queryId, { chat, user });
    const query = {
      queryId,
      callbackData: event.button.data,
      from: userOf(user),
      message: payload,
    };
    return push(service, { type: "callbackQuery", payload: query });
  }
  if (place.thread?.followed === false) return;
  if (event.type === "message") {
    push(service, { type: "newMessage", payload: { ...payload, ...event.fields } });
  } else if (event.type === "edit") {
    push(service, { type: "editedMessage", payload });
  } else if (chat.type === "private") {
    const { msgId, timestamp, from } = payload;
    const notice = { msgId, chat: payload.chat, timestamp };
    push(service, { type: "deletedMessage", payload: notice });
    // The service follows a deletion with a "new" message that has no content.
    const editedTimestamp = seconds(world.nowMs());
    push(service, { type: "newMessage", payload: { ...notice, from, editedTimestamp } });
  }
}

function checkTopic({ world }: Service, { chat }: Place, message: ChatMessage): void {
  if (message.topicId === undefined) return;
  const root = world.message(chat, message.topicId);
  if (root !== undefined && root.topicId === undefined && chat.type !== "private") return;
  world.deleteMessage(message);
  throw new RangeError(
    `topicId must be the id of a message in a group or channel, which ${message.topicId} is not.`,
  );
}
