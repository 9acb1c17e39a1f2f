import type { Id } from "../runtime/id.js";
import type { CallRecord, Change, ChatDraft, ChatMessage, Toast } from "./model.js";

/** What the bot did in reply to one action. All but `calls` is limited to the action's chat. */
export interface Turn {
  /** The texts of the messages that the bot sent or edited, in order, joined by line breaks. */
  readonly text: string;
  readonly messages: readonly ChatMessage[];
  readonly edits: readonly ChatMessage[];
  readonly deletions: readonly ChatMessage[];
  /** Every version of the bot's drafts, in order. */
  readonly drafts: readonly ChatDraft[];
  /** The answer to a pressed button; `undefined` if the bot left it spinning. */
  readonly toast: Toast | undefined;
  /** Chat actions, such as "typing". */
  readonly actions: readonly string[];
  readonly calls: readonly CallRecord[];
}

/** With no `chatId`, the turn covers every chat. */
export function turnOf(changes: readonly Change[], chatId: Id | undefined): Turn {
  const isHere = (id: Id): boolean => chatId === undefined || id === chatId;
  const lists: Record<"message" | "edit" | "delete", ChatMessage[]> = {
    message: [],
    edit: [],
    delete: [],
  };
  const texts: string[] = [];
  const actions: string[] = [];
  const calls: CallRecord[] = [];
  const drafts: ChatDraft[] = [];
  let toast: Toast | undefined;
  for (const change of changes) {
    if (change.type === "call") calls.push(change.call);
    else if (change.type === "toast" && isHere(change.toast.chatId)) toast = change.toast;
    else if (change.type === "action" && isHere(change.chatId)) actions.push(change.action);
    else if (change.type === "draft" && isHere(change.draft.chatId)) drafts.push(change.draft);
    else if ("message" in change && isHere(change.message.chatId)) {
      const { type, message } = change;
      if (type !== "delete" && !message.from.isBot) continue;
      lists[type].push(message);
      if (type !== "delete" && message.text !== "") texts.push(message.text);
    }
  }
  const { message: messages, edit: edits, delete: deletions } = lists;
  return { text: texts.join("\n"), messages, edits, deletions, drafts, toast, actions, calls };
}
