import type { Id } from "../runtime/id.js";
import type { Core } from "./core.js";
import type { Chat, ChatButton, ChatFile, ChatMessage, Person, UserAction } from "./model.js";

type Of<Type> = UserAction & { readonly type: Type };

/** Telegram says only that a stopped draft stays for a short time. */
const STOPPED_DRAFT_MS = 5000;

interface Situation {
  readonly core: Core;
  readonly chat: Chat;
  readonly user: Person;
}

/** Applies a user's act to the world and tells the dialect. Throws if no app would allow it. */
export function perform(core: Core, action: UserAction): void {
  const { world } = core;
  const user = world.users.get(action.userId);
  const chat = world.chats.get(action.chatId);
  if (!user) throw new RangeError(`There is no user with the id ${action.userId}.`);
  if (!chat) throw new RangeError(`There is no chat with the id ${action.chatId}.`);
  const joinsAlone = action.type === "join" && (action.memberId ?? user.id) === user.id;
  if (!joinsAlone && !world.isIn(chat, user.id)) {
    throw new RangeError(`${user.name} is not in "${chat.title}", and must join first.`);
  }
  if (chat.blocked && ["send", "press", "stop", "edit"].includes(action.type)) {
    throw new RangeError(`${user.name} has blocked the bot, and must unblock it.`);
  }
  const situation = { core, chat, user };
  switch (action.type) {
    case "send":
      return send(situation, action);
    case "press":
      return press(situation, action);
    case "stop":
      return stop(situation, action);
    case "edit":
    case "delete":
      return revise(situation, action);
    case "join":
    case "leave":
      return move(situation, action);
    case "block":
    case "unblock":
      return block(situation, action.type);
    default:
      throw new TypeError(`"${(action as UserAction).type}" is not something that a user can do.`);
  }
}

function send(
  { core, chat, user }: Situation,
  action: Omit<Of<"send">, "type" | "userId" | "chatId">,
  button?: ChatButton,
): void {
  const { world } = core;
  const { text = "", entities, replyToId, topicId, fields } = action;
  if (world.roleOf(chat, user.id) === "restricted") {
    throw new RangeError(`${user.name} is restricted in "${chat.title}" and cannot write there.`);
  }
  if (chat.type === "channel" && topicId === undefined && !world.isAdmin(chat, user.id)) {
    throw new RangeError(`Only administrators write in "${chat.title}", and ${user.name} is none.`);
  }
  if (action.files?.some((file) => typeof file?.name !== "string" || file.content == null)) {
    throw new TypeError("A file is { name, content }, with bytes or a string as its content.");
  }
  if (typeof text !== "string") throw new TypeError(`A text must be a string, not ${typeof text}.`);
  const shared = button?.kind === "text" ? undefined : button?.kind;
  const note = shared ?? (fields && Object.keys(fields).join(", "));
  if (text.trim() === "" && !action.files?.length && !note) {
    throw new RangeError("A user cannot send an empty message. Give a text or a file.");
  }
  if (replyToId !== undefined) messageIn({ core, chat, user }, replyToId);
  if (!chat.started) world.updateChat(chat, { started: true });

  const files = action.files?.map((file) => world.addFile(file)) ?? [];
  for (const [index, { albumId, ...part }] of messagesFor(core, files).entries()) {
    const message = world.addMessage(chat, {
      from: user,
      ...part,
      ...(index === 0 && { text, entities }),
      ...(text === "" && note && { note }),
      ...(albumId !== undefined && { albumId }),
      ...(replyToId !== undefined && { replyToId }),
      ...(topicId !== undefined && { topicId }),
    });
    core.dialect.notify({ type: "message", chat, user, message, button, fields });
  }
}

/** How the user's app spreads these files over messages. */
function messagesFor(core: Core, files: ChatFile[]): { files: ChatFile[]; albumId?: string }[] {
  const albums = files.length > 1 ? core.platform.albumsOf?.(files) : undefined;
  if (!albums) return [{ files }];
  return albums.flatMap((album) => {
    const shared = album.length > 1 && { albumId: String(core.world.serial("album")) };
    return album.map((file) => ({ files: [file], ...shared }));
  });
}

