import { Buffer } from "node:buffer";
import { type Field, Upload, type WireBody } from "./wire.js";

/** Reads a query string and a body of any type that the services take. Never throws. */
export function parseBody(query: string, contentType: string, bytes: Uint8Array): WireBody {
  const fields: Field[] = query === "" ? [] : [...new URLSearchParams(query)];
  const uploads: Upload[] = [];
  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const type = contentType.split(";", 1)[0]?.trim().toLowerCase();
  if (body.length === 0) return { bodyType: "none", fields, uploads };
  if (type === "application/json") {
    return { bodyType: "json", fields: fields.concat(jsonFields(body.toString())), uploads };
  }
  if (type === "application/x-www-form-urlencoded") {
    const form = [...new URLSearchParams(body.toString())];
    return { bodyType: "form", fields: fields.concat(form), uploads };
  }
  if (type !== "multipart/form-data") return { bodyType: "other", fields, uploads };
  for (const [head, content] of parts(body, parameter(contentType, "boundary") ?? "")) {
    const disposition = /^content-disposition:(.*)$/im.exec(head)?.[1] ?? "";
    const name = parameter(disposition, "name");
    const fileName = parameter(disposition, "filename");
    if (name === undefined) continue;
    if (fileName === undefined) fields.push([name, content.toString()]);
    else uploads.push(new Upload(name, fileName, new Uint8Array(content)));
  }
  return { bodyType: "multipart", fields, uploads };
}

function jsonFields(text: string): Field[] {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return [];
    return Object.entries(value).map(([name, item]) => [
      name,
      typeof item === "string" ? item : JSON.stringify(item),
    ]);
  } catch {
    return [];
  }
}

// Multipart libraries tidy file names, whereas each service mangles them in a way of its own.
function* parts(body: Buffer, boundary: string): Generator<[head: string, content: Buffer]> {
  const delimiter = `\r\n--${boundary}`;
  let start = boundary === "" ? -1 : body.indexOf(`--${boundary}`);
  while (start >= 0) {
    const headEnd = body.indexOf("\r\n\r\n", start);
    const end = headEnd < 0 ? -1 : body.indexOf(delimiter, headEnd + 4);
    if (end < 0) return;
    yield [body.toString("utf8", start, headEnd), body.subarray(headEnd + 4, end)];
    start = end + 2;
  }
}

function parameter(header: string, wanted: string): string | undefined {
  for (const [, name, quoted, bare] of header.matchAll(
    /;\s*([^\s=;]+)=(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  )) {
    if (name?.toLowerCase() === wanted) return quoted?.replace(/\\(.)/g, "$1") ?? bare?.trim();
  }
  return undefined;
}
