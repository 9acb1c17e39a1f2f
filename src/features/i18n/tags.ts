import { fmt } from "../../runtime/text/fmt.js";
import {
  bold,
  code,
  customEmoji,
  italic,
  link,
  mention,
  pre,
  quote,
  spoiler,
  strike,
  underline,
} from "../../runtime/text/nodes.js";
import type { BuiltInTag, HtmlTag, Styler } from "./phrase.js";

type Attributes = ReadonlyMap<string, string>;

/** Gives a slash if it closes, its name, and its attributes. */
export const TAG: RegExp =
  /<(\/?)([A-Za-z_][\w-]*)((?:\s+[\w-]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*\s*)>/;
const ATTRIBUTE = /([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const REFERENCES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"' };

/** Our own tags and those of Telegram's HTML. One that lacks a needed attribute has no style. */
const STYLES: Readonly<
  Record<BuiltInTag | HtmlTag, (attributes: Attributes) => Styler | undefined>
> = {
  b: () => bold,
  strong: () => bold,
  i: () => italic,
  em: () => italic,
  u: () => underline,
  ins: () => underline,
  s: () => strike,
  strike: () => strike,
  del: () => strike,
  code(attributes) {
    const language = /^language-(.+)/.exec(attributes.get("class") ?? "")?.[1];
    return language ? (content) => pre(content, language) : code;
  },
  pre: () => (content) => {
    const [inner] = content.entities;
    return pre(content, inner?.type === "pre" ? inner.language : undefined);
  },
  spoiler: () => spoiler,
  "tg-spoiler": () => spoiler,
  span: (attributes) => (attributes.get("class") === "tg-spoiler" ? spoiler : undefined),
  blockquote: (attributes) => (content) =>
    quote(content, { expandable: attributes.has("expandable") }),
  "tg-emoji"(attributes) {
    const id = attributes.get("emoji-id");
    return id ? ({ text }) => customEmoji(text, id) : undefined;
  },
  a(attributes) {
    const url = attributes.get("href");
    if (url === undefined) return undefined;
    const userId = Number(/^tg:\/\/user\?id=(\d+)$/.exec(url)?.[1]);
    if (userId) return (content) => mention(content, userId);
    return url ? (content) => link(content, url) : fmt;
  },
};

export function builtInStyler(tag: string, attributes: () => Attributes): Styler | undefined {
  return Object.hasOwn(STYLES, tag) ? STYLES[tag as keyof typeof STYLES](attributes()) : undefined;
}

/** `fill` puts the values into an attribute's text. */
export function attributesIn(source: string, fill: (text: string) => string): Attributes {
  return new Map(
    [...source.matchAll(ATTRIBUTE)].map(([, name, double, single, bare]) => [
      name!,
      fill(decodeReferences(double ?? single ?? bare ?? "")),
    ]),
  );
}

/** Reads the character references that Telegram's HTML has. A brace comes out doubled, as text. */
export function decodeReferences(text: string): string {
  return text.replace(
    /&(?:(lt|gt|amp|quot)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (whole, name, digits) => {
      if (name) return REFERENCES[name as string]!;
      const point = Number(`0${digits as string}`);
      return point > 0 && point <= 0x10ffff
        ? String.fromCodePoint(point).replace(/[{}]/, "$&$&")
        : whole;
    },
  );
}
