import type { PageEvent } from "../protocol.js";
import { setUpActivity } from "./activity.js";
import { renderChat, resetChat, setUpChat } from "./chat.js";
import { setUpComposer } from "./composer.js";
import { byId } from "./dom.js";
import { apply } from "./events.js";
import { drawIcons } from "./icons.js";
import { scrollToEnd } from "./messages.js";
import { renderSidebar, renderStatus, setUpSidebar } from "./sidebar.js";
import { currentChat, state, type Id } from "./state.js";
import { renderTimers, setUpTimers } from "./timers.js";

let isRenderDue = false;
let shownChatId: Id | undefined;

/** Once a frame at most, however fast the bot writes. */
function render(): void {
  if (isRenderDue) return;
  isRenderDue = true;
  requestAnimationFrame(() => {
    isRenderDue = false;
    renderStatus();
    if (state.chats.size === 0) return;
    const chat = currentChat();
    if (chat.head.id !== shownChatId) resetChat();
    shownChatId = chat.head.id;
    chat.unread = 0;
    renderSidebar(open);
    renderTimers();
    renderChat();
  });
}

function open(chatId: Id): void {
  state.chatId = chatId;
  render();
}

function setUpTheme(): void {
  const { dataset } = document.documentElement;
  dataset.theme = localStorage.getItem("theme") ?? "";
  byId("theme").onclick = () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const next = (dataset.theme || system) === "dark" ? "light" : "dark";
    // Going back to the system's choice means following it again.
    dataset.theme = next === system ? "" : next;
    localStorage.setItem("theme", dataset.theme);
  };
}

drawIcons();
setUpTheme();
setUpSidebar(open);
setUpTimers();
setUpChat();
setUpComposer(scrollToEnd);
setUpActivity();

const events = new EventSource("events");
events.onmessage = ({ data }: MessageEvent<string>) => {
  const event = JSON.parse(data) as PageEvent;
  if (event.type === "snapshot") shownChatId = undefined;
  apply(event, render);
  if (event.type !== "log") render();
};
events.onerror = () => {
  state.isConnected = false;
  render();
};
