import { Formatted, type TextEntity } from "./formatted.js";
import { listsOf, withLists, type ListRange } from "./lists.js";
import { isTemplate, literalsOf, plainText, type PlainValue } from "./plain-value.js";

/** What can stand in `fmt` and its nodes. The items of an array follow each other directly. */
export type TextPart = PlainValue | Formatted | readonly TextPart[];

/** The arguments of a function that is both a template tag and an ordinary function of parts. */
export type TextArguments = [TemplateStringsArray, ...TextPart[]] | TextPart[];

/**
 * Builds formatted text. Whatever is interpolated stays text, so nothing needs escaping.
 *
 * @example
 * await ctx.answer(fmt`Hello, ${bold(name)}! See ${link("the docs", url)}.`);
 */
export function fmt(...parts: TextArguments): Formatted {
  const [first] = parts;
  if (!isTemplate(first)) return concat(parts);
  return concat(literalsOf(first).map((literal, index) => [literal, parts[index + 1]]));
}

/**
 * Joins parts as `Array.prototype.join` would, keeping their styles.
 * `false`, `null` and `undefined` are skipped along with their separator.
 *
 * @example
 * joinText([bold("Order 7"), note && italic(note), "Paid"], "\n");
 */
export function joinText(parts: Iterable<TextPart>, separator: TextPart = "\n"): Formatted {
  return concat(present(parts).map((part, index) => (index === 0 ? part : [separator, part])));
}

/** The parts that stand for something. */
export function present(parts: Iterable<TextPart>): TextPart[] {
  return [...parts].filter((part) => part !== false && part != null);
}

function concat(parts: readonly TextPart[]): Formatted {
  let text = "";
  const entities: TextEntity[] = [];
  const lists: ListRange[] = [];
  const append = (part: TextPart): void => {
    if (part instanceof Formatted) {
      for (const entity of part.entities) {
        entities.push({ ...entity, offset: entity.offset + text.length });
      }
      for (const list of listsOf(part)) lists.push({ ...list, offset: list.offset + text.length });
      text += part.text;
    } else if (Array.isArray(part)) {
      for (const item of part as readonly TextPart[]) append(item);
    } else {
      text += plainText(part as PlainValue);
    }
  };
  append(parts);
  return withLists(new Formatted(text, entities), lists);
}
