import type { CallOptions } from "../call.js";
import { ApiError, FileError, messageOf, NetworkError } from "../errors.js";
import type { OpenFile } from "../files/open-file.js";
import type { HttpRequest, Multipart, Upload } from "../protocol.js";
import type { SessionRequest } from "../session.js";
import { openMultipart } from "../wire/multipart.js";
import { defaultTimeoutMs, type Exchange } from "./exchange.js";
import { hostOf } from "./failures.js";
import type { Transport } from "./transport.js";

/** After an upload's last byte the server may still have to pass it on, at this rate or better. */
const relayBytesPerMs = 250;

export interface UploadAttempt {
  readonly transport: Transport;
  readonly exchange: Exchange;
  readonly request: HttpRequest;
  /** Stands for the method's name in errors. */
  readonly label: string;
  readonly options: CallOptions;
  /** The call's or the bot's, if either has set one. */
  readonly timeoutMs: number | undefined;
}

export function multipart(form: Multipart): Upload {
  return (attempt) =>
    start(form, attempt).catch((error: unknown) => {
      throw sourceFailure(error, attempt);
    });
}

async function start(form: Multipart, attempt: UploadAttempt): Promise<SessionRequest> {
  const { exchange, request, options, timeoutMs } = attempt;
  const stallMs = timeoutMs ?? defaultTimeoutMs;
  exchange.incomplete = true;
  const body = await openMultipart(form, {
    openUrl: (url, headers) => openSource({ url, headers }, attempt),
    onProgress: (progress) => {
      exchange.allow(stallMs);
      options.onProgress?.(progress);
    },
    onLastByte: (bytes) => {
      exchange.throwIfFailed();
      exchange.incomplete = false;
      exchange.allow(timeoutMs ?? stallMs + bytes / relayBytesPerMs);
    },
    onError: (error) => exchange.fail(sourceFailure(error, attempt)),
  });
  if (exchange.signal.aborted) body.close();
  exchange.onEnd = body.close;
  exchange.allow(stallMs);
  const headers = { ...request.headers, ...body.headers };
  return { url: request.url, method: "POST", headers, body: body.chunks, lane: "upload" };
}

/** The source of an `InputFile.fromUrl`. Its upload holds a place already, so it takes none. */
async function openSource(
  request: HttpRequest,
  { transport, options }: UploadAttempt,
): Promise<OpenFile> {
  try {
    return await transport.open(request, "GET", options, "poll");
  } catch (cause) {
    options.signal?.throwIfAborted();
    const host = hostOf(request.url);
    throw new FileError(`Cannot fetch a file from ${host}: ${messageOf(cause)}`, { cause });
  }
}

/** What went wrong with the source of an upload, which therefore never reached its end. */
function sourceFailure(error: unknown, { transport, label }: UploadAttempt): unknown {
  if (!(error instanceof FileError)) return error;
  const { cause } = error;
  const message = transport.redactor.text(error.message);
  if ((cause instanceof NetworkError || cause instanceof ApiError) && cause.transient) {
    const details = { method: label, outcome: "not-sent", cause } as const;
    return new NetworkError(`${label} was not sent. ${message}`, details);
  }
  // A self-hosted server may keep its files in a folder named after the token.
  if (message === error.message) return error;
  return new FileError(message, { cause: transport.redactor.error(cause) });
}
