import { NetworkError, SetupError, TimeoutError } from "../errors.js";
import type { Redactor } from "../redact.js";

/** Codes and words by which Node, Bun and Deno report that no connection was made. */
const neverConnected =
  /\b(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused|FailedToOpenSocket|ERR_PROXY_TUNNEL|getaddrinfo)\b|^connect |client error \(Connect\)|before secure TLS connection|^bad port$/;
const badCertificate =
  /CERT_|_CERT\b|UNABLE_TO_VERIFY_LEAF|UNABLE_TO_GET_ISSUER|invalid peer certificate/;
const notTls = /ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)/;
const proxyRefused = /ERR_PROXY_REFUSED/;

/** Turns what goes wrong on the way into errors that say where, and whether the call was sent. */
export class NetworkErrors {
  readonly #apiRoot: string;
  readonly #redactor: Redactor;

  constructor(apiRoot: string, redactor: Redactor) {
    this.#apiRoot = apiRoot;
    this.#redactor = redactor;
  }

  timeout(method: string, url: string, sent: boolean | undefined, afterMs: number): TimeoutError {
    const outcome = sent === false ? "not-sent" : "unknown";
    const problem = `no complete answer from ${hostOf(url)} in ${Math.round(afterMs)} ms`;
    const message = describe(method, problem, outcome, this.#addressHint(url));
    return new TimeoutError(message, { method, outcome });
  }

  connection(method: string, url: string, sent: boolean | undefined, thrown: unknown): Error {
    if (thrown instanceof SetupError) return thrown;
    const cause = this.#redactor.error(thrown);
    const clues: string[] = [];
    let reason = cause.name;
    for (let link: unknown = cause; link instanceof Error; link = link.cause) {
      const { code = "", syscall = "" } = link as { code?: string; syscall?: string };
      clues.push(code, link.message, `${syscall} `);
      reason = link.message.trim() || code || reason;
    }
    const shows = (pattern: RegExp): boolean => clues.some((clue) => pattern.test(clue));
    const lasting = [badCertificate, notTls, proxyRefused].some(shows);
    const reported = thrown instanceof NetworkError ? thrown.outcome === "unknown" : sent;
    // If the session cannot tell, only a failure to connect proves that nothing was sent.
    const mayHaveArrived = reported ?? !(lasting || shows(neverConnected));
    const outcome = mayHaveArrived ? "unknown" : "not-sent";
    const hint = shows(badCertificate)
      ? "To trust this host's certificate, pass its CA in the tls option."
      : this.#addressHint(url);
    const problem = `the connection to ${hostOf(url)} failed (${reason})`;
    const details = { method, outcome, transient: !lasting, cause } as const;
    return new NetworkError(describe(method, problem, outcome, hint), details);
  }

  #addressHint(url: string): string {
    return url.startsWith(`${this.#apiRoot}/`) ? "If this lasts, check apiRoot and proxy." : "";
  }
}

function describe(method: string, problem: string, outcome: string, hint: string): string {
  const effect = outcome === "unknown" ? "The server may have carried it out." : "It was not sent.";
  return `${method} failed: ${problem}. ${effect} ${hint}`.trimEnd();
}

export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : "an invalid URL";
}
