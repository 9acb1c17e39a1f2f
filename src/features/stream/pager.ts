import { type Cut, Cuts } from "./cuts.js";
import type { Layout } from "./layout.js";
import type { Block } from "./markdown/blocks.js";
import { type Document, parseMarkdown, type ParseOptions } from "./markdown/parse.js";
import { render } from "./markdown/render.js";

/** A page's Markdown may be this many times its text. It bounds the work for one page. */
const MARKUP_FACTOR = 4;
/** A cut is never this near the start, so it always gets past the lines that reopen. */
const LEAST_CUT = 600;
const MAX_OPEN_MARKERS = 12;
const NO_REOPENING = { reopening: [], indent: "" };
/** Messengers refuse a text that has nothing else. */
const VISIBLE = /[^\s\p{Cc}\p{Cf}\u2800\ufffc\u{e0000}-\u{e007f}]/u;

export interface NextPage<Page> {
  /** `undefined` when there is nothing to see. */
  readonly page: Page | undefined;
  /** A full page is final, and the pager has moved past it. */
  readonly isFull: boolean;
}

/**
 * Cuts growing Markdown into pages. It cuts the source, not its rendering, so what comes later
 * cannot shift a page that has been sent, and only one page's source is ever parsed again.
 */
export class Pager<Page> {
  readonly #layout: Layout<Page>;
  /** From the start of the current page. */
  #source = "";
  #reopenedLines = 0;
  #endsInReturn = false;

  constructor(layout: Layout<Page>) {
    this.#layout = layout;
  }

  add(piece: string): void {
    const isRestOfBreak = this.#endsInReturn && piece.startsWith("\n");
    this.#source += piece.slice(Number(isRestOfBreak)).replace(/\r\n?/g, "\n");
    this.#endsInReturn = piece.endsWith("\r");
  }

  /** The current page as it stands. */
  next(end: "whole" | "growing"): NextPage<Page> {
    const longest = this.#layout.maxLength * MARKUP_FACTOR;
    for (;;) {
      const whole = this.#source.length <= longest && this.#lay(this.#source, end);
      if (whole) return { page: whole.page, isFull: false };
      const page = this.#turn(Math.min(this.#source.length - 1, longest));
      if (page !== undefined) return { page, isFull: true };
    }
  }

  /** Takes as much as fits from the start of the source. */
  #turn(longest: number): Page | undefined {
    const source = this.#source;
    const room = this.#room(longest);
    const cuts = new Cuts(source.slice(0, room + LEAST_CUT));
    // A good place is not worth a page that is less than half full.
    for (const cut of cuts.between(Math.max(room / 2, LEAST_CUT), room)) {
      const head = this.#lay(source.slice(0, cut.at), cut.isInText ? "cut" : "whole");
      if (head) return this.#moveOn(cut, head);
    }
    // Any layout has room for a few characters, so this ends.
    for (let at = room; ; at = Math.floor(at / 2)) {
      const whole = /[\udc00-\udfff]/.test(source.charAt(at)) ? at + 1 : at;
      const head = this.#lay(source.slice(0, whole), "whole");
      const cut = cuts.at(whole);
      if (head) return this.#moveOn(at >= LEAST_CUT ? cut : { ...cut, ...NO_REOPENING }, head);
    }
  }

  /** The longest start of the source that fits, to within a hundredth of a page. */
  #room(longest: number): number {
    const { maxLength } = this.#layout;
    let [fits, tooLong] = [1, longest + 1];
    while (tooLong - fits > maxLength / 100) {
      const length = Math.min(Math.floor((fits + tooLong) / 2), fits + maxLength);
      if (this.#lay(this.#source.slice(0, length), "whole")) fits = length;
      else tooLong = length;
    }
    return fits;
  }

  #moveOn({ at, reopening, indent }: Cut, { page, openMarkers }: Laid<Page>): Page | undefined {
    const rest = this.#source.slice(at);
    // The markers go after the line's own quote marks and indentation.
    const lead = openMarkers && /^[ \t>]*/.exec(rest)![0];
    const markers = openMarkers.length <= MAX_OPEN_MARKERS ? openMarkers : "";
    this.#source = [...reopening, indent + lead + markers + rest.slice(lead.length)].join("\n");
    this.#reopenedLines = reopening.length;
    return page;
  }

  /** `undefined` if it is too much for one page. */
  #lay(source: string, end: ParseOptions["end"] & string): Laid<Page> | undefined {
    const reopenedLines = this.#reopenedLines;
    const { blocks, openMarkers } = parseMarkdown(source, { end, reopenedLines });
    const page = this.#layout.pageOf(blocks);
    if (page === undefined) return undefined;
    return { page: isVisible(blocks) ? page : undefined, openMarkers };
  }
}

interface Laid<Page> extends Pick<Document, "openMarkers"> {
  readonly page: Page | undefined;
}

function isVisible(blocks: readonly Block[]): boolean {
  return blocks.some((block) => VISIBLE.test(render([block]).text));
}
