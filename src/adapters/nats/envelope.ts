import { isObject } from "../../runtime/is-object.js";
import { newerFormat } from "../../runtime/state/errors.js";
import type { JsonObject } from "../../runtime/state/json.js";
import { parseOrUndefined } from "../set-aside.js";

/** The format of everything that is kept in NATS. */
const FORMAT = 1;

/** An update in the queue. */
export interface Envelope {
  readonly id: string;
  /** What chose its partition. */
  readonly key: string;
  readonly albumId?: string | undefined;
  readonly update: unknown;
}

export function encode(fields: object): string {
  return JSON.stringify({ v: FORMAT, ...fields });
}

/** `undefined` if it is damaged. Throws if its format is newer. */
export function decode(text: string, what: string): JsonObject | undefined {
  const stored = parseOrUndefined(text);
  if (!isObject(stored) || typeof stored.v !== "number") return undefined;
  if (stored.v > FORMAT) throw newerFormat(what, stored.v, FORMAT);
  return stored;
}

export function decodeEnvelope(text: string): Envelope | undefined {
  const stored = decode(text, "A queued update");
  const isWhole = typeof stored?.id === "string" && stored.update !== undefined;
  return isWhole ? (stored as unknown as Envelope) : undefined;
}
