import { readFileSync, statSync } from "node:fs";
import { markedCharset } from "../features/i18n/charset.js";
import { CliError } from "./errors.js";

const MAX_BYTES = 16 * 2 ** 20;

/** Reads UTF-8 or UTF-16, with or without a BOM. Another encoding is refused, not guessed. */
export function readTextFile(path: string): string {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new CliError(`${path} is a folder, and a file was expected.`);
  if (stats.size > MAX_BYTES) {
    throw new CliError(`${path} has ${stats.size} bytes, and the limit is ${MAX_BYTES}.`);
  }
  const bytes = readFileSync(path);
  const charset = markedCharset(bytes) ?? "utf-8";
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(charset).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    throw new CliError(`Line ${line} of ${path} is not valid ${charset}. Save it as UTF-8.`);
  }
}
