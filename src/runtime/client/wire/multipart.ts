import type { Progress } from "../call.js";
import { FileError, messageOf } from "../errors.js";
import type { OpenFile } from "../files/open-file.js";
import type { InputFile } from "../input-file.js";
import type { Multipart } from "../protocol.js";

export interface MultipartHooks {
  readonly open: (file: InputFile) => Promise<OpenFile & { readonly name?: string }>;
  readonly onProgress: (progress: Progress) => void;
  /** Only the closing boundary is left. If this throws, it is never sent. */
  readonly onLastByte: (fileBytes: number) => void;
  /** Hears of a source's failure first, before the session wraps it in one of its own. */
  readonly onError: (error: unknown) => void;
}

export interface MultipartBody {
  readonly headers: Record<string, string>;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** A file with all the framing and text fields that come before it. */
interface Part {
  readonly before: Uint8Array;
  readonly name: string;
  readonly content: OpenFile;
}

/** Large buffers go out in slices, so that progress and the stall deadline follow the socket. */
const sliceBytes = 64 * 1024;

/** Opens every file, so that a missing one fails before a byte is sent, and frames the body. */
export async function openMultipart(
  { fields, fileNames }: Multipart,
  hooks: MultipartHooks,
): Promise<MultipartBody> {
  const boundary = `botwire-${crypto.randomUUID()}`;
  const encoder = new TextEncoder();
  const quote = fileNames === "percent" ? percentQuoted : backslashQuoted;
  const head = (name: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`;
  const parts: Part[] = [];

  let text = "";
  const files: [string, InputFile][] = [];
  for (const [name, value] of fields) {
    if (typeof value === "string") text += `${head(name)}\r\n\r\n${value}\r\n`;
    else files.push([name, value]);
  }
  for (const [name, file] of files) {
    const content = await hooks.open(file);
    const type = file.type ?? content.type?.replace(/[^ -~]/g, "");
    text += `${head(name)}; filename=${quote(content.name ?? file.name)}\r\n`;
    text += `Content-Type: ${type || "application/octet-stream"}\r\n\r\n`;
    parts.push({ before: encoder.encode(text), name: file.name, content });
    text = "\r\n";
  }
  const end = encoder.encode(`${text}--${boundary}--\r\n`);

  const fileBytes = parts.reduce((sum, part) => sum + (part.content.size ?? NaN), 0);
  const totalBytes = Number.isNaN(fileBytes) ? undefined : fileBytes;
  const headers: Record<string, string> = {
    "content-type": `multipart/form-data; boundary=${boundary}`,
  };
  if (totalBytes !== undefined) {
    const framing = parts.reduce((sum, part) => sum + part.before.length, end.length);
    headers["content-length"] = String(totalBytes + framing);
  }

  async function* chunks(): AsyncIterable<Uint8Array> {
    let transferredBytes = 0;
    try {
      for (const part of parts) {
        yield part.before;
        for await (const chunk of contentOf(part)) {
          yield chunk;
          hooks.onProgress({ transferredBytes: (transferredBytes += chunk.length), totalBytes });
        }
      }
    } catch (error) {
      hooks.onError(error);
      throw error;
    }
    hooks.onLastByte(transferredBytes);
    yield end;
  }
  return { headers, chunks: chunks() };
}

async function* contentOf({ name, content }: Part): AsyncIterable<Uint8Array> {
  const { size } = content;
  let bytes = 0;
  try {
    for await (const chunk of content.chunks) {
      if ((bytes += chunk.length) > (size ?? Infinity)) break;
      for (let at = 0; at < chunk.length; at += sliceBytes)
        yield chunk.subarray(at, at + sliceBytes);
    }
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    throw new FileError(`Cannot read ${JSON.stringify(name)}: ${messageOf(cause)}`, { cause });
  }
  if (size !== undefined && bytes !== size) {
    const found = bytes > size ? "more" : `only ${bytes}`;
    throw new FileError(`${JSON.stringify(name)} should have ${size} bytes, but has ${found}.`);
  }
}

function percentQuoted(name: string): string {
  return `"${name.normalize().replace(/[%"\\\p{Cc}]/gu, encodeURIComponent)}"`;
}

/** Control characters have no escape here, and a line break would end the header. */
function backslashQuoted(name: string): string {
  return `"${name.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, " ")}"`;
}
