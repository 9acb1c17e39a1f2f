// The fields of Python's `str.format` beyond `{name}`, which catalogues made for aiogram hold.

/** `{}`, `{0}` or `{name}`, then `.attribute` or `[key]` steps, then `!s`, then `:spec`. */
export const FIELD: RegExp =
  /\{\{|\}\}|\{([\p{L}_][\p{L}\d_]*|\d*)((?:\.[\p{L}\d_]+|\[[\p{L}\d_]+\])*)(?:!s)?(?::([^{}]*))?\}/gu;

/** Fill and alignment, sign, zero padding, width, grouping, precision, type. */
const SPEC = /^(?:(.)?([<>^]))?(\+)?(0)?(\d{0,3})([,_])?(?:\.(\d{1,2}))?([dfs%])?$/u;

/** Gives each `{}` the next position. */
export function withPositions(pattern: string): string {
  let next = 0;
  return pattern.replace(FIELD, (field, name?: string) =>
    name === "" ? `{${next++}${field.slice(1)}` : field,
  );
}

/** Follows `.first_name` or `[0]` through a value's own properties. */
export function follow(value: unknown, steps: string): unknown {
  return (steps.match(/[^.[\]]+/g) ?? []).reduce<unknown>((owner, key) => {
    const isOwn = typeof owner === "object" && owner !== null && Object.hasOwn(owner, key);
    return isOwn ? (owner as Record<string, unknown>)[key] : undefined;
  }, value);
}

/** A value as a spec such as `.2f`, `,` or `>5` shows it, or `undefined` if that is not known. */
export function formatBySpec(value: unknown, spec: string): string | undefined {
  const match = SPEC.exec(spec);
  if (!match) return undefined;
  const [, fill, align, sign, zero, width, separator, precision, type] = match;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  let text: string;
  if (isNumber) {
    const isFixed = type === "f" || type === "%";
    if (precision !== undefined && !isFixed) return undefined;
    const scaled = Number(value) * (type === "%" ? 100 : 1);
    text = isFixed ? scaled.toFixed(Number(precision ?? 6)) : String(value);
    if (separator)
      text = text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator));
    text = (sign && value >= 0 ? "+" : "") + text + (type === "%" ? "%" : "");
  } else if (typeof value === "string") {
    text = precision === undefined ? value : [...value].slice(0, Number(precision)).join("");
  } else return undefined;

  const padding = Math.max(0, Number(width) - [...text].length);
  if (zero && !align) return text.replace(/^[+-]?/, (start) => start + "0".repeat(padding));
  const side = align ?? (isNumber ? ">" : "<");
  const before = side === "^" ? Math.floor(padding / 2) : side === ">" ? padding : 0;
  const filler = fill ?? zero ?? " ";
  return filler.repeat(before) + text + filler.repeat(padding - before);
}
