import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CliError, UsageError } from "../errors.js";
import { parseSource } from "../i18n/syntax.js";
import { PLATFORMS, type PlatformInfo } from "../platforms.js";
import { findModuleFile } from "./module-file.js";

const USUAL = ["src/main", "src/bot", "src/index", "main", "bot", "index"];
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const COMMENT = /^\s*\/\/.*|^\s*\/\*[^]*?\*\//gm;

/** The bot's file: the one given, or the first with a usual name. */
export function findEntry(given: string | undefined): string {
  const found = (given === undefined ? USUAL : [given]).map(findModuleFile).find(Boolean);
  if (found) return resolve(found);
  if (given === undefined) throw new UsageError("Say which file runs the bot: botwire dev bot.ts");
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  throw new CliError(
    isFolder ? `${given} is a folder. Name the bot's file.` : `There is no file ${given}.`,
  );
}

/** The sources of the file and of those that it reaches by relative imports, by path. */
function sourcesFrom(entry: string): Map<string, string> {
  const sources = new Map([[entry, readFileSync(entry, "utf8")]]);
  for (const [file, source] of sources) {
    for (const specifier of importsIn(source)) {
      const local = specifier.startsWith(".") && findModuleFile(resolve(dirname(file), specifier));
      if (local && !sources.has(local)) sources.set(local, readFileSync(local, "utf8"));
    }
  }
  return sources;
}

function importsIn(source: string): string[] {
  return [...source.replace(COMMENT, "").matchAll(IMPORT)].map(([, specifier]) => specifier!);
}

/** Whether the bot can run only as ES modules, whatever its package.json says. */
export function awaitsAtTopLevel(entry: string): boolean {
  return [...sourcesFrom(entry)].some(([file, source]) => {
    try {
      return source.includes("await") && parseSource(source, file).program.extra?.topLevelAwait;
    } catch {
      // The run itself reports a syntax error, with its place.
      return false;
    }
  });
}

/** The platform that the file imports, itself or through the project's other files. */
export function detectPlatform(entry: string): PlatformInfo {
  const specifiers = new Set([...sourcesFrom(entry).values()].flatMap(importsIn));
  const [first, ...others] = PLATFORMS.filter(({ name }) => specifiers.has(`botwire/${name}`));
  if (first && others.length === 0) return first;
  const imports = first
    ? new Intl.ListFormat("en-GB").format([first, ...others].map(({ title }) => title))
    : "no platform";
  throw new UsageError(`The bot imports ${imports}. Choose one to emulate with --platform.`);
}
