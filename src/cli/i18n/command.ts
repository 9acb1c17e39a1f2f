import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { findCatalogs, type CatalogFile } from "../../features/i18n/folder.js";
import { isLocale, normalizeLocale } from "../../features/i18n/locale.js";
import { parseArguments } from "../arguments.js";
import { CliError, UsageError } from "../errors.js";
import { readTextFile } from "../text-file.js";
import { findPhrases } from "./find-phrases.js";
import { catalogOutput, templateOutput, type Output } from "./outputs.js";
import { findSources } from "./sources.js";
import { templateEntries } from "./template.js";

/** `botwire i18n extract`. Everything is read and merged before the first file is written. */
export function run(args: readonly string[]): void {
  const { values, positionals, rest } = parseArguments(args, {
    folder: { type: "string" },
    domain: { type: "string" },
    add: { type: "string", multiple: true },
    check: { type: "boolean" },
  });
  const { folder = "locales", domain = "messages", add = [], check = false } = values;
  if (!/^[\w-][\w.-]*$/.test(domain))
    throw new UsageError(`--domain is "${domain}". Give a plain name.`);
  const catalogs = catalogsIn(
    folder,
    domain,
    add.flatMap((list) => list.split(",")),
  );
  const paths = positionals.length + rest.length > 0 ? [...positionals, ...rest] : ["."];
  const sources = findSources(paths);
  const phrases = sources.flatMap((file) => findPhrases(readTextFile(file), file, warn));
  if (phrases.length === 0) {
    throw new CliError(
      `Found no t("...") or lazy("...") in the ${sources.length} source files of ` +
        `${paths.join(", ")}. Nothing was written.`,
    );
  }
  const template = templateEntries(phrases);
  const outputs = [
    templateOutput(join(folder, `${domain}.pot`), template),
    ...catalogs.map((catalog) => catalogOutput(catalog, template, warn)),
  ];
  if (!check) outputs.forEach(save);
  for (const { path, summary } of outputs) process.stdout.write(`${path}: ${summary}\n`);
  const stale = outputs.filter((output) => output.isStale).map((output) => output.path);
  if (check && stale.length > 0) {
    throw new CliError(`Out of date: ${stale.join(", ")}. Run this again without --check.`);
  }
}

function warn(message: string): void {
  console.error(`warning: ${message}`);
}

/** The `.po` files that exist, and those to start, which are laid out like the others. */
function catalogsIn(folder: string, domain: string, added: readonly string[]): CatalogFile[] {
  const all = existsSync(folder) ? findCatalogs(folder, domain) : [];
  for (const tag of added) {
    const locale = normalizeLocale(tag);
    if (!isLocale(locale))
      throw new UsageError(`"${tag}" is not a locale. Use one like ru or pt-BR.`);
    if (all.some((file) => normalizeLocale(file.locale) === locale)) continue;
    const name = locale.replaceAll("-", "_");
    const layout = all[0] ? relative(folder, all[0].path).slice(all[0].locale.length) : ".po";
    all.push({ locale: name, path: join(folder, name + layout.replace(/\.mo$/i, ".po")) });
  }
  const isCompiled = ({ path }: CatalogFile): boolean => /\.mo$/i.test(path);
  for (const { path } of all.filter(isCompiled)) {
    warn(`${path} has no .po beside it and stays as it is. Make one with msgunfmt.`);
  }
  return all.filter((file) => !isCompiled(file));
}

/** By renaming, so that a full disk cannot leave half of a translator's work. */
function save({ path, text }: Output): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  const target = existsSync(path) ? realpathSync(path) : path;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(`${target}.tmp`, text);
  renameSync(`${target}.tmp`, target);
}
