// The world holds a text as users see it. On the wire, mentions are markup inside it.
import type { MessagesFormatData } from "../../../generated/vk/models/index.js";
import type { ChatMessage, Person, TextSpan } from "../../../testing/model.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import { toWireText } from "../content/text.js";
import { refusal } from "./refusals.js";

const MENTION = /\[(id|club|public|event)(\d+)\|([^[\]|\n]+)\]/g;

type Shown = Pick<ChatMessage, "text" | "entities">;

/** What users see of a `message` and its `format_data`. */
export function readText(source: string, format: MessagesFormatData | undefined): Shown {
  const cuts: [start: number, length: number][] = [];
  const shown = (at: number): number =>
    cuts.reduce((sum, [start, length]) => sum - Math.min(Math.max(at - start, 0), length), at);
  const entities: TextSpan[] = [];
  const text = source.replace(
    MENTION,
    (all, kind: string, id: string, label: string, at: number) => {
      const userId = kind === "id" ? Number(id) : -Number(id);
      entities.push({ type: "mention", offset: shown(at), length: label.length, userId });
      cuts.push([at, all.length - label.length - 1], [at + all.length - 1, 1]);
      return label;
    },
  );
  for (const { type, offset: start, length, url } of format?.items ?? []) {
    if (start < 0 || length <= 0 || start + length > source.length) {
      throw refusal(100, "format_data has an item outside the text");
    }
    if (type === "url" && !url) throw refusal(100, "format_data has a link with no url");
    const range = { offset: shown(start), length: shown(start + length) - shown(start) };
    entities.push(type === "url" ? { type: "link", ...range, url } : { type, ...range });
  }
  return { text, entities: entities.sort((a, b) => a.offset - b.offset || b.length - a.length) };
}

/** A text as VK's apps send it. They turn a typed `@name` of the community into a mention. */
export function wireTextOf(
  { text, entities }: Shown,
  bot: Person,
): { text: string; format_data?: MessagesFormatData } {
  const typed = [...text.matchAll(/(?<![\w|])@([\w.]*\w)/g)]
    .filter(([, name]) => name === bot.username)
    .map(({ 0: { length }, index }) => ({
      type: "mention",
      offset: index,
      length,
      userId: bot.id,
    }));
  const all = [...entities, ...typed].sort((a, b) => a.offset - b.offset);
  const wire = toWireText({ text, entities: all } as unknown as Formatted);
  // What comes from VK has its version as a string.
  return {
    text: wire.text,
    ...(wire.entities && { format_data: { ...wire.entities, version: "1" } }),
  };
}
