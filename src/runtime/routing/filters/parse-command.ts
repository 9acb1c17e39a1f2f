import { currentUpdate, type CurrentUpdate, type ParsedCommand } from "../current-update.js";

/** The update's first word as a command, parsed once. `null` if it has none for this bot. */
export function parseCommand(ctx: unknown): ParsedCommand | null {
  const update = currentUpdate(ctx);
  const { notes } = update;
  if (notes.command === undefined) notes.command = parse(update);
  return notes.command;
}

function parse({ facts, botInfo, update }: CurrentUpdate): ParsedCommand | null {
  const { platform, me } = botInfo;
  const text = platform.commandText ? platform.commandText(facts, update, me) : facts.text;
  if (!text) return null;
  const space = text.search(/\s/);
  const word = space === -1 ? text : text.slice(0, space);
  const at = word.indexOf("@", 1);
  if (at !== -1 && word.slice(at + 1).toLowerCase() !== me.username?.toLowerCase()) return null;
  return { head: at === -1 ? word : word.slice(0, at), args: text.slice(word.length).trim() };
}
