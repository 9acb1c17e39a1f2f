// Where Markdown may be cut in two, and how its second half is made to stand alone.
import type { Token } from "markdown-it";
import { tokenize } from "./markdown/parser.js";

/** The quote marks, list markers and indentation at the start of a line. */
const CONTAINERS = /^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t])*/;
/** Before a letter, the second half cannot be taken for a list or a heading. */
const WITHIN_LINE = [/[.!?…] (?=\p{L})|[。！？](?=\p{L})/gu, / (?=\p{L})/gu, / (?=\S)/g];
const INSIDE_LINK = /\[[^\]]*$|\]\([^)]*$/;
/** More than this would crowd out the text that it leads up to. */
const MAX_REOPENING_LENGTH = 500;

export interface Cut {
  readonly at: number;
  /** Whether it falls inside a paragraph, whose styles then go on. */
  readonly isInText: boolean;
  /** Whole lines that reopen the lists, the code block or the table that it falls in. */
  readonly reopening: readonly string[];
  /** For a cut within a line, what puts the rest of that line into its quote or list. */
  readonly indent: string;
}

export class Cuts {
  readonly #source: string;
  readonly #lines: string[];
  readonly #lineStarts: number[] = [];
  /** The blocks, each with the lines that it spans. */
  readonly #blocks: (Token & { map: [number, number] })[];

  constructor(source: string) {
    this.#source = source;
    this.#lines = source.split("\n");
    let start = 0;
    for (const line of this.#lines) {
      this.#lineStarts.push(start);
      start += line.length + 1;
    }
    this.#blocks = tokenize(source).filter((token) => token.map && token.type !== "inline") as [];
  }

  /** The last place of each kind within the range, best first: block, item, line, sentence, word. */
  *between(earliest: number, latest: number): Generator<Cut> {
    const blocks = this.#blocks;
    // A heading belongs with what follows it.
    const free = blocks.filter((_, index) => blocks[index - 1]?.type !== "heading_open");
    const startOf = ({ map }: (typeof blocks)[number]): number => this.#lineStarts[map[0]]!;
    const text = this.#source.slice(0, latest + 1);
    const isOutsideLink = (at: number): boolean =>
      !INSIDE_LINK.test(text.slice(Math.max(0, at - 200), at));
    const kinds = [
      () => free.filter(({ level }) => level === 0).map(startOf),
      () => free.filter(({ type }) => type === "list_item_open").map(startOf),
      () => this.#lineStarts.filter((_, line) => this.#lines[line - 1]?.trim() === ""),
      () => this.#lineStarts,
      ...WITHIN_LINE.map((pattern) => () => {
        const ends = [...text.matchAll(pattern)].map((match) => match.index + match[0].length);
        return [ends.findLast((at) => at <= latest && isOutsideLink(at)) ?? 0];
      }),
      () => [new Intl.Segmenter().segment(this.#source).containing(latest)?.index ?? 0],
    ];
    for (const places of kinds) {
      const at = places().findLast((place) => place <= latest) ?? 0;
      if (at >= earliest) yield this.at(at);
    }
  }

  at(at: number): Cut {
    const line = this.#lineStarts.findLastIndex((start) => start <= at);
    const isWithinLine = at > this.#lineStarts[line]!;
    const around = this.#blocks.filter(
      ({ map: [first, end] }) => first < line + Number(isWithinLine) && line < end,
    );
    const reopening = new Map<number, string>();
    let indentedLike = line;
    for (const { type, map } of around) {
      const [first] = map;
      // An empty heading shows as nothing, and no line after it can be taken for its rest.
      if (type === "list_item_open") reopening.set(first, `${this.#containersOf(first)}#`);
      if (type === "fence") reopening.set((indentedLike = first), this.#lines[first]!);
      if (type !== "table_open" || line < first + 2) continue;
      for (const header of [first, first + 1]) reopening.set(header, this.#lines[header]!);
    }
    const isInText = around.some(({ type }) => type === "paragraph_open");
    const lines = [...reopening.values()];
    const indent = isWithinLine ? this.#containersOf(indentedLike).replace(/[^\t>]/g, " ") : "";
    const isShort = lines.join("\n").length + indent.length <= MAX_REOPENING_LENGTH;
    return { at, isInText, reopening: isShort ? lines : [], indent: isShort ? indent : "" };
  }

  #containersOf(line: number): string {
    return CONTAINERS.exec(this.#lines[line]!)![0];
  }
}
