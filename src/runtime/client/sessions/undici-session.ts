import { pipeline, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Dispatcher } from "undici";
import {
  checkReplySize,
  type ResponseHeaders,
  type Session,
  type SessionControl,
  type SessionRequest,
  type SessionResponse,
} from "../session.js";
import type { Pools } from "./undici-pools.js";

type Controller = Dispatcher.DispatchController;

/** The default session on Node. It knows exactly whether a request was written. */
export class UndiciSession implements Session {
  readonly #pools: Pools;

  constructor(pools: Pools) {
    this.#pools = pools;
  }

  async send(request: SessionRequest, control: SessionControl): Promise<SessionResponse> {
    const { method, headers, lane } = request;
    const { origin, pathname, search } = new URL(request.url);
    // undici takes any async iterable, though its types name only Node's streams.
    const body = request.body as string | undefined;
    const handler = new ReplyHandler(control, lane === "download");
    // A server may have closed an idle connection while the process was busy. undici waits for
    // one turn of the event loop to notice that, but only two are sure to read the sockets.
    await nextTurn();
    const options = { path: pathname + search, method, headers, body, idempotent: false };
    this.#pools.get(origin).dispatch(options, handler);
    return handler.response;
  }

  async close(): Promise<void> {
    // Lets the sends that have begun reach their pools.
    await nextTurn();
    await this.#pools.close();
  }
}

/** Turns undici's callbacks for one request into a response: a text, or a stream of bytes. */
class ReplyHandler implements Dispatcher.DispatchHandler {
  readonly response: Promise<SessionResponse>;
  readonly #control: SessionControl;
  readonly #isDownload: boolean;
  readonly #chunks: Buffer[] = [];
  #resolve!: (response: SessionResponse) => void;
  #reject!: (error: unknown) => void;
  #controller: Controller | undefined;
  #isAborted = false;
  #status = 0;
  #headers: ResponseHeaders = {};
  #bytes = 0;
  #stream: Readable | undefined;

  constructor(control: SessionControl, isDownload: boolean) {
    this.#control = control;
    this.#isDownload = isDownload;
    this.response = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    control.sent = false;
    control.onAbort = this.#abort.bind(this);
  }

  /** undici has a connection, and writes the request next. */
  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    if (this.#isAborted) this.#abort();
    else this.#control.sent = true;
  }

  onResponseStart(controller: Controller, status: number, headers: ResponseHeaders): void {
    if (status < 200) return;
    this.#status = status;
    this.#headers = headers;
    const decoder = decoderFor(headers);
    if (!this.#isDownload && !decoder) return;
    const stream = new Readable({ read: () => controller.resume() });
    // A failure reaches whoever reads the body, and must not end the process if nobody does.
    stream.on("error", () => {}).on("close", () => this.#abort());
    this.#stream = stream;
    this.#resolve({
      status,
      headers,
      body: decoder ? pipeline(stream, decoder, () => {}) : stream,
    });
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    if (this.#stream) {
      if (!this.#stream.push(chunk)) controller.pause();
      return;
    }
    checkReplySize((this.#bytes += chunk.length));
    this.#chunks.push(chunk);
  }

  onResponseEnd(): void {
    // The connection may now serve another request, which a late abort must not touch.
    this.#controller = undefined;
    if (this.#stream) return void this.#stream.push(null);
    const body = Buffer.concat(this.#chunks).toString();
    this.#resolve({ status: this.#status, headers: this.#headers, body });
  }

  onResponseError(_controller: Controller, error: Error): void {
    this.#stream?.destroy(error);
    this.#reject(error);
  }

  #abort(): void {
    this.#isAborted = true;
    this.#controller?.abort(new Error("aborted"));
  }
}

/** Object stores and some gateways compress a reply whatever was asked for. `fetch` unpacks it too. */
function decoderFor(headers: ResponseHeaders): (NodeJS.ReadWriteStream & Readable) | undefined {
  const encoding = headers["content-encoding"]?.toString().toLowerCase() ?? "";
  if (!["gzip", "x-gzip", "deflate", "br"].includes(encoding)) return undefined;
  const zlib = process.getBuiltinModule("node:zlib");
  return encoding === "br" ? zlib.createBrotliDecompress() : zlib.createUnzip();
}
