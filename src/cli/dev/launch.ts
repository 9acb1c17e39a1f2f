import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { ownFile, runsFromSource } from "../own-package.js";
import { awaitsAtTopLevel } from "./entry.js";
import { readEnvFile } from "./env-file.js";
import type { PreloadSetup } from "./preload.js";

export interface BotSetup {
  readonly entry: string;
  readonly args: readonly string[];
  /** May be missing, and may come and go between runs. */
  readonly envFile: string;
  readonly allowedHosts: readonly string[];
  readonly skewMs: number;
  readonly emulator: { readonly token: string; readonly apiRoot: string };
}

export interface Launch {
  /** For `node`. */
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

/** How to start the bot now. `.env` is read afresh each time. */
export function launchOf({
  entry,
  args,
  envFile,
  allowedHosts,
  skewMs,
  emulator,
}: BotSetup): Launch {
  const inherited = { ...(existsSync(envFile) && readEnvFile(envFile)), ...process.env };
  const noProxy = [inherited.no_proxy ?? inherited.NO_PROXY, "127.0.0.1"].filter(Boolean).join(",");
  // A project that has tsx runs on it here too, with its path aliases and decorators.
  const tsx = findTsx(entry) ?? (runsFromSource() ? findTsx(import.meta.url) : undefined);
  const preload = ownFile("dev/preload.ts", "dev-preload.js");
  // Without "type": "module", tsx compiles to CommonJS, which has no top-level await.
  const needsLoader = !tsx || awaitsAtTopLevel(entry);
  const url = pathToFileURL(ownFile("dev/loader.ts", "dev-loader.js")).href;
  const loader = needsLoader ? { url, data: { hasTsx: tsx !== undefined } } : undefined;
  const setup: PreloadSetup = { parentPid: process.pid, allowedHosts, skewMs, loader };
  const imports = [tsx ?? [], preload].flat().map((file) => `--import=${pathToFileURL(file)}`);
  return {
    args: [...imports, "--enable-source-maps", entry, ...args],
    env: {
      ...inherited,
      NO_PROXY: noProxy,
      no_proxy: noProxy,
      BOTWIRE_DEV_SETUP: JSON.stringify(setup),
      // Makes our Bot pass over its own apiRoot and proxy options.
      BOTWIRE_DEV: "1",
      BOT_TOKEN: emulator.token,
      BOT_API_ROOT: emulator.apiRoot,
    },
  };
}

function findTsx(from: string): string | undefined {
  try {
    return createRequire(from).resolve("tsx");
  } catch {
    return undefined;
  }
}
