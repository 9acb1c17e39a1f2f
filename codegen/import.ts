import type { Reading } from "./importers/importer.js";
import { importers } from "./importers/index.js";
import type { Input } from "./input.js";
import { toApi } from "./spec/api.js";
import { checkApi } from "./spec/check.js";
import { SpecError } from "./spec/error.js";
import { parseDocument } from "./spec/form.js";
import { parseJson } from "./spec/read.js";

/** The facts of one upstream description, checked, with nothing of an earlier version. */
export interface Description extends Reading {
  readonly platform: string;
  /** The path or URL that it came from. */
  readonly name: string;
}

/** The lines that follow an error in a description. */
export const FORMATS: readonly string[] = [
  "These can be imported:",
  ...importers.flatMap(({ accepts }) => accepts).map((kind) => `  ${kind}`),
];

/** What an input that no importer knows seems to be. */
function kindOf({ name, text }: Input): string {
  if (text === undefined) return "a folder with no description in it";
  const start = text.trimStart().slice(0, 2000);
  if (start === "") return "an empty file";
  if (start.startsWith("[") || start.startsWith("{")) {
    const data = parseJson(text, name) as object;
    if (Array.isArray(data)) return "a JSON list";
    return `JSON with the keys ${JSON.stringify(Object.keys(data).slice(0, 6)).slice(0, 200)}`;
  }
  if (/^(#.*\n+)*(---|[\w"'-]+:)(\s|$)/.test(start)) return "what looks like YAML";
  return `text that starts with ${JSON.stringify(start.slice(0, 40))}`;
}

export function importDescription(input: Input): Description {
  const { name } = input;
  for (const importer of importers) {
    const reading = importer.read(input);
    if (!reading) continue;
    const document = parseDocument(JSON.parse(JSON.stringify(reading.document)), name);
    // Before anything old is added, which could hide a dangling reference.
    checkApi(toApi(document), name);
    return { ...reading, document, platform: importer.platform, name };
  }
  const problem = `is not a description that can be imported: found ${kindOf(input)}`;
  throw new SpecError(name, undefined, problem);
}
