import { defineFilter, type CommandScope, type Filter } from "../../filter.js";
import type { Lazy } from "../../lazy.js";
import { checkScope } from "../command-list.js";
import { parseCommand } from "./parse-command.js";
import { statelessRegExp } from "./regexp.js";

/** The command that a message starts with. */
export interface Command<Parsed = undefined> {
  /** Without the prefix, spelled as in the filter; as typed, when a pattern matched. */
  readonly name: string;
  readonly prefix: string;
  /** The rest of the text, trimmed. For `/start` it is the deep link's payload. */
  readonly args: string;
  /** The match of the name, when the filter gave a pattern for it. */
  readonly match: RegExpExecArray | undefined;
  /** What the option `args` made of the arguments. */
  readonly parsed: Parsed;
}

export interface CommandOptions {
  /** What stands before the name: `"/"` by default, `""` for nothing, or several. */
  readonly prefix?: string | readonly string[];
  readonly ignoreCase?: boolean;
  /** Takes `/start@another_bot` too. */
  readonly ignoreMention?: boolean;
  /** Lists the command only there. It does not limit who may use it: add `isAdmin()` for that. */
  readonly scope?: CommandScope | readonly CommandScope[];
  /** Lists the first name in `router.commands()`. */
  readonly description?: string | Lazy<string>;
}

type Names = string | RegExp | readonly (string | RegExp)[];
type ArgsParser = RegExp | ((args: string) => unknown);

/**
 * Matches a text or caption that starts with a command, unless it is addressed to another bot.
 * The option `args` takes only arguments that a pattern matches or a function makes something of.
 *
 * @example
 * router.message(command("start", { args: /^ref_(\d+)$/ }), (ctx) => invite(ctx.command.parsed[1]));
 * router.message(command(["help", "h"], { description: "Show help" }), showHelp);
 */
export function command(
  names: Names,
  options?: CommandOptions & { readonly args?: undefined },
): Filter<unknown, { readonly command: Command }>;
export function command(
  names: Names,
  options: CommandOptions & { readonly args: RegExp },
): Filter<unknown, { readonly command: Command<RegExpExecArray> }>;
export function command<Parsed>(
  names: Names,
  options: CommandOptions & { readonly args: (args: string) => Parsed },
): Filter<unknown, { readonly command: Command<NonNullable<Parsed>> }>;
export function command(
  names: Names,
  options: CommandOptions & { readonly args?: ArgsParser | undefined } = {},
): Filter<unknown, { readonly command: Command<unknown> }> {
  if (typeof options !== "object") {
    throw new TypeError('Several commands go in a list, as in command(["cancel", "menu"]).');
  }
  const { ignoreCase = false, ignoreMention = false, description, scope } = options;
  const scopes = scope === undefined ? undefined : [scope].flat().map(checkScope);
  const prefixes = [options.prefix ?? "/"].flat();
  const all = [names].flat();
  checkNames(all, prefixes);
  const words = all.filter((name) => typeof name === "string");
  const patterns = all.filter((name) => name instanceof RegExp);
  const wholeNames = patterns.map(
    ({ source, flags }) =>
      new RegExp(`^(?:${source})$`, flags.replace(/[gyi]/g, "") + caseFlag(flags, ignoreCase)),
  );
  const heads = new Map<string, { prefix: string; name: string }>();
  for (const prefix of prefixes) {
    for (const name of words) {
      heads.set(ignoreCase ? (prefix + name).toLowerCase() : prefix + name, { prefix, name });
    }
  }
  const parseArgs = argsParser(options.args);

  return defineFilter(
    (ctx) => {
      let typed = parseCommand(ctx);
      if (typed === null) return false;
      if (typed.word && matchPattern(typed.word.head, prefixes, wholeNames)) typed = typed.word;
      if (typed.isForOther && !ignoreMention) return false;
      const found: Found | undefined =
        heads.get(ignoreCase ? typed.head.toLowerCase() : typed.head) ??
        matchPattern(typed.head, prefixes, wholeNames);
      if (found === undefined) return false;
      const parsed = parseArgs?.(typed.args);
      if (parseArgs !== undefined && parsed == null) return false;
      const { name, prefix, match } = found;
      return { command: { name, prefix, args: typed.args, match, parsed } };
    },
    {
      ...(patterns.length === 0 && {
        commandNames: [...heads.keys()].map((head) => head.toLowerCase()),
      }),
      commands:
        description === undefined
          ? []
          : words.slice(0, 1).map((name) => ({ command: name, description, scopes })),
    },
  );
}

interface Found {
  readonly prefix: string;
  readonly name: string;
  readonly match?: RegExpExecArray;
}

function matchPattern(head: string, prefixes: string[], patterns: RegExp[]): Found | undefined {
  for (const pattern of patterns) {
    for (const prefix of prefixes) {
      const match = head.startsWith(prefix) ? pattern.exec(head.slice(prefix.length)) : null;
      if (match !== null) return { prefix, name: match[0], match };
    }
  }
  return undefined;
}

function caseFlag(flags: string, ignoreCase: boolean): string {
  return ignoreCase || flags.includes("i") ? "i" : "";
}

function argsParser(args: ArgsParser | undefined): ((args: string) => unknown) | undefined {
  if (!(args instanceof RegExp)) return args;
  const pattern = statelessRegExp(args);
  return (text) => pattern.exec(text);
}

function checkNames(names: readonly unknown[], prefixes: readonly string[]): void {
  if (names.length === 0 || prefixes.length === 0 || prefixes.some((one) => /\s/.test(one))) {
    throw new TypeError("command() needs at least one name, and a prefix without spaces.");
  }
  for (const name of names) {
    if (name instanceof RegExp) continue;
    // Used without a call, it is given ctx, which holds what a user wrote.
    if (typeof name !== "string") {
      throw new TypeError('command takes names or patterns, as in command("start").');
    }
    const prefixed = (prefix: string): boolean => prefix !== "" && name.startsWith(prefix);
    if (!/^[^\s@]+$/.test(name) || prefixes.some(prefixed)) {
      throw new TypeError(
        `${JSON.stringify(name)} is not a command name. Give one word without its prefix or an ` +
          '@, as in command("start").',
      );
    }
  }
}
