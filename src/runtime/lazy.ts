export const lazyValue: unique symbol = Symbol("botwire.lazyValue");

/** A value that depends on the update, such as a text in the user's language. */
export interface Lazy<T> {
  [lazyValue](ctx: unknown): T;
}

export function isLazy(value: unknown): value is Lazy<unknown> {
  return typeof value === "object" && value !== null && lazyValue in value;
}
