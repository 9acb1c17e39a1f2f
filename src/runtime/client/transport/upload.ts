import type { CallOptions } from "../call.js";
import { ApiError, FileError, messageOf, NetworkError } from "../errors.js";
import type { OpenFile } from "../files/open-file.js";
import type { InputFile } from "../input-file.js";
import type { HttpRequest, Multipart } from "../protocol.js";
import type { Redactor } from "../redact.js";
import { type MultipartBody, openMultipart } from "../wire/multipart.js";
import { hostOf } from "./network-errors.js";
import type { PendingRequest } from "./pending-request.js";

export interface UploadSettings {
  /** Stands for the method's name in errors. */
  readonly label: string;
  readonly options: CallOptions;
  readonly redactor: Redactor;
  /** The longest that no byte may move. */
  readonly stallMs: number;
  /** How long the server has to answer, once it has all these bytes. */
  answerMs(bytes: number): number;
  /** Fetches the source of an `InputFile.fromUrl`. */
  openUrl(source: HttpRequest): Promise<OpenFile>;
}

/** Opens a form's files for one attempt, and moves the request's deadline on as their bytes go. */
export async function openUpload(
  form: Multipart,
  pending: PendingRequest,
  settings: UploadSettings,
): Promise<MultipartBody> {
  const moved = (): void => pending.setDeadline(settings.stallMs);
  const fail = (error: unknown): void => pending.fail(sourceFailure(error, settings));

  async function open(file: InputFile): Promise<OpenFile> {
    const content = await file.open((url, headers) => openSource({ url, headers }, settings));
    pending.onEnd(() => content.close?.());
    pending.throwIfFailed();
    return content;
  }

  pending.isIncomplete = true;
  try {
    const body = await openMultipart(form, {
      open: (file) => form.openFile?.(async () => watched(await open(file), moved)) ?? open(file),
      onProgress: (progress) => {
        moved();
        settings.options.onProgress?.(progress);
      },
      onLastByte: (bytes) => {
        pending.throwIfFailed();
        pending.isIncomplete = false;
        pending.setDeadline(settings.answerMs(bytes));
      },
      onError: fail,
    });
    moved();
    return body;
  } catch (error) {
    fail(error);
    throw error;
  }
}

/** The same file, with a call of `onRead` before each chunk is awaited. */
function watched(file: OpenFile, onRead: () => void): OpenFile {
  async function* chunks(): AsyncIterable<Uint8Array> {
    onRead();
    for await (const chunk of file.chunks) {
      yield chunk;
      onRead();
    }
  }
  return { ...file, chunks: chunks() };
}

async function openSource(source: HttpRequest, settings: UploadSettings): Promise<OpenFile> {
  try {
    return await settings.openUrl(source);
  } catch (cause) {
    settings.options.signal?.throwIfAborted();
    const host = hostOf(source.url);
    throw new FileError(`Cannot fetch a file from ${host}: ${messageOf(cause)}`, { cause });
  }
}

/** The error for an upload whose source failed. Its request never reached its end. */
function sourceFailure(error: unknown, { redactor, label }: UploadSettings): unknown {
  if (!(error instanceof FileError)) return error;
  const { cause } = error;
  const message = redactor.text(error.message);
  if ((cause instanceof NetworkError || cause instanceof ApiError) && cause.transient) {
    const details = { method: label, outcome: "not-sent", cause } as const;
    return new NetworkError(`${label} was not sent. ${message}`, details);
  }
  if (message === error.message) return error;
  // A self-hosted server may keep its files in a folder named after the token.
  return new FileError(message, { cause: redactor.error(cause) });
}
