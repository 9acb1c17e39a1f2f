import { FileError } from "./errors.js";
import type { OpenFile } from "./files/open-file.js";
import { readFromDisk } from "./files/read.js";

/** A web stream, a Node stream or any other async iterable of bytes or text. */
export type ByteSource = AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array>;

export interface InputFileOptions {
  /** The media type to declare. Default: the source's own, or `application/octet-stream`. */
  readonly type?: string | undefined;
}

/** @internal Fetches a URL through the session of the bot that is uploading. */
export type UrlOpener = (url: string, headers?: Record<string, string>) => Promise<OpenFile>;

type Opener = (openUrl: UrlOpener) => OpenFile | Promise<OpenFile>;
type Reading = Pick<OpenFile, "chunks" | "close">;

/**
 * A file to upload. It is read only while it is being sent, and can be sent many times.
 *
 * @example
 * await bot.sendDocument({ chat_id, document: InputFile.fromPath("report.pdf") });
 */
export class InputFile {
  /** The name that the recipient sees. */
  readonly name: string;
  readonly type: string | undefined;
  /** Keeps objects that merely look alike from passing for a file. */
  // oxlint-disable-next-line no-unused-private-class-members
  declare private readonly brand: never;
  readonly #open: Opener;

  private constructor(name: string, options: InputFileOptions | undefined, open: Opener) {
    if (typeof name !== "string" || name === "") {
      throw new TypeError(`A file needs a name, such as "report.pdf", but got ${kindOf(name)}.`);
    }
    if (options?.type !== undefined && !/^[ -~]+$/.test(options.type)) {
      throw new TypeError(`${JSON.stringify(options.type)} is not a media type like "image/png".`);
    }
    this.name = name;
    this.type = options?.type;
    this.#open = open;
  }

  /** A file on disk, named as it is there unless `name` is given. */
  static fromPath(path: string | URL, name?: string, options?: InputFileOptions): InputFile {
    if (!(path instanceof URL) && (typeof path !== "string" || path === "")) {
      throw new TypeError(`InputFile.fromPath takes a path, but got ${kindOf(path)}.`);
    }
    const ownName = typeof path === "string" ? path.split(/[/\\]/).pop() : nameInUrl(path);
    return new InputFile(name ?? (ownName || "file"), options, () => readFromDisk(path));
  }

  /** Bytes in memory, or text to send as UTF-8. The bytes are not copied. */
  static fromBytes(
    bytes: Uint8Array | ArrayBuffer | string,
    name: string,
    options?: InputFileOptions,
  ): InputFile {
    const content = toBytes(bytes);
    return new InputFile(name, options, () => ({ size: content.length, chunks: [content] }));
  }

  /** A `Blob`, or a `File`, which brings its own name. */
  static fromBlob(blob: Blob, name?: string, options?: InputFileOptions): InputFile {
    if (typeof blob?.stream !== "function") {
      throw new TypeError(`InputFile.fromBlob takes a Blob, but got ${kindOf(blob)}.`);
    }
    const ownName = (blob as { name?: string }).name || "file";
    return new InputFile(name ?? ownName, options, () => ({
      size: blob.size,
      type: blob.type,
      ...reading(() => blob.stream()),
    }));
  }

  /**
   * A URL that the bot itself fetches, through its session and proxy, and streams on.
   * It can reach whatever the bot's machine can, so check a URL that comes from a user.
   */
  static fromUrl(
    url: string | URL,
    name?: string,
    options?: InputFileOptions & { readonly headers?: Record<string, string> },
  ): InputFile {
    const parsed = URL.canParse(String(url)) ? new URL(url) : undefined;
    if (!parsed || !/^https?:$/.test(parsed.protocol)) {
      const got = parsed ? `a ${parsed.protocol} URL` : "something that is not a URL";
      throw new TypeError(`InputFile.fromUrl takes an http or https URL, but got ${got}.`);
    }
    if (parsed.username || parsed.password) {
      throw new TypeError("InputFile.fromUrl takes a login as an authorization header.");
    }
    const given = Object.entries(options?.headers ?? {});
    const headers = Object.fromEntries(given.map(([key, value]) => [key.toLowerCase(), value]));
    return new InputFile(name ?? (nameInUrl(parsed) || "file"), options, (openUrl) =>
      openUrl(parsed.href, headers),
    );
  }

  /**
   * A stream. Pass a function that opens it, and the upload can be retried; a bare stream can be
   * sent only once. With `size` in bytes, the request declares its length.
   */
  static fromStream(
    source: ByteSource | (() => ByteSource | Promise<ByteSource>),
    name: string,
    options?: InputFileOptions & { readonly size?: number | undefined },
  ): InputFile {
    const size = options?.size;
    if (size !== undefined && !(Number.isSafeInteger(size) && size >= 0)) {
      throw new RangeError(`size must be a whole number of bytes, but is ${size}.`);
    }
    const open = typeof source === "function" ? () => reading(source) : once(source, name);
    return new InputFile(name, options, () => ({ size, ...open() }));
  }

  /** @internal Opens the content for one attempt. */
  async open(openUrl: UrlOpener): Promise<OpenFile> {
    return this.#open(openUrl);
  }

  /** In a log, a file shows as its name. */
  toJSON(): string | { name: string } {
    return { name: this.name };
  }
}

function once(source: ByteSource, name: string): () => Reading {
  if (typeof (source as AsyncIterable<unknown>)?.[Symbol.asyncIterator] !== "function") {
    throw new TypeError(`InputFile.fromStream takes a stream, but got ${kindOf(source)}.`);
  }
  // A Node stream that fails while the call is queued would otherwise end the process.
  // Reading it later gives the same error.
  (source as { on?(event: string, listener: () => void): void }).on?.("error", () => {});
  let spent = false;
  const refuseIfSpent = (): void => {
    if (!spent) return;
    throw new FileError(
      `The stream of ${JSON.stringify(name)} has already been read, so it cannot be sent again. ` +
        "Give InputFile.fromStream a function that opens the stream anew.",
    );
  };
  return () => {
    refuseIfSpent();
    return reading(() => {
      refuseIfSpent();
      spent = true;
      return source;
    });
  };
}

/** A stream's chunks, with a `close` that ends even a read that has stalled, as `return` cannot. */
function reading(open: () => ByteSource | Promise<ByteSource>): Reading {
  let isClosed = false;
  let stop: (() => unknown) | undefined;
  async function* chunks(): AsyncIterable<Uint8Array> {
    const source = (await open()) as ByteSource & { destroy?(): void };
    const reader = source instanceof ReadableStream ? source.getReader() : undefined;
    stop = () => (reader ? reader.cancel().catch(() => {}) : source.destroy?.());
    if (isClosed) stop();
    const iterable = reader
      ? { [Symbol.asyncIterator]: () => ({ next: () => reader.read() }) }
      : source;
    for await (const chunk of iterable as AsyncIterable<Uint8Array>) yield toBytes(chunk);
    // A cancelled stream ends as a whole one does.
    if (isClosed) throw new FileError("The upload was closed.");
  }
  return { chunks: chunks(), close: () => void ((isClosed = true), stop?.()) };
}

function toBytes(value: Uint8Array | ArrayBuffer | string): Uint8Array {
  if (typeof value === "string") return new TextEncoder().encode(value);
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  throw new TypeError(`A file's content must be bytes or text, but got ${kindOf(value)}.`);
}

function nameInUrl({ pathname }: URL): string {
  const name = pathname.slice(pathname.lastIndexOf("/") + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function kindOf(value: unknown): string {
  if (value === "") return "an empty string";
  return value == null ? String(value) : `a value of type ${typeof value}`;
}
