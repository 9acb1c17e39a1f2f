// What the reader of the page needs of an HTML tree.
import { defaultTreeAdapter, Parser, Token, Tokenizer, TokenizerMode } from "parse5";
import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes as Tree } from "parse5";
import { SpecError } from "../../../spec/error.js";

export type Element = Tree.Element;
export type Parent = Tree.ParentNode;

/** The parser's time grows with the square of the depth. Telegram's page is about 15 deep. */
const MAX_DEPTH = 100;

/** The same holds for the attributes of one tag. */
const MAX_ATTRIBUTES = 100;

const UNSEEN = new Set(["script", "style"]);
const BREAKS = new Set(["br", "p", "li", "div"]);

export interface Html {
  readonly root: Parent;
  /** The elements that the source opens and ends without closing. */
  readonly unclosed: ReadonlySet<Parent>;
}

/** Takes `<i/>` as the XML tools that write it mean it. To a browser it stays open. */
class SelfClosingParser extends Parser<DefaultTreeAdapterMap> {
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    if (!token.selfClosing || token.ackSelfClosing) return;
    this.tokenizer.state = TokenizerMode.DATA;
    this.onEndTag({ ...token, type: Token.TokenType.END_TAG, selfClosing: false, attrs: [] });
  }
}

function boundedTokenizer(parser: SelfClosingParser, file: string): Tokenizer {
  class Bounded extends Tokenizer {
    protected override _leaveAttrName(): void {
      super._leaveAttrName();
      if ((this.currentToken as Token.TagToken).attrs.length <= MAX_ATTRIBUTES) return;
      throw new SpecError(file, undefined, `has a tag with over ${MAX_ATTRIBUTES} attributes`);
    }
  }
  return new Bounded(parser.options, parser);
}

export function parseHtml(text: string, file: string): Html {
  const open = new Set<Parent>();
  const treeAdapter = {
    ...defaultTreeAdapter,
    // Repeated `<body>` tags would gather their attributes on one element, past the limit.
    adoptAttributes: () => {},
    onItemPop: (element: Parent) => void open.delete(element),
    onItemPush(element: Parent): void {
      if (open.add(element).size <= MAX_DEPTH) return;
      throw new SpecError(file, undefined, `is HTML nested more than ${MAX_DEPTH} levels deep`);
    },
  };
  const parser = new SelfClosingParser({ treeAdapter });
  parser.tokenizer = boundedTokenizer(parser, file);
  parser.tokenizer.write(text, true);
  // The parser supplies a body where there is none, and keeps it open past its end tag.
  const isBodyWhole = !/<body\b/i.test(text) || /<\/(body|html)\b/i.test(text);
  const unclosed = [...open].filter(({ nodeName }) => nodeName !== "body" || !isBodyWhole);
  return { root: parser.document, unclosed: new Set(unclosed) };
}

/** The outermost elements under `parent` whose tag fits, in the page's order. */
export function elementsIn(parent: Parent, tags: RegExp): Element[] {
  return parent.childNodes.flatMap((node) => {
    if (!("tagName" in node)) return [];
    return tags.test(node.tagName) ? [node] : elementsIn(node, tags);
  });
}

export function attribute(element: Element, name: string): string | undefined {
  return element.attrs.find((one) => one.name === name)?.value;
}

function rawText(node: Tree.ChildNode): string {
  if ("value" in node) return node.value;
  if (!("tagName" in node) || UNSEEN.has(node.tagName)) return "";
  // The page shows each emoji as a picture.
  if (node.tagName === "img") return attribute(node, "alt") ?? "";
  const text = node.childNodes.map(rawText).join("");
  return BREAKS.has(node.tagName) ? ` ${text} ` : text;
}

/** On one line, without the spaces that re-indenting a page puts around its inline tags. */
export function textOf(element: Element): string {
  return rawText(element)
    .replaceAll(/[\u00AD\u200B]/g, "")
    .replaceAll(/\s+/g, " ")
    .replaceAll(/ (?=[.,;:](?: |$)|[)”])|(?<=[(“]) /g, "")
    .trim();
}

/** The innermost element that holds all of these. */
export function commonParent(elements: readonly Element[]): Element | undefined {
  const parentsOf = ({ parentNode: parent }: Element): Element[] =>
    parent && "tagName" in parent ? [parent, ...parentsOf(parent)] : [];
  const [first = [], last = []] = [elements[0], elements.at(-1)].map(
    (one) => one && parentsOf(one),
  );
  return first.find((parent) => last.includes(parent));
}
