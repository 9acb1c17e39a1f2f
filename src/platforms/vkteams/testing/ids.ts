import type { IdScheme } from "../../../testing/world.js";

// A file's kind shows in the first character of its id.
const FILE_PREFIXES: Readonly<Record<string, string>> = {
  photo: "0",
  sticker: "2",
  animation: "4",
  video: "8",
  audio: "G",
  voice: "I",
};

export const ids: IdScheme = {
  user: (serial) => `user${serial}@example.com`,
  chat: (serial) => `${690_000_000 + serial}@chat.agent`,
  // As on the service: the time in the upper 32 bits, which puts every id beyond a number's reach.
  message: (_serial, total, nowMs) =>
    String((BigInt(Math.floor(nowMs / 1000)) << 32n) + BigInt(total)),
  file: (serial, kind) =>
    (Object.hasOwn(FILE_PREFIXES, kind) ? FILE_PREFIXES[kind] : "x") +
    String(serial).padStart(32, "0"),
};

export function threadIdOf(serial: number): string {
  return `${790_000_000 + serial}@chat.agent`;
}
