import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { SpecError } from "../spec/error.js";
import { parseAs } from "../spec/parse.js";
import { readText } from "../spec/read.js";
import { docsForm, overlayForm } from "./form.js";
import type { WrittenOverlay } from "./overlay.js";

function readYaml(file: string): unknown {
  const text = readText(file);
  try {
    return parse(text, { merge: true, maxAliasCount: 1000 }) ?? {};
  } catch (error) {
    throw new SpecError(file, undefined, `is not valid YAML: ${(error as Error).message}`);
  }
}

export function loadOverlay(folder: string): WrittenOverlay {
  const all = existsSync(folder) ? readdirSync(folder).sort() : [];
  const names = all.filter((name) => /^[^.].*\.ya?ml$/.test(name));
  const pathsOf = (isDocs: boolean): string[] =>
    names.filter((name) => name.startsWith("docs") === isDocs).map((name) => join(folder, name));
  return {
    files: pathsOf(false).map((file) => ({ ...parseAs(overlayForm, readYaml(file), file), file })),
    docs: pathsOf(true).map((file) => ({ file, entries: parseAs(docsForm, readYaml(file), file) })),
  };
}
