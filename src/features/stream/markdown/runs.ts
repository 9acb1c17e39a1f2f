import type { Token } from "markdown-it";
import type { Run, RunStyle } from "./blocks.js";

const STYLES: Readonly<Record<string, "bold" | "italic" | "strike">> = {
  strong_open: "bold",
  strong_close: "bold",
  em_open: "italic",
  em_close: "italic",
  s_open: "strike",
  s_close: "strike",
};
const MAX_URL_LENGTH = 2048;
const HOST = /^[\w-]+(\.[\w-]+)+\.?$/;

/** The runs of a paragraph, a heading or a cell. */
export function runsOf(tokens: readonly Token[], outer: RunStyle = {}): Run[] {
  const runs: Run[] = [];
  const depths = { bold: 0, italic: 0, strike: 0 };
  const links: { token: Token; firstRun: number; style: RunStyle }[] = [];
  let style = outer;
  const add = (text: string, own?: RunStyle): void => {
    if (text !== "") runs.push({ ...style, ...own, text });
  };
  const beginLink = (token: Token): void => {
    links.push({ token, firstRun: runs.length, style });
    style = { ...style, url: style.url ?? acceptedUrl(targetOf(token)) };
  };
  const endLink = (): void => {
    const { token, firstRun, style: before } = links.pop()!;
    const label = runs.slice(firstRun).map(({ text }) => text);
    // A definition's address and title would be repeated at each use, so they are shown with it.
    const isInline = token.meta?.label === undefined;
    const isBlank = label.every((text) => text.trim() === "");
    if (isBlank) add(isInline ? targetOf(token) : String(token.meta?.label));
    style = { ...style, url: before.url };
    if (!isInline) return;
    const address = /^(?:mailto|tel):(.+)/i.exec(targetOf(token))?.[1];
    if (address && !isBlank && !label.join("").includes(address)) add(` (${address})`);
    if (token.attrGet("title")) add(` (${token.attrGet("title")})`);
  };

  for (const token of tokens) {
    const { type } = token;
    const name = STYLES[type];
    if (name) {
      depths[name] += type.endsWith("_open") ? 1 : -1;
      style = { ...style, [name]: depths[name] > 0 || outer[name] };
    } else if (type === "link_open") beginLink(token);
    else if (type === "link_close") endLink();
    else if (type === "image") {
      beginLink(token);
      for (const run of runsOf(token.children ?? [], style)) runs.push(run);
      endLink();
    } else if (type === "code_inline") add(token.content, { code: true });
    else add(type.endsWith("break") ? "\n" : token.content);
  }
  return runs;
}

function targetOf(token: Token): string {
  return String(token.attrGet("href") ?? token.attrGet("src") ?? "");
}

/** The address, if every messenger takes it: a web page on a host with a dot in its name. */
export function acceptedUrl(target: string): string | undefined {
  if (target.length > MAX_URL_LENGTH || !/^https?:\/\//i.test(target)) return undefined;
  if (!URL.canParse(target)) return undefined;
  const { href, hostname, username, password, port } = new URL(target);
  const isPlain = HOST.test(hostname) && !username && !password && port !== "0";
  return isPlain && href.length <= MAX_URL_LENGTH ? href : undefined;
}
