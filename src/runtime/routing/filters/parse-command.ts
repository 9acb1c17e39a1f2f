import { currentUpdate, type CurrentUpdate, type ParsedCommand } from "../current-update.js";
import type { RouteNode } from "../route-tree.js";

/** The command that the update's text starts with, parsed once. `null` if it can have none. */
export function parseCommand(ctx: unknown): ParsedCommand | null {
  const update = currentUpdate(ctx);
  const { notes } = update;
  if (notes.command === undefined) notes.command = parse(update);
  return notes.command;
}

function parse({ facts, botInfo, update }: CurrentUpdate): ParsedCommand | null {
  const { platform, me, root } = botInfo;
  const text = platform.commandText ? platform.commandText(facts, update, me) : facts.text;
  if (!text) return null;
  const markedEnd = platform.commandEnd?.(facts);
  if (markedEnd === 0) return null;
  const space = text.search(/\s/);
  const wordEnd = space === -1 ? text.length : space;
  const word = splitAt(text, wordEnd, me.username);
  if (markedEnd === undefined || markedEnd >= wordEnd) return word;
  const marked = splitAt(text, markedEnd, me.username);
  if (marked.head === word.head) return marked;
  // A name may hold more than the platform marks, as `/sign-up` does.
  return hasCommand(root, word.head) ? word : { ...marked, word };
}

function splitAt(text: string, end: number, username: string | undefined): ParsedCommand {
  const typed = text.slice(0, end);
  const at = typed.indexOf("@", 1);
  return {
    head: at === -1 ? typed : typed.slice(0, at),
    args: text.slice(end).trim(),
    isForOther: at !== -1 && typed.slice(at + 1).toLowerCase() !== username?.toLowerCase(),
  };
}

function hasCommand(root: RouteNode, head: string): boolean {
  const name = head.toLowerCase();
  return root.allRules().some((rule) => rule.commandNames?.includes(name));
}
