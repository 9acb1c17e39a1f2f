import { Buffer } from "node:buffer";
import type { FileInput, FileKind, ChatFile } from "../../../testing/model.js";
import { Refusal, Upload } from "../../../testing/wire.js";
import { badRequest } from "./refusals.js";
import type { Service } from "./service.js";

const MAX_PHOTO_BYTES = 10 * 1024 * 1024;
const MAX_UPLOAD_BYTES = 50 * 1024 * 1024;

/** Puts each upload where the parameters call for it: by its part's name, or by `attach://`. */
export function attachUploads(
  params: Record<string, unknown>,
  parts: readonly Upload[],
): Record<string, unknown> {
  if (parts.length === 0) return params;
  const uploads = parts.map(
    ({ field, name, bytes }) => new Upload(unescape(field), cleanName(name), bytes),
  );
  const unused = new Set(uploads);
  const attach = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(attach);
    if (typeof value === "object" && value !== null) {
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, attach(item)]));
    }
    const upload = uploads.find(({ field }) => value === `attach://${field}`);
    if (upload) unused.delete(upload);
    return upload ?? value;
  };
  const attached = attach(params) as Record<string, unknown>;
  return {
    ...Object.fromEntries([...unused].map((upload) => [upload.field, upload])),
    ...attached,
  };
}

function unescape(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString(),
  );
}

function cleanName(sent: string): string {
  const name = unescape(sent).split(/[/\\]/).at(-1) ?? "";
  const dot = name.lastIndexOf(".");
  const clean = (part: string, maxLength: number): string => {
    const plain = part.replace(/\p{M}/gu, "").replace(/[<>:"|?*&'`]|[^ -~\p{L}\p{N}]/gu, " ");
    const kept = [...plain.replace(/^[ .]+/, "")].slice(0, maxLength);
    return kept.join("").replace(/[ .]+$/, "");
  };
  const parts =
    dot > 0 ? [clean(name.slice(0, dot), 64), clean(name.slice(dot), 16)] : [clean(name, 64)];
  return parts.filter(Boolean).join(".") || "file";
}

/** The file that a parameter names: an upload, a URL, or the id of a file that Telegram has. */
export function readFile({ world }: Service, source: Upload | string, kind: FileKind): ChatFile {
  if (source instanceof Upload) return world.addFile(checkUpload(source, kind));
  if (/^https?:\/\//i.test(source) && URL.canParse(source)) {
    const name = cleanName(new URL(source).pathname);
    return world.addFile({ name, kind, content: "", url: source });
  }
  const file = world.files.get(source);
  if (!file) throw badRequest("wrong file identifier/HTTP URL specified");
  if ((file.kind === "photo") !== (kind === "photo")) {
    throw badRequest(`can't use file of type ${typeName(file.kind)} as ${typeName(kind)}`);
  }
  return file;
}

function checkUpload({ name, size, bytes }: Upload, kind: FileKind): FileInput {
  if (size === 0) throw badRequest("file must be non-empty");
  if (size > MAX_UPLOAD_BYTES) throw new Refusal(413, "Request Entity Too Large");
  if (kind === "photo" && size > MAX_PHOTO_BYTES) {
    throw badRequest(
      `file of size ${size} bytes is too big for a photo; the maximum size is ${MAX_PHOTO_BYTES} bytes`,
    );
  }
  return { name, kind, content: bytes };
}

function typeName(kind: string): string {
  return kind.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}
