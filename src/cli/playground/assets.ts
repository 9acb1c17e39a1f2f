import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { transform } from "sucrase";
import type { ChatFile } from "../../testing/model.js";
import { ownFile } from "../own-package.js";

export interface Asset {
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".js": "text/javascript; charset=utf-8",
};

/** Types that a browser shows and that cannot hold a script, as SVG can. */
const SAFE_TO_SHOW = /^(image\/(png|jpeg|gif|webp)|(audio|video)\/[\w.+-]+)$/;

/** One of the page's own files. Its scripts are kept as TypeScript. */
export function pageAsset(name: string): Asset | undefined {
  const folder = ownFile("playground/page", "playground");
  const type = TYPES[extname(name)];
  const stored = name.replace(/\.js$/, ".ts");
  if (type === undefined || !readdirSync(folder).includes(stored)) return undefined;
  const source = readFileSync(join(folder, stored), "utf8");
  const headers = { "content-type": type };
  if (stored === name) return { headers, body: source };
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  return { headers, body: code };
}

/** A file from a chat. Its content is a stranger's, so it never runs as part of the page. */
export function chatAsset({ name, mimeType, bytes }: ChatFile): Asset {
  const isShown = SAFE_TO_SHOW.test(mimeType);
  const encodedName = [...new TextEncoder().encode(name)]
    .map((byte) => `%${byte.toString(16).padStart(2, "0")}`)
    .join("");
  const headers = {
    "content-type": isShown ? mimeType : "application/octet-stream",
    "content-disposition": `${isShown ? "inline" : "attachment"}; filename*=UTF-8''${encodedName}`,
    "content-security-policy": "sandbox allow-downloads",
  };
  return { headers, body: bytes };
}
