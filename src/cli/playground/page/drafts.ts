import type { ChatDraft } from "../../../testing/model.js";
import { act } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { richText } from "./rich-text.js";
import { currentChat, here } from "./state.js";

interface Drawn {
  draft?: ChatDraft;
  readonly element: HTMLElement;
  readonly text: HTMLElement;
  readonly keys: HTMLElement;
}

const drawn = new Map<string, Drawn>();
let expiryTimer: number | undefined;

/** Only a draft's text is drawn anew, so that a click on Stop is not lost between two versions. */
export function renderDrafts(): void {
  const live = (currentChat().head.drafts ?? []).filter((draft) => draft.expiresAtMs > Date.now());
  const drafts = new Map(live.map((draft) => [`${draft.chatId} ${draft.id}`, draft]));
  for (const [key, { element }] of drawn) {
    if (!drafts.has(key) && drawn.delete(key)) element.remove();
  }
  for (const [key, draft] of drafts) {
    const view = drawn.get(key) ?? draw(draft);
    drawn.set(key, view);
    if (view.draft === draft) continue;
    view.draft = draft;
    fill(view.text, ...(draft.text ? richText(draft.text, draft.entities) : ["Thinking…"]));
    view.text.classList.toggle("note", draft.text === "");
    view.keys.hidden = !draft.canStop;
  }
  clearTimeout(expiryTimer);
  const nextMs = Math.min(...live.map(({ expiresAtMs }) => expiresAtMs));
  if (live.length > 0) expiryTimer = setTimeout(renderDrafts, nextMs - Date.now());
}

function draw({ id }: ChatDraft): Drawn {
  const stop = h("button", { type: "button", className: "key" }, "Stop");
  stop.onclick = () => act({ type: "stop", ...here(), draftId: id });
  const text = h("div", { className: "text", dir: "auto" });
  const keys = h("div", { className: "keys" }, stop);
  const bubble = h(
    "div",
    { className: "bubble" },
    text,
    h("small", { className: "meta" }, "draft"),
  );
  const body = h("div", { className: "body" }, bubble, keys);
  const element = h("article", { className: "message draft", ariaLabel: "Draft" }, body);
  byId("drafts").append(element);
  return { element, text, keys };
}
