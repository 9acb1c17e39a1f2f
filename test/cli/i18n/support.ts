import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { I18n } from "botwire/i18n";
import { vi } from "vitest";
import { runCli } from "../../../src/cli/cli.js";
import { folderWith } from "../../features/i18n/support.js";

/** Runs `botwire i18n extract` in a folder. In this process, as a new one would cost a second. */
export async function extractIn(folder: string, ...args: string[]) {
  let output = "";
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => Boolean((output += text))),
    vi.spyOn(console, "error").mockImplementation((text) => void (output += `${text}\n`)),
  ];
  const before = process.cwd();
  process.chdir(folder);
  try {
    const status = await runCli(["i18n", "extract", ...args]);
    return { status, output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}

export function project(files: Record<string, string | Uint8Array>) {
  const folder = folderWith(files);
  return {
    folder,
    extract: (...args: string[]) => extractIn(folder, ...args),
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    write: (name: string, text: string) => writeFileSync(join(folder, name), text),
    translator: (locale: string) =>
      new I18n({ folder: join(folder, "locales") }).translator(locale),
  };
}
