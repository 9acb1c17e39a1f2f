import type { Logger } from "../logger.js";
import type { Call, RetryOptions } from "./call.js";
import { environmentVariable, isUnderDevCommand } from "../environment.js";
import type { RateLimitOptions } from "./limits/rate-limiter.js";
import type { Session, TlsOptions } from "./session.js";

/** Throws if a call must not be sent. */
export type Validator = (call: Call) => void;

/** The settings that a bot has on every platform. */
export interface ClientOptions<Defaults extends object = object> {
  /** The API's base URL. Falls back to the variable `BOT_API_ROOT`, then to the public host. */
  readonly apiRoot?: string | undefined;
  /** Values for every field of the same name that a call leaves out, at any depth. */
  readonly defaults?: Defaults | undefined;
  /** What moves the bytes: `"undici"`, `"ky"` or your own. Default: undici on Node, else ky. */
  readonly session?: "undici" | "ky" | Session | undefined;
  /** An `http:`, `https:` or `socks5:` URL. `false` ignores `HTTPS_PROXY` and its kin. */
  readonly proxy?: string | URL | false | undefined;
  readonly tls?: TlsOptions | undefined;
  /**
   * How long an idle connection is kept on Node. Default 15,000. Set it below the idle time of any
   * gateway on the way. `0` opens a connection for each request.
   */
  readonly keepAliveMs?: number | undefined;
  /** The deadline of each attempt, body included. Default 30,000. A long poll adds its own time. */
  readonly timeoutMs?: number | undefined;
  /** On by default. A call that may have been carried out is repeated only if that is harmless. */
  readonly retry?: RetryOptions | false | undefined;
  /** On by default, with the platform's documented limits. It also keeps each chat's order. */
  readonly rateLimit?: RateLimitOptions | false | undefined;
  /**
   * Checks parameters against the API's schemas before sending. `true` loads them at the first
   * call. In a bundle for the web, pass the `validator` of `botwire/<platform>/schemas`.
   */
  readonly validate?: boolean | Validator | undefined;
  /** `console` or a pino logger. By default only warnings and errors are printed. */
  readonly logger?: Logger | undefined;
}

/** The option, the variable or the public host, with no slash at the end. */
export function resolveApiRoot(given: string | undefined, publicRoot: string): string {
  const variable = environmentVariable("BOT_API_ROOT");
  const option = variable !== undefined && isUnderDevCommand() ? undefined : given;
  const root = String(option ?? variable ?? publicRoot).trim();
  const url = URL.canParse(root) ? new URL(root) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !(url.search || url.hash || url.username)) {
    return (url.origin + url.pathname).replace(/\/+$/, "");
  }
  // Only its start is shown: the rest may be a token or password that was pasted by mistake.
  const start = /^(\w+:\/\/)?[\w.-]{0,60}(:\d{1,5}\b)?/.exec(
    root.replace(/(?<=^|\/\/)[^/]*@/, ""),
  )?.[0];
  const shown = JSON.stringify(start === root ? root : `${start}…`);
  throw new TypeError(
    `${option === undefined ? "BOT_API_ROOT" : "apiRoot"} must be an http or https URL with no ` +
      `query or password, such as ${publicRoot}, but is ${shown}.`,
  );
}

/** Refuses a setting that is not a number of at least `least`. */
export function checkNumber(name: string, value: number, least: number): number {
  if (typeof value === "number" && value >= least) return value;
  const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new RangeError(`${name} must be a number of at least ${least}, but is ${shown}.`);
}
