// What the reader of the page needs of an HTML tree.
import { defaultTreeAdapter, parse } from "parse5";
import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { SpecError } from "../../../spec/error.js";

export type Element = Tree.Element;
export type Parent = Tree.ParentNode;

/** The parser's time grows with the square of the depth. Telegram's page is about 15 deep. */
const MAX_DEPTH = 100;

const UNSEEN = new Set(["script", "style"]);
const BREAKS = new Set(["br", "p", "li", "div"]);

export interface Html {
  readonly root: Parent;
  /** The elements that the source opens and ends without closing. */
  readonly unclosed: ReadonlySet<Parent>;
}

export function parseHtml(text: string, file: string): Html {
  const open = new Set<Parent>();
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPop: (element: Parent) => void open.delete(element),
    onItemPush(element: Parent): void {
      if (open.add(element).size <= MAX_DEPTH) return;
      throw new SpecError(file, undefined, `is HTML nested more than ${MAX_DEPTH} levels deep`);
    },
  };
  const root = parse(text, { treeAdapter });
  // The parser supplies a body where there is none, and keeps it open past its end tag.
  const isBodyWhole = !/<body\b/i.test(text) || /<\/(body|html)\b/i.test(text);
  const unclosed = [...open].filter(({ nodeName }) => nodeName !== "body" || !isBodyWhole);
  return { root, unclosed: new Set(unclosed) };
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
