import type { TextSpan } from "../../../testing/model.js";
import { act } from "./api.js";
import { h, type Child } from "./dom.js";
import { here } from "./state.js";

const TAGS: Readonly<Record<string, keyof HTMLElementTagNameMap>> = {
  bold: "b",
  italic: "i",
  underline: "u",
  strike: "s",
  code: "code",
  pre: "pre",
  quote: "blockquote",
};

const LISTS: Readonly<Record<string, "ol" | "ul">> = { ordered_list: "ol", unordered_list: "ul" };

/** Text with its styles. A span that reaches past the one around it is cut in two. */
export function richText(
  text: string,
  spans: readonly TextSpan[],
  from = 0,
  to = text.length,
): Child[] {
  const inside = spans
    .map((span) => ({
      span,
      start: Math.max(span.offset, from),
      end: Math.min(span.offset + span.length, to),
    }))
    .filter(({ start, end }) => start < end)
    .sort((a, b) => a.start - b.start || b.end - a.end || +isList(b.span) - +isList(a.span));
  const nodes: Child[] = [];
  let position = from;
  for (const [index, { span, start, end }] of inside.entries()) {
    if (end <= position) continue;
    const begin = Math.max(start, position);
    const others = inside.slice(index + 1).map((each) => each.span);
    const node = isList(span)
      ? h(LISTS[span.type]!, {}, ...listItems(text, others, begin, end))
      : styled(span, text, richText(text, others, begin, end));
    nodes.push(text.slice(position, begin), node);
    // A block ends its line by itself, so the line break after it would show as an empty line.
    const isBlock = span.type === "pre" || span.type === "quote" || isList(span);
    position = isBlock && end < to && text[end] === "\n" ? end + 1 : end;
  }
  return [...nodes, text.slice(position, to)];
}

function isList({ type }: TextSpan): boolean {
  return Object.hasOwn(LISTS, type);
}

function listItems(text: string, spans: readonly TextSpan[], from: number, to: number): Child[] {
  let start = from;
  return text
    .slice(from, to)
    .split("\n")
    .map(({ length }) => {
      const item = h("li", {}, ...richText(text, spans, start, start + length));
      start += length + 1;
      return item;
    });
}

function styled(span: TextSpan, text: string, children: Child[]): HTMLElement {
  const covered = text.slice(span.offset, span.offset + span.length);
  switch (span.type) {
    case "link":
    case "url":
      return link(
        span.url ?? (covered.includes("://") ? covered : `https://${covered}`),
        ...children,
      );
    case "command": {
      const onclick = (): void => void act({ type: "send", ...here(), text: covered });
      return h("button", { className: "inline-link", onclick }, ...children);
    }
    case "spoiler": {
      const cover = h(
        "button",
        { className: "spoiler", ariaLabel: "Show the hidden text" },
        ...children,
      );
      cover.onclick = () => {
        cover.classList.add("shown");
        cover.ariaLabel = null;
      };
      return cover;
    }
    default:
      if (Object.hasOwn(TAGS, span.type)) return h(TAGS[span.type]!, {}, ...children);
      return h("span", { className: /mention|tag/.test(span.type) ? "accent" : "" }, ...children);
  }
}

/** Only web and mail addresses can be followed: `javascript:` and the like stay text. */
export function link(url: string, ...children: Child[]): HTMLElement {
  if (!/^(https?:\/\/|mailto:)/i.test(url))
    return h("span", { className: "accent", title: url }, ...children);
  return h(
    "a",
    { href: url, title: url, target: "_blank", rel: "noreferrer noopener" },
    ...children,
  );
}
