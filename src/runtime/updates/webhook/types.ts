import type { SourceOptions } from "../options.js";

export interface WebhookOptions<Bot = unknown, Kind = string> extends SourceOptions {
  /**
   * The secret that every request must carry, or a function that gives each bot's own.
   * `false` takes updates from anybody who knows the URL.
   */
  readonly secretToken: string | false | ((bot: Bot) => string);
  /**
   * The platform gets its answer when the handler ends, or after this long; 0 answers at once.
   * A serverless host may freeze a handler that runs past the answer: see `waitUntil`.
   * On Telegram the default is 800 with `serveWebhook` or `waitUntil`, and otherwise 25,000.
   */
  readonly answerWithinMs?: number | undefined;
  /** Gets the work that goes on after the answer. Give the host's function of this name. */
  readonly waitUntil?: ((work: Promise<unknown>) => void) | undefined;
  /** A longer body gets a 413. Default 1 MiB. */
  readonly maxBodyBytes?: number | undefined;
  /** Addresses or CIDR ranges that may post; `true` for those that the platform publishes. */
  readonly allowedIps?: true | readonly string[] | undefined;
  /** How many proxies of your own add to `X-Forwarded-For`. With none, the header is ignored. */
  readonly trustedProxies?: number | undefined;
  /** The peer's address, on hosts where `botwire/node` does not supply it. */
  readonly clientIp?: ((request: Request) => string | undefined) | undefined;
  /** The kinds of update that `register` asks for. By default, those that have handlers. */
  readonly kinds?: readonly (Kind | (string & {}))[] | undefined;
}

export interface WebhookHandler {
  /** As Cloudflare Workers call it. The host's `waitUntil` is then used with no option. */
  (
    request: Request,
    env: unknown,
    host: { waitUntil(work: Promise<unknown>): void },
  ): Promise<Response>;
  (request: Request): Promise<Response>;
  /**
   * Tells the platform to post to this URL, with the secret and the kinds that have handlers.
   * Each bot of a list gets the URL with its id added.
   */
  register(url: string, options?: { readonly dropPending?: boolean }): Promise<void>;
}

/** A request, from whichever server. */
export interface Incoming {
  readonly method: string;
  readonly path: string;
  readonly peerIp: string | undefined;
  /** The name is in lower case. */
  header(name: string): string | undefined;
  /** The body as text, or as a framework parsed it. Gives `tooLarge` past the limit. */
  body(maxBytes: number): Promise<unknown>;
  /** Whether the platform has hung up, so that an answer would reach nobody. */
  gone(): boolean;
  /** Keeps work going after the answer, where the host offers that with the request. */
  readonly waitUntil?: ((work: Promise<unknown>) => void) | undefined;
}

export const tooLarge: unique symbol = Symbol("too large");

export interface Answer {
  readonly status: number;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}
