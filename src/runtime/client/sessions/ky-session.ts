import ky from "ky";
import { toWebStream } from "../files/web-stream.js";
import type {
  Session,
  SessionControl,
  SessionRequest,
  SessionResponse,
  SessionSettings,
} from "../session.js";
import { type FetchSetup, nativeFetchSetup } from "./native-fetch.js";

/** The built-in session everywhere but on Node. */
export function createSession(settings: SessionSettings): Session {
  if (settings.kind !== "undici") return new KySession(nativeFetchSetup(settings));
  throw new TypeError('The "undici" session needs Node. Leave the session option out.');
}

/** The portable session, on ky and the runtime's `fetch`. */
export class KySession implements Session {
  readonly #setup: FetchSetup | undefined;

  constructor(setup?: FetchSetup) {
    this.#setup = setup;
  }

  async send(request: SessionRequest, { signal }: SessionControl): Promise<SessionResponse> {
    const { url, method, headers } = request;
    const options = { method, headers, redirect: "manual" } as const;
    const setup = this.#setup?.optionsFor(request);
    const response = await ky(url, {
      ...options,
      // The bot does these itself: only it knows which calls are safe to repeat.
      retry: 0,
      timeout: false,
      throwHttpErrors: false,
      // The body is added here, because ky clones its request and a cloned stream fills memory.
      // So is the signal: Node holds a request's own only weakly, and can lose an abort.
      fetch: () => fetch(url, { ...options, signal, ...bodyOptions(request), ...setup }),
    });
    const { status, body } = response;
    return { status, headers: Object.fromEntries(response.headers), body: body ?? "" };
  }

  async close(): Promise<void> {
    await this.#setup?.close();
  }
}

declare const FixedLengthStream:
  (new (length: number) => TransformStream<Uint8Array, Uint8Array>) | undefined;

function bodyOptions({ body, headers }: SessionRequest): RequestInit {
  if (typeof body !== "object") return { body };
  const stream = toWebStream(body);
  if (typeof FixedLengthStream === "function") {
    // Workers ignore the header, and take the length from this kind of stream alone.
    const length = headers["content-length"];
    return { body: length ? stream.pipeThrough(new FixedLengthStream(Number(length))) : stream };
  }
  // Unless redirects are errors and there is no window, fetch keeps a copy of the whole body.
  return { body: stream, duplex: "half", redirect: "error", window: null };
}
