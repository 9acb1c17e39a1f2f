// Fetches what `--from` names: a file, a URL or a checkout.
import { createReadStream, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { SpecError } from "./spec/error.js";
import { decodeText, unreadable } from "./spec/read.js";

export interface Input {
  /** The path or URL, for messages. */
  readonly name: string;
  /** A folder has none. */
  readonly text?: string;
}

/** Telegram's page is under 1 MB, and aiogram's schema 2 MB. */
const MAX_MEGABYTES = 8;
const TIMEOUT_MS = 20_000;

/** Where a checkout keeps a description that is one file: aiogram's, then PaulSonOfLars'. */
const IN_CHECKOUT = [
  ".butcher/schema/schema.json",
  "schema/schema.json",
  "schema.json",
  "api.json",
];

async function textOf(chunks: AsyncIterable<Uint8Array> | [], name: string): Promise<string> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_MEGABYTES * 2 ** 20) {
      throw new SpecError(name, undefined, `is larger than the limit of ${MAX_MEGABYTES} MB`);
    }
    parts.push(chunk);
  }
  return decodeText(Buffer.concat(parts), name);
}

async function download(url: string, timeoutMs: number): Promise<Input> {
  const name = url.replace(/\/\/[^/]*@/, "//");
  if (name !== url) throw new SpecError(name, undefined, "a URL with a login is not supported");
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, { signal });
    if (response.ok) return { name, text: await textOf(response.body ?? [], name) };
    await response.body?.cancel();
    throw new SpecError(name, undefined, `answered with HTTP status ${response.status}`);
  } catch (error) {
    if (error instanceof SpecError) throw error;
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    const problem = signal.aborted
      ? `did not arrive within ${timeoutMs / 1000} s`
      : `cannot be fetched (${message || code})`;
    throw new SpecError(name, undefined, `${problem}; try again, or save it and give the file`);
  }
}

async function load(path: string): Promise<Input> {
  try {
    if (!statSync(path).isDirectory()) {
      return { name: path, text: await textOf(createReadStream(path), path) };
    }
    const file = IN_CHECKOUT.map((place) => join(path, place)).find((one) => existsSync(one));
    return file === undefined ? { name: path } : await load(file);
  } catch (error) {
    throw error instanceof SpecError ? error : unreadable(path, error);
  }
}

/** `timeoutMs` bounds a whole download. */
export function readInput(from: string, timeoutMs = TIMEOUT_MS): Promise<Input> {
  return /^https?:\/\//i.test(from) ? download(from, timeoutMs) : load(from);
}
