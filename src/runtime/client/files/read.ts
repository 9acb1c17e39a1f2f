import { FileError, messageOf } from "../errors.js";
import type { Redactor } from "../redact.js";
import { type FileSystem, fileSystem } from "./file-system.js";
import type { OpenFile } from "./open-file.js";

export async function readFromDisk(path: string | URL): Promise<OpenFile> {
  const fs = fileSystem();
  try {
    const stats = await fs.stat(path);
    if (stats.isDirectory())
      throw Object.assign(new Error("it is a directory"), { code: "EISDIR" });
    await fs.access(path, fs.constants.R_OK);
    // Pipes and the like report no size, and are read to their end.
    const size = stats.isFile() && stats.size > 0 ? stats.size : undefined;
    return { size, chunks: readChunks(fs, path, size ?? Infinity) };
  } catch (cause) {
    throw new FileError(`Cannot read ${String(path)}: ${messageOf(cause)}`, { cause });
  }
}

/** For the files of a self-hosted server, which may keep them in a folder named after the token. */
export async function readRedacted(path: string, redactor: Redactor): Promise<OpenFile> {
  const fail = (error: unknown): never => {
    if (error instanceof FileError && error.cause === undefined) throw error;
    const cause = redactor.error(error instanceof FileError ? error.cause : error);
    throw new FileError(redactor.text(messageOf(error)), { cause });
  };
  const file = await readFromDisk(path).catch(fail);
  async function* chunks(): AsyncIterable<Uint8Array> {
    try {
      yield* file.chunks;
    } catch (error) {
      fail(error);
    }
  }
  return { size: file.size, chunks: chunks() };
}

/** Stops at `size`, so that a file that is still growing matches the length declared for it. */
async function* readChunks(
  fs: FileSystem,
  path: string | URL,
  size: number,
): AsyncIterable<Uint8Array> {
  const handle = await fs.open(path);
  try {
    for (let left = size; left > 0;) {
      const buffer = new Uint8Array(Math.min(left, 64 * 1024));
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      left -= bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}
