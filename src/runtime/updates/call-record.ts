import { NetworkError, type ApiError } from "../client/errors.js";
import { parseJsonObject } from "../client/wire/json.js";
import type { Delivery } from "./inbox.js";

/** How a call ended. One that is known to have done nothing is not recorded. */
type Outcome = { readonly result: unknown } | { readonly unknown: true };

/** The calls that a durable update must not make again when it is rerun. */
export class CallRecord {
  readonly #delivery: Delivery;
  readonly #isWanted: () => boolean;
  /** What earlier attempts got, by the call's JSON. A handler may make one call several times. */
  readonly #earlier = new Map<unknown, Outcome[]>();
  readonly #underWay = new Set<Promise<unknown>>();

  /** `isWanted` is false once the update can no longer be rerun. */
  constructor(delivery: Delivery, isWanted: () => boolean) {
    this.#delivery = delivery;
    this.#isWanted = isWanted;
    for (const text of delivery.recordedCalls ?? []) {
      const { call, ...outcome } = parseJsonObject(text) ?? {};
      this.#earlier.set(call, [...(this.#earlier.get(call) ?? []), outcome as Outcome]);
    }
  }

  /** Gives the recorded outcome of this call, or makes the call and records how it ends. */
  async once<Result>(what: readonly unknown[], perform: () => Promise<Result>): Promise<Result> {
    const call = jsonOf(what);
    if (call === undefined) return perform();
    const earlier = this.#earlier.get(call)?.shift();
    if (earlier && "unknown" in earlier) throw inDoubt(String(what[0]));
    if (earlier) return earlier.result as Result;
    const recorded = this.#perform(call, perform);
    this.#underWay.add(recorded);
    try {
      return await recorded;
    } finally {
      this.#underWay.delete(recorded);
    }
  }

  /** Resolves when the calls that are under way have ended and been recorded. */
  settled(): Promise<unknown> {
    return Promise.allSettled(this.#underWay);
  }

  async #perform<Result>(call: string, perform: () => Promise<Result>): Promise<Result> {
    try {
      const result = await perform();
      await this.#write(call, { result });
      return result;
    } catch (error) {
      const { outcome } = Object(error) as Partial<ApiError>;
      if (outcome === "unknown") await this.#write(call, { unknown: true });
      throw error;
    }
  }

  async #write(call: string, outcome: Outcome): Promise<void> {
    const text = jsonOf({ call, ...outcome });
    // The call was made, whatever becomes of its record. The inbox reports its own failures.
    if (text && this.#isWanted()) await this.#delivery.recordCall?.(text).catch(() => {});
  }
}

/** `undefined` for a value that JSON cannot hold. Making the call says what is wrong with it. */
function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? String(item) : item));
  } catch {
    return undefined;
  }
}

function inDoubt(method: string): NetworkError {
  const message = `${method} was not made again: an earlier attempt at this update may have carried it out.`;
  return new NetworkError(message, { method, outcome: "unknown", transient: false });
}
