// What VK's upload hosts ask of a file: a declared length, and a name with a fitting extension.
import { FileError, messageOf } from "../../../runtime/client/errors.js";
import { joinChunks, type OpenFile } from "../../../runtime/client/files/open-file.js";
import type { Multipart } from "../../../runtime/client/protocol.js";

export interface FileRules {
  /** For a name that has none. */
  readonly extension: string;
  readonly isPicture: boolean;
  /** VK's limit, which bounds what is held in memory. */
  readonly maxBytes: number;
}

const SIGNATURES = { jpg: [0xff, 0xd8], png: [0x89, 0x50, 0x4e, 0x47], gif: [0x47, 0x49, 0x46] };
const PICTURE_EXTENSION = /\.(jpe?g|png|gif)$/i;
/** It has a letter: the end of `report 24.12.2026` is no extension. */
const EXTENSION = /\.(?=\d*[a-z])[a-z\d]+$/i;

/**
 * Opens a file for each attempt of one upload. A picture, and a file of unknown size, is read into
 * memory once. Any other is streamed.
 */
export function fileOpener(name: string, rules: FileRules): NonNullable<Multipart["openFile"]> {
  const withExtension = EXTENSION.test(name) ? name : `${name}.${rules.extension}`;
  let kept: (OpenFile & { name: string }) | undefined;
  return async (open) => {
    if (kept) return kept;
    const file = await open();
    if (file.size !== undefined && !rules.isPicture) return { ...file, name: withExtension };
    const bytes = await joinChunks(bounded(file, name, rules.maxBytes));
    return (kept = {
      name: rules.isPicture ? pictureName(name, bytes) : withExtension,
      // A size that was declared stays, so that content of another length is still refused.
      size: file.size ?? bytes.length,
      type: file.type,
      chunks: [bytes],
    });
  };
}

function pictureName(name: string, bytes: Uint8Array): string {
  const [found] =
    Object.entries(SIGNATURES).find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ??
    [];
  const own = PICTURE_EXTENSION.exec(name)?.[1]?.toLowerCase().replace("jpeg", "jpg");
  if (own !== undefined && own === (found ?? own)) return name;
  return `${name.replace(PICTURE_EXTENSION, "")}.${found ?? "jpg"}`;
}

async function* bounded(file: OpenFile, name: string, maxBytes: number): AsyncIterable<Uint8Array> {
  const shown = JSON.stringify(name);
  let bytes = 0;
  try {
    for await (const chunk of file.chunks) {
      if (Math.max((bytes += chunk.length), file.size ?? 0) > maxBytes) {
        throw new FileError(`${shown} has over ${maxBytes} bytes, which is more than VK takes.`);
      }
      // A source may fill the same buffer again.
      yield chunk.slice();
    }
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    throw new FileError(`Cannot read ${shown}: ${messageOf(cause)}`, { cause });
  }
}
