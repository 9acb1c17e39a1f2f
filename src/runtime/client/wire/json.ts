import { BotError } from "../../errors.js";
import { isObject } from "../../is-object.js";
import { messageOf } from "../errors.js";
import { InputFile } from "../input-file.js";

/** Gives what takes a file's place in the parameters. */
export type FileReplacer = (file: InputFile) => unknown;

/** Deeper than any real request, so only a cycle gets here. */
export const maxDepth = 100;

/** The parameters as JSON, or else a file among them, which JSON cannot carry. */
export function jsonOrFile(params: object): string | InputFile {
  let found: InputFile | undefined;
  const plain = wireParams(params, (file) => (found = file));
  return found ?? JSON.stringify(plain);
}

export function wireParams(params: object, replaceFile: FileReplacer): Record<string, unknown> {
  const plain: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(params)) {
    plain[name] = wireValue(value, name, replaceFile);
    if (plain[name] === undefined) delete plain[name];
  }
  return plain;
}

/**
 * A parameter as plain data. Builders are built, and fields that are `null` go, as the platforms
 * misread them. A value that JSON would refuse or garble throws, with the path to its field.
 */
export function wireValue(
  given: unknown,
  field: string,
  replaceFile: FileReplacer,
  depth = 0,
): unknown {
  if (depth > maxDepth) {
    const problem = `is nested over ${maxDepth} levels deep, or contains itself`;
    throw new RangeError(`The parameter ${field.split(/[.[]/, 1)[0]} ${problem}.`);
  }
  const value = builtValue(given, field);
  if (value == null) return undefined;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : refuse(field, `${value}`);
  // A number would round a longer one, and the platforms read an integer from a string too.
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  // As in JSON, an object may have methods.
  if (typeof value === "function" && depth > 0) return undefined;
  if (typeof value !== "object") return refuse(field, `a ${typeof value}`);
  if (value instanceof InputFile) return replaceFile(value);
  if (Array.isArray(value)) {
    return value.map((item, at) => wireValue(item, `${field}[${at}]`, replaceFile, depth + 1));
  }
  // Such as a Map or a promise, whose content JSON does not see.
  const kind = kindOf(value);
  if (kind !== "Object" && kind !== "Module") return refuse(field, `of type ${kind}`);
  const fields = Object.entries(value).map(([name, item]) => [
    name,
    wireValue(item, `${field}.${name}`, replaceFile, depth + 1),
  ]);
  return Object.fromEntries(fields.filter(([, item]) => item !== undefined));
}

/** What a builder, such as a keyboard, stands for. Anything else is given back as it is. */
export function builtValue(value: unknown, field: string): unknown {
  if (typeof value !== "object" || value instanceof InputFile) return value;
  const builder = value as { toJSON?: unknown } | null;
  if (typeof builder?.toJSON !== "function") return value;
  if (value instanceof Date && Number.isNaN(value.getTime())) refuse(field, "an invalid Date");
  try {
    return builder.toJSON();
  } catch (cause) {
    // Our own builders' errors are precise already, and callers catch them by class.
    if (cause instanceof BotError) throw cause;
    throw new TypeError(`The parameter ${field} cannot be sent: ${messageOf(cause)}`, { cause });
  }
}

/** Such as `Object`, `Map` or `Promise`. An instance of an ordinary class is an `Object`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function refuse(field: string, what: string): never {
  throw new TypeError(
    `The parameter ${field} cannot be sent: it is ${what}. ` +
      "Give text, a number, a boolean, or a list or plain object of those.",
  );
}

/** The object in a reply, or `undefined` if the text is anything else. */
export function parseJsonObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Puts quotes around the integers in a JSON text that a number could not hold exactly. */
export function quoteLongIntegers(json: string): string {
  if (!/[:,[]\s*-?\d{16}/.test(json)) return json;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}
