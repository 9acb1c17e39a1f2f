import { BotError } from "../runtime/errors.js";
import { UsageError } from "./errors.js";
import { CODEGEN_HELP, DEV_HELP, EXTRACT_HELP, MAIN_HELP, NEW_HELP } from "./help.js";
import { ownPackage } from "./own-package.js";

interface Command {
  readonly words: readonly string[];
  readonly help: string;
  /** On demand: `--help` should not wait for a parser or an emulator to load. */
  readonly load: () => Promise<{ run(args: readonly string[]): Promise<void> | void }>;
}

const COMMANDS: readonly Command[] = [
  { words: ["new"], help: NEW_HELP, load: () => import("./scaffold/command.js") },
  { words: ["dev"], help: DEV_HELP, load: () => import("./dev/command.js") },
  { words: ["i18n", "extract"], help: EXTRACT_HELP, load: () => import("./i18n/command.js") },
  { words: ["codegen"], help: CODEGEN_HELP, load: () => import("./codegen/command.js") },
];

const USE = "Use new, dev, i18n extract or codegen.";

/** Runs a command line, and gives the exit status. */
export async function runCli(given: readonly string[]): Promise<number> {
  const args = given[0] === "help" ? [...given.slice(1), "--help"] : given;
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const command = COMMANDS.find(({ words }) => words[0] === args[0]);
  try {
    if (own.includes("--version") || own.includes("-v")) {
      process.stdout.write(`${ownPackage().version}\n`);
    } else if (command === undefined && args[0]?.startsWith("-") === false) {
      throw new UsageError(`There is no command "${args[0]}". ${USE}`);
    } else if (args.length === 0 || own.includes("--help") || own.includes("-h")) {
      process.stdout.write(command?.help ?? MAIN_HELP);
    } else if (command === undefined) {
      throw new UsageError(`Expected a command before ${args[0]}. ${USE}`);
    } else if (command.words.some((word, index) => args[index] !== word)) {
      throw new UsageError(`Did you mean "botwire ${command.words.join(" ")}"?`);
    } else {
      await (await command.load()).run(args.slice(command.words.length));
    }
    return 0;
  } catch (error) {
    return report(error, command);
  }
}

function report(error: unknown, command: Command | undefined): number {
  const isSystemError = error instanceof Error && "syscall" in error;
  if (error instanceof BotError || isSystemError) console.error(`botwire: ${error.message}`);
  else console.error(error);
  if (!(error instanceof UsageError)) return 1;
  console.error(`See: ${["botwire", ...(command?.words ?? []), "--help"].join(" ")}`);
  return 2;
}
