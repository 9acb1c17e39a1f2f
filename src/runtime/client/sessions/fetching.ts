import { toWebStream } from "../files/web-stream.js";
import type { SessionRequest, SessionResponse } from "../session.js";

/** The options with which `fetch` makes this request. */
export function fetchOptions(
  { method, headers, body }: SessionRequest,
  signal: AbortSignal,
): RequestInit {
  const content = typeof body === "object" ? streamed(body, headers["content-length"]) : { body };
  return { method, headers, signal, redirect: "manual", ...content };
}

export function replyOf({ status, headers, body }: Response): SessionResponse {
  return { status, headers: Object.fromEntries(headers), body: body ?? "" };
}

declare const FixedLengthStream:
  (new (length: number) => TransformStream<Uint8Array, Uint8Array>) | undefined;

function streamed(chunks: AsyncIterable<Uint8Array>, length: string | undefined): RequestInit {
  const body = toWebStream(chunks);
  if (typeof FixedLengthStream === "function") {
    // Workers ignore the header, and take the length from this kind of stream alone.
    return { body: length ? body.pipeThrough(new FixedLengthStream(Number(length))) : body };
  }
  // Unless redirects are errors and there is no window, fetch keeps a copy of the whole body.
  return { body, duplex: "half", redirect: "error", window: null };
}
