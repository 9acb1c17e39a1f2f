import { checkNumber } from "../runtime/client/options.js";
import type { CallRecord } from "./model.js";

/** Something that goes wrong with a call, on purpose. */
export type Fault = {
  /** How many calls it hits. The default is 1; `Infinity` lasts until it is removed. */
  readonly times?: number;
  /** Hits only the calls that this accepts. */
  readonly when?: (call: CallRecord) => boolean;
} & (
  | {
      /** The platform's "too many requests". */
      readonly type: "rate-limit";
      /** The default is 1,000. */
      readonly retryAfterMs?: number;
    }
  /** An API error of your choice. On Telegram, `details` become its `parameters`. */
  | {
      readonly type: "error";
      readonly code?: number;
      readonly description: string;
      readonly details?: Readonly<Record<string, unknown>>;
    }
  /** A proxy's HTML page, 502 by default. With `executed`, the call takes effect first. */
  | { readonly type: "server-error"; readonly status?: number; readonly executed?: boolean }
  /** The connection closes with no reply. */
  | { readonly type: "drop"; readonly executed?: boolean }
  /** No reply until the client gives up. */
  | { readonly type: "hang"; readonly executed?: boolean }
  /** The call waits before it runs. */
  | { readonly type: "delay"; readonly durationMs: number }
);

const TYPES = ["rate-limit", "error", "server-error", "drop", "hang", "delay"];

/** The faults that are waiting for their calls. */
export class Faults {
  readonly #waiting = new Set<{ method: string; fault: Fault; left: number }>();

  add(method: string, fault: Fault): () => void {
    if (!TYPES.includes(fault.type)) {
      throw new TypeError(`"${fault.type}" is not a fault. Use one of: ${TYPES.join(", ")}.`);
    }
    if (fault.type === "delay") checkNumber("durationMs", fault.durationMs, 0);
    const entry = { method, fault, left: checkNumber("times", fault.times ?? 1, 0) };
    if (entry.left > 0) this.#waiting.add(entry);
    return () => void this.#waiting.delete(entry);
  }

  /** The oldest fault that fits the call, used up once. */
  take(call: CallRecord, isPoll: boolean): Fault | undefined {
    for (const entry of this.#waiting) {
      const named = entry.method === call.method || (entry.method === "*" && !isPoll);
      if (!named || (entry.fault.when && !entry.fault.when(call))) continue;
      if (--entry.left <= 0) this.#waiting.delete(entry);
      return entry.fault;
    }
    return undefined;
  }
}
