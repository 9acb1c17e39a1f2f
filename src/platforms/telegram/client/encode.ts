import type { InputFile } from "../../../runtime/client/input-file.js";
import type { Params } from "../../../runtime/client/method.js";
import type { FormField, HttpRequest, Multipart } from "../../../runtime/client/protocol.js";
import { formFields, type FormStyle } from "../../../runtime/client/wire/form.js";
import { builtValue, jsonOrFile } from "../../../runtime/client/wire/json.js";

const jsonHeaders = { "content-type": "application/json" };
const nonFileFields = new Set(["text", "caption", "reply_markup"]);
const formStyle: FormStyle = { lists: "json", booleans: ["false", "true"] };

/** A JSON body, or a multipart one if there is a file anywhere in the parameters. */
export function encodeCall(url: string, params: Params): HttpRequest {
  const body = jsonOrFile(params);
  if (typeof body === "string") return { url, headers: jsonHeaders, body };
  return { url, body: multipartOf(params) };
}

/** A file that is a parameter goes under that name. A nested one is a part that its field names. */
function multipartOf(params: Params): Multipart {
  const parts = new Map<InputFile, string>();
  const fields = formFields(params, formStyle, [], (file) => {
    if (!parts.has(file)) parts.set(file, `file${parts.size}`);
    return `attach://${parts.get(file)}`;
  });
  const attached = [...parts].map(([file, name]): FormField => [name, file]);
  return { fields: [...fields, ...attached], fileNames: "percent" };
}

/** Whether the parameters give a `file:` URL, which a local server reads from its own disk. */
export function namesLocalFile(given: unknown, field = ""): boolean {
  const value = builtValue(given, field);
  if (typeof value === "string") return value.startsWith("file:/");
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(value).some(
    ([name, item]) => !nonFileFields.has(name) && namesLocalFile(item, name),
  );
}
