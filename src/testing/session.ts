import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Session, SessionControl, SessionRequest } from "../runtime/client/session.js";
import type { Core } from "./core.js";

/** A session that hands each request straight to an emulator: the same bytes, but no socket. */
export function inProcessSession(core: Core): Session {
  return {
    async send(request, control) {
      const response = await Promise.race([exchange(core, request, control), abortOf(control)]);
      if (!response) throw Object.assign(new Error("other side closed"), { code: "ECONNRESET" });
      const { body } = response;
      const isText = typeof body === "string" && request.lane !== "download";
      return { ...response, body: isText ? body : Readable.from([Buffer.from(body)]) };
    },
    close: () => Promise.resolve(),
  };
}

async function exchange(
  core: Core,
  { url, method, headers, body = "" }: SessionRequest,
  control: SessionControl,
): ReturnType<Core["serve"]> {
  control.sent = false;
  const { origin, pathname, search } = new URL(url);
  if (origin !== core.origin || core.closing.aborted) {
    const problem = core.closing.aborted
      ? "the emulator is closed"
      : `a bot under test has no network, so it cannot reach ${origin}`;
    throw new Error(problem);
  }
  const bytes = typeof body === "string" ? Buffer.from(body) : await buffer(body);
  control.sent = true;
  const { signal } = control;
  return core.serve({
    httpMethod: method,
    target: pathname + search,
    headers,
    body: bytes,
    signal,
  });
}

function abortOf({ signal }: SessionControl): Promise<never> {
  return new Promise((_, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
  });
}
