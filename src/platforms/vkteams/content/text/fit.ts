import { Formatted, type TextEntity } from "../../../../runtime/text/formatted.js";
import { listsOf, withLists } from "../../../../runtime/text/lists.js";

const endOf = (entity: TextEntity): number => entity.offset + entity.length;

function between(entity: TextEntity, offset: number, end: number): TextEntity {
  return { ...entity, offset, length: Math.max(0, end - offset) };
}

/**
 * Rewrites formatted text into what VK Teams accepts. A mention's label becomes `@[userId]`, and
 * styles that may not overlap no longer do: one bad range would fail the whole message.
 */
export function fit(formatted: Formatted): Formatted {
  if (formatted.entities.length === 0) return formatted;
  const separated = new Formatted(formatted.text, separate(formatted));
  const spelt = spellMentions(withLists(separated, listsOf(formatted)));
  const { text, entities } = spelt;
  const blocks = entities.filter((entity) => entity.type === "pre");
  const mentions = entities.filter((entity) => entity.type === "mention");
  const cut = entities.flatMap((entity) => {
    if (entity.type === "pre") return [entity];
    const pieces = without(entity, blocks);
    return entity.type === "link" ? pieces.flatMap((link) => without(link, mentions)) : pieces;
  });
  return withLists(new Formatted(text, separate(new Formatted(text, cut))), listsOf(spelt));
}

/** No style overlaps itself: plain ones are joined, and of the others the first keeps its text. */
function separate({ entities }: Formatted): TextEntity[] {
  const kept: TextEntity[] = [];
  const latest = new Map<string, number>();
  for (const entity of entities) {
    const index = latest.get(entity.type) ?? -1;
    const before = kept[index];
    if (before === undefined || endOf(before) <= entity.offset) {
      latest.set(entity.type, kept.push(entity) - 1);
    } else if (endOf(entity) <= endOf(before)) {
      continue;
    } else if (entity.type === "link" || entity.type === "mention" || entity.type === "pre") {
      latest.set(entity.type, kept.push(between(entity, endOf(before), endOf(entity))) - 1);
    } else {
      kept[index] = between(before, before.offset, endOf(entity));
    }
  }
  return kept;
}

/** What is left of an entity outside the holes, which are in order. */
export function without(entity: TextEntity, holes: readonly TextEntity[]): TextEntity[] {
  const pieces: TextEntity[] = [];
  let at = entity.offset;
  for (const hole of holes) {
    if (hole.offset >= endOf(entity)) break;
    if (hole.offset > at) pieces.push(between(entity, at, hole.offset));
    at = Math.max(at, endOf(hole));
  }
  if (at < endOf(entity)) pieces.push(between(entity, at, endOf(entity)));
  return pieces;
}

function mentionText(userId: number | string): string {
  if (/^[^\s[\]]+$/.test(String(userId))) return `@[${userId}]`;
  throw new TypeError(
    `A VK Teams mention needs a user's id, an e-mail address or digits, not ${JSON.stringify(userId)}.`,
  );
}

/** A style that touches a mention's label grows to cover the whole of its new text. */
function spellMentions(formatted: Formatted): Formatted {
  const moves: { from: number; to: number; newFrom: number; newTo: number }[] = [];
  let text = "";
  let at = 0;
  for (const entity of formatted.entities) {
    if (entity.type !== "mention") continue;
    text += formatted.text.slice(at, entity.offset);
    const newFrom = text.length;
    text += mentionText(entity.userId);
    at = endOf(entity);
    moves.push({ from: entity.offset, to: at, newFrom, newTo: text.length });
  }
  if (moves.length === 0) return formatted;
  const moved = (index: number, inside: "newFrom" | "newTo"): number => {
    const move = moves.findLast(({ from }) => from < index);
    if (move === undefined) return index;
    return index < move.to ? move[inside] : move.newTo + index - move.to;
  };
  const place = <Range extends { offset: number; length: number }>(range: Range): Range => {
    const offset = moved(range.offset, "newFrom");
    return { ...range, offset, length: moved(range.offset + range.length, "newTo") - offset };
  };
  const spelt = new Formatted(text + formatted.text.slice(at), formatted.entities.map(place));
  return withLists(spelt, listsOf(formatted).map(place));
}
