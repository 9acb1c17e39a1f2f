import type { Formatted } from "./formatted.js";

let formattedClass: typeof Formatted | undefined;

/** Each `Formatted` calls this, so the class is known by the time there is one to recognise. */
export function introduceFormatted(made: typeof Formatted): void {
  formattedClass = made;
}

/** An `instanceof` that keeps the class out of the bundle of a bot that formats nothing. */
export function isFormatted(value: unknown): value is Formatted {
  return formattedClass !== undefined && value instanceof formattedClass;
}
