/** What a request is for. Each lane has its own limit on requests at once, so none starves another. */
export type Lane = "call" | "poll" | "upload" | "download";

export interface SessionRequest {
  /** May hold the token: never log it. */
  readonly url: string;
  readonly method: "GET" | "POST";
  /** Names are in lower case. A streamed body has `content-length` when its size is known. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | AsyncIterable<Uint8Array> | undefined;
  readonly lane: Lane;
}

/** Tells a session when to stop a request, and lets it report whether the request was written. */
export interface SessionControl {
  /** Aborts when the request must stop. */
  readonly signal: AbortSignal;
  /** A cheaper way to learn the same: set it, and no signal is ever made. */
  onAbort: (() => void) | undefined;
  /**
   * A session that can tell sets this to `false` at first, and to `true` before it writes the
   * request. A failure while it is `false` is known to have had no effect.
   */
  sent: boolean | undefined;
}

export type ResponseHeaders = Readonly<Record<string, string | string[] | undefined>>;

export interface SessionResponse {
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: ResponseHeaders;
  /** In the `download` lane it must be bytes. Elsewhere the whole text will do as well. */
  readonly body: string | AsyncIterable<Uint8Array>;
}

/**
 * Moves bytes, and nothing else: it never retries, follows a redirect or judges a status.
 * The bot adds deadlines, lanes and typed errors, and cleans the token out of what is thrown.
 */
export interface Session {
  send(request: SessionRequest, control: SessionControl): Promise<SessionResponse>;
  /** Closes its sockets once their requests have ended. A later call opens new ones. */
  close(): Promise<void>;
}

export interface TlsOptions {
  /** Certificates in PEM form to trust as well as the usual ones. */
  readonly ca?: string | Uint8Array | readonly (string | Uint8Array)[] | undefined;
  /** `false` accepts any certificate, which lets anyone on the path read the token. */
  readonly rejectUnauthorized?: boolean | undefined;
}

/** What a built-in session is made from. */
export interface SessionSettings {
  readonly kind: "undici" | "ky" | undefined;
  /** `undefined` follows the proxy variables; `false` connects directly. */
  readonly proxy: string | false | undefined;
  readonly tls: TlsOptions | undefined;
  readonly keepAliveMs: number | undefined;
}

/** A reply that is read whole, as all but downloads are, is refused past this size. */
const maxReplyBytes = 64 * 1024 * 1024;

export function checkReplySize(bytes: number): void {
  if (bytes > maxReplyBytes) throw new RangeError(`the reply is over ${maxReplyBytes} bytes`);
}
