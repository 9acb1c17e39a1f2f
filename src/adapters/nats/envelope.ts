import type { StoredMsg } from "@nats-io/jetstream";
import { isObject } from "../../runtime/is-object.js";
import { newerFormat } from "../../runtime/state/errors.js";
import type { JsonObject } from "../../runtime/state/json.js";
import { deepJson, jsonOrUndefined } from "../deep-json.js";
import { parseOrUndefined } from "../set-aside.js";

/** The format of what is kept in NATS, unless its `v` says otherwise. */
const FORMAT = 1;

/** An update in the queue. */
export interface Envelope {
  readonly id: string;
  /** What chose its partition. */
  readonly key: string;
  /** The part of its key's updates that it must stay in order with. Without it, all of them. */
  readonly queue?: string | undefined;
  readonly albumId?: string | undefined;
  readonly update: unknown;
}

export type Message = Pick<StoredMsg, "seq" | "time" | "string">;

/** An envelope as it was read from the stream. */
export interface QueuedUpdate {
  readonly seq: number;
  /** When it was published. */
  readonly time: number;
  readonly text: string;
  readonly envelope: Envelope;
}

export function encode(fields: object): string {
  return JSON.stringify({ v: FORMAT, ...fields });
}

/** `undefined` if it is damaged. Throws if its format is newer. */
export function decode(
  text: string,
  what: string,
  newest: number = FORMAT,
): JsonObject | undefined {
  const stored = parseOrUndefined(text);
  if (!isObject(stored) || typeof stored.v !== "number") return undefined;
  if (stored.v > newest) throw newerFormat(what, stored.v, newest);
  return stored;
}

/** `undefined` if the update is nested too deeply for `JSON.stringify`. */
export function encodeUnlessDeep(envelope: Envelope): string | undefined {
  return jsonOrUndefined({ v: FORMAT, ...envelope });
}

/** Slower, and takes any depth. */
export function encodeDeep(envelope: Envelope): string {
  const present = Object.entries(envelope).filter(([, value]) => value !== undefined);
  return deepJson({ v: FORMAT, ...Object.fromEntries(present) });
}

/** `undefined` if it is damaged. Throws if its format is newer. */
export function readQueued(message: Message): QueuedUpdate | undefined {
  const text = message.string();
  const envelope = decodeEnvelope(text);
  return envelope && { seq: message.seq, time: message.time.getTime(), text, envelope };
}

export function decodeEnvelope(text: string): Envelope | undefined {
  const stored = decode(text, "A queued update");
  const isWhole = typeof stored?.id === "string" && stored.update !== undefined;
  return isWhole ? (stored as unknown as Envelope) : undefined;
}
