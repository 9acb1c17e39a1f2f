import { isObject } from "../../is-object.js";
import { withFileReferences } from "../files/attachments.js";
import type { InputFile } from "../input-file.js";

/** JSON without the fields that are `null`, which the platforms misread or refuse. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value);
  // A replacer makes stringify several times slower, so it runs only when it may be needed.
  return json.includes(":null") ? JSON.stringify(value, (_key, item) => item ?? undefined) : json;
}

/** The parameters as JSON, or else a file among them, which JSON cannot carry. */
export function jsonOrFile(params: object): string | InputFile {
  let found: InputFile | undefined;
  const json = withFileReferences(
    (file) => ((found = file), ""),
    () => toJson(params),
  );
  return found ?? json;
}

/** The object in a reply, or `undefined` if the text is anything else. */
export function parseJsonObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Puts quotes around the integers in a JSON text that a number could not hold exactly. */
export function quoteLongIntegers(json: string): string {
  if (!/[:,[]\s*-?\d{16}/.test(json)) return json;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}
