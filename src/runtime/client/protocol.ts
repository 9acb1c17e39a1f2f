import type { MaybePromise } from "../maybe-promise.js";
import type { Formatted } from "../text/formatted.js";
import type { Call } from "./call.js";
import type { ApiError } from "./errors.js";
import type { OpenFile } from "./files/open-file.js";
import type { InputFile } from "./input-file.js";
import type { Rates } from "./limits/rate-limiter.js";
import type { Params } from "./method.js";
import type { Validator } from "./options.js";
import type { ResponseHeaders } from "./session.js";
import type { MethodTable, NameRules, ShapeTable, TextField } from "./tables.js";

export type FormField = readonly [name: string, value: string | InputFile];

/** A form with files. */
export interface Multipart {
  readonly fields: readonly FormField[];
  /** How the server reads a file name: it undoes percent escapes, or takes it as it stands. */
  readonly fileNames: "percent" | "raw";
  /** Lets a platform read a file before it is sent, to learn its size or kind. Runs each attempt. */
  openFile?(open: () => Promise<OpenFile>): Promise<OpenFile & { readonly name?: string }>;
}

export interface HttpRequest {
  readonly url: string;
  /** Names in lower case. A multipart body brings its own type and length. */
  readonly headers?: Readonly<Record<string, string>>;
  /** With a body the request is a POST, without one a GET. */
  readonly body?: string | Multipart;
  /** How long the server may work on it before it answers. Added to the bot's deadline. */
  readonly workMs?: number | undefined;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: ResponseHeaders;
  readonly text: string;
  /** The URL asked for. It may hold the token. */
  readonly url: string;
}

/** What a platform counts, and how much of it is allowed. */
export interface Limits {
  /** The documented rates. The `rateLimit` option is laid over them. */
  readonly rates: Rates;
  /** What `overall` counts: the methods marked `send`, or every request. */
  readonly counts: "sends" | "requests";
  /** Who waits after a `RateLimitError`: the call's chat, or everything that is counted. */
  readonly floodScope: "chat" | "bot";
  /** The chat that a send goes to. Sends to one chat keep their order. */
  chatOf(call: Call): string | number | undefined;
  /** Whether `perGroup` applies to this chat as well as `perChat`. */
  isGroup?(chat: string): boolean;
  /** Whether the send counts against `paid` in place of `overall`. */
  isPaid?(call: Call): boolean;
}

export type BatchResult = { readonly result: unknown } | { readonly error: Error };

/** Lets calls that wait for the rate limiter share one request. A call alone goes as usual. */
export interface Batching {
  readonly maxCalls: number;
  /** The most that the weights in one request may add up to. */
  readonly maxWeight: number;
  /** The room that a call takes, such as its encoded length; `undefined` if it must go alone. */
  weigh(call: Call): number | undefined;
  /** The server must run the calls in this order: several may go to one chat. */
  encode(calls: readonly Call[]): HttpRequest;
  /**
   * One entry for each call, in order. What it throws fails them all. Each then retries alone.
   * A send left out after its chat's failure gives `{ result: skipped }`, from limits/batcher.ts.
   */
  decode(response: HttpResponse, calls: readonly Call[]): readonly BatchResult[];
}

/** The client half of a platform, made for one bot: all that the runtime cannot know itself. */
export interface Protocol {
  /** Such as `telegram`. */
  readonly platform: string;
  /** The bot's id, when the token tells it. */
  readonly botId: string | undefined;
  /** From `resolveApiRoot`. A failure to reach this host names the `apiRoot` option. */
  readonly apiRoot: string;
  /** The token and any telling part of it. Cut from every error, URL-encoded too. */
  readonly secrets: readonly string[];
  /** Made by `withNameRules`, it has facts for any name. */
  readonly methods: MethodTable;
  readonly shapes: ShapeTable;
  readonly nameRules?: NameRules;
  readonly limits: Limits;
  readonly batching?: Batching | undefined;
  /** The one key of `defaults` that serves every parse mode field. Default: each field's name. */
  readonly parseModeKey?: string;
  /** The wire values for a `Formatted` found in a text field. The parse mode is dropped. */
  formatText(value: Formatted, field: TextField): { text: string; entities: unknown };
  /** Runs once for a call, after defaults and before any attempt: the place for `random_id`. */
  prepare?(call: Call): Params;
  /** Whether this prepared call may run twice, though its method is not marked `safe`. */
  isSafe?(call: Call): boolean;
  /** For a long poll, how long the server may hold it. It gets its own lane and that much longer. */
  pollMs?(call: Call): number | undefined;
  /** Runs for each attempt. */
  encode(call: Call): HttpRequest;
  /** Gives the result or throws an `ApiError`. Must be pure: it may run again on a cleaned reply. */
  decode(response: HttpResponse, call: Call): unknown;
  /**
   * May answer a failure with new parameters, such as a solved captcha. They are sent at once and
   * keep the call's place in its chat, up to three times, whatever the retry settings.
   */
  recover?(error: ApiError, call: Call): MaybePromise<Params | undefined>;
  /** Whether a `ForbiddenError` is about the chat, and not the bot's own set-up. Default: it is. */
  blamesChat?(error: ApiError): boolean;
  /** Asks whose token this is, where `botId` cannot tell. Stored records must outlive a token. */
  findBotId?(ask: (method: string) => Promise<unknown>): Promise<string | undefined>;
  /** Imports `#schemas/<platform>`, for `validate: true`. Bundles for the web get an empty one. */
  loadSchemas(): Promise<{ readonly validator?: Validator }>;
}
