// What the client knows of an `InputFile`. It imports only types: each file brings the code that
// sends it, so the bundle of a bot that makes no file has none of that code.
import type { InputFile } from "../input-file.js";
import type { multipart } from "../transport/upload.js";
import type { formFields } from "../wire/form.js";
import type { OpenFile } from "./open-file.js";

/** Fetches a URL through the session of the bot that is uploading. */
export type UrlOpener = (url: string, headers?: Record<string, string>) => Promise<OpenFile>;

export interface Attachment {
  /** Opens the file for one attempt. */
  readonly open: (openUrl: UrlOpener) => OpenFile | Promise<OpenFile>;
  readonly formFields: typeof formFields;
  readonly multipart: typeof multipart;
}

export const attachments: WeakMap<InputFile, Attachment> = /* @__PURE__ */ new WeakMap();

export function isInputFile(value: unknown): value is InputFile {
  return attachments.has(value as InputFile);
}

export function attachmentOf(file: InputFile): Attachment {
  return attachments.get(file) as Attachment;
}

let currentReference: ((file: InputFile) => string) | undefined;

/** What stands for the file in the request that is being serialized, if there is one. */
export function referenceTo(file: InputFile): string | undefined {
  return currentReference?.(file);
}

/**
 * Runs `serialize` with every `InputFile` turning into what `reference` gives for it.
 * This finds files at any depth, in any method, at no cost to calls that have none.
 */
export function withFileReferences<T>(
  reference: (file: InputFile) => string,
  serialize: () => T,
): T {
  const outer = currentReference;
  currentReference = reference;
  try {
    return serialize();
  } finally {
    currentReference = outer;
  }
}
