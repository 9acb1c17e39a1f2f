import { CatalogError } from "./errors.js";
import { isLocale, normalizeLocale } from "./locale.js";
import { checkSize, unreadable } from "./read-table.js";

export interface CatalogFile {
  /** As the file or its folder spells it. */
  readonly locale: string;
  readonly path: string;
}

function builtins(): { fs: typeof import("node:fs"); path: typeof import("node:path") } {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (fs) return { fs, path: process.getBuiltinModule("node:path") };
  throw new CatalogError("This runtime has no disk. Pass the files' content as `catalogs`.");
}

/** Finds `ru.po`, `ru/<domain>.po` and `ru/LC_MESSAGES/<domain>.po`; `.mo` where no `.po` is. */
export function findCatalogs(folder: string | URL, domain: string): CatalogFile[] {
  const { fs, path } = builtins();
  const root =
    typeof folder === "string"
      ? folder
      : process.getBuiltinModule("node:url").fileURLToPath(folder);
  let names: string[];
  try {
    names = fs.readdirSync(root).sort();
  } catch (error) {
    throw unreadable(`the translations in ${path.resolve(root)}`, error);
  }
  const stems = new Set(names.map((name) => name.replace(/\.[pm]o$/i, "")));
  return [...stems].flatMap((locale) => {
    const flat = (extension: string): string | undefined =>
      names.find(
        (name) => name.startsWith(locale) && name.slice(locale.length).toLowerCase() === extension,
      );
    const file = [".po", ".mo"]
      .flatMap((extension) => [
        flat(extension) ?? locale + extension,
        path.join(locale, domain + extension),
        path.join(locale, "LC_MESSAGES", domain + extension),
      ])
      .map((relative) => path.join(root, relative))
      .find((candidate) => fs.existsSync(candidate));
    if (file === undefined || locale.startsWith(".")) return [];
    if (isLocale(normalizeLocale(locale))) return [{ locale, path: file }];
    throw new CatalogError(`${file} is not named after a language. Use a name such as pt_BR.`);
  });
}

export function readCatalogFile(file: string): Uint8Array {
  const { fs } = builtins();
  try {
    checkSize(fs.statSync(file).size);
    return fs.readFileSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
}
