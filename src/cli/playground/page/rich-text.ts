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
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const nodes: Child[] = [];
  let position = from;
  for (const [index, { span, start, end }] of inside.entries()) {
    if (end <= position) continue;
    const begin = Math.max(start, position);
    const others = inside.slice(index + 1).map((each) => each.span);
    nodes.push(text.slice(position, begin), styled(span, text, richText(text, others, begin, end)));
    // A block ends its line by itself, so the line break after it would show as an empty line.
    const isBlock = span.type === "pre" || span.type === "quote";
    position = isBlock && end < to && text[end] === "\n" ? end + 1 : end;
  }
  return [...nodes, text.slice(position, to)];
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
