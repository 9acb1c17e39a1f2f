// Requests and replies as a dialect sees them, whether they came over a socket or in process.

/** A file from a multipart body. */
export class Upload {
  /** The part's name. */
  readonly field: string;
  /** The file's name as sent: unquoted, but not percent-decoded. */
  readonly name: string;
  readonly size: number;
  /** Not enumerable, so logs and JSON leave it out. */
  declare readonly bytes: Uint8Array;

  constructor(field: string, name: string, bytes: Uint8Array) {
    this.field = field;
    this.name = name;
    this.size = bytes.length;
    Object.defineProperty(this, "bytes", { value: bytes });
  }
}

export type Field = readonly [name: string, value: string];

export interface WireBody {
  readonly bodyType: "none" | "json" | "form" | "multipart" | "other";
  /**
   * In order and with repeats, the query string's first. A JSON body's top-level values are here
   * as text: strings as they are, the rest as JSON.
   */
  readonly fields: readonly Field[];
  readonly uploads: readonly Upload[];
}

export interface WireRequest extends WireBody {
  readonly httpMethod: string;
  /** Still percent-encoded, without the query. */
  readonly path: string;
  /** Lower-case names. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** Aborts when the client has gone or the emulator closes. */
  readonly signal: AbortSignal;
}

export interface WireResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

export function json(
  value: unknown,
  status = 200,
  headers: Readonly<Record<string, string>> = {},
): WireResponse {
  return {
    status,
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(value),
  };
}

export function plain(body: string | Uint8Array, status = 200, type = "text/plain"): WireResponse {
  return { status, headers: { "content-type": type, "x-content-type-options": "nosniff" }, body };
}

/** The first value of a field. */
export function fieldOf(body: WireBody, name: string): string | undefined {
  return body.fields.find((field) => field[0] === name)?.[1];
}

/** Thrown by a method to fail as the service would. The dialect puts it in its own envelope. */
export class Refusal extends Error {
  readonly code: number | undefined;
  /** More for the envelope, such as `retry_after`. */
  readonly details: Readonly<Record<string, unknown>> | undefined;

  constructor(
    code: number | undefined,
    description: string,
    details?: Readonly<Record<string, unknown>>,
  ) {
    super(description);
    this.code = code;
    this.details = details;
  }
}

/** Ends a request below the API: with a proxy's page, or with none by dropping the connection. */
export class Interruption extends Error {
  readonly response: WireResponse | undefined;

  constructor(description: string, response?: WireResponse) {
    super(description);
    this.response = response;
  }
}
