import type { CallOptions } from "../call.js";
import type { Client } from "../client.js";
import { FileError, NetworkError } from "../errors.js";
import { checkNumber } from "../options.js";
import { joinChunks, type OpenFile } from "./open-file.js";
import { readRedacted } from "./read.js";
import { saveAs, saveInto } from "./save.js";
import { toWebStream } from "./web-stream.js";

/** Give at most one of `as`, `path` and `directory`. With none, the result is the file's bytes. */
export interface DownloadOptions extends Omit<CallOptions, "priority" | "defaults"> {
  /** `"stream"` gives a `ReadableStream`, which must be read or cancelled. */
  readonly as?: "bytes" | "stream" | undefined;
  /** Writes exactly this file, replacing any that is there. Never build it from a user's text. */
  readonly path?: string | undefined;
  /** Writes a new file in this directory, under a safe form of the sender's name for it. */
  readonly directory?: string | undefined;
  /** Refuses a larger file. */
  readonly maxBytes?: number | undefined;
}

/** What a download with these options gives: the path written, a stream or the bytes. */
export type Downloaded<Options> = Options extends { path: string } | { directory: string }
  ? string
  : Options extends { as: "stream" }
    ? ReadableStream<Uint8Array>
    : Uint8Array;

/** Where a platform keeps a file: behind a URL, or on this machine's disk. */
export type FileLocation = ({ readonly url: string } | { readonly path: string }) & {
  /** As the sender gave it, and so not to be trusted. */
  readonly name?: string | undefined;
  readonly size?: number | undefined;
};

/** @internal A platform's `bot.download`. `locate` asks the API where the file is. */
export async function download<Options extends DownloadOptions>(
  client: Client,
  locate: (options: CallOptions) => Promise<FileLocation>,
  given: Options | undefined,
): Promise<Downloaded<Options>> {
  const options: DownloadOptions = checked(given ?? {});
  const { signal, timeoutMs, retry, path, directory } = options;
  const location = await locate({ signal, timeoutMs, retry });
  refuseOversize(location.size, options);

  // A stream is the caller's once it has begun. The other forms start over if the body breaks off.
  const result = await client.withRetry("download", true, options, async () => {
    const file = await open(client, location, options);
    try {
      refuseOversize(file.size, options);
      const chunks = metered(file, location, options);
      if (options.as === "stream") return toWebStream(chunks, file.close);
      if (path !== undefined) return await saveAs(path, chunks);
      if (directory !== undefined) return await saveInto(directory, location.name, chunks);
      return await joinChunks(chunks);
    } catch (error) {
      file.close?.();
      throw error;
    }
  });
  return result as Downloaded<Options>;
}

function checked(options: DownloadOptions): DownloadOptions {
  if (typeof options !== "object") {
    throw new TypeError("download takes options: download(file, { path }) writes a file.");
  }
  const { as, path, directory, maxBytes } = options;
  if ([as, path, directory].filter((each) => each !== undefined).length > 1) {
    throw new TypeError("download takes only one of the options as, path and directory.");
  }
  if (as !== undefined && as !== "bytes" && as !== "stream") {
    throw new TypeError(`as must be "bytes" or "stream", but is ${JSON.stringify(as)}.`);
  }
  for (const [name, value] of Object.entries({ path, directory })) {
    if (value === undefined || (typeof value === "string" && value !== "")) continue;
    throw new TypeError(`${name} must be a path, but is ${JSON.stringify(value)}.`);
  }
  if (maxBytes !== undefined) checkNumber("maxBytes", maxBytes, 0);
  return options;
}

async function open(
  client: Client,
  location: FileLocation,
  options: CallOptions,
): Promise<OpenFile> {
  const { transport } = client;
  if ("url" in location) return transport.open({ url: location.url }, "download", options);
  return readRedacted(location.path, transport.redactor);
}

function refuseOversize(bytes: number | undefined, { maxBytes }: DownloadOptions): void {
  if (bytes === undefined || maxBytes === undefined || bytes <= maxBytes) return;
  throw new FileError(`The file has at least ${bytes} bytes, and maxBytes is ${maxBytes}.`);
}

async function* metered(
  file: OpenFile,
  location: FileLocation,
  options: DownloadOptions,
): AsyncGenerator<Uint8Array> {
  const totalBytes = file.size ?? location.size;
  let transferredBytes = 0;
  for await (const chunk of file.chunks) {
    options.signal?.throwIfAborted();
    refuseOversize((transferredBytes += chunk.length), options);
    options.onProgress?.({ transferredBytes, totalBytes });
    yield chunk;
  }
  // A body that was cut off can end as cleanly as a whole one. Only the platform's figure tells.
  const isShort = transferredBytes < (location.size ?? 0);
  if (!isShort) return;
  const message = `download failed: the file ended after ${transferredBytes} of its ${location.size} bytes.`;
  if ("path" in location) throw new FileError(message);
  throw new NetworkError(message, { method: "download", outcome: "unknown" });
}
