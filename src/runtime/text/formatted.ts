/** How a stretch of text looks. A platform leaves out the styles that it does not have. */
export type TextStyle =
  | { readonly type: "bold" | "italic" | "underline" | "strike" | "spoiler" | "code" }
  | { readonly type: "pre"; readonly language?: string }
  | { readonly type: "link"; readonly url: string }
  | { readonly type: "mention"; readonly userId: number | string }
  | { readonly type: "quote"; readonly expandable?: boolean }
  | { readonly type: "customEmoji"; readonly id: string }
  | { readonly type: "dateTime"; readonly unixTime: number; readonly format?: string };

/** A style and where it applies, in UTF-16 code units, as JavaScript counts a string. */
export type TextEntity = TextStyle & { readonly offset: number; readonly length: number };

/**
 * Text with its styles beside it, so that no part of it is ever read as markup.
 * `fmt` and nodes such as `bold` make one; any text or caption parameter takes it. Immutable.
 */
export class Formatted {
  // Without a private member, any `{ text, entities }` would pass for a Formatted in types.
  // oxlint-disable-next-line no-unused-private-class-members
  declare private readonly nominal: never;

  readonly text: string;
  /** In order of offset, an outer entity before those inside it. None is empty. */
  readonly entities: readonly TextEntity[];

  constructor(text: string, entities: readonly TextEntity[] = []) {
    for (const { type, offset, length } of entities) {
      const whole = Number.isInteger(offset) && Number.isInteger(length);
      if (whole && offset >= 0 && length >= 0 && offset + length <= text.length) continue;
      throw new RangeError(
        `The ${type} entity at offset ${offset}, length ${length}, does not fit a text of ` +
          `${text.length} UTF-16 units.`,
      );
    }
    this.text = text;
    this.entities = entities
      .filter((entity) => entity.length > 0)
      .sort((a, b) => a.offset - b.offset || b.length - a.length);
  }

  /** A part of the text with its styles. Takes the same indexes as `String.prototype.slice`. */
  slice(start = 0, end: number = this.text.length): Formatted {
    const size = this.text.length;
    const from = start < 0 ? Math.max(size + start, 0) : start;
    const text = this.text.slice(start, end);
    const to = from + text.length;
    const entities: TextEntity[] = [];
    for (const entity of this.entities) {
      if (entity.offset >= to) break;
      const first = Math.max(entity.offset, from);
      const length = Math.min(entity.offset + entity.length, to) - first;
      if (length > 0) entities.push({ ...entity, offset: first - from, length });
    }
    return new Formatted(text, entities);
  }

  /** The text without its styles. */
  toString(): string {
    return this.text;
  }
}
