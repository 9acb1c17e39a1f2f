import { backgroundTimer } from "../../environment.js";
import { FileError } from "../errors.js";
import type { OpenFile } from "../files/open-file.js";
import { checkReplySize, type SessionResponse } from "../session.js";
import type { PendingRequest } from "./pending-request.js";

/** How long an open download may lie unread before its connection is given up. */
const unreadMs = 600_000;

export interface Download extends OpenFile {
  readonly chunks: AsyncIterable<Uint8Array>;
  close(): void;
}

export async function readText(body: SessionResponse["body"]): Promise<string> {
  if (typeof body === "string") return body;
  const decoder = new TextDecoder();
  let text = "";
  let bytes = 0;
  for await (const chunk of body) {
    checkReplySize((bytes += chunk.length));
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** A reply as a file. The server has `stallMs` for each chunk, counted from when it is asked for. */
export function downloadOf(
  { headers, body }: SessionResponse,
  pending: PendingRequest,
  stallMs: number,
): Download {
  const close = (): void => pending.fail(new FileError("The download was closed."));
  const awaitReader = (): void => pending.setDeadline(unreadMs, backgroundTimer);

  async function* chunks(): AsyncIterable<Uint8Array> {
    try {
      if (typeof body === "string") {
        yield new TextEncoder().encode(body);
        return pending.end();
      }
      const iterator = body[Symbol.asyncIterator]();
      for (;;) {
        pending.throwIfFailed();
        pending.setDeadline(stallMs);
        const next = await pending.wait(iterator.next());
        if (next.done) return pending.end();
        awaitReader();
        yield next.value;
      }
    } finally {
      // Matters only if the reader has left early.
      close();
    }
  }

  awaitReader();
  const length = headers["content-encoding"] ? "" : String(headers["content-length"]);
  const size = /^\d+$/.test(length) ? Number(length) : undefined;
  return { size, type: headers["content-type"]?.toString(), chunks: chunks(), close };
}
