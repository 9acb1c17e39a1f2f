import type { ChatMessage } from "../../../testing/model.js";
import type { Attachment, PageAction } from "../protocol.js";
import { act } from "./api.js";
import { CommandMenu } from "./command-menu.js";
import { byId, fill, h } from "./dom.js";
import { iconButton } from "./icons.js";
import { currentChat, here, speaker, summaryOf } from "./state.js";
import { showToast } from "./toasts.js";

const MAX_FILES = 10;
const MAX_BYTES = 20 * 2 ** 20;

interface Draft {
  readonly files: readonly File[];
  readonly replyTo?: ChatMessage | undefined;
  readonly editing?: ChatMessage | undefined;
}

const box = byId<HTMLTextAreaElement>("text");
const menu = new CommandMenu(box, (command) => {
  box.value = command;
  void submit();
});
let draft: Draft = { files: [] };

export function beginReply(message: ChatMessage): void {
  setDraft({ files: draft.files, replyTo: message }, draft.editing ? "" : box.value);
}

export function beginEdit(message: ChatMessage): void {
  setDraft({ files: [], editing: message }, message.text);
}

/** Drops what refers to a message, as when the chat changes. Typed text and files stay. */
export function cancelReference(): void {
  setDraft({ files: draft.files }, draft.editing ? "" : box.value);
}

export function setUpComposer(onSend: () => void): void {
  const picker = byId<HTMLInputElement>("files");
  const chat = byId("chat");
  byId("attach").onclick = () => picker.click();
  picker.onchange = () => {
    attach(picker.files);
    picker.value = "";
  };
  box.onpaste = (event) => attach(event.clipboardData?.files);
  box.oninput = () => setDraft(draft, box.value);
  box.onkeydown = onKey;
  chat.ondragover = (event) => event.preventDefault();
  chat.ondrop = (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    attach(event.dataTransfer?.files);
  };
  byId("composer").onsubmit = (event) => {
    event.preventDefault();
    onSend();
    void submit();
  };
}

function onKey(event: KeyboardEvent): void {
  const { key, shiftKey, altKey, isComposing } = event;
  if (isComposing) return;
  if (menu.takes(event)) return event.preventDefault();
  if (key === "Escape") cancelReference();
  if (key === "Enter" && !shiftKey) {
    event.preventDefault();
    box.form!.requestSubmit();
  }
  if (key === "ArrowUp" && !altKey && box.value === "") {
    const last = currentChat().messages.findLast(
      ({ from, text }) => from.id === speaker().id && text,
    );
    if (last === undefined) return;
    event.preventDefault();
    beginEdit(last);
  }
}

function attach(chosen: FileList | null | undefined): void {
  if (!chosen?.length) return;
  const files = [...draft.files, ...chosen];
  if (files.length > MAX_FILES || files.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) {
    return showToast(`A message takes up to ${MAX_FILES} files, of 20 MB in all.`, true);
  }
  setDraft({ files, replyTo: draft.replyTo }, box.value);
}

async function submit(): Promise<void> {
  const [sent, text] = [draft, box.value.trim()];
  if (text === "" && sent.files.length === 0) return;
  setDraft({ files: [] }, "");
  const isAccepted = await act(actionFor(sent, text));
  if (!isAccepted && box.value === "") setDraft(sent, text);
}

async function actionFor({ files, replyTo, editing }: Draft, text: string): Promise<PageAction> {
  const where = here();
  if (editing) return { type: "edit", ...where, messageId: editing.id, text };
  const attachments = await Promise.all(files.map(encode));
  return { type: "send", ...where, text, replyToId: replyTo?.id, attachments };
}

function encode(file: File): Promise<Attachment> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ name: file.name, base64: (reader.result as string).split(",")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

function setDraft(next: Draft, text: string): void {
  draft = next;
  const { files, replyTo, editing } = next;
  const without = (file: File): void => {
    setDraft({ ...draft, files: files.filter((other) => other !== file) }, box.value);
  };
  fill(
    byId("chips"),
    replyTo &&
      chip(
        `Reply to ${replyTo.from.name}: ${summaryOf(replyTo)}`,
        "Cancel the reply",
        cancelReference,
      ),
    editing && chip(`Editing: ${editing.text}`, "Cancel the edit", cancelReference),
    ...files.map((file) => chip(file.name, `Remove ${file.name}`, () => without(file))),
  );
  if (box.value !== text) box.value = text;
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight}px`;
  box.focus();
  menu.update();
}

function chip(text: string, removal: string, remove: () => void): HTMLElement {
  return h(
    "span",
    { className: "chip" },
    h("span", {}, text),
    iconButton("close", removal, remove),
  );
}
