import { parseArguments } from "../arguments.js";
import { CliError, UsageError } from "../errors.js";
import { checkPackages } from "./packages.js";

const OPTIONS = { from: { type: "string" }, out: { type: "string" } } as const;

/** `botwire codegen`. */
export async function run(args: readonly string[]): Promise<void> {
  const { values, positionals, rest } = parseArguments(args, OPTIONS);
  const { from, out = "botwire-api.ts" } = values;
  if (from === undefined || positionals.length + rest.length > 0) {
    throw new UsageError("Give one description, as in --from https://core.telegram.org/bots/api.");
  }
  if (!/(?<!\.d)\.[cm]?ts$/.test(out)) {
    throw new UsageError(`--out names a TypeScript module, such as botwire-api.ts, not ${out}.`);
  }
  checkPackages();
  const { FORMATS, SpecError, writeExtension } =
    await import("../../../codegen/extension/command.js");
  try {
    process.stdout.write(`${(await writeExtension({ from, out })).join("\n")}\n`);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const formats = ["These can be read:", ...FORMATS.map((format) => `  ${format}`)];
    const lines = [error.message, "Nothing was written.", ...(error.file === out ? [] : formats)];
    throw new CliError(lines.join("\n"));
  }
}
