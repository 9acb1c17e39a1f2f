import { loadingOf } from "#built-in-session";
import type { CallOptions } from "../call.js";
import { backgroundTimer } from "../../environment.js";
import { FileError } from "../errors.js";
import type { OpenFile } from "../files/open-file.js";
import { checkNumber, type ClientOptions } from "../options.js";
import type { HttpRequest, HttpResponse, Protocol } from "../protocol.js";
import { Redactor } from "../redact.js";
import type { Lane, Session, SessionRequest, SessionResponse } from "../session.js";
import { sessionFrom } from "../sessions/choice.js";
import { unexpectedResponse } from "../wire/status.js";
import { defaultTimeoutMs, Exchange } from "./exchange.js";
import { Failures } from "./failures.js";
import { type Lanes, lanesOf } from "./lanes.js";
import { guardedChunks, readText } from "./reading.js";

/** How long an open download may lie unread before its connection is given up. */
const unreadMs = 600_000;
const maxRedirects = 5;
const noHeaders = {};

export interface Attempt<Result> {
  /** Stands for the method's name in errors. */
  readonly label: string;
  readonly request: HttpRequest;
  readonly decode: (response: HttpResponse) => Result;
  /** For a long poll, how long the server may hold it. */
  readonly pollMs?: number | undefined;
}

export interface OpenResponse extends OpenFile {
  readonly chunks: AsyncIterable<Uint8Array>;
  close(): void;
}

/** Makes single attempts over a session: lanes, deadlines, cancellation and clean, typed errors. */
export class Transport {
  readonly session: Session;
  readonly redactor: Redactor;
  readonly #failures: Failures;
  readonly #lanes: Lanes;
  readonly #timeoutMs: number | undefined;

  constructor(protocol: Protocol, options: ClientOptions) {
    this.session = sessionFrom(options);
    this.redactor = new Redactor(protocol.secrets);
    this.#failures = new Failures(protocol.apiRoot, this.redactor);
    this.#lanes = lanesOf(this.session);
    const { timeoutMs } = options;
    this.#timeoutMs = timeoutMs === undefined ? undefined : checkNumber("timeoutMs", timeoutMs, 1);
  }

  /** Pending while the session's code is loading, which no deadline or rate limit should count. */
  get loading(): Promise<void> | undefined {
    return loadingOf(this.session);
  }

  /** Sends a request, reads the whole reply, and decodes it. */
  send<Result>(attempt: Attempt<Result>, options: CallOptions): Promise<Result> {
    const loading = this.loading;
    if (loading) return loading.then(() => this.send(attempt, options));

    const { label, request, pollMs } = attempt;
    return new Promise((resolve, reject) => {
      const { url, body, headers = noHeaders } = request;
      const exchange = new Exchange(url, label, this.#failures, reject);
      const failed = (error: unknown): void => exchange.failInSession(error);
      const answered = (response: SessionResponse): void => {
        const finish = (text: string): void => {
          exchange.end();
          try {
            const { status } = response;
            resolve(this.#decode({ status, headers: response.headers, text, url }, attempt.decode));
          } catch (error) {
            reject(error);
          }
        };
        if (typeof response?.body === "string") finish(response.body);
        else readText(response).then(finish, failed);
      };

      if (typeof body === "function") {
        // Waiting behind other uploads is no fault, so this deadline starts with the upload.
        return exchange.begin(this.#lanes.upload, options.signal, () => {
          const timeoutMs = options.timeoutMs ?? this.#timeoutMs;
          body({ transport: this, exchange, request, label, options, timeoutMs }).then(
            (upload) => this.#dispatch(upload, exchange).then(answered, failed),
            (error) => exchange.fail(error),
          );
        });
      }
      const lane = pollMs === undefined ? "call" : "poll";
      const method = body === undefined ? "GET" : "POST";
      exchange.allow(options.timeoutMs ?? (this.#timeoutMs ?? defaultTimeoutMs) + (pollMs ?? 0));
      exchange.begin(this.#lanes[lane], options.signal, () => {
        this.#dispatch({ url, method, headers, body, lane }, exchange).then(answered, failed);
      });
    });
  }

  /** Starts a GET, follows its redirects, and resolves once a successful reply has begun. */
  async open(
    request: HttpRequest,
    label: string,
    options: CallOptions,
    queue: Lane = "download",
  ): Promise<OpenResponse> {
    await this.loading;
    let { url, headers = noHeaders } = request;
    for (let redirects = 0; ; redirects++) {
      const { response, file } = await this.#get(url, headers, label, options, queue);
      const { status } = response;
      if (status >= 200 && status < 300) return file;

      const location = String(response.headers.location ?? "");
      const next = location && URL.canParse(location, url) ? new URL(location, url) : undefined;
      if (status < 400 && next && /^https?:$/.test(next.protocol) && redirects < maxRedirects) {
        file.close();
        if (next.origin !== new URL(url).origin) headers = noHeaders;
        url = next.href;
        continue;
      }
      const text = this.redactor.text(await readText({ body: file.chunks }).catch(() => ""));
      options.signal?.throwIfAborted();
      throw unexpectedResponse(label, { status, headers: response.headers, text, url }, "other");
    }
  }

  /** Runs `decode`. If it throws on a reply that echoes the token, it runs again without it. */
  #decode<Result>(response: HttpResponse, decode: (response: HttpResponse) => Result): Result {
    try {
      return decode(response);
    } catch (error) {
      const text = this.redactor.text(response.text);
      if (text === response.text) throw error;
      return decode({ ...response, text });
    }
  }

  #get(
    url: string,
    headers: SessionRequest["headers"],
    label: string,
    options: CallOptions,
    queue: Lane,
  ): Promise<{ response: SessionResponse; file: OpenResponse }> {
    const stallMs = options.timeoutMs ?? this.#timeoutMs ?? defaultTimeoutMs;
    return new Promise((resolve, reject) => {
      const exchange = new Exchange(url, label, this.#failures, reject);
      const rest = (): void => exchange.allow(unreadMs, backgroundTimer);
      const answered = (response: SessionResponse): void => {
        rest();
        const header = (name: string): string | undefined => response.headers[name]?.toString();
        const length = header("content-encoding") ? undefined : header("content-length");
        const file = {
          size: length && /^\d+$/.test(length) ? Number(length) : undefined,
          type: header("content-type"),
          chunks: guardedChunks(response, exchange, () => exchange.allow(stallMs), rest),
          close: () => exchange.fail(new FileError("The download was closed.")),
        };
        resolve({ response, file });
      };
      exchange.begin(this.#lanes[queue], options.signal, () => {
        exchange.allow(stallMs);
        const plain = { "accept-encoding": "identity", ...headers };
        this.#dispatch(
          { url, method: "GET", headers: plain, body: undefined, lane: "download" },
          exchange,
        )
          .then(answered)
          .catch((error) => exchange.failInSession(error));
      });
    });
  }

  #dispatch(request: SessionRequest, exchange: Exchange): Promise<SessionResponse> {
    try {
      exchange.throwIfFailed();
      exchange.sent = undefined;
      return Promise.resolve(this.session.send(request, exchange));
    } catch (error) {
      return Promise.reject(error);
    }
  }
}
