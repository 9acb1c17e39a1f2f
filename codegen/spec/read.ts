import { readFileSync } from "node:fs";
import { SpecError } from "./error.js";

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** Reads UTF-8 or UTF-16, with or without a BOM, and gives LF line ends. */
export function decodeText(bytes: Uint8Array, file: string): string {
  try {
    // As a stream, so that a file cut inside a character is found to be cut, not to be binary.
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes, {
      stream: true,
    });
    return text.replaceAll(/\r\n?/g, "\n");
  } catch {
    throw new SpecError(file, undefined, "is neither UTF-8 nor UTF-16 text; save it as UTF-8");
  }
}

export function unreadable(file: string, error: unknown): SpecError {
  const { code } = error as NodeJS.ErrnoException;
  const problem =
    code === "ENOENT" ? "there is no such file or folder" : `cannot be read (${code})`;
  return new SpecError(file, undefined, problem);
}

export function readText(file: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  return decodeText(bytes, file);
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineAt = (_: string, position: string): string =>
      `on line ${text.slice(0, Number(position)).split("\n").length}`;
    const cause = (error as Error).message.replace(/at position (\d+).*/, lineAt);
    throw new SpecError(file, undefined, `is not valid JSON: ${cause.replaceAll(/\s+/g, " ")}`);
  }
}

export function readJson(file: string): unknown {
  return parseJson(readText(file), file);
}
