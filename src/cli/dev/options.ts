import { existsSync } from "node:fs";
import { isIPv6 } from "node:net";
import { domainToASCII } from "node:url";
import { parseArguments } from "../arguments.js";
import { CliError, UsageError } from "../errors.js";
import { platformNamed, PLATFORMS, type PlatformInfo } from "../platforms.js";
import { detectPlatform, findEntry } from "./entry.js";
import type { BotSetup } from "./launch.js";

export interface DevOptions extends Omit<BotSetup, "emulator" | "skewMs"> {
  readonly platform: PlatformInfo;
  readonly port: number | undefined;
  readonly watches: boolean;
}

/** The command line of `botwire dev`, checked before anything starts. */
export function devOptions(args: readonly string[]): DevOptions {
  const { values, positionals, rest } = parseArguments(args, {
    platform: { type: "string" },
    port: { type: "string" },
    env: { type: "string" },
    "allow-host": { type: "string", multiple: true },
    "no-watch": { type: "boolean" },
  });
  if (positionals.length > 1) {
    throw new UsageError(
      `Expected one file, got ${positionals.length}. Put the bot's own arguments after --.`,
    );
  }
  const port = portOf(values.port);
  const allowedHosts = (values["allow-host"] ?? []).flatMap((list) => list.split(",")).map(hostOf);
  if (values.env && !existsSync(values.env)) throw new CliError(`There is no file ${values.env}.`);
  const entry = findEntry(positionals[0]);
  return {
    entry,
    args: rest,
    envFile: values.env ?? ".env",
    allowedHosts,
    platform: values.platform ? platformNamed(values.platform) : detectPlatform(entry),
    port,
    watches: !values["no-watch"],
  };
}

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port is "${text}". Give a number up to 65535, or 0 for any free port.`);
}

function hostOf(given: string): string {
  const text = given.trim().toLowerCase();
  if (isIPv6(text)) return text;
  const host = /[/:@*]/.test(text) ? "" : domainToASCII(text).replace(/\.$/, "");
  // The value is not shown: a database's URL holds its password.
  if (host === "") {
    throw new UsageError("--allow-host takes a bare name, such as db.example.com, with no port.");
  }
  const owner = PLATFORMS.find(({ realHosts }) => realHosts.test(host));
  if (owner)
    throw new UsageError(`${host} is the real ${owner.title}, which is never allowed here.`);
  return host;
}
