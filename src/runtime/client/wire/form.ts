import { InputFile } from "../input-file.js";
import type { Params } from "../method.js";
import type { FormField, HttpRequest, Multipart } from "../protocol.js";
import { type FileReplacer, wireValue } from "./json.js";

export interface FormStyle {
  /** How a list of plain values goes: `a=1&a=2`, `a=1,2` or `a=[1,2]`. */
  readonly lists: "repeat" | "comma" | "json";
  /** The words for false and true. */
  readonly booleans: readonly [no: string, yes: string];
}

/**
 * Parameters as form fields, without those that are `null` or `undefined`. Objects, lists that
 * hold objects, and the `jsonFields` go as JSON; a string always goes as it is.
 */
export function formFields(
  params: Params,
  style: FormStyle,
  jsonFields: readonly string[] = [],
  replaceNestedFile: FileReplacer = (file) => file,
): FormField[] {
  const plain = (value: unknown): string =>
    typeof value === "boolean" ? style.booleans[value ? 1 : 0] : String(value);
  const fields: FormField[] = [];
  for (const [name, given] of Object.entries(params)) {
    const value = given instanceof InputFile ? given : wireValue(given, name, replaceNestedFile);
    if (value == null) continue;
    if (typeof value === "string" || value instanceof InputFile) fields.push([name, value]);
    else if (jsonFields.includes(name)) fields.push([name, JSON.stringify(value)]);
    else if (typeof value !== "object") fields.push([name, plain(value)]);
    else if (style.lists === "json" || !isPlainList(value))
      fields.push([name, JSON.stringify(value)]);
    else if (style.lists === "comma") fields.push([name, value.map(plain).join(",")]);
    else for (const item of value) fields.push([name, plain(item)]);
  }
  return fields;
}

function isPlainList(value: object): value is unknown[] {
  return (
    Array.isArray(value) && value.every((item) => item !== undefined && typeof item !== "object")
  );
}

/** A POST of the fields: URL-encoded, or multipart if a file is among them. */
export function formRequest(
  url: string,
  fields: readonly FormField[],
  options: { fileNames: Multipart["fileNames"]; headers?: HttpRequest["headers"] },
): HttpRequest {
  const { fileNames, headers } = options;
  if (fields.some(([, value]) => value instanceof InputFile)) {
    return { url, headers, body: { fields, fileNames } };
  }
  return {
    url,
    headers: { ...headers, "content-type": "application/x-www-form-urlencoded" },
    body: new URLSearchParams(fields as [string, string][]).toString(),
  };
}
