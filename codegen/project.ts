// Where this repository keeps a platform's spec.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Spec } from "./analysis/plan.js";
import { loadOverlay } from "./overlay/load.js";
import type { ApiDocument } from "./spec/document.js";
import { SpecError } from "./spec/error.js";
import { parseDocument } from "./spec/form.js";
import { readJson } from "./spec/read.js";

export function documentFile(specFolder: string, platform: string): string {
  return join(specFolder, platform, "api.json");
}

export function platformsIn(specFolder: string, only: string | undefined): string[] {
  const names = existsSync(specFolder) ? readdirSync(specFolder).sort() : [];
  const all = names.filter((name) => existsSync(documentFile(specFolder, name)));
  if (all.length === 0) throw new SpecError(specFolder, undefined, "holds no <platform>/api.json");
  if (only === undefined) return all;
  if (all.includes(only)) return [only];
  throw new SpecError(specFolder, only, `there is no such platform; choose ${all.join(", ")}`);
}

export function readDocument(file: string): ApiDocument {
  return parseDocument(readJson(file), file);
}

/** All of a spec but its document, which a platform lacks before its first import. */
export function readRules(specFolder: string, platform: string): Omit<Spec, "document"> {
  const folder = join(specFolder, platform);
  return { platform, folder, overlay: loadOverlay(join(folder, "overlay")) };
}

export function readSpec(specFolder: string, platform: string): Spec {
  const document = readDocument(documentFile(specFolder, platform));
  return { ...readRules(specFolder, platform), document };
}
