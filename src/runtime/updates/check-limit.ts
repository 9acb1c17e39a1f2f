/** Refuses a dispatcher's or webhook's setting that is no number, or is too small. */
export function checkLimit(name: string, value: number, least: 0 | 1 = 1): number {
  if (typeof value === "number" && value >= least) return value;
  const wanted = least ? "of at least 1" : "that is not negative";
  throw new RangeError(`${name} is ${String(value)}. Give a number ${wanted}.`);
}
