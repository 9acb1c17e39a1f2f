import { isObject } from "../../../runtime/is-object.js";

// VK wants a button's payload to be JSON, whereas `ctx.data` is a string on every platform.

/** What a button sends back: a string, read as `ctx.data`, or JSON, read as `ctx.payload`. */
export type ButtonData = string | number | boolean | object;

/** A string goes as `{"data":…}`: an object is the one form of payload that VK documents. */
export function encodePayload(data: ButtonData): string {
  return JSON.stringify(typeof data === "string" ? { data } : data);
}

/** The string that `encodePayload` was given, or else the payload's JSON. */
export function dataOf(payload: unknown): string | undefined {
  if (payload === undefined || typeof payload === "string") return payload;
  const isWrapped = isObject(payload) && Object.keys(payload).length === 1;
  return isWrapped && typeof payload.data === "string" ? payload.data : JSON.stringify(payload);
}

export interface ReceivedPayload {
  readonly value: unknown;
  /** A callback button sent it, from an app that does not support them. */
  readonly isCallback: boolean;
}

/** VK takes 1,000 characters. Anything far longer is not worth parsing. */
const MAX_LENGTH = 4096;

/** Reads a message's payload. The user's app wrote it, so text that is not JSON stays text. */
export function readPayload(text: unknown): ReceivedPayload {
  let value = parse(text);
  let isCallback = false;
  // An app wraps a button that it cannot handle, and wraps it again at each further press.
  while (isObject(value) && value.command === "not_supported_button") {
    isCallback ||= value.button_type === "callback";
    value = parse(value.payload);
  }
  return { value, isCallback };
}

function parse(text: unknown): unknown {
  if (typeof text !== "string" || text.length > MAX_LENGTH) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
