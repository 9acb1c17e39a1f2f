import { isUnderDevCommand } from "../../environment.js";
import { checkNumber, type ClientOptions } from "../options.js";
import type {
  Session,
  SessionControl,
  SessionRequest,
  SessionResponse,
  SessionSettings,
} from "../session.js";
import { parseProxy } from "./proxy.js";

/** The session that a bot's options ask for. */
export function sessionFrom({ session, proxy, tls, keepAliveMs }: ClientOptions): Session {
  if (session === undefined || session === "undici" || session === "ky") {
    const proxyUrl = proxy ? parseProxy(String(proxy), "proxy").href : undefined;
    const isDirect = proxy === false || isUnderDevCommand();
    for (const ca of [tls?.ca ?? []].flat()) checkCertificate(ca);
    if (keepAliveMs !== undefined) checkNumber("keepAliveMs", keepAliveMs, 0);
    return new BuiltInSession({
      kind: session,
      proxy: isDirect ? false : proxyUrl,
      tls,
      keepAliveMs,
    });
  }
  if (typeof session?.send !== "function") {
    throw new TypeError('session must be "undici", "ky" or an object with send and close methods.');
  }
  if (proxy || tls) {
    throw new TypeError("proxy and tls set up a built-in session; yours must handle them itself.");
  }
  if (keepAliveMs !== undefined) {
    throw new TypeError("keepAliveMs sets up a built-in session; yours must handle it itself.");
  }
  return session;
}

/** Node ignores a CA that it cannot parse, and would then blame the host's certificate. */
function checkCertificate(ca: string | Uint8Array): void {
  const text = typeof ca === "string" ? ca : new TextDecoder().decode(ca);
  if (/-----BEGIN [\w ]*CERTIFICATE-----/.test(text)) return;
  throw new TypeError('tls.ca takes the content of a PEM file, as from readFileSync("ca.pem").');
}

/** Loads undici or ky at the first call, so that importing botwire does not. */
export class BuiltInSession implements Session {
  readonly #settings: SessionSettings;
  #session: Session | undefined;
  #loading: Promise<void> | undefined;

  constructor(settings: SessionSettings) {
    this.#settings = settings;
  }

  /** `undefined` once it is ready. Rejects if this runtime cannot follow the settings. */
  load(): Promise<void> | undefined {
    if (this.#session !== undefined) return undefined;
    return (this.#loading ??= this.#create().finally(() => (this.#loading = undefined)));
  }

  async send(request: SessionRequest, control: SessionControl): Promise<SessionResponse> {
    while (this.#session === undefined) await this.load();
    return this.#session.send(request, control);
  }

  async close(): Promise<void> {
    if (this.#loading) await this.#loading.catch(() => {});
    await this.#session?.close();
  }

  async #create(): Promise<void> {
    // package.json points this at node.ts, or at ky-session.ts in a bundle for the web.
    const { createSession } = await import("#session");
    this.#session = await createSession(this.#settings);
  }
}
