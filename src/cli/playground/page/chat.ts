import { act } from "./api.js";
import { buttonRows } from "./buttons.js";
import { cancelReference } from "./composer.js";
import { avatar, byId, fill, h, keepingFocus } from "./dom.js";
import { renderDrafts } from "./drafts.js";
import { clearMessages, renderMessages } from "./messages.js";
import { currentChat, here, isIn, speaker, state, type ChatView } from "./state.js";

const speakers = byId<HTMLSelectElement>("speaker");
let drawnHead: ChatView["head"] | undefined;

export function setUpChat(): void {
  byId("start").onclick = () => {
    byId("text").focus();
    void act({ type: "send", ...here(), text: "/start" });
  };
  speakers.onchange = () => {
    currentChat().speakerId = [...state.users.keys()][speakers.selectedIndex];
    resetChat();
    renderChat();
    speakers.focus();
  };
}

/** Forgets what is drawn, before another chat or speaker is shown. */
export function resetChat(): void {
  drawnHead = undefined;
  clearMessages();
  cancelReference();
}

export function renderChat(): void {
  const { head, action } = currentChat();
  const title = head.type === "private" ? state.bot.name : head.title;
  byId("chat-title").textContent = title;
  fill(byId("chat-avatar"), avatar(title, head.type === "private"));
  byId("chat-subtitle").textContent = action ? `${action.replaceAll("_", " ")}…` : describe(head);
  byId("chat-subtitle").classList.toggle("accent", action !== undefined);
  if (head !== drawnHead || speakers.length !== state.users.size) renderControls(head);
  drawnHead = head;
  renderMessages();
  renderDrafts();
}

function describe(head: ChatView["head"]): string {
  if (head.type === "private") {
    const { name, languageCode } = speaker();
    return `Private chat with ${name}${languageCode ? ` (${languageCode})` : ""}`;
  }
  const members = [...state.users.values(), state.bot].filter(({ id }) => isIn(head, id));
  return members.map(({ name }) => name).join(", ");
}

function renderControls(head: ChatView["head"]): void {
  const user = speaker();
  const isGroup = head.type !== "private";
  const canWrite = isGroup ? isIn(head, user.id) : !head.blocked;
  const [away, back] = isGroup ? (["leave", "join"] as const) : (["block", "unblock"] as const);
  const type = canWrite ? away : back;
  const presence = byId("presence");
  presence.textContent = type[0]!.toUpperCase() + type.slice(1);
  presence.onclick = () => act({ type, ...here() });
  const hasBot = isIn(head, state.bot.id);
  const botPresence = byId("bot-presence");
  botPresence.hidden = !isGroup || !canWrite;
  botPresence.textContent = hasBot ? "Remove bot" : "Add bot";
  botPresence.onclick = () =>
    act({ type: hasBot ? "leave" : "join", ...here(), memberId: state.bot.id });

  byId("speaker-label").hidden = !isGroup;
  const users = [...state.users.values()];
  fill(speakers, ...users.map(({ id, name }) => h("option", { selected: id === user.id }, name)));
  const hint = canWrite ? `Message as ${user.name}` : `${user.name} must ${back} to write here`;
  byId<HTMLTextAreaElement>("text").placeholder = hint;
  const keyboard = byId("keyboard");
  keepingFocus(keyboard, () => fill(keyboard, ...buttonRows(head.keyboard?.rows ?? [])));
}
