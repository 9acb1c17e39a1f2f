// "#built-in-session" on Node, Bun and Deno. Every import of the SDK loads it, so it imports nothing.
import type { ClientOptions } from "../options.js";
import type {
  Session,
  SessionControl,
  SessionRequest,
  SessionResponse,
  SessionSettings,
} from "../session.js";

/** `isDirect` turns the proxy off, though a wrong one is still refused. */
export function builtInSession({ session, proxy, tls }: ClientOptions, isDirect: boolean): Session {
  const proxyUrl = proxy ? parseProxy(String(proxy), "proxy").href : undefined;
  for (const ca of [tls?.ca ?? []].flat()) checkCertificate(ca);
  const kind = session as SessionSettings["kind"];
  return new BuiltInSession({ kind, proxy: isDirect ? false : proxyUrl, tls });
}

/** Pending while a built-in session gets ready, and rejected if it cannot. */
export function loadingOf(session: Session): Promise<void> | undefined {
  return session instanceof BuiltInSession ? session.load() : undefined;
}

/** Checks a proxy's URL. The error leaves the value out, as it may hold a password. */
export function parseProxy(value: string, source: string): URL {
  const text = value.includes("://") ? value.trim() : `http://${value.trim()}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.hostname && /^(https?|socks|socks5h?):$/.test(url.protocol)) return url;
  throw new TypeError(
    `${source} must be a URL such as http://host:3128 or socks5://user:password@host:1080` +
      (url ? `, but starts with ${url.protocol}` : "."),
  );
}

/** Node passes over what it cannot parse, and the host's certificate would get the blame. */
function checkCertificate(ca: string | Uint8Array): void {
  const text = typeof ca === "string" ? ca : new TextDecoder().decode(ca);
  if (/-----BEGIN [\w ]*CERTIFICATE-----/.test(text)) return;
  throw new TypeError('tls.ca takes the content of a PEM file, as from readFileSync("ca.pem").');
}

/** Stands for a built-in session, whose code is loaded at the first call. */
class BuiltInSession implements Session {
  readonly #settings: SessionSettings;
  #session: Session | undefined;
  #loading: Promise<void> | undefined;

  constructor(settings: SessionSettings) {
    this.#settings = settings;
  }

  /** `undefined` once it is ready. */
  load(): Promise<void> | undefined {
    if (this.#session !== undefined) return undefined;
    return (this.#loading ??= import("./default-node.js")
      .then(async ({ createSession }) => {
        this.#session = await createSession(this.#settings);
      })
      .finally(() => (this.#loading = undefined)));
  }

  send(request: SessionRequest, control: SessionControl): Promise<SessionResponse> {
    if (this.#session !== undefined) return this.#session.send(request, control);
    return Promise.resolve(this.load()).then(() => this.send(request, control));
  }

  async close(): Promise<void> {
    await this.#loading?.catch(() => {});
    await this.#session?.close();
  }
}
