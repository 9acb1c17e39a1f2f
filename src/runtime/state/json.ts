import { isObject } from "../is-object.js";

export type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 64;

/** A deep copy. Refuses what JSON would not bring back; a field set to `undefined` is left out. */
export function copyJson<T>(value: T, name: string): T {
  return copy(value, [name]) as T;
}

/** `copyJson` for a value that must be an object. */
export function copyObject(value: unknown, name: string): JsonObject {
  if (isObject(value)) return copyJson(value, name);
  throw new TypeError(`${name} must be an object, not ${describe(value)}.`);
}

/** Checks and copies `patch` now, and gives a function that applies it. `undefined` removes. */
export function patcher(patch: object, name: string): (base: JsonObject | undefined) => JsonObject {
  const fields = copyObject(patch, name);
  const removed = Object.keys(patch).filter((key) => !Object.hasOwn(fields, key));
  return (base) => {
    const merged = { ...base, ...fields };
    for (const key of removed) delete merged[key];
    return merged;
  };
}

function copy(value: unknown, path: string[]): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (Number.isFinite(value)) return value;
  if (path.length > MAX_DEPTH) {
    throw new TypeError(`${path[0]} is circular, or nested more than ${MAX_DEPTH} levels deep.`);
  }
  const child = (item: unknown, key: string | number): unknown => {
    path.push(String(key));
    const copied = copy(item, path);
    path.pop();
    return copied;
  };
  if (Array.isArray(value)) return Array.from(value, child);
  if (isPlain(value)) {
    const fields = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(fields.map(([key, item]) => [key, child(item, key)]));
  }
  throw new TypeError(
    `${path.join(".")} is ${describe(value)}, which JSON would not bring back. ` +
      "Store strings, finite numbers, booleans, null, arrays and plain objects.",
  );
}

function isPlain(value: unknown): value is JsonObject {
  if (!isObject(value)) return false;
  // Not compared with Object.prototype, which differs between realms.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function describe(value: unknown): string {
  if (value === null || value === undefined || typeof value === "number") return String(value);
  return typeof value === "object"
    ? `an instance of ${value.constructor?.name}`
    : `a ${typeof value}`;
}