function press(situation: Situation, { messageId, row, column }: Of<"press">): void {
  const { core, chat, user } = situation;
  const message = messageId === undefined ? undefined : messageIn(situation, messageId);
  const button = (message ? message.buttons : chat.keyboard?.rows)?.[row]?.[column];
  if (!button) throw new RangeError(`There is no button in row ${row}, column ${column}.`);
  if (button.kind === "url" || button.kind === "other") {
    const effect = button.url ? `opens ${button.url}` : "is handled by the user's app";
    throw new RangeError(`The button "${button.text}" ${effect}; the bot never hears of a press.`);
  }
  if (!message && chat.keyboard?.oneTime) core.world.setKeyboard(chat, undefined);
  if (button.kind !== "callback") {
    return send(situation, { text: button.kind === "text" ? button.text : "" }, button);
  }
  core.world.emit({ type: "press", chatId: chat.id, user, label: button.text });
  core.dialect.notify({ type: "press", chat, user, button, message });
}

function stop({ core, chat, user }: Situation, { draftId }: Of<"stop">): void {
  const { world } = core;
  const draft = world.draftsOf(chat).find(({ id }) => id === draftId);
  if (!draft?.canStop) throw new RangeError(`There is no draft ${draftId} with a Stop button.`);
  world.emit({ type: "press", chatId: chat.id, user, label: "Stop" });
  const expiresAtMs = Math.min(draft.expiresAtMs, world.nowMs() + STOPPED_DRAFT_MS);
  if (draft.staysOnStop) world.setDraft(chat, { ...draft, canStop: false, expiresAtMs });
  else world.endDrafts(chat, (other) => other === draft);
  core.dialect.notify({ type: "stop", chat, user, draft });
}

function revise(situation: Situation, action: Of<"edit" | "delete">): void {
  const { core, chat, user } = situation;
  const message = messageIn(situation, action.messageId);
  const mayDeleteAny = chat.type === "private" || core.world.isAdmin(chat, user.id);
  if (message.from.id !== user.id && !(action.type === "delete" && mayDeleteAny)) {
    throw new RangeError(`${user.name} cannot ${action.type} a message of ${message.from.name}.`);
  }
  if (action.type === "edit" && action.text.trim() === "" && message.files.length === 0) {
    throw new RangeError("An edit cannot leave a message empty. Delete it instead.");
  }
  if (action.type === "edit") core.world.editMessage(message, { text: action.text, entities: [] });
  else core.world.deleteMessage(message);
  core.dialect.notify({ type: action.type, chat, user, message });
}

function move({ core, chat, user }: Situation, { type, memberId }: Of<"join" | "leave">): void {
  const { world } = core;
  const member = world.person(memberId ?? user.id);
  if (!member) throw new RangeError(`There is no user with the id ${memberId}.`);
  if (chat.type === "private") throw new RangeError(`Nobody can ${type} a private chat.`);
  const oldRole = world.roleOf(chat, member.id);
  const joins = type === "join";
  if (world.isIn(chat, member.id) === joins) {
    throw new RangeError(`${member.name} is ${joins ? "already" : "not"} in "${chat.title}".`);
  }
  if (oldRole === "banned") throw new RangeError(`${member.name} is banned from "${chat.title}".`);
  world.setRole(chat, member.id, joins ? "member" : "left");
  const byOther = `${joins ? "added" : "removed"} ${member.name}`;
  const note = member !== user ? byOther : joins ? "joined" : "left";
  const message = world.addMessage(chat, { from: user, note });
  core.dialect.notify({ type, chat, user, member, oldRole, message });
}

function block({ core, chat, user }: Situation, type: "block" | "unblock"): void {
  if (chat.type !== "private") throw new RangeError(`A user can ${type} a bot only in private.`);
  const blocked = type === "block";
  if (chat.blocked === blocked) {
    throw new RangeError(`${user.name} has ${blocked ? "already" : "not"} blocked the bot.`);
  }
  core.world.updateChat(chat, { blocked });
  core.world.emit({ type: "notice", chatId: chat.id, text: `${user.name} ${type}s the bot` });
  core.dialect.notify({ type, chat, user });
}

function messageIn({ core, chat }: Situation, id: Id): ChatMessage {
  const message = core.world.message(chat, id);
  if (!message) throw new RangeError(`There is no message ${id} in "${chat.title}" any more.`);
  return message;
}
