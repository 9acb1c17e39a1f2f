import { key, literal } from "./source.js";

export function printData(value: unknown): string {
  if (typeof value !== "object" || value === null) return literal(value);
  if (value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(printData).join(", ")}]`;
  const entries = Object.entries(value).map(([name, part]) => `${key(name)}: ${printData(part)}`);
  return `{ ${entries.join(", ")} }`;
}
