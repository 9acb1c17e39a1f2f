import type { ChatMessage, Person } from "../../../testing/model.js";
import type { ChatHead, Snapshot } from "../protocol.js";

export type Id = ChatHead["id"];

export interface ChatView {
  head: ChatHead;
  messages: ChatMessage[];
  unread: number;
  /** What the bot says that it is doing, such as "typing". */
  action?: string | undefined;
  /** In a group, the user last chosen to write. */
  speakerId?: Id | undefined;
}

/** All that the page knows. Nothing is drawn before the first snapshot has filled it. */
export const state = {
  bot: undefined as unknown as Person,
  program: undefined as Snapshot["program"],
  timers: undefined as Snapshot["timers"],
  commands: [] as Snapshot["commands"],
  users: new Map<Id, Person>(),
  chats: new Map<Id, ChatView>(),
  chatId: undefined as Id | undefined,
  isConnected: false,
};

export function currentChat(): ChatView {
  return state.chats.get(state.chatId!) ?? [...state.chats.values()][0]!;
}

/** The user whom the page is playing. */
export function speaker(): Person {
  const { head, speakerId } = currentChat();
  const users = [...state.users.values()];
  return (
    state.users.get(speakerId ?? head.id) ?? users.find(({ id }) => isIn(head, id)) ?? users[0]!
  );
}

export function isIn({ members }: ChatHead, id: Id): boolean {
  return members.some(({ userId, role }) => userId === id && role !== "left" && role !== "banned");
}

/** Who acts, and in which chat. */
export function here(): { userId: Id; chatId: Id } {
  return { userId: speaker().id, chatId: currentChat().head.id };
}

/** One line for a message. It has no cover for a spoiler, so dots stand in for one. */
export function summaryOf({ text, entities, files, note }: ChatMessage): string {
  let shown = text;
  for (const { type, offset, length } of entities) {
    if (type !== "spoiler") continue;
    shown = shown.slice(0, offset) + "•".repeat(length) + shown.slice(offset + length);
  }
  return shown || files[0]?.name || note || "";
}
