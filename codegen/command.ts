import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { makePlan } from "./analysis/plan.js";
import type { Plan } from "./analysis/plan.js";
import { format } from "./format.js";
import { FORMATS, importDescription } from "./import.js";
import { readInput } from "./input.js";
import { applyEdits, findEdits } from "./output.js";
import { documentFile, platformsIn, readDocument, readRules, readSpec } from "./project.js";
import { importReport, planReport, section } from "./report.js";
import { SpecError } from "./spec/error.js";
import { upgrade } from "./upgrade.js";
import type { Upgrade } from "./upgrade.js";

const USAGE = `Usage: npm run codegen -- [options]

  --from PATH   import a description from a file, folder or URL, and report what it changes
  --only NAME   generate one platform
  --check       write nothing; fail if the output is stale or an overlay entry no longer applies
  --root DIR    the folder that holds spec/ and src/generated/ (default: the current one)`;

const OPTIONS = {
  from: { type: "string" },
  only: { type: "string" },
  check: { type: "boolean" },
  root: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

interface Options {
  readonly from?: string;
  readonly only?: string;
  readonly check?: boolean;
  readonly root?: string;
  readonly help?: boolean;
}

export interface Outcome {
  readonly exitCode: number;
  readonly stdout: readonly string[];
  readonly stderr: readonly string[];
}

/** Every file's text, by its path. Nothing is written until all of them are known to be good. */
async function render(plans: readonly Plan[], folder: string): Promise<Map<string, string>> {
  // The compilers take seconds to load, which faulty input need not wait for.
  const { emit } = await import("./emitters/index.js");
  const files = new Map<string, string>();
  for (const plan of plans) {
    for (const [path, text] of emit(plan)) {
      files.set(join(folder, plan.platform, path), await format(path, text));
    }
  }
  return files;
}

async function importInto(specFolder: string, from: string, only?: string): Promise<Upgrade> {
  const description = importDescription(await readInput(from));
  const { platform, name } = description;
  if (only !== undefined && only !== platform) {
    throw new SpecError(name, undefined, `describes ${platform}, not ${only}`);
  }
  const file = documentFile(specFolder, platform);
  const document = existsSync(file) ? readDocument(file) : undefined;
  return upgrade({ ...readRules(specFolder, platform), document }, description);
}

/** The same command without `--check`, as a shell takes it. */
function commandFor({ from, only, root }: Options): string {
  const quote = (word: string): string =>
    /^[\w./:@%+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const flags = Object.entries({ from, only, root }).flatMap(([name, value]) =>
    value === undefined ? [] : `--${name} ${quote(value)}`,
  );
  return ["npm run codegen", ...(flags.length > 0 ? ["--", ...flags] : [])].join(" ");
}

async function generate(options: Options): Promise<Outcome> {
  const { from, only, check, root = "." } = options;
  const specFolder = join(root, "spec");
  const outputFolder = join(root, "src", "generated");

  const imported = from === undefined ? undefined : await importInto(specFolder, from, only);
  const plans = imported
    ? [imported.after]
    : platformsIn(specFolder, only).map((platform) => makePlan(readSpec(specFolder, platform)));

  const files = await render(plans, outputFolder);
  if (imported) {
    const file = documentFile(specFolder, imported.after.platform);
    files.set(file, await format(file, JSON.stringify(imported.document)));
  }
  const owned = plans.map(({ platform }) => join(outputFolder, platform));
  const edits = findEdits(files, owned);
  const stdout = [...(imported ? importReport(imported) : []), ...plans.flatMap(planReport)];
  if (!check) {
    applyEdits(edits);
    return { exitCode: 0, stdout, stderr: [] };
  }
  const stderr = section(`Stale; run ${commandFor(options)}`, [
    ...edits.write.keys(),
    ...edits.remove,
  ]);
  if (plans.some(({ stale }) => stale.length > 0)) {
    stderr.push("Mend or delete the overlay entries that no longer apply.");
  }
  return { exitCode: stderr.length > 0 ? 1 : 0, stdout, stderr };
}

/** The whole of `npm run codegen`, short of printing. */
export async function runCommand(args: string[]): Promise<Outcome> {
  let options: Options;
  try {
    options = parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    return { exitCode: 2, stdout: [], stderr: [(error as Error).message, "", USAGE] };
  }
  if (options.help) return { exitCode: 0, stdout: [USAGE], stderr: [] };
  try {
    return await generate(options);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const isInSpec = error.file.startsWith(join(options.root ?? ".", "spec", "/"));
    const formats = options.from === undefined || isInSpec ? [] : FORMATS;
    return { exitCode: 1, stdout: [], stderr: [error.message, "Nothing was written.", ...formats] };
  }
}
