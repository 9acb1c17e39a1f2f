import type { CallOptions } from "../call.js";
import { checkNumber, type ClientOptions } from "../options.js";
import type { HttpRequest, HttpResponse, Protocol } from "../protocol.js";
import { Redactor } from "../redact.js";
import type { Lane, Session, SessionRequest, SessionResponse } from "../session.js";
import { BuiltInSession, sessionFrom } from "../sessions/built-in.js";
import { unexpectedResponse } from "../wire/status.js";
import { type Lanes, lanesOf } from "./lanes.js";
import { NetworkErrors } from "./network-errors.js";
import { PendingRequest } from "./pending-request.js";
import { type Download, downloadOf, readText } from "./reply-body.js";
import { openUpload } from "./upload.js";

const defaultTimeoutMs = 30_000;
/** After an upload's last byte the server may still have to pass it on, at this rate or better. */
const relayBytesPerMs = 250;
const maxRedirects = 5;
const commonHeaders = {
  // Some file hosts refuse a request that has none. A test holds the version to package.json's.
  "user-agent": "botwire/0.1.0",
  // A user's own session may not unpack a reply.
  "accept-encoding": "identity",
};

/** One try at a request, with the way to read its reply. */
export interface Attempt<Result> {
  /** Stands for the method's name in errors. */
  readonly label: string;
  readonly request: HttpRequest;
  readonly decode: (response: HttpResponse) => Result;
  /** For a long poll, how long the server may hold it. */
  readonly pollMs?: number | undefined;
}

/** Makes single attempts over a session: lanes, deadlines, cancellation and clean, typed errors. */
export class Transport {
  readonly session: Session;
  readonly redactor: Redactor;
  readonly #errors: NetworkErrors;
  readonly #lanes: Lanes;
  readonly #timeoutMs: number | undefined;

  constructor(protocol: Protocol, options: ClientOptions) {
    this.session = sessionFrom(options);
    this.redactor = new Redactor(protocol.secrets);
    this.#errors = new NetworkErrors(protocol.apiRoot, this.redactor);
    this.#lanes = lanesOf(this.session);
    const { timeoutMs } = options;
    this.#timeoutMs = timeoutMs === undefined ? undefined : checkNumber("timeoutMs", timeoutMs, 1);
  }

  /** Pending while the session's code is loading, which no deadline or rate limit should count. */
  get loading(): Promise<void> | undefined {
    return this.session instanceof BuiltInSession ? this.session.load() : undefined;
  }

  /** Sends a request, reads the whole reply, and decodes it. */
  async send<Result>(attempt: Attempt<Result>, options: CallOptions): Promise<Result> {
    await this.loading;
    const pending = new PendingRequest(attempt.request.url, attempt.label, this.#errors);
    try {
      const request = await this.#admit(attempt, pending, options);
      const { status, headers, body } = await pending.wait(this.#dispatch(request, pending));
      const text = await pending.wait(readText(body));
      return this.#decode({ status, headers, text, url: request.url }, attempt.decode);
    } finally {
      pending.end();
    }
  }

  /** Starts a GET, follows its redirects, and resolves once a successful reply has begun. */
  async open(
    request: HttpRequest,
    label: string,
    options: CallOptions,
    lane: Lane = "download",
  ): Promise<Download> {
    await this.loading;
    const stallMs = options.timeoutMs ?? this.#timeoutMs ?? defaultTimeoutMs;
    let { url, headers = {} } = request;
    for (let redirects = 0; ; redirects++) {
      const pending = new PendingRequest(url, label, this.#errors);
      await pending.enter(this.#lanes[lane], options.signal);
      pending.setDeadline(stallMs);
      const get = { url, method: "GET", headers, body: undefined, lane: "download" } as const;
      const response = await pending.wait(this.#dispatch(get, pending));
      const download = downloadOf(response, pending, stallMs);
      const { status } = response;
      if (status >= 200 && status < 300) return download;

      const next = redirects < maxRedirects ? redirectOf(response, url) : undefined;
      if (next === undefined) {
        const text = this.redactor.text(await readText(download.chunks).catch(() => ""));
        options.signal?.throwIfAborted();
        throw unexpectedResponse(label, { status, headers: response.headers, text, url }, "other");
      }
      download.close();
      if (next.origin !== new URL(url).origin) headers = {};
      url = next.href;
    }
  }

  /** Sets the deadline, waits for room in the request's lane, and opens an upload's files. */
  async #admit(
    { label, request, pollMs }: Attempt<unknown>,
    pending: PendingRequest,
    options: CallOptions,
  ): Promise<SessionRequest> {
    const { url, headers = {}, body, workMs = 0 } = request;
    const timeoutMs = options.timeoutMs ?? this.#timeoutMs;
    const baseMs = timeoutMs ?? defaultTimeoutMs;
    // A deadline that is set on the call itself is exact.
    const answerMs = options.timeoutMs ?? baseMs + (pollMs ?? 0) + workMs;
    if (typeof body !== "object") {
      const lane = pollMs === undefined ? "call" : "poll";
      pending.setDeadline(answerMs);
      await pending.enter(this.#lanes[lane], options.signal);
      return { url, method: body === undefined ? "GET" : "POST", headers, body, lane };
    }
    // Waiting behind other uploads is no fault, so an upload's deadline starts with its turn.
    await pending.enter(this.#lanes.upload, options.signal);
    const upload = await pending.wait(
      openUpload(body, pending, {
        label,
        options,
        redactor: this.redactor,
        stallMs: baseMs,
        answerMs: (bytes) => answerMs + (timeoutMs === undefined ? bytes / relayBytesPerMs : 0),
        // Uploads hold their places while they fetch, so their sources take the unbounded lane.
        openUrl: (source) => this.open(source, "GET", options, "poll"),
      }),
    );
    const allHeaders = { ...headers, ...upload.headers };
    return { url, method: "POST", headers: allHeaders, body: upload.chunks, lane: "upload" };
  }

  async #dispatch(request: SessionRequest, pending: PendingRequest): Promise<SessionResponse> {
    pending.throwIfFailed();
    // From here on, only the session can say that nothing has left.
    pending.sent = undefined;
    const whole = { ...request, headers: { ...commonHeaders, ...request.headers } };
    // Taken apart here, so that a session that gives nothing fails as any broken session does.
    const { status, headers = {}, body } = await this.session.send(whole, pending);
    return { status, headers, body };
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
}

function redirectOf({ status, headers }: SessionResponse, from: string): URL | undefined {
  const location = String(headers.location ?? "");
  if (status >= 400 || location === "" || !URL.canParse(location, from)) return undefined;
  const next = new URL(location, from);
  return /^https?:$/.test(next.protocol) ? next : undefined;
}
