import type { Id } from "../runtime/id.js";
import type { CallRecord, Change, ChatButton, ChatMessage, WorldView } from "./model.js";

const LINES_IN_ERRORS = 60;
/** A draft grows at its end, so that is what a line shows. */
const DRAFT_END = 60;
const INDENT = "\n    ";

/** The conversation so far, a line for each thing that a user could see and each failed call. */
export function transcriptOf(world: WorldView): string[] {
  const place = (chatId: Id | undefined): string => {
    const chat = chatId === undefined ? undefined : world.chats.get(chatId);
    if (!chat || (chat.type === "private" && world.users.size === 1)) return "";
    return chat.type === "private" ? `(with ${chat.title}) ` : `(in ${chat.title}) `;
  };
  return world.history.flatMap((change) => lineOf(change, place) ?? []);
}

function lineOf(change: Change, place: (chatId: Id | undefined) => string): string | undefined {
  switch (change.type) {
    case "message":
    case "edit":
    case "delete": {
      const { from, chatId } = change.message;
      const name = from.isBot ? "bot" : from.name;
      const who = { message: name, edit: `${name} edits`, delete: "deleted" }[change.type];
      return `${place(chatId)}${who}: ${describeMessage(change.message)}`;
    }
    case "keyboard": {
      const rows = change.keyboard ? describeRows(change.keyboard.rows) : " removed";
      return `${place(change.chatId)}keyboard:${rows}`;
    }
    case "draft": {
      const { chatId, text } = change.draft;
      const end = text.length > DRAFT_END ? `…${text.slice(-DRAFT_END)}` : text;
      return `${place(chatId)}draft: ${end.replaceAll("\n", " ") || "(thinking)"}`;
    }
    case "press":
      return `${place(change.chatId)}${change.user.name} presses [${change.label}]`;
    case "toast": {
      const { chatId, alert, text } = change.toast;
      return text === "" ? undefined : `${place(chatId)}${alert ? "alert" : "toast"}: ${text}`;
    }
    case "notice":
      return `${place(change.chatId)}${change.text}`;
    case "call":
      return describeFailure(change.call);
    default:
      return undefined;
  }
}

/** A message in plain text: its files and note in angle brackets, its buttons in square ones. */
export function describeMessage({ files, note, text, buttons }: ChatMessage): string {
  const parts = files.map((file) => `<${file.kind} ${file.name}>`);
  if (note) parts.push(`<${note}>`);
  if (text) parts.push(text.replaceAll("\n", INDENT));
  return parts.join(" ") + describeRows(buttons);
}

function describeRows(rows: readonly (readonly ChatButton[])[]): string {
  return rows.map((row) => INDENT + row.map(({ text }) => `[${text}]`).join(" ")).join("");
}

function describeFailure({ method, error }: CallRecord): string | undefined {
  return error && `! ${method} failed: ${[error.code, error.description].join(" ").trim()}`;
}

const plainMessages = new WeakMap<object, string>();

/** Adds the transcript to an error in place, so it keeps its class and a runner's diff. */
export function withTranscript(thrown: unknown, world: WorldView): unknown {
  const lines = transcriptOf(world);
  const omitted = lines.length - LINES_IN_ERRORS;
  if (omitted > 1) lines.splice(0, omitted, `(${omitted} earlier lines)`);
  const transcript = `\n\nTranscript:\n${lines.join("\n") || "(empty)"}`;
  const error = isWritable(thrown) ? thrown : new Error(String(thrown), { cause: thrown });
  const before = error.message;
  // The same error may pass here twice: from an action, and then out of the script.
  const plain = plainMessages.get(error) ?? before;
  plainMessages.set(error, plain);
  const stack = error.stack?.replace(before, () => plain + transcript);
  const writable = { configurable: true, writable: true };
  Object.defineProperty(error, "message", { ...writable, value: plain + transcript });
  if (before !== "") Object.defineProperty(error, "stack", { ...writable, value: stack });
  return error;
}

// Not instanceof: some runners give a test its own globals.
function isWritable(value: unknown): value is Error {
  return typeof (value as Error | undefined)?.message === "string" && Object.isExtensible(value);
}
