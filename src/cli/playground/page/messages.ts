import type { ChatMessage } from "../../../testing/model.js";
import { act } from "./api.js";
import { attachment } from "./attachments.js";
import { buttonRows } from "./buttons.js";
import { beginEdit, beginReply } from "./composer.js";
import { byId, followEnd, h, keepingFocus, timeOf } from "./dom.js";
import { iconButton } from "./icons.js";
import { richText } from "./rich-text.js";
import { currentChat, here, speaker, summaryOf, type Id } from "./state.js";

const list = byId("messages");
const drawn = new Map<Id, { readonly message: ChatMessage; readonly element: HTMLElement }>();

export const scrollToEnd = followEnd(byId("scroller"));

/** Draws only what is new or changed, so that a playing sound or a selection is left alone. */
export function renderMessages(): void {
  const { messages } = currentChat();
  const ids = new Set(messages.map(({ id }) => id));
  keepingFocus(list, () => {
    for (const [id, { element }] of drawn) {
      if (!ids.has(id) && drawn.delete(id)) element.remove();
    }
    for (const message of messages) {
      const old = drawn.get(message.id);
      if (old?.message === message) continue;
      const element = draw(message);
      if (old) old.element.replaceWith(element);
      else list.append(element);
      drawn.set(message.id, { message, element });
    }
  });
  byId("welcome").hidden = messages.length > 0;
}

/** For another chat, or another user's view of this one. */
export function clearMessages(): void {
  drawn.clear();
  list.replaceChildren();
  scrollToEnd();
}

function draw(message: ChatMessage): HTMLElement {
  const { id, from, text, entities, files, buttons, note, forwardedFrom } = message;
  const { head, messages } = currentChat();
  const isOwn = from.id === speaker().id;
  const isGroup = head.type !== "private";
  if (note && /^(joined|left|added|removed)\b/.test(note)) {
    return h("p", { className: "notice" }, `${from.name} ${note}`);
  }
  const repliedTo = messages.find((other) => other.id === message.replyToId);
  const marks = [
    message.pinned && "pinned",
    message.editedAtMs && "edited",
    timeOf(message.dateMs),
  ];
  const bubble = h(
    "div",
    { className: "bubble" },
    isGroup && !isOwn && h("b", { className: "author" }, from.name),
    forwardedFrom && h("small", { className: "origin" }, `Forwarded from ${forwardedFrom.name}`),
    repliedTo &&
      h(
        "div",
        { className: "replied" },
        h("b", {}, repliedTo.from.name),
        h("span", {}, summaryOf(repliedTo)),
      ),
    ...files.map(attachment),
    note !== undefined && h("div", { className: "note" }, note),
    text !== "" && h("div", { className: "text", dir: "auto" }, ...richText(text, entities)),
    h("small", { className: "meta" }, marks.filter(Boolean).join(" · ")),
  );
  const remove = (): void => void act({ type: "delete", ...here(), messageId: id });
  const tools = h(
    "div",
    { className: "tools" },
    iconButton("reply", "Reply", () => beginReply(message)),
    isOwn && text !== "" && iconButton("edit", "Edit", () => beginEdit(message)),
    (isOwn || !isGroup) && iconButton("trash", "Delete", remove),
  );
  const body = h("div", { className: "body" }, bubble, ...buttonRows(buttons, id));
  // The tools come first, so that Shift+Tab from the message box lands on the newest buttons.
  return h(
    "article",
    { className: isOwn ? "message own" : "message", ariaLabel: from.name },
    tools,
    body,
  );
}
