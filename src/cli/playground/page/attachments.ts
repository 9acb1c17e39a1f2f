import type { ChatFile } from "../../../testing/model.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { link } from "./rich-text.js";

/** A picture or a player where the browser can show the file, and a download otherwise. */
export function attachment(file: ChatFile): HTMLElement {
  if (file.url !== undefined) return remote(file, file.url);
  const source = `files/${encodeURIComponent(file.id)}`;
  const download = h(
    "a",
    { href: source, download: file.name },
    ...card(file.name, sizeOf(file.size)),
  );
  download.className = "file";
  if (file.kind === "document") return download;
  const [family] = file.mimeType.split("/");
  if (family === "audio" || family === "video") {
    const player = h(family, { src: source, controls: true, ariaLabel: file.name });
    player.onerror = () => player.replaceWith(download);
    return player;
  }
  const image = h("img", { src: source, alt: file.name });
  const picture = h("a", { href: source, target: "_blank", className: "picture" }, image);
  image.onerror = () => picture.replaceWith(download);
  return picture;
}

/** The bot sent an address in place of content. Nothing is fetched from it unless asked for. */
function remote({ kind, name }: ChatFile, url: string): HTMLElement {
  const address = link(url, ...card(name, url));
  address.className = "file";
  if (kind !== "photo" || !url.startsWith("https://")) return address;
  const load = h("button", { className: "inline-link" }, "Load the picture");
  const holder = h("div", { className: "picture" }, address, load);
  load.onclick = () => holder.replaceChildren(h("img", { src: url, alt: name }));
  return holder;
}

function card(name: string, detail: string): Node[] {
  return [icon("file"), h("span", {}, h("b", {}, name), h("small", {}, detail))];
}

function sizeOf(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
