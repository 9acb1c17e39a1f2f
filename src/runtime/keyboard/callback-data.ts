import { defineFilter, type Filter } from "../filter.js";
import { verdict } from "../verdict.js";
import { decodeFields, encodeField, SEPARATOR } from "./callback-fields.js";
import { KeyboardError, utf8Length } from "./errors.js";

interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** As much of a zod object as is needed here, so that neither zod nor its types are loaded. */
interface ObjectSchema<Input, Output> {
  readonly shape: object;
  readonly "~standard": {
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
  safeParse(
    value: unknown,
  ): { success: true; data: unknown } | { success: false; error: { issues: readonly Issue[] } };
}

type DataFilter<Values> = Filter<{ readonly data: string | undefined }, { callbackData: Values }>;

/** One kind of button data. As a filter it matches that kind and adds `ctx.callbackData`. */
export interface CallbackData<Input, Output = Input> extends DataFilter<Output> {
  readonly prefix: string;
  /** The values as a button's data. Throws a `KeyboardError` if they are invalid or too long. */
  pack(...values: object extends Input ? [values?: Input] : [values: Input]): string;
  /** The values in a button's data, or `undefined` if it is of another kind, stale or invalid. */
  unpack(data: string | undefined): Output | undefined;
  /** A filter for data that passes a test. */
  filter(test: (values: Output) => boolean): DataFilter<Output>;
  /** A filter for data with these values. */
  filter<const Wanted extends Partial<Output>>(
    values: Wanted & Record<Exclude<keyof Wanted, keyof Output>, never>,
  ): DataFilter<Output & Wanted>;
}

/**
 * Describes a kind of button data: packs it, and matches and unpacks it with types.
 * Fields are packed by position, so add new ones at the end and make them optional.
 * They may be strings, numbers, bigints, booleans, dates, null or absent.
 *
 * @param options `maxBytes` is 64, Telegram's limit, unless you raise it for another platform.
 * @example
 * const Item = callbackData("item", z.object({ id: z.int(), action: z.enum(["show", "buy"]) }));
 * keyboard.callback("Buy", Item.pack({ id: 7, action: "buy" }));
 * router.callbackQuery(Item.filter({ action: "buy" }), (ctx) => buy(ctx.callbackData.id));
 */
export function callbackData<Input, Output>(
  prefix: string,
  schema: ObjectSchema<Input, Output>,
  options: { readonly maxBytes?: number } = {},
): CallbackData<Input, Output> {
  const { maxBytes = 64 } = options;
  if (typeof prefix !== "string" || prefix === "" || prefix.includes(SEPARATOR)) {
    const shown = JSON.stringify(prefix);
    throw new TypeError(
      `callbackData needs a prefix that is not empty and has no ":", not ${shown}.`,
    );
  }
  if (typeof schema?.shape !== "object" || typeof schema.safeParse !== "function") {
    throw new TypeError(`callbackData("${prefix}") needs a schema made by z.object({ ... }).`);
  }
  const keys = Object.keys(schema.shape);
  const head = prefix + SEPARATOR;
  const refusal = (problem: string): KeyboardError =>
    new KeyboardError(`The callback data "${prefix}" ${problem}`);

  function pack(values: unknown = {}): string {
    const parsed = schema.safeParse(values);
    if (!parsed.success) throw refusal(`is invalid: ${describe(parsed.error.issues)}`);
    // The input is packed, not the output: the schema runs again on the way back.
    const fields = keys.map((key) => {
      const field = encodeField((values as Record<string, unknown>)[key]);
      if (field !== undefined) return field;
      throw refusal(
        `cannot hold the value of "${key}". Use a well-formed string, a finite number, a bigint, ` +
          "a boolean, a date or null.",
      );
    });
    while (fields.at(-1) === "") fields.pop();
    const data = [prefix, ...fields].join(SEPARATOR);
    const bytes = utf8Length(data);
    if (bytes <= maxBytes) return data;
    throw refusal(
      `takes ${bytes} bytes, and the limit is ${maxBytes}. Keep long values in storage and pack an id.`,
    );
  }

  function unpack(data: string | undefined): Output | undefined {
    if (typeof data !== "string" || data.length > maxBytes) return undefined;
    if (data !== prefix && !data.startsWith(head)) return undefined;
    const values = data === prefix ? [] : decodeFields(data.slice(head.length));
    if (!values || values.length > keys.length) return undefined;
    const given = values.flatMap((value, at) => (value === undefined ? [] : [[keys[at], value]]));
    try {
      const parsed = schema.safeParse(Object.fromEntries(given));
      return parsed.success ? (parsed.data as Output) : undefined;
    } catch {
      // A transform such as BigInt throws on forged data, which is just one more way not to match.
      return undefined;
    }
  }

  function filter(wanted: object): DataFilter<Output> {
    const unknown = Object.keys(wanted).find((key) => !keys.includes(key));
    if (unknown) throw new TypeError(`callbackData("${prefix}") has no field "${unknown}".`);
    const test = typeof wanted === "function" ? wanted : hasValues(wanted);
    return defineFilter((ctx) => {
      const values = unpack(ctx.data);
      return values !== undefined && verdict(test(values)) && { callbackData: values };
    });
  }

  return { ...filter({}), prefix, pack, unpack, filter } as CallbackData<Input, Output>;
}

function hasValues(wanted: object): (values: Record<string, unknown>) => boolean {
  const comparable = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value);
  const entries = Object.entries(wanted);
  return (values) => entries.every(([key, value]) => comparable(values[key]) === comparable(value));
}

function describe(issues: readonly Issue[]): string {
  return issues.map(({ path, message }) => [...path.map(String), message].join(": ")).join("; ");
}
