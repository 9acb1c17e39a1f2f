import type { Message } from "../../../generated/telegram/models/index.js";
import type { UpdateFacts } from "../../../runtime/routing/facts.js";

/** A word that Telegram always marks when it is meant as a command. It marks none in Cyrillic. */
const MARKABLE = /^\/\w{1,64}(@\w{3,32})?(\s|$)/;

/** Where the command at the start of a text ends by its entities, or 0 if they rule one out. */
export function commandEnd({ event, text = "" }: UpdateFacts): number | undefined {
  const entities = (event as Message).entities ?? (event as Message).caption_entities;
  // An update that was made by hand may have none at all.
  if (!Array.isArray(entities) || entities.length === 0) return undefined;
  const leading = entities.filter((entity) => entity?.offset === 0);
  const marked = leading.find(({ type }) => type === "bot_command");
  if (marked) return marked.length;
  const isCode = leading.some(({ type }) => type === "code" || type === "pre");
  return isCode || MARKABLE.test(text) ? 0 : undefined;
}

/** An album's first message, with the caption of another of its parts. */
export function withCaption(first: unknown, captioned: unknown): Message {
  const { caption, caption_entities } = captioned as Message;
  return { ...(first as Message), caption, ...(caption_entities && { caption_entities }) };
}
