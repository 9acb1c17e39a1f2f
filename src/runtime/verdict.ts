/** What a test of a value said. A promise is truthy, and would let everything pass. */
export function verdict(result: unknown): boolean {
  if (typeof (result as { then?: unknown } | null | undefined)?.then !== "function")
    return Boolean(result);
  throw new TypeError(
    "A test of a value gave a promise. Use an async function of ctx as a filter.",
  );
}
