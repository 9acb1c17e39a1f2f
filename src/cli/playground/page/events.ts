import type { ChatMessage, Toast } from "../../../testing/model.js";
import type { PageEvent, Snapshot } from "../protocol.js";
import { addToLog, clearLog } from "./activity.js";
import { byId } from "./dom.js";
import { link } from "./rich-text.js";
import { currentChat, state, type ChatView } from "./state.js";
import { showAlert, showToast } from "./toasts.js";

const MAX_MESSAGES = 500;
const ACTION_MS = 5000;
const actionTimers = new WeakMap<ChatView, number>();

/** Brings the state up to date. `render` is for what changes later by itself. */
export function apply(event: PageEvent, render: () => void): void {
  switch (event.type) {
    case "snapshot":
      return load(event);
    case "log":
      return addToLog(event.entry);
    case "toast":
      return answer(event.toast);
    case "message":
    case "edit":
    case "delete":
      return changeMessages(event.type, event.message);
    case "user":
      state.users.set(event.user.id, event.user);
      return;
    case "commands":
      state.commands = event.commands;
      return;
    case "timers":
      state.timers = event.timers;
      return;
    case "status":
      state.program &&= { ...state.program, status: event.status };
      return;
    case "chat": {
      const chat = state.chats.get(event.head.id) ?? { head: event.head, messages: [], unread: 0 };
      chat.head = event.head;
      chat.messages = chat.messages.map((message) => {
        const pinned = event.pinned.includes(message.id);
        return pinned === (message.pinned ?? false) ? message : { ...message, pinned };
      });
      state.chats.set(event.head.id, chat);
      return;
    }
    case "draft": {
      const { draft } = event;
      const chat = state.chats.get(draft.chatId);
      if (chat === undefined) return;
      const drafts = [...(chat.head.drafts ?? [])].filter((old) => old.expiresAtMs > Date.now());
      const index = drafts.findIndex(({ id }) => id === draft.id);
      drafts[index < 0 ? drafts.length : index] = draft;
      chat.head.drafts = drafts;
      return;
    }
    case "action": {
      const chat = state.chats.get(event.chatId);
      if (chat === undefined) return;
      chat.action = event.action || undefined;
      const end = (): void => {
        chat.action = undefined;
        render();
      };
      clearTimeout(actionTimers.get(chat));
      actionTimers.set(chat, setTimeout(end, ACTION_MS));
    }
  }
}

function load({ platform, bot, program, commands, timers, users, chats, log }: Snapshot): void {
  Object.assign(state, { bot, program, commands, timers, isConnected: true });
  state.users = new Map(users.map((user) => [user.id, user]));
  state.chats = new Map(chats.map((chat) => [chat.head.id, { ...chat, unread: 0 }]));
  byId("platform").textContent = platform;
  clearLog();
  log.forEach(addToLog);
}

function changeMessages(type: "message" | "edit" | "delete", message: ChatMessage): void {
  const chat = state.chats.get(message.chatId);
  if (chat === undefined) return;
  const replacement = type === "edit" ? [message] : [];
  if (type !== "message") {
    chat.messages = chat.messages.flatMap((old) => (old.id === message.id ? replacement : old));
    return;
  }
  if (chat.messages.push(message) > MAX_MESSAGES) chat.messages.shift();
  if (chat !== currentChat()) chat.unread++;
  if (message.from.isBot) chat.action = undefined;
}

function answer({ text, alert, url, chatId }: Toast): void {
  if (chatId !== currentChat().head.id) return;
  if (url) showToast(link(url, text || url));
  else if (alert && text) showAlert(state.bot.name, text);
  else if (text) showToast(text);
}
